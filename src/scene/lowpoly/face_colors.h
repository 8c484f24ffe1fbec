#pragma once

#include "scene/lowpoly/simplified_mesh.h"

namespace facetry {

/// The few colours whose borders the edges should follow: at most `palette`, unless that is 0.
std::vector<glm::vec4> mainColorsOf(std::span<const SimplifyInput> inputs, int palette);

/// Makes each face flat and of one vertex colour: the commonest of the diffuse map and vertex colours on the part of
/// the source that it stands for. The diffuse maps go.
void giveFacesColors(Scene& scene, std::span<const SimplifiedMesh> meshes);

/// Turns those colours, with their materials', into one small image of at most `colors` swatches.
void moveColorsToPalette(Scene& scene, std::span<const SimplifiedMesh> meshes, int colors);

} // namespace facetry
