#pragma once

#include "render/gl/gl.h"

namespace facetry {

/// An array of depth pictures to draw into, and to look up afterwards.
class DepthLayers {
public:
    enum class Lookup { Depth, Comparison };

    DepthLayers(Gl& gl, int unit, Lookup lookup, const QSize& size, int layers);

    bool fits(const QSize& size, int layers) const { return size == m_size && layers == m_layers; }
    /// Binds and clears one layer.
    void begin(int layer) const;
    void bind() const;

private:
    Gl& m_gl;
    int m_unit;
    QSize m_size;
    int m_layers;
    GlName m_texture;
    GlName m_framebuffer;
};

} // namespace facetry
