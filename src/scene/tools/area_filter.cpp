#include "io/paint_spec.h"

#include "io/document/json_fields.h"

#include <QRegularExpression>

namespace facetry {
namespace {

class Glob {
public:
    explicit Glob(const QString& pattern)
        : m_pattern(pattern),
          m_expression(QRegularExpression::fromWildcard(withoutSlashes(pattern), Qt::CaseSensitive)) {}

    /// A name with brackets in it matches itself too.
    bool matches(const QString& name) const {
        return name == m_pattern || m_expression.match(withoutSlashes(name)).hasMatch();
    }

private:
    /// Qt's wildcards stop at a slash.
    static QString withoutSlashes(QString text) {
        return text.replace('/', QChar(0xe000)).replace('\\', QChar(0xe001));
    }

    QString m_pattern;
    QRegularExpression m_expression;
};

QJsonValue numberOrText(const QString& text) {
    bool isNumber = false;
    const double number = text.toDouble(&isNumber);
    return isNumber && std::isfinite(number) ? QJsonValue(number) : QJsonValue(text);
}

QJsonObject parametersOf(const QString& text) {
    QJsonObject object{{"tool", text.section(',', 0, 0)}};
    QString key;
    for (const QString& parameter : text.section(',', 1).split(',', Qt::SkipEmptyParts)) {
        const QString value = parameter.section('=', 1);
        if (!parameter.contains('=') && (key == "node" || key == "material")) {
            object[key] = object[key].toString() + ',' + parameter;
            continue;
        }
        key = parameter.section('=', 0, 0);
        if (key == "at") {
            QJsonArray numbers;
            std::ranges::transform(value.split(':'), std::back_inserter(numbers), numberOrText);
            object[key] = numbers;
        } else {
            object[key] = key == "node" || key == "material" ? value : numberOrText(value);
        }
    }
    return object;
}

[[noreturn]] void failPaint(const QString& text, const QString& cause) {
    throw UsageError(Text::tr("Bad --paint %1: %2").arg(text, cause));
}

std::vector<bool> nodesChosenBy(const Scene& scene, const PaintSpec& spec) {
    const Glob glob(spec.node.value_or("*"));
    return scene.inherited(!spec.node,
                           [&](bool above, Index node) { return above || glob.matches(scene.nodes[node].name); });
}

/// Per point: whether any of the placements has it within the sphere.
std::vector<bool> pointsWithin(const PaintSpec& spec, const Geometry& geometry, std::span<const Placement> placements) {
    std::vector<bool> inside(geometry.points().count(), !spec.centre);
    for (const Placement& placement : spec.centre ? placements : placements.first(0)) {
        for (Index point = 0; point < inside.size(); ++point) {
            const glm::dvec3 position = transformPoint(placement.world, placement.geometry->pointPosition(point));
            inside[point] = inside[point] || glm::distance(position, *spec.centre) <= spec.radius;
        }
    }
    return inside;
}

/// Returns whether any corner was chosen.
bool paintMesh(const Scene& scene, SceneMesh& entry, const PaintSpec& spec, std::span<const Placement> placements) {
    const Geometry& geometry = *entry.geometry;
    const Glob glob(spec.material.value_or("*"));
    std::vector<bool> chosen(entry.mesh().triangleCount());
    for (const Part& part : entry.mesh().parts) {
        if (part.primitive == Primitive::Triangles &&
            (!spec.material || glob.matches(scene.materials[entry.materialOf(part)].name))) {
            std::fill_n(chosen.begin() + part.first / 3, part.count / 3, true);
        }
    }
    const std::vector<bool> inside = pointsWithin(spec, geometry, placements);
    Painter painter(geometry, entry.paint, spec.tool);
    bool any = false;
    for (Index point = 0; point < inside.size(); ++point) {
        if (inside[point]) {
            painter.paintCorners(point, [&](Index corner) {
                any = any || chosen[corner / 3];
                return chosen[corner / 3] ? spec.amount : 0;
            });
        }
    }
    entry.paint = painter.finish();
    return any;
}

} // namespace

PaintSpec parsePaintSpec(const QString& text) {
    PaintSpec spec{text};
    std::optional<double> radius;
    try {
        JsonReader json(parametersOf(text));
        json("tool", spec.tool, EnumNames{"soften", "harden", "erase"});
        json("node", spec.node);
        json("material", spec.material);
        json("at", spec.centre);
        json("radius", radius, Range{0, ranges::Coordinate.max});
        json("amount", spec.amount, ranges::Fraction);
        json.finish();
    } catch (const UsageError& error) {
        failPaint(text, error.message());
    }
    if (radius.has_value() != spec.centre.has_value()) {
        failPaint(text, Text::tr("Give both at=X:Y:Z and radius=R, or neither."));
    }
    spec.radius = radius.value_or(0);
    return spec;
}

void applyPaintSpec(Scene& scene, const PaintSpec& spec) {
    const std::vector<bool> chosen = nodesChosenBy(scene, spec);
    std::map<Index, std::vector<Placement>> byMesh;
    for (Index node = 0; node < scene.nodes.size(); ++node) {
        if (chosen[node] && scene.nodes[node].mesh != NoIndex) {
            byMesh.try_emplace(scene.nodes[node].mesh);
        }
    }
    for (const Placement& placement : scene.placements(Include::All)) {
        if (chosen[placement.node]) {
            byMesh[placement.mesh].push_back(placement);
        }
    }
    if (byMesh.empty() && spec.node) {
        failPaint(spec.text, Text::tr("No mesh is under a node of that name."));
    }
    bool any = false;
    for (const auto& [mesh, placements] : byMesh) {
        any |= paintMesh(scene, scene.meshes[mesh], spec, placements);
    }
    if (!any && (spec.node || spec.material || spec.centre)) {
        failPaint(spec.text, Text::tr("No corner matches it."));
    }
}

} // namespace facetry
