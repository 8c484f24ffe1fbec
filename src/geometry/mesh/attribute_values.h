#pragma once

#include "base/index.h"

#include <span>
#include <vector>

namespace facetry {

/// The floats of one attribute, `width` for each vertex. A morph target mostly moves few vertices, so its values may be
/// sparse: only those that are not zero are then stored.
class AttributeValues {
public:
    AttributeValues() = default;
    AttributeValues(Index width, std::vector<float> dense);

    bool operator==(const AttributeValues& other) const;

    size_t vertexCount() const { return m_vertices; }
    bool isSparse() const { return m_sparse; }
    size_t byteSize() const { return std::span(m_floats).size_bytes() + std::span(m_listed).size_bytes(); }

    /// Throws a std::logic_error for sparse values.
    std::span<const float> dense() const;
    std::vector<float> expanded() const;
    /// They become dense, and are filled up to `vertices`.
    std::vector<float>& edit(size_t vertices, float fill);
    bool isSameAt(Index vertex, Index other) const;
    AttributeValues gathered(std::span<const Index> vertices) const;

    /// Calls `visit(vertex, floats)` in order, for at least each vertex whose values are not zero.
    template <typename Visit> void forEachStored(const Visit& visit) const {
        for (size_t at = 0; at * m_width < m_floats.size(); ++at) {
            visit(m_sparse ? m_listed[at] : static_cast<Index>(at), std::span(m_floats).subspan(at * m_width, m_width));
        }
    }

    void resize(size_t vertices, float fill);
    /// Adds vertices, and stores those that are not zero.
    void appendSparsely(std::span<const float> floats);
    /// Takes whichever form is much the smaller.
    void compact();

private:
    /// Empty for a vertex that is not stored.
    std::span<const float> storedAt(Index vertex) const;
    void makeSparse();
    void list(std::span<const float> floats);

    Index m_width = 1;
    size_t m_vertices = 0;
    bool m_sparse = false;
    std::vector<Index> m_listed; ///< The vertices that are stored, in order.
    std::vector<float> m_floats;
};

/// Like gather(), for values of `width` floats each.
std::vector<float> gatherFloats(std::span<const float> values, Index width, std::span<const Index> vertices);

} // namespace facetry
