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

void readKey(JsonReader& json, const ToolKey& key, ToolValues& values) {
    if (!json.remaining().contains(key.name)) {
        if (key.kind == KeyKind::Model) {
            throw UsageError(Text::tr("It needs %1=FILE.").arg(key.name));
        }
        return;
    }
    if (key.kind == KeyKind::Model) {
        ModelSource source;
        json(key.name, source.name);
        json.require(!source.name.isEmpty(), Text::tr("the name of a file"));
        values[key.name] = source;
    } else if (key.kind == KeyKind::Number || key.kind == KeyKind::Length) {
        double number = 0;
        json(key.name, number, key.kind == KeyKind::Number ? key.range : ranges::Coordinate);
        json.require(key.kind == KeyKind::Number || number > 0, Text::tr("more than 0"));
        values[key.name] = number;
    } else {
        glm::dvec3 vector(0);
        json(key.name, vector);
        json.require(key.kind != KeyKind::Direction || unitOr(vector) != glm::dvec3(0), Text::tr("other than 0:0:0"));
        json.require(key.kind != KeyKind::Stretch ||
                         vector == glm::clamp(vector, ranges::Stretch.min, ranges::Stretch.max),
                     Text::tr("three numbers from %1 to %2").arg(ranges::Stretch.min).arg(ranges::Stretch.max));
        values[key.name] = vector;
    }
}

QString formOf(const ToolKey& key) {
    switch (key.kind) {
    case KeyKind::Number: return QString("[,%1=%2..%3]").arg(key.name).arg(key.range.min).arg(key.range.max);
    case KeyKind::Length: return QString("[,%1=R]").arg(key.name);
    case KeyKind::Model: return QString(",%1=FILE").arg(key.name);
    default: return QString("[,%1=X:Y:Z]").arg(key.name);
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
            forms.back() += formOf(key);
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
