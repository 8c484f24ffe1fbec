#pragma once

#include "scene/paint/paint.h"

namespace facetry {

/// The aims of a mesh as they point in one of its shapes. Both geometries must outlive it.
class PosedAims {
public:
    PosedAims(const Geometry& rest, const Geometry& shape) : m_rest(rest), m_shape(shape) {}

    Aim atCorner(const PaintLayer<Aim>& aims, Index corner) const;
    /// The mean of its corners, which is what a flat mode shades it with.
    Aim ofFace(const PaintLayer<Aim>& aims, const Polygon& face) const;

private:
    const Geometry& m_rest;
    const Geometry& m_shape;
    Lazy<std::vector<glm::mat3>> m_turns;
};

/// The paint for a mesh that is to keep a shape for good.
Paint paintInShape(const Paint& paint, const Geometry& rest, const Geometry& shape);

} // namespace facetry
