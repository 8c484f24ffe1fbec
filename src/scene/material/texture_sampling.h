#pragma once

#include "geometry/spatial/bvh.h"
#include "scene/material/material.h"

namespace facetry {

/// Where a place on a mesh lies in a texture's image, from 0 to 1 before wrapping.
glm::vec2 imagePlaceOf(const Texture& texture, const Mesh& mesh, const SurfacePoint& place);

/// The same for the corners of a triangle.
std::array<glm::vec2, 3> imagePlacesOf(const Texture& texture, const Mesh& mesh, Index triangle);
/// The directions in which U grows and V falls on a triangle, as glTF's normal maps have them, and its normal.
glm::dmat3 tangentFrame(const glm::dmat3& corners, const std::array<glm::vec2, 3>& uvs, const glm::dvec3& normal);
/// The stored values at a place, from 0 to 1, with the texture's wrap and filter. White if it has no pixels.
glm::vec4 sampleTexture(const Texture& texture, const glm::vec2& imagePlace);

/// The diffuse map times the vertex colour, in linear light.
glm::vec4 tintAt(const Material& material, const Mesh& mesh, const SurfacePoint& place);
/// What `unlit` shows for that tint, in sRGB. An opaque material has an alpha of 1.
glm::vec4 shownColorOf(const Material& material, const glm::vec4& tint);

} // namespace facetry
