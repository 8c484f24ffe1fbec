#include "scene/scene.h"

#include "geometry/weight_maps.h"

#include <algorithm>

namespace facetry {

std::vector<float> SceneMesh::vertexWeights() const {
    std::vector<float> values(mesh().vertexCount(), 1);
    if (!weights.fresh()) {
        std::ranges::transform(geometry->points().ofVertex, values.begin(),
                               [this](Index point) { return weights[point]; });
    }
    return values;
}

SceneMesh SceneMesh::replacedBy(DerivedMesh derived) const {
    SceneMesh result{name, freeze(std::move(derived.mesh)), {}, materialBase};
    if (!weights.fresh()) {
        result.weights =
            Weights(weightsFromVertices(result.geometry->points(), gather(vertexWeights(), derived.sourceVertex)));
    }
    return result;
}

Index Scene::add(const QString& name, Mesh mesh, const glm::dmat4& transform, Index parent) {
    nodes.push_back({name, parent, countOf(meshes), transform});
    meshes.push_back({name, freeze(std::move(mesh)), {}});
    return countOf(nodes) - 1;
}

Index Scene::append(const Scene& other, const QString& name) {
    const Index root = countOf(nodes);
    const bool grouped = std::ranges::count(other.nodes, NoIndex, &Node::parent) != 1;
    if (grouped) {
        nodes.push_back({name});
    }
    const Index firstNode = countOf(nodes);
    const Index parentOfRoots = grouped ? root : NoIndex;
    for (Node node : other.nodes) {
        node.parent = node.parent == NoIndex ? parentOfRoots : node.parent + firstNode;
        node.mesh += node.mesh == NoIndex ? 0 : countOf(meshes);
        nodes.push_back(node);
    }
    for (SceneMesh mesh : other.meshes) {
        mesh.materialBase += countOf(materials);
        meshes.push_back(mesh);
    }
    materials.insert(materials.end(), other.materials.begin(), other.materials.end());
    fileLights.insert(fileLights.end(), other.fileLights.begin(), other.fileLights.end());
    for (bool LeftOut::*flag :
         {&LeftOut::animation, &LeftOut::skinning, &LeftOut::morphTargets, &LeftOut::cameras, &LeftOut::otherMaps}) {
        leftOut.*flag |= other.leftOut.*flag;
    }
    return root;
}

void Scene::removeNodes(std::vector<bool> marked) {
    std::vector<Node> keptNodes;
    std::vector<Index> newNode(nodes.size(), NoIndex);
    std::vector<Index> newMesh(meshes.size(), NoIndex);
    for (size_t at = 0; at < nodes.size(); ++at) {
        Node node = nodes[at];
        marked[at] = marked[at] || (node.parent != NoIndex && marked[node.parent]);
        if (!marked[at]) {
            node.parent = node.parent == NoIndex ? NoIndex : newNode[node.parent];
            newNode[at] = countOf(keptNodes);
            keptNodes.push_back(node);
            if (node.mesh != NoIndex) {
                newMesh[node.mesh] = 0;
            }
        }
    }
    std::vector<SceneMesh> keptMeshes;
    for (size_t at = 0; at < meshes.size(); ++at) {
        if (newMesh[at] != NoIndex) {
            newMesh[at] = countOf(keptMeshes);
            keptMeshes.push_back(meshes[at]);
        }
    }
    for (Node& node : keptNodes) {
        node.mesh = node.mesh == NoIndex ? NoIndex : newMesh[node.mesh];
    }
    nodes = std::move(keptNodes);
    meshes = std::move(keptMeshes);
}

std::vector<glm::dmat4> Scene::worldTransforms() const {
    std::vector<glm::dmat4> world;
    world.reserve(nodes.size());
    for (const Node& node : nodes) {
        world.push_back(node.parent == NoIndex ? node.transform : world[node.parent] * node.transform);
    }
    return world;
}

std::vector<bool> Scene::shownNodes() const {
    std::vector<bool> shown(nodes.size());
    for (size_t at = 0; at < nodes.size(); ++at) {
        shown[at] = nodes[at].visible && (nodes[at].parent == NoIndex || shown[nodes[at].parent]);
    }
    return shown;
}

std::vector<bool> Scene::subtree(Index root) const {
    std::vector<bool> inside(nodes.size());
    for (size_t at = root; at < nodes.size(); ++at) {
        inside[at] = at == root || (nodes[at].parent != NoIndex && inside[nodes[at].parent]);
    }
    return inside;
}

std::vector<Placement> Scene::placements(Include include) const {
    const std::vector<glm::dmat4> world = worldTransforms();
    const std::vector<bool> shown = shownNodes();
    std::vector<Placement> result;
    for (Index node = 0; node < nodes.size(); ++node) {
        if (nodes[node].mesh != NoIndex && (include == Include::All || shown[node])) {
            result.push_back({node, nodes[node].mesh, world[node]});
        }
    }
    return result;
}

std::vector<Placement> Scene::placementsUnder(Index root) const {
    std::vector<Placement> result = placements();
    if (root != NoIndex) {
        const std::vector<bool> inside = subtree(root);
        std::erase_if(result, [&](const Placement& placement) { return !inside[placement.node]; });
    }
    return result;
}

} // namespace facetry
