#include "io/export/instances.h"

#include "scene/model/measure.h"

namespace facetry {
namespace {

/// Placements of a mesh that have the same key share one copy of it.
using CopyKey = std::array<long long, 3>;

/// The same for placements whose lengths are within a few percent.
CopyKey scaleClassOf(const glm::dmat4& world) {
    constexpr double StepsToDouble = 8;
    const auto along = [&](int axis) {
        return std::llround(std::log2(std::max(glm::length(glm::dvec3(world[axis])), 1e-300)) * StepsToDouble);
    };
    return {along(0), along(1), along(2)};
}

} // namespace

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

void unshareMeshes(Scene& scene, const LookBaking& options) {
    if (options.light) {
        if (count(scene.placements(Include::All)).triangles > limits::Triangles) {
            throw Error(
                Text::tr("Baked light needs a copy of each instance, which would be over the limit of %1 triangles.")
                    .arg(limits::Triangles));
        }
        giveInstancesNodes(scene);
    } else if (!options.outline && !options.wire) {
        return;
    }
    std::map<Index, std::map<CopyKey, Index>> versionsOfMesh;
    for (const Placement& placement : scene.placements(Include::All)) {
        if (!scene.nodes[placement.node].instances.empty()) {
            continue;
        }
        auto& versions = versionsOfMesh[placement.mesh];
        const auto [version, added] = versions.try_emplace(
            options.light ? CopyKey{placement.node} : scaleClassOf(placement.world), placement.mesh);
        if (added && versions.size() > 1) {
            version->second = countOf(scene.meshes);
            scene.meshes.push_back(scene.meshes[placement.mesh]);
        }
        scene.nodes[placement.node].mesh = version->second;
    }
}

} // namespace facetry
