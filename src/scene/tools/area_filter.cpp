#include "scene/tools/area_filter.h"

#include <QJsonArray>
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

} // namespace

QJsonObject parseKeyValues(const QString& text, QStringList textKeys) {
    textKeys << "node"
             << "material";
    QJsonObject object;
    QString key;
    for (const QString& parameter : text.split(',', Qt::SkipEmptyParts)) {
        const QString value = parameter.section('=', 1);
        if (!parameter.contains('=') && textKeys.contains(key)) {
            object[key] = object[key].toString() + ',' + parameter;
            continue;
        }
        key = parameter.section('=', 0, 0);
        if (textKeys.contains(key)) {
            object[key] = value;
        } else if (value.contains(':')) {
            QJsonArray numbers;
            std::ranges::transform(value.split(':'), std::back_inserter(numbers), numberOrText);
            object[key] = numbers;
        } else {
            object[key] = numberOrText(value);
        }
    }
    return object;
}

AreaFilter readAreaFilter(JsonReader& json) {
    AreaFilter filter;
    json("node", filter.node);
    json("material", filter.material);
    json("at", filter.centre);
    json("radius", filter.radius, Range{0, ranges::Coordinate.max});
    if (filter.radius.has_value() != filter.centre.has_value()) {
        throw UsageError(Text::tr("Give both at=X:Y:Z and radius=R, or neither."));
    }
    return filter;
}

bool AreaFilter::matchesAny(const Scene& scene) const {
    const std::vector<bool> nodes = nodesIn(scene);
    return std::ranges::any_of(scene.placements(Include::All), [&](const Placement& placement) {
        const Mesh& mesh = placement.geometry->mesh();
        const std::vector<bool> triangles =
            nodes[placement.node] ? trianglesIn(scene, scene.meshes[placement.mesh]) : std::vector<bool>();
        for (size_t corner = 0; corner < triangles.size() * 3; ++corner) {
            if (triangles[corner / 3] &&
                reaches(transformPoint(placement.world, mesh.positions[mesh.triangles[corner]]))) {
                return true;
            }
        }
        return false;
    });
}

std::vector<bool> AreaFilter::nodesIn(const Scene& scene) const {
    const Glob glob(node.value_or("*"));
    return scene.inherited(!node,
                           [&](bool above, Index index) { return above || glob.matches(scene.nodes[index].name); });
}

std::vector<bool> AreaFilter::trianglesIn(const Scene& scene, const SceneMesh& entry) const {
    const Glob glob(material.value_or("*"));
    std::vector<bool> chosen(entry.mesh().triangleCount());
    for (const Part& part : entry.mesh().parts) {
        if (part.primitive == Primitive::Triangles &&
            (!material || glob.matches(scene.materials[entry.materialOf(part)].name))) {
            std::fill_n(chosen.begin() + part.first / 3, part.count / 3, true);
        }
    }
    return chosen;
}

std::vector<bool> AreaFilter::pointsIn(const Geometry& geometry, std::span<const Placement> placements) const {
    std::vector<bool> inside(geometry.points().count(), !centre);
    if (!centre) {
        return inside;
    }
    for (const Placement& placement : placements) {
        for (Index point = 0; point < inside.size(); ++point) {
            const glm::dvec3 position = transformPoint(placement.world, placement.geometry->pointPosition(point));
            inside[point] = inside[point] || reaches(position);
        }
    }
    return inside;
}

} // namespace facetry
