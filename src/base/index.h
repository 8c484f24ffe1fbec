#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace facetry {

using Index = std::uint32_t;
constexpr Index NoIndex = ~Index{0};

template <typename Container> Index countOf(const Container& container) {
    return static_cast<Index>(container.size());
}

/// The values at `indices`, or nothing if there are no values.
template <typename Values> auto gather(const Values& values, std::span<const Index> indices) {
    std::vector<typename Values::value_type> result;
    if (!values.empty()) {
        result.reserve(indices.size());
        for (const Index index : indices) {
            result.push_back(values[index]);
        }
    }
    return result;
}

} // namespace facetry
