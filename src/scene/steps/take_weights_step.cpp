#include "scene/mesh_edits.h"

#include "geometry/facet.h"
#include "geometry/weight_maps.h"
#include "scene/measure.h"
#include "scene/renumber.h"

#include <algorithm>

namespace facetry {
namespace {

void setWeights(SceneMesh& entry, std::span<const float> weights) {
    const Edges sharp = entry.paint.sharpEdges();
    entry.paint = Paint::ofWeights(weights);
    entry.paint.setSharpEdges(sharp);
}

/// Moves the channel out of the mesh. Empty if there is none.
std::vector<float> takeChannel(Scene& scene, SceneMesh& entry, WeightSource source) {
    Mesh mesh = entry.mesh();
    std::vector<float> values;
    const auto remove = [&](const AttributeKey& gone) {
        const auto matches = [&](const AttributeKey& key) { return key.inTarget(NoIndex) == gone; };
        mesh.attributes.removeIf(matches);
        entry.removeFromLayouts(matches);
    };
    if (source == WeightSource::Red) {
        for (const glm::vec4& color : mesh.colors()) {
            values.push_back(mesh.colorsStoredAsSrgb ? linearToSrgb(color.r) : color.r);
        }
        remove({Meaning::Color});
        // A file without materials got a white one for its colours to show on.
        for (const Part& part : mesh.parts) {
            Material& material = scene.materials[entry.materialOf(part)];
            if (!values.empty() && (material == defaultMaterial(true) || material == gltfDefaultMaterial(true))) {
                material.color = defaultMaterial(false).color;
            }
        }
    } else if (const Index set = source == WeightSource::Uv1 ? 1 : 2; set < mesh.uvSetCount()) {
        for (const glm::vec2& uv : mesh.uvs(set)) {
            values.push_back(uv.x);
        }
        // Freeing the set lets the next export put the weights back in the same place.
        if (set + 1 == mesh.uvSetCount() && set >= uvSetsNeeded(scene, entry)) {
            remove({Meaning::Uv, set});
        }
    }
    if (!values.empty()) {
        entry.geometry = freeze(std::move(mesh));
    }
    return values;
}

} // namespace

std::vector<Index> meshesUnder(const Scene& scene, std::span<const Index> roots) {
    const std::vector<bool> inside = scene.subtrees(roots);
    std::vector<Index> meshes;
    for (size_t node = 0; node < scene.nodes.size(); ++node) {
        if (inside[node] && scene.nodes[node].mesh != NoIndex) {
            meshes.push_back(scene.nodes[node].mesh);
        }
    }
    sortUnique(meshes);
    return meshes;
}

void facetMeshes(Scene& scene, std::span<const Index> meshes, Faces faces, Progress& progress) {
    for (const Index index : meshes) {
        progress.check();
        SceneMesh& entry = scene.meshes[index];
        entry = entry.replacedBy(facet(entry.mesh(), faces).mesh);
    }
}

void removeEmptyMeshes(Scene& scene) {
    std::vector<bool> marked;
    for (const Node& node : scene.nodes) {
        marked.push_back(node.mesh != NoIndex && scene.meshes[node.mesh].mesh().parts.empty());
    }
    scene.removeMeshes(marked);
    // What is left of them was placed by no node.
    PerItem<bool> stays = perItem(scene, true);
    for (size_t mesh = 0; mesh < scene.meshes.size(); ++mesh) {
        stays[static_cast<size_t>(Kind::Mesh)][mesh] = !scene.meshes[mesh].mesh().parts.empty();
    }
    renumber(scene, compacted(stays));
}

QStringList takeWeights(Scene& scene, std::span<const Index> meshes, WeightSource source, float creaseAngle) {
    QStringList without;
    for (const Index index : meshes) {
        SceneMesh& entry = scene.meshes[index];
        if (source == WeightSource::Angle) {
            setWeights(entry, weightsFromSharpness(*entry.geometry, creaseAngle));
        } else if (const std::vector<float> values = takeChannel(scene, entry, source); !values.empty()) {
            setWeights(entry, weightsFromVertices(entry.geometry->points(), values));
        } else {
            without << entry.name;
        }
    }
    if (without.isEmpty()) {
        return {};
    }
    const QString message = source == WeightSource::Red
                                ? Text::tr("These meshes have no vertex colours to take weights from: %1")
                                : Text::tr("These meshes have no such UV set to take weights from: %1");
    return {message.arg(without.join(", "))};
}

} // namespace facetry
