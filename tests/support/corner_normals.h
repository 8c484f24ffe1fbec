#pragma once

#include "support/suite.h"

namespace facetry::test {

/// A corner of a triangle, in the world.
struct WorldCorner {
    glm::dvec3 position;
    glm::dvec3 normal;
    glm::dvec3 face;
};

/// With the normals that the meshes hold, in the scene's pose.
std::vector<WorldCorner> cornersOf(const Scene& scene);
/// The scene that an export of the project reads back as.
Scene exported(const Project& project, const QString& extension = "glb", const ExportOptions& options = {});
/// The input after each --paint.
Project painted(const QString& input, const QStringList& specs);

/// 180 if either has no direction.
double degreesBetween(const glm::dvec3& one, const glm::dvec3& other);
/// The largest angle between a corner's normal and `expected(corner)`. 180 if there are no corners.
double worstDegrees(const Scene& scene, const std::function<glm::dvec3(const WorldCorner&)>& expected);

} // namespace facetry::test
