#include "io/video/gif_writer.h"

#include <gif_lib.h>

#include <span>

namespace facetry {
namespace {

constexpr int GifColors = 256;
constexpr std::uint8_t ClearIndex = GifColors - 1;

/// From 0 to 1, in a pattern that is the same in every frame, so that what stands still compresses to nothing.
float bayerThreshold(int x, int y) {
    constexpr std::array<float, 16> Order{0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};
    return (Order[y % 4 * 4 + x % 4] + 0.5F) / 16;
}

class GifStream {
public:
    GifStream(QIODevice& device, const QSize& size, const std::vector<glm::ivec3>& palette) : m_size(size) {
        const auto write = [](GifFileType* gif, const GifByteType* bytes, int count) {
            return static_cast<int>(
                static_cast<QIODevice*>(gif->UserData)->write(reinterpret_cast<const char*>(bytes), count));
        };
        m_gif.reset(EGifOpen(&device, write, nullptr));
        if (!m_gif) {
            throw std::bad_alloc();
        }
        std::array<GifColorType, GifColors> colors{};
        std::ranges::transform(palette, colors.begin(), [](const glm::u8vec3& color) {
            return GifColorType{color.r, color.g, color.b};
        });
        const ColorMapObject map{GifColors, 8, false, colors.data()};
        EGifSetGifVersion(m_gif.get(), true);
        check(EGifPutScreenDesc(m_gif.get(), size.width(), size.height(), 8, ClearIndex, &map));
        constexpr std::array<GifByteType, 3> LoopForEver{1, 0, 0};
        check(EGifPutExtensionLeader(m_gif.get(), APPLICATION_EXT_FUNC_CODE));
        check(EGifPutExtensionBlock(m_gif.get(), 11, "NETSCAPE2.0"));
        check(EGifPutExtensionBlock(m_gif.get(), LoopForEver.size(), LoopForEver.data()));
        check(EGifPutExtensionTrailer(m_gif.get()));
    }

    void add(std::vector<std::uint8_t> indices, int centiseconds, int disposal) {
        const GraphicsControlBlock control{disposal, false, centiseconds, ClearIndex};
        std::array<GifByteType, 4> packed{};
        EGifGCBToExtension(&control, packed.data());
        check(EGifPutExtension(m_gif.get(), GRAPHICS_EXT_FUNC_CODE, packed.size(), packed.data()));
        check(EGifPutImageDesc(m_gif.get(), 0, 0, m_size.width(), m_size.height(), false, nullptr));
        check(EGifPutLine(m_gif.get(), indices.data(), static_cast<int>(indices.size())));
    }

private:
    void check(int status) const {
        if (status != GIF_OK) {
            const auto* const device = static_cast<const QIODevice*>(m_gif->UserData);
            throw Error(m_gif->Error == E_GIF_ERR_NOT_ENOUGH_MEM ? Text::tr("There is not enough memory.")
                                                                 : device->errorString());
        }
    }

    QSize m_size;
    std::unique_ptr<GifFileType, void (*)(GifFileType*)> m_gif{nullptr,
                                                               [](GifFileType* gif) { EGifCloseFile(gif, nullptr); }};
};

} // namespace

GifWriter::GifWriter(const QString& path, const QSize& size, double framesPerSecond)
    : m_path(path), m_size(size), m_framesPerSecond(framesPerSecond), m_out(m_files.open(path)),
      m_spool(path + ".XXXXXX") {
    if (!m_spool.open()) {
        throw WriteError(path, m_spool.errorString());
    }
}

void GifWriter::add(const QImage& frame) {
    const QImage pixels = frame.convertToFormat(QImage::Format_ARGB32);
    m_transparent = m_transparent || frame.hasAlphaChannel();
    m_palette.count(pixels);
    ++m_count;
    nameFailuresAfter(m_path, [&] { writeAll(m_spool, {pixels.constBits(), pixels.sizeInBytes()}); });
}

std::vector<std::uint8_t> GifWriter::nextIndices() {
    std::vector<QRgb> row(m_size.width());
    const qint64 rowBytes = std::ssize(std::as_bytes(std::span(row)));
    std::vector<std::uint8_t> indices;
    indices.reserve(row.size() * m_size.height());
    for (int y = 0; y < m_size.height(); ++y) {
        if (m_spool.read(reinterpret_cast<char*>(row.data()), rowBytes) != rowBytes) {
            throw Error(m_spool.errorString());
        }
        for (int x = 0; x < m_size.width(); ++x) {
            const float threshold = bayerThreshold(x, y);
            const bool clear = static_cast<float>(qAlpha(row[x])) < threshold * 255;
            indices.push_back(clear ? ClearIndex : static_cast<std::uint8_t>(m_palette.indexOf(row[x], threshold)));
        }
    }
    return indices;
}

void GifWriter::finish(Progress& progress) {
    nameFailuresAfter(m_path, [&] {
        GifStream gif(m_out, m_size, m_palette.choose(ClearIndex));
        m_spool.seek(0);
        // Browsers slow a frame down that lasts under two hundredths of a second.
        const double centiseconds = std::max(100 / m_framesPerSecond, 2.0);
        std::vector<std::uint8_t> shown;
        for (int frame = 0; frame < m_count; ++frame) {
            progress.check();
            std::vector<std::uint8_t> indices = nextIndices();
            const std::vector<std::uint8_t> before = std::exchange(shown, indices);
            for (size_t at = 0; at < before.size() && !m_transparent; ++at) {
                indices[at] = indices[at] == before[at] ? ClearIndex : indices[at];
            }
            const int delay = qRound((frame + 1) * centiseconds) - qRound(frame * centiseconds);
            gif.add(std::move(indices), delay, m_transparent ? DISPOSE_BACKGROUND : DISPOSE_DO_NOT);
        }
    });
    m_files.commit();
}

} // namespace facetry
