#pragma once

#include "scene/model/scene.h"

namespace facetry {

/// Where the colours of a material's faces go in an export.
enum class ColorRoute {
    Unchanged,
    TintedVertices, ///< The paint multiplies the vertex colours, and the material stays.
    WholeVertices,  ///< The vertex colours are all that there is, and the material becomes white.
    LitVertices,    ///< They hold the light, and the material keeps its diffuse map.
    Texture,        ///< A new diffuse map is all that there is.
    Wire,
};

/// By material. It may look at every face, and decode diffuse maps.
std::vector<ColorRoute> colorRoutes(const Project& project, const LookBaking& options);

/// Calls `visit(mesh, part, material)` for each part that has triangles.
template <typename Visit> void forEachTrianglePart(const Scene& scene, const Visit& visit) {
    for (Index mesh = 0; mesh < scene.meshes.size(); ++mesh) {
        for (const Part& part : scene.meshes[mesh].mesh().parts) {
            if (part.primitive == Primitive::Triangles) {
                visit(mesh, part, scene.meshes[mesh].materialOf(part));
            }
        }
    }
}

} // namespace facetry
