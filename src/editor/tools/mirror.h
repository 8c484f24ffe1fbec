#pragma once

#include "editor/tools/picker.h"

namespace facetry {

/// A plane about which a mesh has a twin, which may be the mesh itself.
struct MirrorPlane {
    glm::dmat4 reflection{1};
    std::vector<const Target*> twins; ///< The mesh, and all others that have a twin about this plane. Props have none.
    std::array<glm::dvec3, 4> outline{}; ///< A rectangle round those.

    bool operator==(const MirrorPlane&) const = default;
};

/// Finds the mirror planes of a scene, and keeps them. It sees skins as they were bound, so a pose does not matter.
class Mirrors {
public:
    explicit Mirrors(const Scene& scene);

    /// The meshes as they were modelled. They have the triangles and points of any pose.
    const std::vector<Target>& targets() const { return m_unposed.targets(); }
    /// The first of a node, or else the one with most triangles. Null in an empty scene.
    const Target* targetOf(Index node) const;
    /// Across an axis of the model, or of the mesh itself. Takes a few milliseconds the first time.
    const MirrorPlane& planeOf(const Target& target, int axis);

private:
    /// The nearest other meshes of its model, or of the scene if it is a model by itself.
    std::vector<const Target*> neighboursOf(const Target& target) const;

    Picker m_unposed;
    std::vector<Index> m_rootOfNode;
    std::vector<glm::dmat4> m_modelFrames; ///< By node.
    std::map<std::pair<const Target*, int>, MirrorPlane> m_planes;
};

using MirrorsPtr = std::shared_ptr<Mirrors>;

/// The nearest place on any of the targets, if there is one within `reach`. Faces that point along `facing` win a tie.
std::optional<Hit> nearestOn(std::span<const Target* const> targets, const glm::dvec3& position,
                             const glm::dvec3& facing, double reach);

} // namespace facetry
