#pragma once

#include "scene/paint/paint.h"

namespace facetry {

/// One layer of paint, with each value as its floats.
struct StoredLayer {
    std::vector<float> byVertex; ///< Empty for a layer that is not used.
    std::vector<Index> corners;  ///< Those whose value is not their vertex's.
    std::vector<float> byCorner;
};

/// Paint as a document holds it: by vertex and corner, since how points are numbered is not part of the format.
struct StoredPaint {
    static constexpr Index WeightFloats = 2;
    static constexpr Index AimFloats = 4;
    static constexpr Index ColorFloats = 10;

    StoredLayer weights;
    StoredLayer aims;
    StoredLayer colors;
    std::vector<Index> sharpEdges; ///< Pairs of vertices.

    static StoredPaint of(const Geometry& geometry, const Paint& paint);
    /// Nothing if it does not fit the mesh.
    std::optional<Paint> on(const Geometry& geometry) const;
};

/// Format 3 had one colour for both multiplying and replacing. The result shows exactly as that did.
StoredLayer colorsFromVersion3(StoredLayer colors);

} // namespace facetry
