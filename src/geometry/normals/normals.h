#pragma once

#include "geometry/mesh/geometry.h"

namespace facetry {

/// Stands in where a normal is needed and the geometry has none.
constexpr glm::vec3 AnyNormal(0, 1, 0);

/// Per point, the sum of the adjoining unit normals weighted by corner angle, normalised; zero if it cancels.
std::vector<glm::vec3> computeSoftNormals(const Mesh& mesh, const Points& points);

/// Unit normals for the corners of a mesh. Where one vertex needs several, copies follow the mesh's vertices.
struct SplitNormals {
    std::vector<glm::vec3> normals;
    std::vector<Index> copiedVertices; ///< The vertex that each copy stands for.
    std::vector<Index> triangles;      ///< Indices into `normals`; empty when there are no copies.

    glm::vec3 atCorner(const Mesh& mesh, Index corner) const {
        return normals[(triangles.empty() ? mesh.triangles : triangles)[corner]];
    }
};

/// The soft normals, which stop at the `sharp` edges, with the face's normal where they cancel.
SplitNormals softCornerNormals(const Geometry& geometry, const Edges& sharp = {});

/// The file's normals. Without them, flat ones or soft ones that stop at edges sharper than `creaseDegrees`.
SplitNormals shadingNormals(const Geometry& geometry, float creaseDegrees);

/// Makes the file's normals unit length. Zero and non-finite ones become the soft normal, and if there are
/// only such ones the mesh is left with none.
void repairNormals(Mesh& mesh);

/// Removes the normals and tangents, those of morph targets too.
void removeNormals(Mesh& mesh);

} // namespace facetry
