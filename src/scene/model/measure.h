#pragma once

#include "scene/model/scene.h"

namespace facetry {

/// Instances count each time they are placed.
struct Counts {
    size_t meshes = 0;
    size_t polygons = 0;
    size_t triangles = 0;
    size_t vertices = 0;
};

Counts count(std::span<const Placement> placements);

/// Quick, and a little too large around rotated meshes.
Box roughBounds(std::span<const Placement> placements);
Box exactBounds(std::span<const Placement> placements);

/// Points that enclose the placements: the vertices of a light scene, or the box corners of a heavy one.
std::vector<glm::dvec3> outlinePoints(std::span<const Placement> placements);
Box outlineBounds(std::span<const Placement> placements);
/// The bounds of a pose, with the floor where the model stands at rest, unless that is far off. A sword that dips
/// below the feet then does not lift them.
Box standingBounds(Box posed, const Box& rest, const Look& look);

/// The direction from a model to a camera that frames it, with Y up.
constexpr glm::dvec3 DefaultViewpoint(2.2, 1.7, 4);

/// Of a picture whose size is not given.
constexpr double DefaultAspect = 16.0 / 9;

/// The look's camera, with what it leaves out filled in by framing the scene.
Camera resolveCamera(const Project& project, double aspect);

/// How many UV sets it takes for each texture of a material, or of a mesh's materials, to have its own.
Index uvSetsNeeded(const Material& material);
Index uvSetsNeeded(const Scene& scene, const SceneMesh& entry);

/// The nodes that are joints of any skin, each once.
size_t countJoints(const Scene& scene);

/// Each image that a material's maps name, once.
std::vector<ImagePtr> imagesOf(const Scene& scene);

} // namespace facetry
