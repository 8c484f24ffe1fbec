#include "scene/model/mesh_edits.h"

#include "scene/model/renumber.h"

namespace facetry {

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

} // namespace facetry
