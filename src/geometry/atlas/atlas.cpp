#include "geometry/atlas/atlas.h"

#include "geometry/spatial/bvh.h"

#include <algorithm>
#include <bit>
#include <stb_rect_pack.h>
#include <utility>

namespace facetry {
namespace {

struct Extent {
    glm::dvec2 low{std::numeric_limits<double>::max()};
    glm::dvec2 high{std::numeric_limits<double>::lowest()};
};

Extent extentOf(const PlanarChart& chart, std::span<const AtlasTriangle> triangles) {
    Extent extent;
    for (const Index triangle : chart.triangles) {
        for (int corner = 0; corner < 3; ++corner) {
            extent.low = glm::min(extent.low, chart.projection * triangles[triangle].corners[corner]);
            extent.high = glm::max(extent.high, chart.projection * triangles[triangle].corners[corner]);
        }
    }
    return extent;
}

/// In units of the grid, with half a unit of padding all round. Empty if they do not fit at that scale.
std::vector<stbrp_rect> packAt(double unitsPerLength, std::span<const Extent> extents, int units) {
    std::vector<stbrp_rect> rectangles(extents.size());
    for (size_t chart = 0; chart < extents.size(); ++chart) {
        const glm::dvec2 size =
            glm::min(glm::ceil((extents[chart].high - extents[chart].low) * unitsPerLength) + 1.0, units + 1.0);
        rectangles[chart].w = static_cast<stbrp_coord>(size.x);
        rectangles[chart].h = static_cast<stbrp_coord>(size.y);
    }
    std::vector<stbrp_node> nodes(units);
    stbrp_context context{};
    stbrp_init_target(&context, units, units, nodes.data(), units);
    return stbrp_pack_rects(&context, rectangles.data(), static_cast<int>(rectangles.size())) != 0
               ? rectangles
               : std::vector<stbrp_rect>();
}

/// The largest at which they fit, or zero.
double bestScale(std::span<const Extent> extents, int units) {
    double widest = 1e-30;
    std::ranges::for_each(extents,
                          [&](const Extent& extent) { widest = std::max(widest, extent.high.x - extent.low.x); });
    double fits = 0;
    double tooLarge = units / widest;
    for (int halving = 0; halving < 14; ++halving) {
        const double middle = (fits + tooLarge) / 2;
        (packAt(middle, extents, units).empty() ? tooLarge : fits) = middle;
    }
    return fits;
}

} // namespace

std::optional<Atlas> makeAtlas(std::span<const AtlasTriangle> triangles, int side) {
    const std::vector<PlanarChart> charts = growPlanarCharts(triangles);
    std::vector<Extent> extents;
    std::ranges::transform(charts, std::back_inserter(extents),
                           [&](const PlanarChart& chart) { return extentOf(chart, triangles); });
    // Mipmaps hold down to 64 texels a side, unless that much padding would crowd out many charts.
    constexpr size_t UnitsForAChart = 24;
    Atlas atlas{side, static_cast<int>(std::bit_floor(static_cast<unsigned>(std::max(side / 64, 2))))};
    const auto units = [&] { return side / atlas.grid; };
    while (atlas.grid > 2 && static_cast<size_t>(units()) * units() < UnitsForAChart * charts.size()) {
        atlas.grid /= 2;
    }
    const double scale = bestScale(extents, units());
    const std::vector<stbrp_rect> rectangles = packAt(scale, extents, units());
    if (scale == 0 || rectangles.empty()) {
        return std::nullopt;
    }
    atlas.uvs.resize(triangles.size());
    for (size_t chart = 0; chart < charts.size(); ++chart) {
        const glm::ivec2 corner(rectangles[chart].x, rectangles[chart].y);
        const glm::ivec2 size(rectangles[chart].w, rectangles[chart].h);
        atlas.cells.push_back({corner * atlas.grid, size * atlas.grid, charts[chart].triangles});
        const glm::dvec2 shift =
            glm::dvec2(corner) + glm::dvec2(size) / 2.0 - (extents[chart].low + extents[chart].high) / 2.0 * scale;
        for (const Index triangle : charts[chart].triangles) {
            for (int at = 0; at < 3; ++at) {
                atlas.uvs[triangle][at] = (charts[chart].projection * triangles[triangle].corners[at] * scale + shift) *
                                          (static_cast<double>(atlas.grid) / side);
            }
        }
    }
    return atlas;
}

void fillCell(const Atlas& atlas, const Atlas::Cell& cell, const std::function<void(const AtlasTexel&)>& shade,
              const std::function<void(const glm::ivec2& to, const glm::ivec2& from)>& copy) {
    // Bilinear filtering reads texels whose centres lie this far outside.
    constexpr float Reach = 1.5F;
    const auto indexOf = [&](const glm::ivec2& texel) {
        return static_cast<size_t>(texel.y - cell.corner.y) * cell.size.x + (texel.x - cell.corner.x);
    };
    const auto flatOf = [&](Index triangle) {
        const auto& [a, b, c] = atlas.uvs[triangle];
        return glm::dmat3(glm::dvec3(a, 0), glm::dvec3(b, 0), glm::dvec3(c, 0)) * static_cast<double>(atlas.side);
    };
    const auto centreOf = [](const glm::ivec2& texel) { return glm::dvec3(glm::dvec2(texel) + 0.5, 0); };
    const glm::ivec2 last = cell.corner + cell.size - 1;
    std::vector<std::pair<float, Index>> nearest(static_cast<size_t>(cell.size.x) * cell.size.y, {Reach, NoIndex});
    std::vector<glm::ivec2> filled;
    for (const Index triangle : cell.triangles) {
        const glm::dmat3 flat = flatOf(triangle);
        const glm::ivec2 low = glm::max(glm::ivec2(glm::min(flat[0], glm::min(flat[1], flat[2]))) - 2, cell.corner);
        const glm::ivec2 high = glm::min(glm::ivec2(glm::max(flat[0], glm::max(flat[1], flat[2]))) + 2, last);
        for (glm::ivec2 texel = low; texel.y <= high.y; ++texel.y) {
            for (texel.x = low.x; texel.x <= high.x; ++texel.x) {
                auto& [least, owner] = nearest[indexOf(texel)];
                const float distance =
                    least > 1e-3F ? static_cast<float>(glm::distance(flat * nearestBarycentrics(flat, centreOf(texel)),
                                                                     centreOf(texel)))
                                  : least;
                if (distance < least) {
                    if (std::exchange(owner, triangle) == NoIndex) {
                        filled.push_back(texel);
                    }
                    least = distance;
                }
            }
        }
    }
    for (const glm::ivec2& texel : filled) {
        const Index triangle = nearest[indexOf(texel)].second;
        shade({texel, triangle, nearestBarycentrics(flatOf(triangle), centreOf(texel))});
    }
    for (size_t next = 0; next < filled.size(); ++next) {
        const glm::ivec2 from = filled[next];
        for (const glm::ivec2 step : {glm::ivec2(1, 0), {-1, 0}, {0, 1}, {0, -1}}) {
            const glm::ivec2 to = glm::clamp(from + step, cell.corner, last);
            if (Index& owner = nearest[indexOf(to)].second; owner == NoIndex) {
                owner = nearest[indexOf(from)].second;
                copy(to, from);
                filled.push_back(to);
            }
        }
    }
}

} // namespace facetry
