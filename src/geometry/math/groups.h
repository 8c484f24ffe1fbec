#pragma once

#include "geometry/mesh/mesh.h"

#include <numeric>

namespace facetry {

/// Sets that can be joined (union-find).
class DisjointSets {
public:
    explicit DisjointSets(size_t count = 0) { reset(count); }

    void reset(size_t count) {
        m_parent.resize(count);
        std::iota(m_parent.begin(), m_parent.end(), Index{0});
    }
    /// The lowest member of the item's set.
    Index find(Index item) {
        while (m_parent[item] != item) {
            item = m_parent[item] = m_parent[m_parent[item]];
        }
        return item;
    }
    void join(Index a, Index b) {
        a = find(a);
        b = find(b);
        m_parent[std::max(a, b)] = std::min(a, b);
    }

private:
    std::vector<Index> m_parent;
};

/// Items listed by key, in two flat arrays.
class Buckets {
public:
    Buckets() = default;

    /// `keyOf(item)` gives a key below `keys`, or NoIndex to leave the item out.
    template <typename KeyOf> Buckets(Index keys, Index items, const KeyOf& keyOf) : m_starts(size_t{keys} + 2) {
        for (Index item = 0; item < items; ++item) {
            if (const Index key = keyOf(item); key != NoIndex) {
                ++m_starts[key + 2];
            }
        }
        std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
        m_items.resize(m_starts.back());
        for (Index item = 0; item < items; ++item) {
            if (const Index key = keyOf(item); key != NoIndex) {
                m_items[m_starts[key + 1]++] = item;
            }
        }
    }

    std::span<const Index> operator[](Index key) const {
        return std::span(m_items).subspan(m_starts[key], m_starts[key + 1] - m_starts[key]);
    }

private:
    std::vector<Index> m_starts;
    std::vector<Index> m_items;
};

/// A corner is a place in Mesh::triangles. This is the one `steps` further round the same triangle.
inline Index cornerAfter(Index corner, Index steps = 1) {
    return corner - corner % 3 + (corner + steps) % 3;
}

} // namespace facetry
