#pragma once

#include "render/gl.h"
#include "scene/material.h"

#include <QStringList>

#include <map>

namespace facetry {

/// Images on the GPU, with mipmaps.
class TextureCache {
public:
    explicit TextureCache(Gl& gl);

    /// With `srgb`, the GPU decodes each texel before filtering.
    void bind(int unit, const Texture& texture, bool srgb);
    void collectGarbage();
    QStringList takeWarnings() { return std::exchange(m_warnings, {}); }

private:
    void upload(const Image& image, bool srgb);

    Gl& m_gl;
    GLint m_largest = 0;
    std::map<std::weak_ptr<const Image>, std::array<GlName, 2>, std::owner_less<>> m_textures;
    std::map<std::tuple<Wrap, Wrap, Filter, Minify>, GlName> m_samplers;
    QStringList m_warnings;
};

} // namespace facetry
