#include "io/import/scene_checks.h"

#include "base/errors.h"
#include "base/limits.h"
#include "geometry/math/transform.h"
#include "scene/model/measure.h"

namespace facetry {
namespace {

[[noreturn]] void failTransform(const Node& node) {
    throw Error(Text::tr("The transform of the node \"%1\" is not finite.").arg(node.name));
}

} // namespace

void checkNodeLimits(size_t nodes, size_t depth) {
    if (nodes > limits::Nodes) {
        throw Error(Text::tr("It is over the limit of %1 nodes and instances.").arg(limits::Nodes));
    }
    if (depth > limits::Nesting) {
        throw Error(Text::tr("Its nodes are nested deeper than the limit of %1, or in a cycle.").arg(limits::Nesting));
    }
}

Error brokenNode(const QString& name) {
    return Error(Text::tr("The node \"%1\" refers to something that is not there.").arg(name));
}

void checkScene(const Scene& scene) {
    size_t instances = 0;
    for (const Node& node : scene.nodes) {
        if ((node.parent != NoIndex && node.parent >= scene.nodes.size()) ||
            (node.mesh != NoIndex && node.mesh >= scene.meshes.size())) {
            throw brokenNode(node.name);
        }
        if (!isFinite(node.transform.matrix())) {
            failTransform(node);
        }
        instances += node.instances.empty() ? 1 : node.instances.begin()->second.count();
    }
    // Nodes in a cycle are reached from no root.
    const bool cycle = scene.parentsFirst().size() < scene.nodes.size();
    checkNodeLimits(instances, cycle ? limits::Nesting + 1 : 0);
    for (const size_t depth : scene.inherited(size_t{0}, [](size_t above, Index /*node*/) { return above + 1; })) {
        checkNodeLimits(0, depth);
    }
    for (const SceneMesh& entry : scene.meshes) {
        for (const Part& part : entry.mesh().parts) {
            if (entry.materialOf(part) >= scene.materials.size()) {
                throw Error(Text::tr("The mesh \"%1\" is damaged.").arg(entry.name));
            }
        }
    }
    const std::vector<Placement> placements = scene.placements(Include::All);
    for (const Placement& placement : placements) {
        if (!isFinite(placement.world)) {
            failTransform(scene.nodes[placement.node]);
        }
    }
    if (count(placements).triangles > limits::PlacedTriangles) {
        throw Error(Text::tr("With its instances it is over the limit of %1 triangles.").arg(limits::PlacedTriangles));
    }
}

} // namespace facetry
