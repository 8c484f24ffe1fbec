#include "scene/model/scene.h"

#include "base/json_paths.h"
#include "scene/animation/pose.h"

#include <glm/gtc/type_ptr.hpp>

namespace facetry {

bool Node::isShown() const {
    return visible && (kept.isEmpty() || valueAt(kept, VisibilityPath).toBool(true));
}

std::vector<glm::dmat4> Node::instanceTransforms() const {
    std::vector<Trs> parts(instances.empty() ? 1 : instances.begin()->second.count());
    for (const auto& [attribute, numbers] : instances) {
        for (size_t at = 0; at < parts.size(); ++at) {
            const std::span<const float> value = numbers[at];
            if (attribute == "TRANSLATION" && value.size() == 3) {
                parts[at].translation = glm::make_vec3(value.data());
            } else if (attribute == "SCALE" && value.size() == 3) {
                parts[at].scale = glm::make_vec3(value.data());
            } else if (attribute == "ROTATION" && value.size() == 4) {
                parts[at].rotation = {value[3], value[0], value[1], value[2]};
            }
        }
    }
    std::vector<glm::dmat4> matrices(parts.size());
    std::ranges::transform(parts, matrices.begin(), &Trs::matrix);
    return matrices;
}

Index Scene::add(Node node) {
    if (node.parent == NoIndex && !stages.empty()) {
        stages[stage].roots.push_back(countOf(nodes));
    }
    nodes.push_back(std::move(node));
    return countOf(nodes) - 1;
}

Index Scene::add(const QString& name, Mesh mesh, const glm::dmat4& transform, Index parent) {
    meshes.push_back(SceneMesh::of(name, std::move(mesh)));
    return add({name, parent, countOf(meshes) - 1, transform});
}

std::vector<Index> Scene::parentsFirst() const {
    const Index count = countOf(nodes);
    const Buckets childrenOf(count + 1, count, [&](Index node) { return std::min(nodes[node].parent, count); });
    std::vector<Index> order(childrenOf[count].begin(), childrenOf[count].end());
    order.reserve(count);
    for (size_t next = 0; next < order.size(); ++next) {
        std::ranges::copy(childrenOf[order[next]], std::back_inserter(order));
    }
    return order;
}

std::vector<std::vector<Index>> Scene::children() const {
    std::vector<std::vector<Index>> lists(nodes.size() + 1);
    for (Index node = 0; node < nodes.size(); ++node) {
        lists[std::min(nodes[node].parent, countOf(nodes))].push_back(node);
    }
    for (std::vector<Index>& list : lists) {
        std::ranges::stable_sort(list, {}, [this](Index node) { return nodes[node].rank; });
    }
    return lists;
}

std::vector<glm::dmat4> Scene::worldTransforms() const {
    return inherited(glm::dmat4(1),
                     [this](const glm::dmat4& above, Index node) { return above * nodes[node].transform.matrix(); });
}

std::vector<bool> Scene::stagedNodes() const {
    if (stages.empty() || stages[stage].roots.empty()) {
        std::vector<bool> allOrNone(nodes.size(), stages.empty());
        return allOrNone;
    }
    return subtrees(stages[stage].roots);
}

std::vector<bool> Scene::shownNodes() const {
    std::vector<bool> shown =
        inherited(true, [this](bool above, Index node) { return above && nodes[node].isShown(); });
    const std::vector<bool> staged = stagedNodes();
    for (size_t node = 0; node < shown.size(); ++node) {
        shown[node] = shown[node] && staged[node];
    }
    return shown;
}

std::vector<bool> Scene::subtree(Index root) const {
    return subtrees({&root, 1});
}

std::vector<Placement> Scene::placements(Include include, Deforming deforming) const {
    const std::vector<glm::dmat4> world = worldTransforms();
    const std::vector<bool> wanted = include == Include::All ? stagedNodes() : shownNodes();
    std::vector<Placement> result;
    for (Index index = 0; index < nodes.size(); ++index) {
        const Node& node = nodes[index];
        if (node.mesh == NoIndex || !wanted[index]) {
            continue;
        }
        Placement placement{index, node.mesh, frameOf(*this, index, world), meshes[node.mesh].geometry};
        if (node.skin != NoIndex || placement.geometry->mesh().morphTargets > 0) {
            Deformation deformation = deformationOf(*this, index, world, placement.world);
            if (deforming == Deforming::Now) {
                placement.geometry = placement.geometry->deformed(index, deformation);
            } else {
                placement.deferred = std::make_shared<const Deformation>(std::move(deformation));
            }
        }
        if (node.instances.empty()) {
            result.push_back(std::move(placement));
            continue;
        }
        for (const glm::dmat4& instance : node.instanceTransforms()) {
            result.push_back(placement);
            result.back().world *= instance;
        }
    }
    return result;
}

std::vector<bool> Scene::subtrees(std::span<const Index> roots) const {
    std::vector<bool> listed(nodes.size(), roots.empty());
    for (const Index root : roots) {
        listed[root] = true;
    }
    return inherited(false, [&](bool above, Index node) { return above || listed[node]; });
}

std::vector<Placement> Scene::placementsUnder(std::span<const Index> roots) const {
    std::vector<Placement> result = placements();
    const std::vector<bool> inside = subtrees(roots);
    std::erase_if(result, [&](const Placement& placement) { return !inside[placement.node]; });
    return result;
}

} // namespace facetry
