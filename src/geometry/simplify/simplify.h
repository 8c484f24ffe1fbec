#pragma once

#include "base/progress.h"
#include "geometry/simplify/source_surface.h"

namespace facetry {

// Simplifying goes through these stages, each in a file of its own:
//   work_mesh           joins the meshes, after a coarse reduction of the dense ones
//   symmetry            keeps one half of what has a mirror image
//   color_borders       cuts along the borders between colours
//   collapse            collapses edges down to the count
//   fit                 flips edges, and moves points onto the best fit
//   attribute_transfer  gives the result the source's UVs, normals, colours and rig

/// How far a point moves in each of two poses, in the world.
using Motion = std::array<glm::vec3, 2>;

/// One mesh to simplify, and what is known of it beyond its shape.
struct SimplifyInput {
    SourceSurfacePtr surface;
    glm::dmat4 world{1};
    Index instances = 1;
    std::vector<Motion> motion; ///< By point. Empty for a rigid mesh.
    /// About how many times the usual triangles there should be at a corner. Optional.
    std::function<float(Index corner)> detailAt;
    /// What the surface shows, in sRGB with alpha. Optional.
    std::function<glm::vec4(const SurfacePoint&)> colorAt;
};

enum class Symmetry { Auto, X, Y, Z, None };

struct SimplifyGoal {
    size_t triangles = 0; ///< At most, with instances counted.
    Symmetry symmetry = Symmetry::Auto;
    bool keepsSeams = false;           ///< The old UVs must do, so their seams are worth some of the shape.
    std::vector<glm::vec4> faceColors; ///< If there are any, edges follow the borders between these.
    bool draft = false;                ///< Quick, and less good.
};

/// The shape that is left of one mesh, in its own space. Its triangles are in the order of their slots.
struct ReducedSurface {
    struct Face {
        std::array<Index, 3> points;
        Index piece; ///< Of the source.
        Index slot;
    };
    std::vector<glm::vec3> positions;
    std::vector<Face> faces;
};

struct SimplifiedShapes {
    std::vector<ReducedSurface> surfaces; ///< One for each input.
    size_t removedPieces = 0;
    bool changedTopology = false; ///< The count was too low to keep every hole and handle.
};

/// Shares the triangles among the meshes by where they lower the error most. A closed mesh stays closed, and open
/// borders that two meshes share stay shared. The result does not depend on the number of threads.
SimplifiedShapes simplifyShapes(std::span<const SimplifyInput> inputs, const SimplifyGoal& goal, Progress& progress);

} // namespace facetry
