#include "io/video/gif_palette.h"

#include <algorithm>
#include <span>

namespace facetry {
namespace {

glm::ivec3 channelsOf(QRgb color) {
    return {qRed(color), qGreen(color), qBlue(color)};
}

int squaredLength(const glm::ivec3& step) {
    return step.r * step.r + step.g * step.g + step.b * step.b;
}

struct Swatch {
    glm::dvec3 color;
    double weight;
};

/// Colours that one entry of the palette stands for.
struct Cluster {
    explicit Cluster(std::span<Swatch> members) : swatches(members) {
        double weight = 0;
        for (const Swatch& swatch : swatches) {
            mean += swatch.color * swatch.weight;
            weight += swatch.weight;
        }
        mean /= std::max(weight, 1.0);
        for (const Swatch& swatch : swatches) {
            spread += (swatch.color - mean) * (swatch.color - mean) * swatch.weight;
        }
    }

    double error() const { return swatches.size() > 1 ? spread.r + spread.g + spread.b : 0; }

    /// Cuts it at its mean, across its widest channel. Returns the other half.
    Cluster split() {
        const int red = spread.r >= spread.b ? 0 : 2;
        const int channel = spread.g >= spread[red] ? 1 : red;
        const auto lower = [&](const Swatch& swatch) { return swatch.color[channel] < mean[channel]; };
        const auto count =
            static_cast<size_t>(std::partition(swatches.begin(), swatches.end(), lower) - swatches.begin());
        const Cluster upper(swatches.subspan(count));
        *this = Cluster(swatches.first(count));
        return upper;
    }

    std::span<Swatch> swatches;
    glm::dvec3 mean{0};
    glm::dvec3 spread{0};
};

} // namespace

void GifPalette::count(const QImage& picture) {
    const auto* const pixels = reinterpret_cast<const QRgb*>(picture.constBits());
    for (const QRgb pixel : std::span(pixels, picture.sizeInBytes() / sizeof(QRgb))) {
        if (qAlpha(pixel) > 0) {
            const glm::ivec3 color = channelsOf(pixel);
            Cell& cell = m_cells[(color.r / 4 * 64 + color.g / 4) * 64 + color.b / 4];
            cell.sum += color;
            ++cell.pixels;
        }
    }
}

const std::vector<glm::ivec3>& GifPalette::choose(size_t most) {
    std::vector<Swatch> swatches;
    for (const Cell& cell : m_cells) {
        if (cell.pixels > 0) {
            // Less than in proportion, so that a wide backdrop leaves colours for small details.
            swatches.push_back({cell.sum / cell.pixels, std::pow(cell.pixels, 0.75)});
        }
    }
    std::vector<Cluster> clusters{Cluster(swatches)};
    while (clusters.size() < most) {
        Cluster& worst = *std::ranges::max_element(clusters, {}, &Cluster::error);
        if (worst.error() == 0) {
            break;
        }
        clusters.push_back(worst.split());
    }
    for (const Cluster& cluster : clusters) {
        m_colors.emplace_back(glm::round(cluster.mean));
    }
    return m_colors;
}

int GifPalette::nearestTo(const glm::ivec3& color) const {
    const auto away = [&](const glm::ivec3& own) { return squaredLength(own - color); };
    return static_cast<int>(std::ranges::min_element(m_colors, {}, away) - m_colors.begin());
}

GifPalette::Mix GifPalette::mixOf(QRgb color) const {
    const glm::ivec3 wanted = channelsOf(color);
    const int nearest = nearestTo(wanted);
    const glm::vec3 missing = wanted - m_colors[nearest];
    Mix best{color, static_cast<std::uint8_t>(nearest)};
    float least = glm::dot(missing, missing);
    for (size_t other = 0; other < m_colors.size() && least > 0; ++other) {
        // A far colour would show as speckles, so it must do much better.
        constexpr float Speckle = 0.12F;
        const glm::vec3 step = m_colors[other] - m_colors[nearest];
        const float squared = std::max(glm::dot(step, step), 1.0F);
        const float share = std::clamp(glm::dot(missing, step) / squared, 0.0F, 1.0F);
        const glm::vec3 left = missing - step * share;
        if (const float cost = glm::dot(left, left) + Speckle * squared * share * (1 - share); cost < least) {
            least = cost;
            best.other = static_cast<std::uint8_t>(other);
            best.share = share;
        }
    }
    return best;
}

int GifPalette::indexOf(QRgb color, float threshold) {
    const QRgb opaque = color | 0xff000000U;
    Mix& mix = m_mixes[(opaque * 0x9E3779B1U) >> 14U];
    if (mix.color != opaque) {
        mix = mixOf(opaque);
    }
    return threshold < mix.share ? mix.other : mix.nearest;
}

} // namespace facetry
