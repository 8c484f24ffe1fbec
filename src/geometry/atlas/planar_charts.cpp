#include "geometry/atlas/planar_charts.h"

#include "geometry/math/transform.h"
#include "geometry/topology/edge.h"

#include <map>
#include <numbers>
#include <numeric>
#include <queue>
#include <unordered_map>

namespace facetry {
namespace {

/// A face gets at least half of the texels that it would get lying flat.
constexpr double LeastCosine = 0.5;
/// Faces that would be a chart of only this few may join another one that stretches them more.
constexpr size_t ScrapSize = 6;
constexpr double LeastCosineOfScraps = 0.25;

using Flat = std::array<glm::dvec2, 3>;

/// Whether an edge of `one` has all of `other` outside it. Touching is not covering.
bool hasSeparatingEdge(const Flat& one, const Flat& other) {
    for (size_t corner = 0; corner < 3; ++corner) {
        const glm::dvec2 along = one[(corner + 1) % 3] - one[corner];
        const auto isOutside = [&](const glm::dvec2& point) {
            return along.x * (point.y - one[corner].y) - along.y * (point.x - one[corner].x) <=
                   1e-9 * glm::dot(along, along);
        };
        if (std::ranges::all_of(other, isOutside)) {
            return true;
        }
    }
    return false;
}

/// A chart as it grows. A grid over its plane finds what a new triangle might cover.
class GrowingChart {
public:
    GrowingChart(const glm::dvec3& axis, double cellSize) : m_axis(axis), m_cellSize(cellSize) {
        const glm::dvec3 right =
            unitOr(glm::cross(std::abs(axis.y) < 0.9 ? glm::dvec3(0, 1, 0) : glm::dvec3(1, 0, 0), axis));
        m_projection = glm::transpose(glm::dmat2x3(right, glm::cross(axis, right)));
    }

    const glm::dvec3& axis() const { return m_axis; }
    const std::vector<Index>& triangles() const { return m_triangles; }

    bool tryAdd(Index triangle, const glm::dmat3& corners) {
        const Flat flat{m_projection * corners[0], m_projection * corners[1], m_projection * corners[2]};
        const glm::ivec2 low = glm::floor(glm::min(flat[0], glm::min(flat[1], flat[2])) / m_cellSize);
        const glm::ivec2 high = glm::floor(glm::max(flat[0], glm::max(flat[1], flat[2])) / m_cellSize);
        std::vector<std::int64_t> cells;
        for (int y = low.y; y <= high.y; ++y) {
            for (int x = low.x; x <= high.x; ++x) {
                cells.push_back(std::int64_t{y} * (std::int64_t{1} << 32) + x);
            }
        }
        const auto covers = [&](Index other) {
            return !hasSeparatingEdge(flat, m_flats[other]) && !hasSeparatingEdge(m_flats[other], flat);
        };
        if (std::ranges::any_of(cells, [&](std::int64_t cell) { return std::ranges::any_of(m_grid[cell], covers); })) {
            return false;
        }
        std::ranges::for_each(cells, [this](std::int64_t cell) { m_grid[cell].push_back(countOf(m_flats)); });
        m_flats.push_back(flat);
        m_triangles.push_back(triangle);
        return true;
    }

    /// Turned to the smallest box, which lies wider than high. Then V points down, as in an image.
    glm::dmat3x2 finalProjection() const {
        constexpr int Turns = 36;
        std::pair<double, glm::dmat2> best{std::numeric_limits<double>::infinity(), glm::dmat2(1)};
        for (int turn = 0; turn < Turns; ++turn) {
            const double angle = turn * std::numbers::pi / Turns;
            const glm::dmat2 rotation(std::cos(angle), -std::sin(angle), -std::sin(angle), -std::cos(angle));
            glm::dvec2 low(std::numeric_limits<double>::max());
            glm::dvec2 high = -low;
            for (const Flat& flat : m_flats) {
                for (const glm::dvec2& point : flat) {
                    low = glm::min(low, rotation * point);
                    high = glm::max(high, rotation * point);
                }
            }
            const glm::dvec2 size = high - low;
            best = size.x >= size.y && size.x * size.y < best.first ? std::pair(size.x * size.y, rotation) : best;
        }
        return best.second * m_projection;
    }

private:
    glm::dvec3 m_axis;
    double m_cellSize;
    glm::dmat3x2 m_projection;
    std::vector<Index> m_triangles;
    std::vector<Flat> m_flats;
    std::unordered_map<std::int64_t, std::vector<Index>> m_grid;
};

class ChartGrower {
public:
    explicit ChartGrower(std::span<const AtlasTriangle> triangles)
        : m_triangles(triangles), m_neighbours(triangles.size()), m_chartOf(triangles.size(), NoIndex) {
        std::map<Edge, Index> firstOn;
        double edges = 0;
        double longest = 0;
        for (Index triangle = 0; triangle < triangles.size(); ++triangle) {
            const auto& [points, corners] = triangles[triangle];
            m_areas.push_back(glm::cross(corners[1] - corners[0], corners[2] - corners[0]));
            for (int corner = 0; corner < 3; ++corner) {
                const Index other =
                    firstOn.try_emplace({points[corner], points[(corner + 1) % 3]}, triangle).first->second;
                if (other != triangle) {
                    m_neighbours[triangle].push_back(other);
                    m_neighbours[other].push_back(triangle);
                }
                const double length = glm::distance(corners[corner], corners[(corner + 1) % 3]);
                edges += length;
                longest = std::max(longest, length);
            }
        }
        m_cellSize = std::max({edges / static_cast<double>(triangles.size()) / 2, longest / 64, 1e-30});
    }

    std::vector<PlanarChart> grow() {
        std::vector<Index> seeds(m_triangles.size());
        std::iota(seeds.begin(), seeds.end(), Index{0});
        std::ranges::stable_sort(seeds, std::greater(),
                                 [this](Index triangle) { return glm::length(m_areas[triangle]); });
        for (const Index seed : seeds) {
            if (m_chartOf[seed] == NoIndex) {
                growAround(seed);
            }
        }
        absorbScraps();
        std::vector<PlanarChart> charts;
        for (Index chart = 0; chart < m_charts.size(); ++chart) {
            std::vector<Index> own = m_charts[chart].triangles();
            std::erase_if(own, [&](Index triangle) { return m_chartOf[triangle] != chart; });
            if (!own.empty()) {
                charts.push_back({std::move(own), m_charts[chart].finalProjection()});
            }
        }
        return charts;
    }

private:
    /// A face with no area fits any chart.
    double cosineTo(const GrowingChart& chart, Index triangle) const {
        return glm::dot(unitOr(m_areas[triangle], chart.axis()), chart.axis());
    }

    GrowingChart flood(Index seed, const glm::dvec3& axis) {
        GrowingChart chart(axis, m_cellSize);
        std::priority_queue<std::pair<double, Index>> open;
        open.emplace(1, seed);
        while (!open.empty()) {
            const Index triangle = open.top().second;
            open.pop();
            if (m_chartOf[triangle] != NoIndex || !chart.tryAdd(triangle, m_triangles[triangle].corners)) {
                continue;
            }
            m_chartOf[triangle] = countOf(m_charts);
            for (const Index other : m_neighbours[triangle]) {
                if (m_chartOf[other] == NoIndex && cosineTo(chart, other) >= LeastCosine) {
                    open.emplace(cosineTo(chart, other), other);
                }
            }
        }
        return chart;
    }

    /// The first try finds which way the neighbourhood faces.
    void growAround(Index seed) {
        const glm::dvec3 own = unitOr(m_areas[seed], glm::dvec3(0, 0, 1));
        const GrowingChart trial = flood(seed, own);
        glm::dvec3 sum(0);
        for (const Index triangle : trial.triangles()) {
            sum += m_areas[triangle];
            m_chartOf[triangle] = NoIndex;
        }
        m_charts.push_back(flood(seed, unitOr(sum, own)));
    }

    void absorbScraps() {
        const auto isScrap = [this](Index chart) { return m_charts[chart].triangles().size() <= ScrapSize; };
        for (size_t pass = 0; pass < ScrapSize; ++pass) {
            for (Index triangle = 0; triangle < m_triangles.size(); ++triangle) {
                for (const Index other : m_neighbours[triangle]) {
                    GrowingChart& chart = m_charts[m_chartOf[other]];
                    if (isScrap(m_chartOf[triangle]) && !isScrap(m_chartOf[other]) &&
                        cosineTo(chart, triangle) >= LeastCosineOfScraps &&
                        chart.tryAdd(triangle, m_triangles[triangle].corners)) {
                        m_chartOf[triangle] = m_chartOf[other];
                    }
                }
            }
        }
    }

    std::span<const AtlasTriangle> m_triangles;
    std::vector<glm::dvec3> m_areas;
    std::vector<std::vector<Index>> m_neighbours;
    std::vector<Index> m_chartOf;
    std::vector<GrowingChart> m_charts;
    double m_cellSize = 1;
};

} // namespace

std::vector<PlanarChart> growPlanarCharts(std::span<const AtlasTriangle> triangles) {
    return triangles.empty() ? std::vector<PlanarChart>() : ChartGrower(triangles).grow();
}

} // namespace facetry
