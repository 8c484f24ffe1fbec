#pragma once

#include "support/corner_normals.h"

namespace facetry::test {

/// A corner of a triangle, in the world, with what `unlit` shows there in linear light.
struct ColoredCorner {
    glm::dvec3 position;
    glm::vec3 color;
    const Material* material;
};

/// From the materials, maps and vertex colours alone: paint does not count.
std::vector<ColoredCorner> coloredCornersOf(const Scene& scene);
/// The largest difference of a channel from `expected(position)`. 1 if there are no corners.
float worstColor(const Scene& scene, const std::function<glm::vec3(const glm::dvec3&)>& expected);

/// How many triangles have that sRGB colour at their first corner.
size_t trianglesColored(const Scene& scene, QRgb color);

/// With one white material.
Project whiteProject();
/// Adds the first mesh of a shape, such as shape:cube. Returns its node.
Index addShape(Project& project, const QString& name, const QString& shape, const glm::dmat4& place = glm::dmat4(1));
/// A square in the plane y = 0, from -half to half, of cells * cells quads.
Mesh floorMesh(Index cells, float half);
void applyPaint(Project& project, const QString& spec);

} // namespace facetry::test
