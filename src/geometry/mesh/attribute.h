#pragma once

#include "base/index.h"
#include "geometry/mesh/attribute_values.h"

#include <compare>
#include <map>
#include <string>
#include <string_view>

namespace facetry {

enum class Meaning { Position, Normal, Tangent, Uv, Color, Joints, JointWeights, Custom };

/// What the integers of a file stand for, where the file does not say.
enum class Integers { Themselves, Fractions };

struct MeaningInfo {
    std::string_view name; ///< As in glTF.
    Index width;           ///< Floats to a vertex.
    bool hasSets;
    float fill; ///< For vertices that the file gave no value.
    Integers integers;
};

const MeaningInfo& meaningInfo(Meaning meaning);

/// Names one array of values that has an entry for each vertex.
struct AttributeKey {
    Meaning meaning = Meaning::Position;
    Index set = 0;          ///< For a custom attribute, its width.
    Index target = NoIndex; ///< In a morph target, the values are what it adds.
    std::string customName;

    // NOLINTNEXTLINE(modernize-use-nullptr): the check misreads a defaulted comparison.
    auto operator<=>(const AttributeKey&) const = default;

    /// From a name such as TEXCOORD_1. One that is not in the table is custom, with `width` floats.
    static AttributeKey named(std::string_view name, Index width);
    std::string name() const;
    Index width() const { return meaning == Meaning::Custom ? set : meaningInfo(meaning).width; }
    float fill() const { return target == NoIndex ? meaningInfo(meaning).fill : 0; }
    AttributeKey inTarget(Index morphTarget) const { return {meaning, set, morphTarget, customName}; }
};

/// The vertex attributes of a mesh. All are floats, which hold a file's bytes and shorts exactly.
/// `T` is float, or the GLM vector of the attribute's width.
class Attributes {
public:
    using Arrays = std::map<AttributeKey, AttributeValues>;

    bool operator==(const Attributes&) const = default;

    const Arrays& all() const { return m_arrays; }
    bool has(const AttributeKey& key) const { return m_arrays.contains(key); }
    Index setCount(Meaning meaning) const;

    /// Empty if there is no such attribute. Not for those of morph targets.
    template <typename T> std::span<const T> get(const AttributeKey& key) const {
        const auto found = m_arrays.find(key);
        return found == m_arrays.end() ? std::span<const T>() : viewAs<const T>(found->second.dense());
    }
    /// A copy of what a morph target adds to each vertex. Empty if it has no such attribute.
    template <typename T> std::vector<T> offsets(const AttributeKey& key) const {
        const auto found = m_arrays.find(key);
        const std::vector<float> floats = found == m_arrays.end() ? std::vector<float>() : found->second.expanded();
        const std::span<const T> values = viewAs<const T>(std::span(floats));
        return {values.begin(), values.end()};
    }
    /// Adds the attribute if it is not there, and fills it up to `vertices`.
    template <typename T> std::span<T> edit(const AttributeKey& key, size_t vertices) {
        return viewAs<T>(std::span(valuesOf(key).edit(vertices, key.fill())));
    }
    /// Adds the attribute, with no vertices, if it is not there.
    AttributeValues& valuesOf(const AttributeKey& key) {
        return m_arrays.try_emplace(key, key.width(), std::vector<float>()).first->second;
    }
    /// No values remove the attribute.
    template <typename Values> void set(const AttributeKey& key, const Values& values) {
        if (values.empty()) {
            remove(key);
        } else {
            const std::span<const float> floats = viewAs<const float>(std::span(values));
            adopt(key, {floats.begin(), floats.end()});
        }
    }
    void adopt(const AttributeKey& key, std::vector<float> values) { m_arrays[key] = {key.width(), std::move(values)}; }
    void remove(const AttributeKey& key) { m_arrays.erase(key); }
    template <typename Test> void removeIf(const Test& test) {
        std::erase_if(m_arrays, [&](const auto& entry) { return test(entry.first); });
    }

    /// Fills every attribute up to `vertices`.
    void resize(size_t vertices);
    /// Makes the morph targets that move few vertices sparse.
    void compact();
    Attributes gathered(std::span<const Index> vertices) const;

private:
    template <typename T, typename Values> static std::span<T> viewAs(std::span<Values> values) {
        return {reinterpret_cast<T*>(values.data()), values.size_bytes() / sizeof(T)};
    }

    Arrays m_arrays;
};

} // namespace facetry
