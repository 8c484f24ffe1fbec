#pragma once

#include "scene/paint.h"

namespace facetry {

/// Paint as a document holds it: by vertex and corner, since how points are numbered is not part of the format.
struct StoredPaint {
    std::vector<float> byVertex; ///< Soft and hard. Empty for a fresh mesh.
    std::vector<Index> corners;  ///< Those whose paint is not their vertex's.
    std::vector<float> byCorner;
    std::vector<Index> sharpEdges; ///< Pairs of vertices.

    static StoredPaint of(const Geometry& geometry, const Paint& paint);
    /// Nothing if it does not fit the mesh.
    std::optional<Paint> on(const Geometry& geometry) const;
};

} // namespace facetry
