#include "render/cache/texture_cache.h"

#include "base/parallel.h"
#include "base/threads.h"
#include "render/cache/mipmaps.h"

#include <QThread>

namespace facetry {

TextureCache::TextureCache(Gl& gl, std::function<void()> whenReady) : m_gl(gl), m_whenReady(std::move(whenReady)) {
    gl.glGetIntegerv(GL_MAX_TEXTURE_SIZE, &m_largest);
}

TextureCache::Levels TextureCache::levelsOf(const TextureUse& use, int first) {
    QImage pixels = use.image->pixelsOnce();
    return pixels.isNull() ? Levels() : mipmapsOf(std::move(pixels), use.srgb, first);
}

bool TextureCache::hasAllOf(const TextureUse& use) const {
    const auto found = m_textures.find(use.image);
    const Entry* const entry = found != m_textures.end() ? &found->second.at(static_cast<size_t>(use.srgb)) : nullptr;
    return entry != nullptr && entry->name.id() != 0 && entry->firstLevel == 0;
}

void TextureCache::load(const TextureNeeds& needs) {
    std::vector<std::pair<TextureUse, int>> missing;
    for (const auto& [use, level] : needs) {
        if (const Entry& entry = entryOf(use); entry.name.id() == 0 || entry.firstLevel > level) {
            missing.emplace_back(use, level);
        }
    }
    // The slowest go first, so that the cores finish together.
    std::ranges::stable_sort(missing, std::greater(),
                             [](const auto& need) { return need.first.image->encoded.size(); });
    std::vector<Levels> levels(missing.size());
    forEachInParallel(missing.size(), [&](size_t at) { levels[at] = levelsOf(missing[at].first, missing[at].second); });
    for (size_t at = 0; at < missing.size(); ++at) {
        upload(missing[at].first, std::move(levels[at]), missing[at].second);
    }
}

bool TextureCache::prepare(const TextureUse& use, bool wait) {
    constexpr qint64 DoneInAMoment = 2048LL * 1024;
    Entry& entry = entryOf(use);
    if (!use.image->found() || hasAllOf(use) || (wait && entry.name.id() != 0)) {
        return use.image->found();
    }
    const QSize size = use.image->size();
    const bool quick = (use.image->isDecoded() || use.image->encoded.isEmpty()) &&
                       qint64{size.width()} * size.height() <= DoneInAMoment;
    if (wait || quick || !m_whenReady) {
        upload(use, levelsOf(use, 0), 0);
    } else if (!std::exchange(entry.asked, true)) {
        m_waiting.emplace_back(use.image, use.srgb);
        startWaiting();
    }
    return entry.name.id() != 0;
}

void TextureCache::startWaiting() {
    while (!m_waiting.isEmpty() && m_jobs < QThread::idealThreadCount()) {
        const auto [image, srgb] = m_waiting.takeFirst();
        const TextureUse use{image.lock(), srgb};
        if (!use.image) {
            continue;
        }
        ++m_jobs;
        runInBackground(
            &m_jobOwner, [use] { return levelsOf(use, 0); },
            [this, use](auto& outcome) {
                --m_jobs;
                m_arrivals.push_back({use, outcome.failed() ? Levels() : outcome.take()});
                startWaiting();
                m_whenReady();
            });
    }
}

bool TextureCache::fitToTheCard(Upload& upload) {
    const Image& image = *upload.use.image;
    Levels& levels = upload.levels;
    if (levels.empty()) {
        m_warnings << (image.found() ? Text::tr("There is not enough memory.") : image.warning());
        return false;
    }
    if (std::erase_if(
            levels, [this](const QImage& level) { return std::max(level.width(), level.height()) > m_largest; }) > 0) {
        m_warnings
            << Text::tr(
                   "The texture \"%1\" is larger than the graphics card allows, and is shown scaled down to %2 by %3.")
                   .arg(image.path, QString::number(levels[0].width()), QString::number(levels[0].height()));
    }
    return true;
}

bool TextureCache::advance(Upload& upload, size_t bytes) {
    ++m_uploads;
    if (upload.name.id() == 0) {
        if (!fitToTheCard(upload)) {
            return false;
        }
        upload.name = GlName::texture(m_gl);
    }
    m_gl.glActiveTexture(GL_TEXTURE0);
    m_gl.glBindTexture(GL_TEXTURE_2D, upload.name.id());
    QImage& pixels = upload.levels[upload.level];
    const auto level = static_cast<GLint>(upload.level);
    const auto rows = static_cast<int>(std::clamp<size_t>(bytes / static_cast<size_t>(pixels.bytesPerLine()), 1,
                                                          static_cast<size_t>(pixels.height() - upload.row)));
    if (upload.row == 0) {
        m_gl.glTexImage2D(GL_TEXTURE_2D, level, upload.use.srgb ? GL_SRGB8_ALPHA8 : GL_RGBA8, pixels.width(),
                          pixels.height(), 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
    }
    m_gl.glTexSubImage2D(GL_TEXTURE_2D, level, 0, upload.row, pixels.width(), rows, GL_RGBA, GL_UNSIGNED_BYTE,
                         pixels.constScanLine(upload.row));
    if ((upload.row += rows) == pixels.height()) {
        pixels = {};
        upload.row = 0;
        ++upload.level;
    }
    if (upload.level < upload.levels.size()) {
        return true;
    }
    entryOf(upload.use) = {std::move(upload.name), upload.firstLevel};
    return false;
}

void TextureCache::upload(const TextureUse& use, Levels levels, int first) {
    for (Upload whole{use, std::move(levels), first}; advance(whole, std::numeric_limits<size_t>::max());) {
    }
}

bool TextureCache::uploadSlice() {
    const bool any = !m_arrivals.empty();
    if (any && !advance(m_arrivals.front(), UploadSliceBytes)) {
        m_arrivals.pop_front();
    }
    return any;
}

void TextureCache::bind(int unit, const Texture& texture, bool srgb) {
    m_gl.glActiveTexture(GL_TEXTURE0 + unit);
    m_gl.glBindTexture(GL_TEXTURE_2D, entryOf({texture.image, srgb}).name.id());
    bindSampler(unit, texture.sampling);
}

void TextureCache::bindSampler(int unit, const Sampling& sampling) {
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

void TextureCache::collectGarbage() {
    std::erase_if(m_textures, [](const auto& entry) { return entry.first.expired(); });
}

} // namespace facetry
