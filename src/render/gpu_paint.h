#pragma once

#include "render/gl.h"
#include "scene/paint.h"

namespace facetry {

/// Amounts in a buffer texture.
class GpuAmounts {
public:
    explicit GpuAmounts(Gl& gl) : m_gl(gl), m_buffer(GlName::buffer(gl)), m_texture(GlName::texture(gl)) {}

    /// Sends only the pages that differ from the last call's. Returns how many bytes that was.
    size_t update(const AmountPages& amounts, size_t count);
    void bind(int unit) const;

private:
    Gl& m_gl;
    GlName m_buffer;
    GlName m_texture;
    Index m_room = 0;   ///< In pages.
    AmountPages m_sent; ///< Holding the pages makes sure that a changed one has another address.
};

/// The paint of one mesh, which all its layouts and poses share.
struct GpuPaint {
    explicit GpuPaint(Gl& gl) : byPoint(gl), byCorner(gl) {}

    GpuAmounts byPoint;
    GpuAmounts byCorner;
};

} // namespace facetry
