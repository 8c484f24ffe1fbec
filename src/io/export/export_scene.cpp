#include "io/export_scene.h"

#include "io/gltf/gltf_materials.h"
#include "io/gltf/mesh_writer.h"
#include "scene/bake.h"
#include "scene/json_paths.h"
#include "scene/limits.h"
#include "scene/measure.h"
#include "scene/pose.h"
#include "scene/renumber.h"

namespace facetry {
namespace {

constexpr auto WeightsArrayName = "facetryWeights";

/// Facetry writes a weight and a zero. An artist's data can look the same, so in glTF the file must also say so.
bool holdsEarlierWeights(const Scene& scene, const SceneMesh& entry, Index set) {
    const bool allWeights = std::ranges::all_of(
        entry.mesh().uvs(set), [](const glm::vec2& uv) { return uv.x >= 0 && uv.x <= 1 && uv.y == 0; });
    const Slot& slot = entry.materialSlots[0];
    const auto format = slot.layout.find({Meaning::Uv, set});
    const bool named = format != slot.layout.end() && format->second.kept.value("name") == WeightsArrayName;
    return allWeights && (!slot.isFromGltf() || named || valueAt(scene.kept.root, u"asset/generator") == "Facetry");
}

/// The corners of each baked vertex must agree.
std::vector<float> vertexWeights(const SceneMesh& entry, const DerivedMesh& baked) {
    std::vector<float> weights(baked.sourceVertex.size(), 1);
    if (entry.paint.fresh()) {
        return weights;
    }
    const Geometry& geometry = *entry.geometry;
    for (const Index vertex : baked.mesh.loose) {
        weights[vertex] = entry.paint.meanAt(geometry, geometry.points().ofVertex[baked.sourceVertex[vertex]]).weight();
    }
    for (Index corner = 0; corner < baked.mesh.triangles.size(); ++corner) {
        weights[baked.mesh.triangles[corner]] = entry.paint.at(geometry, corner).weight();
    }
    return weights;
}

void storeWeights(const Scene& scene, SceneMesh& entry, DerivedMesh& baked, const ExportOptions& options) {
    const std::vector<float> weights = vertexWeights(entry, baked);
    baked.sourceVertex = std::vector<Index>();
    Mesh& mesh = baked.mesh;
    if (options.chosenWeights() == ExportWeights::Red) {
        const std::span<glm::vec4> colors = mesh.edit<glm::vec4>({Meaning::Color});
        for (size_t vertex = 0; vertex < weights.size(); ++vertex) {
            // The stored number must be the weight, and all formats but glTF store sRGB.
            colors[vertex].r = options.isGltf() ? weights[vertex] : srgbToLinear(weights[vertex]);
        }
        entry.addToLayouts({Meaning::Color});
        return;
    }
    const Index set = weightsUvSet(scene, entry);
    if (set >= limits::UvSets) {
        return;
    }
    const auto isEarlier = [set](const AttributeKey& key) { return key.meaning == Meaning::Uv && key.set >= set; };
    mesh.attributes.removeIf(isEarlier);
    entry.removeFromLayouts(isEarlier);
    for (Index lower = 0; lower < set; ++lower) {
        mesh.edit<glm::vec2>({Meaning::Uv, lower});
    }
    std::ranges::transform(weights, mesh.edit<glm::vec2>({Meaning::Uv, set}).begin(),
                           [](float weight) { return glm::vec2(weight, 0); });
    entry.addToLayouts({Meaning::Uv, set}, {{"name", WeightsArrayName}});
}

/// `baking` has the look to bake, and `project` the user's.
SceneMesh bakedMesh(const Project& project, const Project& baking, SceneMesh entry, const glm::dmat4& world,
                    const ExportOptions& options) {
    // glTF itself says that a face without normals is flat.
    const bool hasNormals =
        options.isGltf() && (!entry.mesh().normals().empty() || entry.mesh().missingNormals == MissingNormals::Flat);
    const bool weighs = getsWeights(project, entry, options);
    const std::vector<float> tags =
        weighs && !entry.paint.byCorner().empty() ? entry.cornerWeights() : std::vector<float>();
    const bool bakes = changesNormals(baking, entry) || !hasNormals || !tags.empty();
    if (!bakes && !weighs) {
        return entry;
    }
    DerivedMesh baked = bakes ? bakeNormals(baking, entry, world, tags) : DerivedMesh::unchanged(entry.mesh());
    if (weighs) {
        storeWeights(baking.scene, entry, baked, options);
    }
    std::erase_if(baked.mesh.parts, [&](const Part& part) { return !canHold(options.format, part.primitive); });
    entry.geometry = freeze(std::move(baked.mesh));
    entry.paint = {};
    return entry;
}

void giveInstancesNodes(Scene& scene) {
    const Index count = countOf(scene.nodes);
    for (Index index = 0; index < count; ++index) {
        if (const Node node = scene.nodes[index]; !node.instances.empty()) {
            for (const glm::dmat4& instance : node.instanceTransforms()) {
                scene.nodes.push_back({node.name, index, node.mesh, instance});
            }
            scene.nodes[index].mesh = NoIndex;
            scene.nodes[index].instances.clear();
        }
    }
}

void makeGltfMaterials(Scene& scene, const Look& look) {
    MapConverter converter;
    PerItem<bool> stays = perItem(scene, true);
    for (Index index = 0; index < scene.materials.size(); ++index) {
        Material& material = scene.materials[index];
        stays[static_cast<size_t>(Kind::Material)][index] = !isGltfDefault(material);
        // A glTF material stays as it came, whatever the mode.
        if (material.model == MaterialModel::Phong) {
            material.mode = look.modeOf(material);
        }
        expressHighlight(material, scene.kept, converter);
    }
    if (std::ranges::count(stays[static_cast<size_t>(Kind::Material)], false) > 0) {
        renumber(scene, compacted(stays));
    }
    storeMaterialEdits(scene);
}

void makePhongMaterials(Scene& scene, ExportFormat format) {
    MapConverter converter;
    for (Material& material : scene.materials) {
        converter.makePhongMaps(material);
        // FBX has a place for the metal and the roughness too.
        material.model = format == ExportFormat::Fbx ? material.model : MaterialModel::Phong;
        material.kept = {};
    }
}

} // namespace

bool getsWeights(const Project& project, const SceneMesh& entry, const ExportOptions& options) {
    const bool blended = std::ranges::any_of(entry.materialSlots, [&](const Slot& slot) {
        return project.look.modeOf(project.scene.materials[slot.material]) == Mode::Blended;
    });
    return options.chosenWeights() != ExportWeights::None && (options.weights || !entry.paint.fresh() || blended);
}

Index weightsUvSet(const Scene& scene, const SceneMesh& entry) {
    const Index first = std::max(uvSetsNeeded(scene, entry), Index{1});
    Index set = std::max(entry.mesh().uvSetCount(), first);
    while (set > first && holdsEarlierWeights(scene, entry, set - 1)) {
        --set;
    }
    return set;
}

Scene partToExport(Scene scene, ExportFormat format) {
    std::vector<bool> gone =
        scene.inherited(false, [&](bool above, Index node) { return above || !scene.nodes[node].visible; });
    if (!isGltf(format)) {
        scene = canHoldRig(format) ? std::move(scene) : frozen(std::move(scene));
        giveInstancesNodes(scene);
        gone = scene.shownNodes();
        gone.flip();
        std::vector<bool> emptied;
        for (const Node& node : scene.nodes) {
            const auto held = [&](const Part& part) { return canHold(format, part.primitive); };
            emptied.push_back(node.mesh != NoIndex && std::ranges::none_of(scene.meshes[node.mesh].mesh().parts, held));
        }
        scene.removeMeshes(emptied);
    }
    if (std::ranges::count(gone, true) > 0) {
        scene.removeNodes(gone);
    }
    return scene;
}

Scene bakedScene(const Project& project, const ExportOptions& options, Progress& progress) {
    const Project part{partToExport(project.scene, options.format), project.look};
    if (options.format == ExportFormat::Stl) {
        return part.scene;
    }
    Project baking = part;
    if (options.normals == ExportNormals::Original) {
        baking.look.paint = false;
        for (Material& material : baking.scene.materials) {
            material.mode = Mode::BlinnPhong;
        }
    }
    std::map<Index, glm::dmat4> firstWorld;
    for (const Placement& placement : part.scene.placements()) {
        firstWorld.try_emplace(placement.mesh, placement.world);
    }
    Scene out = part.scene;
    for (Index mesh = 0; mesh < out.meshes.size(); ++mesh) {
        progress.report(0.5 * mesh / static_cast<double>(out.meshes.size()));
        const glm::dmat4 world = firstWorld.contains(mesh) ? firstWorld[mesh] : glm::dmat4(1);
        out.meshes[mesh] = bakedMesh(part, baking, out.meshes[mesh], world, options);
    }
    return out;
}

size_t exportedVertexCount(const Project& project, const ExportOptions& options, Progress& progress) {
    const Scene scene = bakedScene(project, options, progress);
    std::vector<size_t> perMesh;
    for (const SceneMesh& entry : scene.meshes) {
        size_t& vertices = perMesh.emplace_back(0);
        for (const Part& part : entry.mesh().parts) {
            vertices += options.format != ExportFormat::Stl ? verticesOf(entry.mesh(), part).size() : part.count;
        }
    }
    size_t total = 0;
    for (const Placement& placement : scene.placements()) {
        total += perMesh[placement.mesh];
    }
    return total;
}

Scene sceneToExport(const Project& project, const ExportOptions& options, Progress& progress) {
    Scene out = bakedScene(project, options, progress);
    if (options.isGltf()) {
        makeGltfMaterials(out, project.look);
    } else {
        makePhongMaterials(out, options.format);
    }
    return out;
}

} // namespace facetry
