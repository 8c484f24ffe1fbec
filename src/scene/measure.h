#pragma once

#include "scene/scene.h"

namespace facetry {

/// Instances count each time they are placed.
struct Counts {
    size_t meshes = 0;
    size_t polygons = 0;
    size_t triangles = 0;
    size_t vertices = 0;
};

Counts count(const Scene& scene, std::span<const Placement> placements);

/// Quick, and a little too large around rotated meshes.
Box roughBounds(const Scene& scene, std::span<const Placement> placements);
Box exactBounds(const Scene& scene, std::span<const Placement> placements);

/// Points that enclose the placements: the vertices of a light scene, or the box corners of a heavy one.
std::vector<glm::dvec3> outlinePoints(const Scene& scene, std::span<const Placement> placements);

/// The direction from a model to a camera that frames it, with Y up.
constexpr glm::dvec3 DefaultViewpoint(2.2, 1.7, 4);

/// The look's camera, with what it leaves out filled in by framing the scene.
Camera resolveCamera(const Project& project, double aspect);

/// Each image that a material names, once.
std::vector<ImagePtr> imagesOf(const Scene& scene);

} // namespace facetry
