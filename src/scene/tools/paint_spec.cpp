#include "scene/tools/paint_spec.h"

#include "scene/tools/painter.h"

namespace facetry {
namespace {

[[noreturn]] void failPaint(const QString& text, const QString& cause) {
    throw UsageError(Text::tr("Bad --paint %1: %2").arg(text, cause));
}

const Tool& toolOf(const QString& name) {
    if (const Tool* const tool = toolNamed(name)) {
        return *tool;
    }
    QStringList names;
    std::ranges::transform(allTools(), std::back_inserter(names), &Tool::name);
    throw UsageError(Text::tr("\"%1\" must be %2.").arg("tool", Text::tr("one of: %1").arg(names.join(", "))));
}

bool isRequired(const ToolKey& key) {
    return key.required || key.kind == KeyKind::Model;
}

QStringList namesOf(const ToolKey& key) {
    QStringList names;
    std::ranges::transform(key.choices, std::back_inserter(names), &KeyChoice::name);
    return names;
}

QString formOf(const ToolKey& key) {
    const QString start = key.name + QString('=');
    switch (key.kind) {
    case KeyKind::Number: return start + QString("%1..%2").arg(key.range.min).arg(key.range.max);
    case KeyKind::Length: return start + 'R';
    case KeyKind::Distance: return start + 'D';
    case KeyKind::Model: return start + "FILE";
    case KeyKind::Color: return start + "#rrggbb";
    case KeyKind::Choice: return start + namesOf(key).join('|');
    default: return start + "X:Y:Z";
    }
}

void readKey(JsonReader& json, const ToolKey& key, ToolValues& values) {
    if (!json.remaining().contains(key.name)) {
        if (isRequired(key)) {
            throw UsageError(Text::tr("It needs %1.").arg(formOf(key)));
        }
        return;
    }
    if (key.kind == KeyKind::Model) {
        ModelSource source;
        json(key.name, source.name);
        json.require(!source.name.isEmpty(), Text::tr("the name of a file"));
        values[key.id()] = source;
    } else if (key.kind == KeyKind::Color) {
        glm::vec3 color(1);
        json(key.name, color);
        values[key.id()] = color;
    } else if (key.kind == KeyKind::Choice) {
        QString word;
        json(key.name, word);
        json.require(namesOf(key).contains(word), Text::tr("one of: %1").arg(namesOf(key).join(", ")));
        values[key.id()] = static_cast<double>(namesOf(key).indexOf(word));
    } else if (key.kind == KeyKind::Number || key.kind == KeyKind::Length || key.kind == KeyKind::Distance) {
        double number = 0;
        json(key.name, number, key.kind == KeyKind::Number ? key.range : ranges::Coordinate);
        json.require(key.kind == KeyKind::Number || number > 0, Text::tr("more than 0"));
        values[key.id()] = number;
    } else {
        glm::dvec3 vector(0);
        json(key.name, vector);
        json.require(key.kind != KeyKind::Direction || unitOr(vector) != glm::dvec3(0), Text::tr("other than 0:0:0"));
        json.require(key.kind != KeyKind::Stretch ||
                         vector == glm::clamp(vector, ranges::Stretch.min, ranges::Stretch.max),
                     Text::tr("three numbers from %1 to %2").arg(ranges::Stretch.min).arg(ranges::Stretch.max));
        values[key.id()] = vector;
    }
}

/// Empty if the filter takes none of the mesh's corners.
std::vector<bool> cornersIn(const AreaFilter& filter, const Scene& scene, const SceneMesh& entry,
                            std::span<const Placement> placements) {
    const std::vector<bool> triangles = filter.trianglesIn(scene, entry);
    const std::vector<bool> points = filter.pointsIn(*entry.geometry, placements);
    std::vector<bool> corners(entry.mesh().triangles.size());
    for (Index corner = 0; corner < corners.size(); ++corner) {
        corners[corner] = triangles[corner / 3] && points[entry.geometry->pointAtCorner(corner)];
    }
    return std::ranges::find(corners, true) != corners.end() ? corners : std::vector<bool>();
}

std::vector<PaintArea> areasOf(const Scene& scene, const PaintSpec& spec) {
    const std::vector<bool> chosen = spec.filter.nodesIn(scene);
    std::map<Index, std::vector<Placement>> byMesh;
    for (const Placement& placement : scene.placements(Include::All)) {
        if (chosen[placement.node]) {
            byMesh[placement.mesh].push_back(placement);
        }
    }
    // A mesh that is only on another stage has no placement.
    std::map<Index, Index> firstNode;
    for (Index node = 0; node < scene.nodes.size(); ++node) {
        if (chosen[node] && scene.nodes[node].mesh != NoIndex) {
            firstNode.try_emplace(scene.nodes[node].mesh, node);
        }
    }
    if (firstNode.empty() && spec.filter.node) {
        failPaint(spec.text, Text::tr("No mesh is under a node of that name."));
    }
    const std::vector<glm::dmat4> world = scene.worldTransforms();
    std::vector<PaintArea> areas;
    for (const auto& [mesh, node] : firstNode) {
        const std::vector<Placement>& placements = byMesh[mesh];
        const Placement offStage{node, mesh, world[node], scene.meshes[mesh].geometry};
        if (std::vector<bool> corners = cornersIn(spec.filter, scene, scene.meshes[mesh], placements);
            !corners.empty()) {
            areas.push_back(
                {placements.empty() ? offStage : placements[0], std::move(corners), placements.size() != 1});
        }
    }
    return areas;
}

} // namespace

PaintSpec parsePaintSpec(const QString& text) {
    try {
        PaintSpec spec{text, &toolOf(text.section(',', 0, 0))};
        const ToolKey* const file = spec.tool->keyOf(KeyKind::Model);
        JsonReader json(
            parseKeyValues(text.section(',', 1), file != nullptr ? QStringList{file->name} : QStringList()));
        spec.filter = readAreaFilter(json);
        json("amount", spec.amount, ranges::Fraction);
        for (const ToolKey& key : spec.tool->keys) {
            readKey(json, key, spec.values);
        }
        json.finish();
        return spec;
    } catch (const UsageError& error) {
        failPaint(text, error.message());
    }
}

QStringList paintSpecForms() {
    QStringList forms;
    for (const Tool* tool : allTools()) {
        forms << tool->name;
        for (const ToolKey& key : tool->keys) {
            forms.back() += isRequired(key) ? ',' + formOf(key) : "[," + formOf(key) + ']';
        }
    }
    return forms;
}

void applyPaintSpec(Project& project, const PaintSpec& spec, Progress& progress) {
    const std::vector<PaintArea> areas = areasOf(project.scene, spec);
    if (areas.empty() && spec.filter != AreaFilter()) {
        failPaint(spec.text, Text::tr("No corner matches it."));
    }
    paintAreas(project.scene, *spec.tool, {project, areas, spec.values, progress}, spec.amount);
}

} // namespace facetry
