#pragma once

#include "editor/tools/screen.h"
#include "scene/model/scene.h"

namespace facetry {

/// A placed mesh, ready for rays.
struct Target {
    Placement placement;
    GeometryPtr geometry;
    glm::dmat4 toLocal{1};
    Box bounds;
    TwoSided twoSided;
};

struct Hit {
    const Target* target = nullptr;
    Index triangle = 0;
    glm::dvec3 position{0};
    glm::dvec3 normal{0}; ///< On the side that the ray came from.
    Index image = 0;      ///< If a mirror image of the brush found it, a bit for each axis.
};

/// Finds what lies under the cursor among the visible meshes, as they were when it was made.
class Picker {
public:
    explicit Picker(const Scene& scene) : Picker(scene, scene.placements()) {}
    Picker(const Scene& scene, std::span<const Placement> placements);

    const std::vector<Target>& targets() const { return m_targets; }
    /// Whether every mesh is ready for the many rays of a brush.
    bool quickToPaint() const;

    std::optional<Hit> cast(Ray ray) const;
    static std::optional<Hit> cast(const Target& target, const Ray& ray);
    /// The node at a place, lines and points included, or NoIndex.
    Index nodeAt(const Screen& screen, const QPointF& place) const;

private:
    std::vector<Target> m_targets;
};

} // namespace facetry
