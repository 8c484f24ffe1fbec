#pragma once

#include "scene/model/scene.h"

namespace facetry {

bool bakesPaint(const Baking& baking, const Material& material);

/// Whether an export gives a mesh other normals than its own.
bool changesNormals(const Project& project, const SceneMesh& entry);

/// The mesh with what the project bakes written into ordinary normals, so that a stock material shows it. `world` is
/// where it stands: under an uneven scale, normals are mixed as they are on screen. A bent polygon whose triangles get
/// normals of their own is split into them; all others stay polygons. Corners whose `tags` differ get vertices of their
/// own.
DerivedMesh bakeNormals(const Project& project, const SceneMesh& entry, const glm::dmat4& world,
                        std::span<const float> tags = {});

} // namespace facetry
