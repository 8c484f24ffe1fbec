#include "geometry/mesh/attribute_values.h"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <stdexcept>
#include <utility>

namespace facetry {
namespace {

/// A negative zero is kept, so that a file comes back bit for bit.
bool isBlank(std::span<const float> floats) {
    return std::ranges::all_of(floats, [](float value) { return std::bit_cast<std::uint32_t>(value) == 0; });
}

} // namespace

AttributeValues::AttributeValues(Index width, std::vector<float> dense)
    : m_width(width), m_vertices(dense.size() / width), m_floats(std::move(dense)) {}

bool AttributeValues::operator==(const AttributeValues& other) const {
    if (m_vertices != other.m_vertices) {
        return false;
    }
    return m_sparse == other.m_sparse && m_listed == other.m_listed ? m_floats == other.m_floats
                                                                    : expanded() == other.expanded();
}

std::span<const float> AttributeValues::dense() const {
    if (m_sparse) {
        throw std::logic_error("The values of a morph target were read as if they were dense.");
    }
    return m_floats;
}

std::vector<float> AttributeValues::expanded() const {
    if (!m_sparse) {
        return m_floats;
    }
    std::vector<float> floats(m_vertices * m_width);
    forEachStored(
        [&](Index vertex, std::span<const float> own) { std::ranges::copy(own, &floats[size_t{vertex} * m_width]); });
    return floats;
}

std::vector<float>& AttributeValues::edit(size_t vertices, float fill) {
    if (m_sparse) {
        *this = {m_width, expanded()};
    }
    resize(vertices, fill);
    return m_floats;
}

std::span<const float> AttributeValues::storedAt(Index vertex) const {
    size_t at = vertex;
    if (m_sparse) {
        if (m_listed.empty() || vertex < m_listed.front() || vertex > m_listed.back()) {
            return {};
        }
        at = static_cast<size_t>(std::ranges::lower_bound(m_listed, vertex) - m_listed.begin());
        if (m_listed[at] != vertex) {
            return {};
        }
    }
    return std::span(m_floats).subspan(at * m_width, m_width);
}

bool AttributeValues::isSameAt(Index vertex, Index other) const {
    const std::span<const float> one = storedAt(vertex);
    const std::span<const float> two = storedAt(other);
    const auto isZero = [](std::span<const float> floats) {
        return std::ranges::count(floats, 0.0F) == std::ssize(floats);
    };
    return one.size() == two.size() ? std::ranges::equal(one, two) : isZero(one) && isZero(two);
}

AttributeValues AttributeValues::gathered(std::span<const Index> vertices) const {
    if (!m_sparse) {
        return {m_width, gatherFloats(m_floats, m_width, vertices)};
    }
    AttributeValues result(m_width, {});
    result.m_sparse = true;
    result.m_vertices = vertices.size();
    for (Index at = 0; at < vertices.size(); ++at) {
        if (const std::span<const float> own = storedAt(vertices[at]); !own.empty()) {
            result.m_listed.push_back(at);
            result.m_floats.insert(result.m_floats.end(), own.begin(), own.end());
        }
    }
    return result;
}

void AttributeValues::resize(size_t vertices, float fill) {
    m_vertices = vertices;
    while (!m_listed.empty() && m_listed.back() >= vertices) {
        m_listed.pop_back();
    }
    m_floats.resize((m_sparse ? m_listed.size() : vertices) * m_width, fill);
}

void AttributeValues::makeSparse() {
    if (!std::exchange(m_sparse, true)) {
        m_vertices = 0;
        list(std::exchange(m_floats, {}));
    }
}

void AttributeValues::appendSparsely(std::span<const float> floats) {
    makeSparse();
    list(floats);
}

void AttributeValues::list(std::span<const float> floats) {
    for (size_t first = 0; first < floats.size(); first += m_width, ++m_vertices) {
        if (const std::span<const float> own = floats.subspan(first, m_width); !isBlank(own)) {
            m_listed.push_back(static_cast<Index>(m_vertices));
            m_floats.insert(m_floats.end(), own.begin(), own.end());
        }
    }
}

void AttributeValues::compact() {
    size_t used = 0;
    forEachStored([&](Index /*vertex*/, std::span<const float> own) { used += isBlank(own) ? 0 : 1; });
    if (2 * used <= m_vertices) {
        makeSparse();
    } else {
        edit(m_vertices, 0);
    }
}

std::vector<float> gatherFloats(std::span<const float> values, Index width, std::span<const Index> vertices) {
    std::vector<float> result(vertices.size() * width);
    float* next = result.data();
    for (const Index vertex : vertices) {
        for (Index at = 0; at < width; ++at) {
            *next++ = values[size_t{vertex} * width + at];
        }
    }
    return result;
}

} // namespace facetry
