#include "geometry/simplify/color_borders.h"

#include "base/parallel.h"
#include "geometry/math/color_clusters.h"

namespace facetry {
namespace {

constexpr double OpenBorderWeight = 2;
constexpr double MaterialBorderWeight = 0.5;
constexpr double CreaseWeight = 0.05;
constexpr double KeptSeamWeight = 0.3;
/// At full contrast.
constexpr double ColorBorderWeight = 0.6;

using SideColors = std::array<glm::vec4, 2>;

SideColors colorsAt(const WorkMesh& work, const WorkTriangle& triangle, const glm::dvec3& position) {
    SideColors colors{};
    for (int side = 0; side < (triangle.mirrored() ? 2 : 1); ++side) {
        const auto& colorAt = work.inputs[triangle.patches[side].input].colorAt;
        colors[side] = colorAt ? colorAt(work.locate(triangle, side, position)) : glm::vec4(1);
    }
    return colors;
}

/// Cuts a mesh so that each triangle has one of some colours, on each side of the mirror.
class ColorCutter {
public:
    ColorCutter(WorkMesh& work, std::span<const glm::vec4> colors) : m_work(work), m_colors(colors) {}

    /// A spot that is smaller than a triangle would otherwise be missed.
    void refine(double longestEdge, size_t mostTriangles, Progress& progress) {
        for (Index firstNew = 0; firstNew < m_work.vertices.size() && m_work.triangles.size() < mostTriangles;) {
            progress.check();
            std::vector<double> shortestToSplit;
            for (const WorkTriangle& triangle : m_work.triangles) {
                shortestToSplit.push_back(std::max(longestEdge, shortestEdgeToSplit(triangle, longestEdge)));
            }
            firstNew = m_work.splitEdges([&](const WorkTriangle& /*triangle*/, Index from, Index to) {
                bool splits = false;
                m_work.forEachOn(from, to,
                                 [&](Index triangle) { splits |= lengthOf(from, to) > shortestToSplit[triangle]; });
                return splits ? std::optional(0.5) : std::nullopt;
            });
        }
    }

    void cut() {
        m_work.splitEdges(
            [this](const WorkTriangle& triangle, Index from, Index to) { return crossing(triangle, from, to); });
    }

private:
    using Label = std::pair<Index, Index>;

    Label labelAt(const WorkTriangle& triangle, const glm::dvec3& position) const {
        const SideColors colors = colorsAt(m_work, triangle, position);
        return {nearestColor(m_colors, colors[0]), nearestColor(m_colors, colors[1])};
    }

    Label labelOf(const WorkTriangle& triangle, Index vertex) {
        m_labels.resize(m_work.vertices.size());
        std::optional<Label>& label = m_labels[vertex];
        if (!label) {
            label = labelAt(triangle, m_work.vertices[vertex].position);
        }
        return *label;
    }

    double lengthOf(Index from, Index to) const {
        return glm::distance(m_work.vertices[from].position, m_work.vertices[to].position);
    }

    /// Only the long edges of a triangle with several colours are split. Any others would make ever thinner needles.
    double shortestEdgeToSplit(const WorkTriangle& triangle, double fineEnough) {
        const auto [a, b, c] = triangle.vertices;
        const double longest = std::max({lengthOf(a, b), lengthOf(b, c), lengthOf(c, a)});
        const auto differs = [&, a = a](Index vertex) { return labelOf(triangle, vertex) != labelOf(triangle, a); };
        const bool splits =
            longest > fineEnough &&
            (longest > m_work.facetSize || differs(b) || differs(c) ||
             labelOf(triangle, a) != labelAt(triangle, m_work.cornersOf(triangle) * glm::dvec3(1.0 / 3)));
        return splits ? 0.7 * longest : std::numeric_limits<double>::infinity();
    }

    /// Where the colour changes along an edge, by bisection. Nothing if that is at an end, where a border may lie
    /// already.
    std::optional<double> crossing(const WorkTriangle& triangle, Index from, Index to) {
        const Label first = labelOf(triangle, from);
        const Label last = labelOf(triangle, to);
        if (first == last) {
            return std::nullopt;
        }
        // Between two colours there may be a rim of a third.
        const auto apart = [this](const Label& one, const Label& other) {
            return contrastOf(m_colors[one.first], m_colors[other.first]) +
                   contrastOf(m_colors[one.second], m_colors[other.second]);
        };
        double share = 0.5;
        for (int halving = 2; halving < 7; ++halving) {
            const Label here =
                labelAt(triangle, glm::mix(m_work.vertices[from].position, m_work.vertices[to].position, share));
            share += std::ldexp(apart(first, here) <= apart(last, here) ? 1 : -1, -halving);
        }
        return share > 0.05 && share < 0.95 ? std::optional(share) : std::nullopt;
    }

    WorkMesh& m_work;
    std::span<const glm::vec4> m_colors;
    std::vector<std::optional<Label>> m_labels; ///< By vertex.
};

/// Sets the chart and the colour of each patch. Returns the colours at the triangles' centres.
std::vector<SideColors> labelPatches(WorkMesh& work, const SimplifyGoal& goal) {
    std::vector<SideColors> colors(work.triangles.size());
    const bool wantsCharts = goal.faceColors.empty() && !goal.draft;
    parallelRanges(
        colors.size(),
        [&](size_t begin, size_t end) {
            for (size_t index = begin; index < end; ++index) {
                WorkTriangle& triangle = work.triangles[index];
                for (int side = 0; side < (triangle.mirrored() ? 2 : 1); ++side) {
                    Patch& patch = triangle.patches[side];
                    const SimplifyInput& input = work.inputs[patch.input];
                    if (!input.colorAt || (goal.faceColors.empty() && (!wantsCharts || !input.surface->hasCharts()))) {
                        continue;
                    }
                    const SurfacePoint place =
                        work.locate(triangle, side, work.cornersOf(triangle) * glm::dvec3(1.0 / 3));
                    colors[index][side] = input.colorAt(place);
                    if (wantsCharts) {
                        patch.chart = input.surface->charts().chartOfTriangle(place.triangle);
                    } else {
                        patch.color = nearestColor(goal.faceColors, colors[index][side]);
                        colors[index][side] = goal.faceColors[patch.color];
                    }
                }
            }
        },
        1000);
    return colors;
}

struct BorderWeights {
    double shape = 0;
    double color = 0;
};

BorderWeights weightsBetween(const WorkMesh& work, const Edge& edge, const std::array<Index, 2>& pair,
                             std::span<const SideColors> colors, bool keepsSeams) {
    constexpr double CreaseCosine = 0.6;
    const WorkTriangle& one = work.triangles[pair[0]];
    const WorkTriangle& other = work.triangles[pair[1]];
    const double cosine =
        glm::dot(unitOr(areaVectorOf(work.cornersOf(one))), unitOr(areaVectorOf(work.cornersOf(other))));
    const glm::dvec3 middle = (work.vertices[edge.low()].position + work.vertices[edge.high()].position) / 2.0;
    BorderWeights weights{cosine < CreaseCosine ? CreaseWeight : 0};
    for (size_t side = 0; side < 2; ++side) {
        const Patch& mine = one.patches[side];
        const Patch& theirs = other.patches[side];
        if (mine.input != theirs.input || mine.slot != theirs.slot) {
            weights.shape = MaterialBorderWeight;
        } else if (mine != theirs) {
            // The slight steps of a gradient are not worth any of the shape.
            const auto colorOf = [&](Index triangle) {
                // A picture that runs on across a seam is no border, so charts are compared right beside it.
                const WorkTriangle& own = work.triangles[triangle];
                const glm::dvec3 beside = glm::mix(middle, work.cornersOf(own) * glm::dvec3(1.0 / 3), 0.2);
                return mine.chart != theirs.chart ? colorsAt(work, own, beside)[side] : colors[triangle][side];
            };
            const double contrast = glm::smoothstep(0.06F, 0.5F, contrastOf(colorOf(pair[0]), colorOf(pair[1])));
            weights.color = std::max({weights.color, ColorBorderWeight * contrast,
                                      keepsSeams && mine.chart != theirs.chart ? KeptSeamWeight : 0});
        }
    }
    return weights;
}

} // namespace

std::vector<Border> findBorders(WorkMesh& work, const SimplifyGoal& goal, Progress& progress) {
    if (!goal.faceColors.empty() && !goal.draft) {
        ColorCutter cutter(work, goal.faceColors);
        cutter.refine(work.facetSize / 6, std::min(work.triangles.size() + 40 * goal.triangles, size_t{200'000}),
                      progress);
        cutter.cut();
    }
    const std::vector<SideColors> colors = labelPatches(work, goal);
    std::vector<std::pair<Edge, BorderWeights>> found;
    double colorLength = 0;
    for (Index triangle = 0; triangle < work.triangles.size(); ++triangle) {
        for (size_t corner = 0; corner < 3; ++corner) {
            const Edge edge(work.triangles[triangle].vertices[corner],
                            work.triangles[triangle].vertices[(corner + 1) % 3]);
            std::array<Index, 2> pair{NoIndex, 0};
            work.forEachOn(edge.low(), edge.high(), [&](Index other) {
                pair = {std::min(pair[0], other), std::max(pair[1], other)};
            });
            if (pair[0] != triangle) {
                continue;
            }
            const BorderWeights weights = work.isOpenEdge(edge.low(), edge.high())
                                              ? BorderWeights{OpenBorderWeight}
                                              : weightsBetween(work, edge, pair, colors, goal.keepsSeams);
            if (weights.shape + weights.color > 0) {
                found.emplace_back(edge, weights);
                colorLength += weights.color * static_cast<double>(work.copiesOf(work.triangles[triangle])) *
                               glm::distance(work.vertices[edge.low()].position, work.vertices[edge.high()].position);
            }
        }
    }
    // A speckled texture has more borders than the result has edges, and must not take the shape apart.
    const double affordable = (goal.faceColors.empty() ? 0.25 : 0.5) * ColorBorderWeight *
                              static_cast<double>(goal.triangles) * work.facetSize;
    const double scale = colorLength > affordable ? std::pow(affordable / colorLength, 2) : 1;
    std::vector<Border> borders;
    borders.reserve(found.size());
    for (const auto& [edge, weights] : found) {
        borders.push_back({edge, weights.shape + weights.color * scale});
    }
    return borders;
}

} // namespace facetry
