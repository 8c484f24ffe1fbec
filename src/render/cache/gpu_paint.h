#pragma once

#include "render/gl/gl.h"
#include "scene/paint/paint.h"

namespace facetry {

/// One layer of paint in a buffer texture.
template <typename T> class GpuPaintPages {
public:
    explicit GpuPaintPages(Gl& gl) : m_gl(gl), m_buffer(GlName::buffer(gl)), m_texture(GlName::texture(gl)) {}

    /// Sends only the pages that differ from the last call's. Returns how many bytes that was.
    size_t update(const PaintPages<T>& values, size_t count);
    /// The same, and binds the texture.
    void bind(int unit, const PaintPages<T>& values, size_t count);

private:
    Gl& m_gl;
    GlName m_buffer;
    GlName m_texture;
    Index m_room = 0;     ///< In pages.
    PaintPages<T> m_sent; ///< Holding the pages makes sure that a changed one has another address.
};

/// The paint of one mesh, which all its layouts and poses share. What is never bound takes no room.
struct GpuPaint {
    explicit GpuPaint(Gl& gl)
        : pointWeights(gl), cornerWeights(gl), pointAims(gl), cornerAims(gl), pointColors(gl), cornerColors(gl) {}

    GpuPaintPages<PaintWeights> pointWeights;
    GpuPaintPages<PaintWeights> cornerWeights;
    GpuPaintPages<Aim> pointAims;
    GpuPaintPages<Aim> cornerAims;
    GpuPaintPages<CornerColor> pointColors;
    GpuPaintPages<CornerColor> cornerColors;
};

} // namespace facetry
