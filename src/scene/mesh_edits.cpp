#include "scene/mesh_edits.h"

#include "geometry/facet.h"
#include "geometry/simplify.h"
#include "geometry/weight_maps.h"
#include "scene/measure.h"
#include "scene/renumber.h"

#include <algorithm>

namespace facetry {
namespace {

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

std::vector<Index> meshesUnder(const Scene& scene, Index root) {
    const std::vector<bool> inside =
        root == NoIndex ? std::vector<bool>(scene.nodes.size(), true) : scene.subtree(root);
    std::vector<Index> meshes;
    for (size_t node = 0; node < scene.nodes.size(); ++node) {
        if (inside[node] && scene.nodes[node].mesh != NoIndex) {
            meshes.push_back(scene.nodes[node].mesh);
        }
    }
    std::ranges::sort(meshes);
    meshes.erase(std::unique(meshes.begin(), meshes.end()), meshes.end());
    return meshes;
}

void facetMeshes(Scene& scene, std::span<const Index> meshes, Faces faces, Progress& progress) {
    for (const Index index : meshes) {
        progress.check();
        SceneMesh& entry = scene.meshes[index];
        entry = entry.replacedBy(facet(entry.mesh(), faces));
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

QStringList simplifyMeshes(Scene& scene, std::span<const Index> meshes, size_t maxTriangles, Progress& progress) {
    std::vector<size_t> instances(scene.meshes.size());
    for (const Placement& placement : scene.placements(Include::All)) {
        ++instances[placement.mesh];
    }
    const auto trianglesOf = [&](Index mesh) { return size_t{scene.meshes[mesh].mesh().triangleCount()}; };
    size_t remaining = 0;
    for (const Index mesh : meshes) {
        remaining += trianglesOf(mesh) * instances[mesh];
    }
    // Small meshes go first, so that the large ones can use what those leave over.
    std::vector<Index> order(meshes.begin(), meshes.end());
    std::ranges::stable_sort(order, {}, trianglesOf);
    size_t budget = maxTriangles;
    QStringList removed;
    for (const Index index : order) {
        progress.check();
        const size_t before = trianglesOf(index);
        if (remaining <= budget || before == 0 || instances[index] == 0) {
            continue;
        }
        // A box's worth keeps a small piece alive, as long as that takes at most half of what is left.
        constexpr size_t Box = 12;
        const size_t share = std::max(before * budget / remaining, std::min(Box, budget / 2 / instances[index]));
        SceneMesh& entry = scene.meshes[index];
        if (share < before) {
            entry = entry.replacedBy(simplify(*entry.geometry, share));
        }
        remaining -= before * instances[index];
        budget -= trianglesOf(index) * instances[index];
        if (entry.mesh().parts.empty()) {
            removed << entry.name;
        }
    }
    if (removed.isEmpty()) {
        return {};
    }
    removeEmptyMeshes(scene);
    return {Text::tr("Too few triangles were left for these meshes, so they were removed: %1").arg(removed.join(", "))};
}

QStringList takeWeights(Scene& scene, std::span<const Index> meshes, WeightSource source, float creaseAngle) {
    QStringList without;
    for (const Index index : meshes) {
        SceneMesh& entry = scene.meshes[index];
        if (source == WeightSource::Angle) {
            entry.weights = Weights(weightsFromSharpness(*entry.geometry, creaseAngle));
        } else if (const std::vector<float> values = takeChannel(scene, entry, source); !values.empty()) {
            entry.weights = Weights(weightsFromVertices(entry.geometry->points(), values));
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
