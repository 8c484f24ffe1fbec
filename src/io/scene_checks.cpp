#include "io/scene_checks.h"

#include "geometry/transform.h"
#include "scene/errors.h"
#include "scene/limits.h"
#include "scene/measure.h"

namespace facetry {

void checkNodeLimits(size_t nodes, size_t depth) {
    if (nodes > limits::Nodes) {
        throw Error(Text::tr("It is over the limit of %1 nodes and instances.").arg(limits::Nodes));
    }
    if (depth > limits::Nesting) {
        throw Error(Text::tr("Its nodes are nested deeper than the limit of %1, or in a cycle.").arg(limits::Nesting));
    }
}

void checkScene(const Scene& scene) {
    std::vector<size_t> depths;
    for (const Node& node : scene.nodes) {
        if ((node.parent != NoIndex && node.parent >= depths.size()) ||
            (node.mesh != NoIndex && node.mesh >= scene.meshes.size())) {
            throw Error(Text::tr("The node \"%1\" refers to something that is not there.").arg(node.name));
        }
        depths.push_back(node.parent == NoIndex ? 1 : depths[node.parent] + 1);
        checkNodeLimits(scene.nodes.size(), depths.back());
    }
    for (const SceneMesh& entry : scene.meshes) {
        for (const Part& part : entry.mesh().parts) {
            if (size_t{entry.materialBase} + part.material >= scene.materials.size()) {
                throw Error(Text::tr("The mesh \"%1\" is damaged.").arg(entry.name));
            }
        }
    }
    const std::vector<Placement> placements = scene.placements(Include::All);
    for (const Placement& placement : placements) {
        if (!isFinite(placement.world)) {
            throw Error(
                Text::tr("The transform of the node \"%1\" is not finite.").arg(scene.nodes[placement.node].name));
        }
    }
    if (count(scene, placements).triangles > limits::PlacedTriangles) {
        throw Error(Text::tr("With its instances it is over the limit of %1 triangles.").arg(limits::PlacedTriangles));
    }
}

} // namespace facetry
