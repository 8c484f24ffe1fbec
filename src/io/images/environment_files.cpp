#include "io/images/environment_files.h"

#include "base/limits.h"
#include "io/support/files.h"

#include <ImfChannelList.h> // Without it, clang-tidy takes Imf::Channel for ours.
#include <ImfFrameBuffer.h>
#include <ImfIO.h>
#include <ImfInputFile.h>
#include <ImfRgbaFile.h>
#include <QDir>
#include <stb_image.h>

#include <cstring>

namespace facetry {
namespace {

RadianceMap emptyMap(qint64 width, qint64 height) {
    if (width < 1 || height < 1 || width > limits::TexturePixels / 2 / height) {
        throw Error(Text::tr("At %1 by %2 pixels it is over the limit of %3 pixels.")
                        .arg(width)
                        .arg(height)
                        .arg(limits::TexturePixels / 2));
    }
    return {static_cast<int>(width), static_cast<int>(height), {}};
}

Error notAnEnvironment() {
    return Error(Text::tr("It is not a whole .hdr or .exr picture."));
}

/// stb does not say when a file is cut off, and takes zeros past its end for empty runs, for ever.
struct HdrBytes {
    std::string_view rest;
    bool overrun = false;

    static int read(void* self, char* to, int count) {
        auto& source = *static_cast<HdrBytes*>(self);
        if (source.rest.empty()) {
            source.overrun = true;
            std::fill_n(to, count, '\xff');
            return count;
        }
        const size_t copied = source.rest.copy(to, count);
        source.rest.remove_prefix(copied);
        return static_cast<int>(copied);
    }
};

RadianceMap readHdr(const QByteArray& bytes) {
    const auto* const data = reinterpret_cast<const stbi_uc*>(bytes.constData());
    const int length = static_cast<int>(std::min<qsizetype>(bytes.size(), std::numeric_limits<int>::max()));
    int width = 0;
    int height = 0;
    int channels = 0;
    if (stbi_is_hdr_from_memory(data, length) == 0 ||
        stbi_info_from_memory(data, length, &width, &height, &channels) == 0) {
        throw notAnEnvironment();
    }
    RadianceMap map = emptyMap(width, height);
    // Run-length coding holds at most 127 pixels in eight bytes.
    if (qint64{width} * height > qint64{length} * 16) {
        throw cutOff();
    }
    HdrBytes source{viewOf(bytes)};
    const stbi_io_callbacks calls{HdrBytes::read, [](void* /*self*/, int /*count*/) {},
                                  [](void* self) { return static_cast<int>(static_cast<HdrBytes*>(self)->overrun); }};
    const std::unique_ptr<float, void (*)(void*)> values(
        stbi_loadf_from_callbacks(&calls, &source, &width, &height, &channels, 3), stbi_image_free);
    if (!values || source.overrun) {
        throw notAnEnvironment();
    }
    const auto* const texels = reinterpret_cast<const glm::vec3*>(values.get());
    map.texels.assign(texels, texels + ptrdiff_t{width} * height);
    return map;
}

class ExrBytes : public Imf::IStream {
public:
    explicit ExrBytes(const QByteArray& bytes) : IStream(""), m_bytes(viewOf(bytes)) {}

    bool read(char* to, int count) override {
        if (count < 0 || m_at > m_bytes.size() || static_cast<size_t>(count) > m_bytes.size() - m_at) {
            throw cutOff();
        }
        std::memcpy(to, m_bytes.data() + m_at, count);
        m_at += count;
        return m_at < m_bytes.size();
    }
    uint64_t tellg() override { return m_at; }
    void seekg(uint64_t place) override { m_at = place; }

private:
    std::string_view m_bytes;
    size_t m_at = 0;
};

/// Only this way is there more range than half floats have.
RadianceMap readRgbExr(Imf::InputFile& file) {
    const Imath::Box2i window = file.header().dataWindow();
    RadianceMap map = emptyMap(qint64{window.max.x} - window.min.x + 1, qint64{window.max.y} - window.min.y + 1);
    std::vector<glm::vec3> row(map.width);
    Imf::FrameBuffer channels;
    for (int channel = 0; channel < 3; ++channel) {
        char* const origin =
            reinterpret_cast<char*>(&row[0][channel]) - ptrdiff_t{window.min.x} * ptrdiff_t{sizeof row[0]};
        // A stride of zero puts every line in the one row.
        channels.insert(std::array{"R", "G", "B"}[channel], Imf::Slice(Imf::FLOAT, origin, sizeof row[0], 0));
    }
    file.setFrameBuffer(channels);
    for (int y = window.min.y; y <= window.max.y; ++y) {
        file.readPixels(y);
        map.texels.insert(map.texels.end(), row.begin(), row.end());
    }
    return map;
}

RadianceMap readExr(const QByteArray& bytes) {
    ExrBytes stream(bytes);
    if (Imf::InputFile file(stream, 0); file.header().channels().findChannel("R") != nullptr) {
        return readRgbExr(file);
    }
    // This turns luminance and chroma into colours.
    stream.seekg(0);
    Imf::RgbaInputFile file(stream, 0);
    const Imath::Box2i window = file.dataWindow();
    RadianceMap map = emptyMap(qint64{window.max.x} - window.min.x + 1, qint64{window.max.y} - window.min.y + 1);
    std::vector<Imf::Rgba> row(map.width);
    file.setFrameBuffer(row.data() - window.min.x, 1, 0);
    for (int y = window.min.y; y <= window.max.y; ++y) {
        file.readPixels(y);
        for (const Imf::Rgba& texel : row) {
            map.texels.emplace_back(float{texel.r}, float{texel.g}, float{texel.b});
        }
    }
    return map;
}

} // namespace

EnvironmentPtr openEnvironment(const QString& name, const QByteArray& bytes) {
    constexpr int Widest = 2048;
    constexpr float Brightest = 60'000; // What half floats hold.
    RadianceMap map = bytes.startsWith("v/1\x01") ? readExr(bytes) : readHdr(bytes);
    for (glm::vec3& texel : map.texels) {
        texel = glm::mix(glm::mix(texel, glm::vec3(0), glm::isnan(texel)), glm::vec3(Brightest), glm::isinf(texel));
        texel = glm::clamp(texel, 0.0F, 1e12F);
    }
    if (map.width > Widest || map.height > Widest) {
        map = map.resized(Widest);
    }
    map.limitTo(Brightest);
    return std::make_shared<const Environment>(name, bytes, [map = std::move(map)] { return map; });
}

EnvironmentPtr loadEnvironment(const QString& path) {
    try {
        return openEnvironment(QFileInfo(path).absoluteFilePath(), readFile(path));
    } catch (const std::exception& failure) {
        throw Error(Text::tr("Cannot open %1: %2").arg(QDir::toNativeSeparators(path), describe(failure)));
    }
}

} // namespace facetry
