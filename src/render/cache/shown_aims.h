#pragma once

#include "render/cache/gpu_paint.h"
#include "scene/paint/posed_aims.h"

namespace facetry {

/// The aim of every corner, where it is not what the paint holds: in a pose, or in a flat mode.
class ShownAims {
public:
    /// With `facets`, each face has the mean of its corners. Both geometries must outlive the calls.
    ShownAims(Gl& gl, const Geometry& rest, const Geometry& shape, std::optional<Faces> facets)
        : m_rest(rest), m_posed(rest, shape), m_facets(facets), m_gpu(gl) {}

    /// Works out again only the faces whose aims differ from the last call's.
    void bind(int unit, const PaintLayer<Aim>& aims);

private:
    std::vector<bool> changedTriangles(const PaintLayer<Aim>& aims) const;
    void updateFace(const PaintLayer<Aim>& aims, const Polygon& face);

    const Geometry& m_rest;
    PosedAims m_posed;
    std::optional<Faces> m_facets;
    PaintLayer<Aim> m_source;
    PaintPages<Aim> m_byCorner;
    GpuPaintPages<Aim> m_gpu;
};

} // namespace facetry
