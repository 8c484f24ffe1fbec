#include "render/texture_cache.h"

#include "scene/text.h"

namespace facetry {

TextureCache::TextureCache(Gl& gl) : m_gl(gl) {
    gl.glGetIntegerv(GL_MAX_TEXTURE_SIZE, &m_largest);
}

void TextureCache::bind(int unit, const Texture& texture, bool srgb) {
    m_gl.glActiveTexture(GL_TEXTURE0 + unit);
    GlName& name = m_textures[texture.image][static_cast<size_t>(srgb)];
    const bool fresh = name.id() == 0;
    if (fresh) {
        name = GlName::texture(m_gl);
    }
    m_gl.glBindTexture(GL_TEXTURE_2D, name.id());
    if (fresh) {
        upload(*texture.image, srgb);
    }

    const Sampling& sampling = texture.sampling;
    GlName& sampler = m_samplers[{sampling.wrapU, sampling.wrapV, sampling.filter, sampling.chosenMinify()}];
    if (sampler.id() == 0) {
        constexpr std::array Wraps{GL_REPEAT, GL_CLAMP_TO_EDGE, GL_MIRRORED_REPEAT};
        constexpr std::array Minifiers{GL_NEAREST,
                                       GL_LINEAR,
                                       GL_NEAREST_MIPMAP_NEAREST,
                                       GL_LINEAR_MIPMAP_NEAREST,
                                       GL_NEAREST_MIPMAP_LINEAR,
                                       GL_LINEAR_MIPMAP_LINEAR};
        const bool smooth = sampling.filter == Filter::Smooth;
        sampler = GlName(m_gl, &Gl::glGenSamplers, &Gl::glDeleteSamplers);
        m_gl.glSamplerParameteri(sampler.id(), GL_TEXTURE_WRAP_S, Wraps[static_cast<size_t>(sampling.wrapU)]);
        m_gl.glSamplerParameteri(sampler.id(), GL_TEXTURE_WRAP_T, Wraps[static_cast<size_t>(sampling.wrapV)]);
        m_gl.glSamplerParameteri(sampler.id(), GL_TEXTURE_MAG_FILTER, smooth ? GL_LINEAR : GL_NEAREST);
        m_gl.glSamplerParameteri(sampler.id(), GL_TEXTURE_MIN_FILTER,
                                 Minifiers[static_cast<size_t>(sampling.chosenMinify())]);
    }
    m_gl.glBindSampler(static_cast<GLuint>(unit), sampler.id());
}

void TextureCache::upload(const Image& image, bool srgb) {
    QImage pixels = image.pixels();
    if (const QSize fitting = pixels.size().boundedTo({m_largest, m_largest}); fitting != pixels.size()) {
        pixels = pixels.scaled(fitting, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                     .convertToFormat(QImage::Format_RGBA8888);
        m_warnings
            << Text::tr(
                   "The texture \"%1\" is larger than the graphics card allows, and is shown scaled down to %2 by %3.")
                   .arg(image.path, QString::number(fitting.width()), QString::number(fitting.height()));
    }
    m_gl.glTexImage2D(GL_TEXTURE_2D, 0, srgb ? GL_SRGB8_ALPHA8 : GL_RGBA8, pixels.width(), pixels.height(), 0, GL_RGBA,
                      GL_UNSIGNED_BYTE, pixels.constBits());
    m_gl.glGenerateMipmap(GL_TEXTURE_2D);
}

void TextureCache::collectGarbage() {
    std::erase_if(m_textures, [](const auto& entry) { return entry.first.expired(); });
}

} // namespace facetry
