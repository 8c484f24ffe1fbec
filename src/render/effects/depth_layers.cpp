#include "render/effects/depth_layers.h"

#include <array>

namespace facetry {

DepthLayers::DepthLayers(Gl& gl, int unit, Lookup lookup, const QSize& size, int layers)
    : m_gl(gl), m_unit(unit), m_size(size), m_layers(layers), m_texture(GlName::texture(gl)),
      m_framebuffer(gl, &Gl::glGenFramebuffers, &Gl::glDeleteFramebuffers) {
    constexpr GLenum Target = GL_TEXTURE_2D_ARRAY;
    constexpr std::array<GLfloat, 4> NothingThere{1, 1, 1, 1};
    const bool compares = lookup == Lookup::Comparison;
    bind();
    gl.glTexImage3D(Target, 0, GL_DEPTH_COMPONENT32F, size.width(), size.height(), layers, 0, GL_DEPTH_COMPONENT,
                    GL_FLOAT, nullptr);
    gl.glTexParameteri(Target, GL_TEXTURE_MIN_FILTER, compares ? GL_LINEAR : GL_NEAREST);
    gl.glTexParameteri(Target, GL_TEXTURE_MAG_FILTER, compares ? GL_LINEAR : GL_NEAREST);
    gl.glTexParameteri(Target, GL_TEXTURE_COMPARE_MODE, compares ? GL_COMPARE_REF_TO_TEXTURE : GL_NONE);
    gl.glTexParameteri(Target, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    gl.glTexParameteri(Target, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_BORDER);
    gl.glTexParameterfv(Target, GL_TEXTURE_BORDER_COLOR, NothingThere.data());
}

void DepthLayers::begin(int layer) const {
    m_gl.glBindFramebuffer(GL_FRAMEBUFFER, m_framebuffer.id());
    m_gl.glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, m_texture.id(), 0, layer);
    m_gl.glDrawBuffer(GL_NONE);
    m_gl.glReadBuffer(GL_NONE);
    if (m_gl.glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
        throw noRoomFor(m_size);
    }
    m_gl.glViewport(0, 0, m_size.width(), m_size.height());
    m_gl.glDepthMask(GL_TRUE);
    m_gl.glClear(GL_DEPTH_BUFFER_BIT);
    m_gl.glEnable(GL_DEPTH_TEST);
    m_gl.glDisable(GL_BLEND);
}

void DepthLayers::bind() const {
    m_gl.glActiveTexture(GL_TEXTURE0 + m_unit);
    m_gl.glBindTexture(GL_TEXTURE_2D_ARRAY, m_texture.id());
}

} // namespace facetry
