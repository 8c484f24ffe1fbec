#pragma once

#include <QImage>
#include <glm/glm.hpp>

#include <vector>

namespace facetry {

/// Chooses a few colours for many pictures. giflib's own quantiser sees only five bits of a channel, which puts
/// bands in a gradient.
class GifPalette {
public:
    /// The picture is ARGB32. Clear pixels do not count.
    void count(const QImage& picture);
    /// Call once, after counting. It gives at least one.
    const std::vector<glm::ivec3>& choose(size_t most);
    /// A colour between two of the palette's takes each of them at a share of the pixels. The `threshold`, from 0 to 1,
    /// says which this pixel is.
    int indexOf(QRgb color, float threshold);

private:
    /// The colours that agree in six bits of each channel.
    struct Cell {
        glm::dvec3 sum{0};
        double pixels = 0;
    };
    struct Mix {
        QRgb color = 0; ///< Opaque once the rest is known.
        std::uint8_t nearest = 0;
        std::uint8_t other = 0;
        float share = 0; ///< Of the other.
    };

    int nearestTo(const glm::ivec3& color) const;
    Mix mixOf(QRgb color) const;

    std::vector<Cell> m_cells{size_t{1} << 18U};
    std::vector<glm::ivec3> m_colors;
    std::vector<Mix> m_mixes{size_t{1} << 18U};
};

} // namespace facetry
