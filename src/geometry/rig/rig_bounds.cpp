#include "geometry/rig/rig_bounds.h"

#include "geometry/math/transform.h"

namespace facetry {

RigBounds::RigBounds(const Mesh& mesh) : m_ofTarget(mesh.morphTargets, Box{glm::dvec3(0), glm::dvec3(0)}) {
    const Influences influences(mesh);
    for (Index vertex = 0; vertex < mesh.vertexCount(); ++vertex) {
        bool held = false;
        influences.forEachOn(vertex, [&](Index joint, float /*weight*/) {
            m_ofJoint[joint].add(mesh.positions[vertex]);
            held = true;
        });
        if (!held) {
            m_ofJoint[NoIndex].add(mesh.positions[vertex]);
        }
    }
    for (const auto& [key, offsets] : mesh.attributes.all()) {
        if (key.meaning == Meaning::Position) {
            offsets.forEachStored([&box = m_ofTarget[key.target]](Index /*vertex*/, std::span<const float> offset) {
                box.add(glm::dvec3(offset[0], offset[1], offset[2]));
            });
        }
    }
}

Box RigBounds::in(const Deformation& deformation) const {
    Box reach{glm::dvec3(0), glm::dvec3(0)};
    for (size_t target = 0; target < std::min(m_ofTarget.size(), deformation.morphWeights.size()); ++target) {
        const double weight = deformation.morphWeights[target];
        reach.min += glm::min(m_ofTarget[target].min * weight, m_ofTarget[target].max * weight);
        reach.max += glm::max(m_ofTarget[target].min * weight, m_ofTarget[target].max * weight);
    }
    // A blend of joints puts a vertex between the places where each would.
    Box bounds;
    for (const auto& [joint, box] : m_ofJoint) {
        const Box morphed{box.min + reach.min, box.max + reach.max};
        bounds.add(joint < deformation.joints.size() ? transformBox(deformation.joints[joint], morphed) : morphed);
    }
    return bounds;
}

} // namespace facetry
