#pragma once

#include "base/index.h"

#include <algorithm>

namespace facetry {

/// Between two points of a mesh, whichever way round.
class Edge {
public:
    Edge(Index one, Index other) : m_low(std::min(one, other)), m_high(std::max(one, other)) {}

    // NOLINTNEXTLINE(modernize-use-nullptr): the check misreads a defaulted comparison.
    auto operator<=>(const Edge&) const = default;

    Index low() const { return m_low; }
    Index high() const { return m_high; }
    Index otherEnd(Index point) const { return point == m_low ? m_high : m_low; }

private:
    Index m_low;
    Index m_high;
};

/// In order, and each once.
using Edges = std::vector<Edge>;

template <typename T> void sortUnique(std::vector<T>& values) {
    std::ranges::sort(values);
    values.erase(std::unique(values.begin(), values.end()), values.end());
}

inline bool contains(const Edges& edges, const Edge& edge) {
    return std::ranges::binary_search(edges, edge);
}

} // namespace facetry
