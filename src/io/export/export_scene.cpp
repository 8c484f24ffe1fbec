#include "io/export/export_scene.h"

#include "base/json_paths.h"
#include "base/limits.h"
#include "geometry/mesh/parts.h"
#include "geometry/mesh/reversed_copies.h"
#include "io/export/instances.h"
#include "io/export/look_export.h"
#include "io/export/plain_materials.h"
#include "io/formats/gltf/gltf_materials.h"
#include "io/formats/gltf/write/mesh_writer.h"
#include "scene/animation/pose.h"
#include "scene/baking/bake_colors.h"
#include "scene/baking/outline.h"
#include "scene/baking/outline_material.h"
#include "scene/baking/wire.h"
#include "scene/model/measure.h"
#include "scene/model/place_scene.h"
#include "scene/model/renumber.h"
#include "scene/paint/back_faces.h"
#include "scene/paint/bake.h"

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
    const PaintLayer<PaintWeights>& painted = entry.paint.weights();
    if (painted.empty()) {
        return weights;
    }
    const Geometry& geometry = *entry.geometry;
    for (const Index vertex : baked.mesh.loose) {
        weights[vertex] = painted.meanAt(geometry, geometry.points().ofVertex[baked.sourceVertex[vertex]]).weight();
    }
    for (Index corner = 0; corner < baked.mesh.triangles.size(); ++corner) {
        weights[baked.mesh.triangles[corner]] = painted.at(geometry, corner).weight();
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

/// Aims follow a morph target even if the file gave it no normals.
void listNewMorphNormals(SceneMesh& entry, const Mesh& baked) {
    for (Index target = 0; target < baked.morphTargets; ++target) {
        const AttributeKey key{Meaning::Normal, 0, target};
        for (Slot& slot : entry.materialSlots) {
            if (baked.attributes.has(key) && !entry.paint.aims().empty() && slot.layout.contains({Meaning::Normal})) {
                slot.layout.try_emplace(key, NumberFormat{NumberType::Float, key.width()});
            }
        }
    }
}

PartTest isOfMaterials(const SceneMesh& entry, std::span<const Index> materials) {
    return
        [&entry, materials](const Part& part) { return std::ranges::binary_search(materials, entry.materialOf(part)); };
}

/// `baking` is the project as it is baked, which differs if the model's own normals are wanted. The faces of the
/// `twoFaced` materials are about to get copies for their backs.
SceneMesh bakedMesh(const Project& project, const Project& baking, SceneMesh entry, const glm::dmat4& world,
                    const ExportOptions& options, std::span<const Index> twoFaced) {
    const bool copies = std::ranges::any_of(entry.mesh().parts, isOfMaterials(entry, twoFaced));
    // glTF itself says that a face without normals is flat.
    const bool hasNormals =
        options.isGltf() && (!entry.mesh().normals().empty() || entry.mesh().missingNormals == MissingNormals::Flat);
    const bool weighs = getsWeights(project, entry, options);
    const std::vector<float> tags =
        weighs && !entry.paint.weights().byCorner().empty() ? entry.cornerWeights() : std::vector<float>();
    const bool bakes = changesNormals(baking, entry) || !hasNormals || !tags.empty() || copies;
    if (!bakes && !weighs) {
        return entry;
    }
    DerivedMesh baked = bakes ? bakeNormals(baking, entry, world, tags) : DerivedMesh::unchanged(entry.mesh());
    if (weighs) {
        storeWeights(baking.scene, entry, baked, options);
    }
    listNewMorphNormals(entry, baked.mesh);
    std::erase_if(baked.mesh.parts, [&](const Part& part) { return !options.holds()(part.primitive); });
    entry.geometry = freeze(std::move(baked.mesh));
    entry.paint = {};
    return entry;
}

/// Colours were baked over them.
void restoreRedWeights(Scene& out, const Project& part, const ExportOptions& options) {
    for (Index mesh = 0; mesh < out.meshes.size(); ++mesh) {
        if (SceneMesh source = part.scene.meshes[mesh]; getsWeights(part, source, options)) {
            DerivedMesh baked = DerivedMesh::unchanged(out.meshes[mesh].mesh());
            storeWeights(part.scene, source, baked, options);
            out.meshes[mesh].geometry = freeze(std::move(baked.mesh));
            out.meshes[mesh].addToLayouts({Meaning::Color});
        }
    }
}

void copyBackFaces(Scene& scene, std::span<const Index> twoFaced) {
    for (SceneMesh& entry : scene.meshes) {
        if (const PartTest isCopied = isOfMaterials(entry, twoFaced);
            std::ranges::any_of(entry.mesh().parts, isCopied)) {
            entry.geometry = freeze(withReversedCopies(entry.mesh(), isCopied));
        }
    }
}

void makeGltfMaterials(Scene& scene, const Baking& baking) {
    MapConverter converter;
    PerItem<bool> stays = perItem(scene, true);
    for (Index index = 0; index < scene.materials.size(); ++index) {
        Material& material = scene.materials[index];
        stays[static_cast<size_t>(Kind::Material)][index] = !isGltfDefault(material);
        // A glTF material stays as it came, whatever the mode.
        if (material.model == MaterialModel::Phong) {
            material.mode = baking.modeOf(material);
        }
        expressHighlight(material, scene.kept, converter);
    }
    if (std::ranges::count(stays[static_cast<size_t>(Kind::Material)], false) > 0) {
        renumber(scene, compacted(stays));
    }
    storeMaterialEdits(scene);
}

} // namespace

bool getsWeights(const Project& project, const SceneMesh& entry, const ExportOptions& options) {
    const bool blended = std::ranges::any_of(entry.materialSlots, [&](const Slot& slot) {
        return project.baking().modeOf(project.scene.materials[slot.material]) == Mode::Blended;
    });
    return options.chosenWeights() != ExportWeights::None &&
           (options.weights || !entry.paint.weights().empty() || blended);
}

Index weightsUvSet(const Scene& scene, const SceneMesh& entry) {
    const Index first = std::max(uvSetsNeeded(scene, entry), Index{1});
    Index set = std::max(entry.mesh().uvSetCount(), first);
    while (set > first && holdsEarlierWeights(scene, entry, set - 1)) {
        --set;
    }
    return set;
}

Scene partToExport(Scene scene, const Capacity& holds) {
    std::vector<bool> gone =
        scene.inherited(false, [&](bool above, Index node) { return above || !scene.nodes[node].visible; });
    if (!holds.allOfGltf) {
        scene = holds.rig ? std::move(scene) : frozen(std::move(scene));
        giveInstancesNodes(scene);
        gone = scene.shownNodes();
        gone.flip();
        std::vector<bool> emptied;
        for (const Node& node : scene.nodes) {
            const auto held = [&](const Part& part) { return holds(part.primitive); };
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
    Project part{partToExport(project.scene, options.holds()), project.look, {}, {}, project.exporting};
    if (!options.holds().surfaces) {
        return part.scene;
    }
    unshareMeshes(part.scene, options.look);
    Project baking = part;
    if (options.normals == ExportNormals::Original) {
        baking.exporting = {{.paint = false}};
        for (Material& material : baking.scene.materials) {
            material.mode = Mode::BlinnPhong;
        }
    }
    std::map<Index, glm::dmat4> firstWorld;
    for (const Placement& placement : part.scene.placements()) {
        firstWorld.try_emplace(placement.mesh, placement.world);
    }
    Scene out = part.scene;
    std::vector<Index> twoFaced = backFaceMaterials(part.scene, options.backFaces);
    std::erase_if(twoFaced, [&](Index material) { return isOutline(out.materials[material]); });
    for (const Index material : twoFaced) {
        out.materials[material].doubleSided = false;
    }
    const double normalsShare = options.look == LookBaking() ? 0.5 : 0;
    for (Index mesh = 0; mesh < out.meshes.size(); ++mesh) {
        progress.report(normalsShare * mesh / static_cast<double>(out.meshes.size()));
        const glm::dmat4 world = firstWorld.contains(mesh) ? firstWorld[mesh] : glm::dmat4(1);
        out.meshes[mesh] = bakedMesh(part, baking, out.meshes[mesh], world, options, twoFaced);
    }
    const bool colored = bakeColors(out, part, options.look, progress);
    if (colored && options.chosenWeights() == ExportWeights::Red) {
        restoreRedWeights(out, part, options);
    }
    if (options.look.wire) {
        addWires(out, part.look, options.look, progress);
    }
    if (options.look.outline) {
        addOutlines(out, *options.look.outline, part.look.toon.outlineColor, progress);
    }
    copyBackFaces(out, twoFaced);
    if (colored || options.look != LookBaking()) {
        dropWhatBakingReplaced(out, part.scene, options.look);
    }
    return out;
}

size_t exportedVertexCount(const Project& project, const ExportOptions& options, Progress& progress) {
    return vertexCountOf(bakedScene(project, options, progress), options);
}

size_t vertexCountOf(const Scene& scene, const ExportOptions& options) {
    std::vector<size_t> perMesh;
    for (const SceneMesh& entry : scene.meshes) {
        size_t& vertices = perMesh.emplace_back(0);
        for (const Part& part : entry.mesh().parts) {
            vertices += options.holds().surfaces ? verticesOf(entry.mesh(), part).size() : part.count;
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
    if (options.standsUp(project.look)) {
        turnScene(out, turnToYUp(project.look));
    }
    if (options.isGltf()) {
        makeGltfMaterials(out, project.baking());
    } else {
        makePlainMaterials(out, options.holds());
    }
    return out;
}

} // namespace facetry
