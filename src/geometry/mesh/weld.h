#pragma once

#include "geometry/mesh/mesh.h"

#include <bit>

namespace facetry {

/// Numbers distinct vectors in the order first seen. Unlike meshoptimizer's remap, it takes them one at a
/// time, so that a reader need not hold a copy of every corner.
template <typename Vector> class Welder {
public:
    explicit Welder(size_t expected) : m_slots(std::bit_ceil(expected + expected / 2 + 16), NoIndex) {
        m_values.reserve(expected);
    }

    Index add(const Vector& value) { return add(value, hash(value)); }
    /// With what prefetch() returned for it.
    Index add(const Vector& value, Index hashed) {
        Index& slot = slotOf(value, hashed);
        if (slot != NoIndex) {
            return slot & mask();
        }
        const Index index = countOf(m_values);
        slot = (hashed & ~mask()) | index;
        m_values.push_back(value);
        if (m_values.size() * 4 > m_slots.size() * 3) {
            m_slots.assign(m_slots.size() * 2, NoIndex);
            for (Index known = 0; known < m_values.size(); ++known) {
                const Index again = hash(m_values[known]);
                slotOf(m_values[known], again) = (again & ~mask()) | known;
            }
        }
        return index;
    }

    /// NoIndex if it has not been added.
    Index find(const Vector& value) {
        const Index slot = slotOf(value, hash(value));
        return slot != NoIndex ? slot & mask() : NoIndex;
    }

    /// Starts loading the memory that a later add() of this value will read.
    Index prefetch(const Vector& value) const {
        const Index hashed = hash(value);
#ifdef __GNUC__
        __builtin_prefetch(&m_slots[hashed & mask()]);
#endif
        return hashed;
    }
    /// Sets `numbers[at]` to the result of adding `valueAt(at)`.
    template <typename ValueAt> void addAll(std::span<Index> numbers, const ValueAt& valueAt) {
        constexpr size_t Lookahead = 24;
        for (size_t at = 0; at < numbers.size() + Lookahead; ++at) {
            if (at < numbers.size()) {
                numbers[at] = prefetch(valueAt(at));
            }
            if (at >= Lookahead) {
                numbers[at - Lookahead] = add(valueAt(at - Lookahead), numbers[at - Lookahead]);
            }
        }
    }

    std::vector<Vector> take() {
        return std::move(m_values);
    }

private:
    /// Adding zero makes -0 and 0 one value. Comparing bits lets NaN find itself.
    static std::uint64_t bits(typename Vector::value_type value) {
        using Bits = std::conditional_t<sizeof value == sizeof(std::uint64_t), std::uint64_t, std::uint32_t>;
        return std::bit_cast<Bits>(value + decltype(value){0});
    }

    static Index hash(const Vector& value) {
        std::uint64_t mixed = 0;
        for (int axis = 0; axis < Vector::length(); ++axis) {
            mixed ^= bits(value[axis]);
            mixed = (mixed ^ (mixed >> 32U)) * 0x9E3779B97F4A7C15ULL;
        }
        return static_cast<Index>(mixed >> 32U);
    }

    static bool same(const Vector& a, const Vector& b) {
        bool equal = true;
        for (int axis = 0; axis < Vector::length(); ++axis) {
            equal &= bits(a[axis]) == bits(b[axis]);
        }
        return equal;
    }

    Index mask() const {
        return countOf(m_slots) - 1;
    }

    /// A slot's spare high bits hold some of the hash, so that passing over it seldom reads its value.
    Index& slotOf(const Vector& value, Index hashed) {
        Index at = hashed & mask();
        while (m_slots[at] != NoIndex &&
               ((m_slots[at] ^ hashed) > mask() || !same(m_values[m_slots[at] & mask()], value))) {
            at = (at + 1) & mask();
        }
        return m_slots[at];
    }

    std::vector<Index> m_slots;
    std::vector<Vector> m_values;
};

/// A point is all the vertices of a mesh at one position, whatever seams lie there. Across a seam, positions that
/// differ by a millionth of the mesh's size are one.
struct Points {
    std::vector<Index> ofVertex;
    std::vector<Index> firstVertex;

    Index count() const { return countOf(firstVertex); }
};

enum class Positions { MayRepeat, Distinct };
Points findPoints(const Mesh& mesh, Positions positions = Positions::MayRepeat);

/// How far apart positions may be and still be one.
double roundingOf(const Box& bounds);

/// Merges vertices that agree in every attribute. Returns the old index of each one that stays.
std::vector<Index> mergeIdenticalVertices(Mesh& mesh);

} // namespace facetry
