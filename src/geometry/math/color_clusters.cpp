#include "geometry/math/color_clusters.h"

#include <algorithm>
#include <map>

namespace facetry {
namespace {

double squaredDistance(const glm::vec4& one, const glm::vec4& other) {
    return glm::dot(one - other, one - other);
}

/// One entry for each colour that the eye can tell from the others, with its mean and its whole weight.
std::vector<WeightedColor> histogramOf(std::span<const WeightedColor> samples) {
    constexpr float Levels = 31;
    std::map<std::array<int, 4>, std::pair<glm::dvec4, double>> sums;
    for (const auto& [color, weight] : samples) {
        const glm::ivec4 bin = glm::round(color * Levels);
        auto& [sum, total] = sums[{bin.r, bin.g, bin.b, bin.a}];
        sum += glm::dvec4(color) * weight;
        total += weight;
    }
    std::vector<WeightedColor> bins;
    for (const auto& [bin, sum] : sums) {
        if (sum.second > 0) {
            bins.push_back({sum.first / sum.second, sum.second});
        }
    }
    return bins;
}

void moveToMeans(std::vector<glm::vec4>& colors, std::span<const WeightedColor> bins) {
    std::vector<std::pair<glm::dvec4, double>> sums(colors.size());
    for (const auto& [color, weight] : bins) {
        auto& [sum, total] = sums[nearestColor(colors, color)];
        sum += glm::dvec4(color) * weight;
        total += weight;
    }
    for (size_t at = 0; at < colors.size(); ++at) {
        colors[at] = sums[at].second > 0 ? glm::vec4(sums[at].first / sums[at].second) : colors[at];
    }
}

} // namespace

Index nearestColor(std::span<const glm::vec4> colors, const glm::vec4& color) {
    const auto nearest =
        std::ranges::min_element(colors, {}, [&](const glm::vec4& other) { return squaredDistance(color, other); });
    return static_cast<Index>(nearest - colors.begin());
}

std::vector<glm::vec4> clusterColors(std::span<const WeightedColor> samples, size_t most, float negligible) {
    constexpr int Rounds = 6;
    // The soft rim between two colours is neither of them.
    constexpr double RimShare = 3e-4;
    const std::vector<WeightedColor> bins = histogramOf(samples);
    if (bins.empty()) {
        return {glm::vec4(1)};
    }
    std::vector<glm::vec4> colors{std::ranges::max(bins, {}, &WeightedColor::weight).color};
    const double commonest = std::ranges::max(bins, {}, &WeightedColor::weight).weight;
    const auto need = [&](const WeightedColor& bin) {
        const glm::vec4& nearest = colors[nearestColor(colors, bin.color)];
        const bool counts = contrastOf(nearest, bin.color) >= negligible && bin.weight > RimShare * commonest;
        // The root of the weight gives rare colours a say.
        return counts ? squaredDistance(nearest, bin.color) * std::sqrt(bin.weight) : 0;
    };
    while (colors.size() < most) {
        const WeightedColor neediest = std::ranges::max(bins, {}, need);
        if (need(neediest) == 0) {
            break;
        }
        colors.push_back(neediest.color);
    }
    for (int round = 0; round < Rounds; ++round) {
        moveToMeans(colors, bins);
    }
    return colors;
}

} // namespace facetry
