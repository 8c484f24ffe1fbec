#pragma once

#include "render/gl/gl.h"
#include "scene/material/material.h"

#include <QObject>
#include <QStringList>

#include <list>
#include <map>

namespace facetry {

/// An image as a shader reads it.
struct TextureUse {
    ImagePtr image;
    bool srgb; ///< The GPU decodes each texel before filtering.

    bool operator<(const TextureUse& other) const { return std::tie(image, srgb) < std::tie(other.image, other.srgb); }
};

/// For each, the largest mipmap that a picture reads. 0 is the image itself.
using TextureNeeds = std::map<TextureUse, int>;

/// Images on the GPU, with mipmaps.
class TextureCache {
public:
    /// With `whenReady`, large images can be decoded in the background, which calls it after each.
    TextureCache(Gl& gl, std::function<void()> whenReady);

    /// Decodes what is missing on all cores, and keeps only the levels that are needed.
    void load(const TextureNeeds& needs);
    bool hasAllOf(const TextureUse& use) const;
    /// Whether it can be bound. If it is large and `wait` is not set, it is started on instead.
    bool prepare(const TextureUse& use, bool wait);
    void bind(int unit, const Texture& texture, bool srgb);
    void collectGarbage();

    /// Of an image that was decoded in the background. Returns whether there was anything left to send.
    bool uploadSlice();
    bool hasArrivals() const { return !m_arrivals.empty(); }
    size_t uploads() const { return m_uploads; }
    bool busy() const { return m_jobs > 0 || !m_arrivals.empty(); }
    QStringList takeWarnings() { return std::exchange(m_warnings, {}); }

private:
    using Levels = std::vector<QImage>;
    struct Entry {
        GlName name;
        int firstLevel = 0;
        bool asked = false;
    };
    /// An image on its way to the GPU.
    struct Upload {
        TextureUse use;
        Levels levels;
        int firstLevel = 0;
        GlName name;
        size_t level = 0;
        int row = 0;
    };

    Entry& entryOf(const TextureUse& use) { return m_textures[use.image].at(static_cast<size_t>(use.srgb)); }
    /// None if the image cannot be decoded.
    static Levels levelsOf(const TextureUse& use, int first);
    void upload(const TextureUse& use, Levels levels, int first);
    /// Sends about so many bytes. Returns whether there is more.
    bool advance(Upload& upload, size_t bytes);
    /// Returns whether there is anything to show.
    bool fitToTheCard(Upload& upload);
    void startWaiting();
    void bindSampler(int unit, const Sampling& sampling);

    Gl& m_gl;
    std::function<void()> m_whenReady;
    GLint m_largest = 0;
    std::map<std::weak_ptr<const Image>, std::array<Entry, 2>, std::owner_less<>> m_textures;
    std::map<std::tuple<Wrap, Wrap, Filter, Minify>, GlName> m_samplers;
    QList<std::pair<std::weak_ptr<const Image>, bool>> m_waiting;
    std::list<Upload> m_arrivals;
    size_t m_uploads = 0;
    int m_jobs = 0;
    QStringList m_warnings;
    QObject m_jobOwner;
};

} // namespace facetry
