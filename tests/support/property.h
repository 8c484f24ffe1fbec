#pragma once

#include "scene/model/scene.h"

#include <functional>

namespace facetry::test {

/// Runs RapidCheck with a fixed seed, unless RC_PARAMS sets one. It shrinks the choices of a failing case.
bool holds(const std::function<void()>& property);
void require(bool condition, const char* text);
#define REQUIRE(condition) facetry::test::require(condition, #condition)

// Choices within a property. Both ends are included.
int anyInt(int least, int most);
float anyFloat(float least, float most);
glm::vec3 anyVector(float reach = 2);
/// Mixed faces, lines and points with every attribute. Positions are coarse, so many coincide or line up.
Mesh anyMesh(Index materials = 2);
glm::dmat4 anyTransform();
Paint anyPaint(const Geometry& geometry);
Project anyProject();

} // namespace facetry::test
