#include "geometry/mesh/attribute.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace facetry {
namespace {

// In the order of the enum.
constexpr std::array MeaningTable{
    MeaningInfo{"POSITION", 3, false, 0, Integers::Themselves},
    MeaningInfo{"NORMAL", 3, false, 0, Integers::Fractions},
    MeaningInfo{"TANGENT", 4, false, 0, Integers::Fractions},
    MeaningInfo{"TEXCOORD", 2, true, 0, Integers::Fractions},
    MeaningInfo{"COLOR", 4, true, 1, Integers::Fractions},
    MeaningInfo{"JOINTS", 4, true, 0, Integers::Themselves},
    MeaningInfo{"WEIGHTS", 4, true, 0, Integers::Fractions},
    MeaningInfo{"", 0, false, 0, Integers::Themselves},
};

} // namespace

const MeaningInfo& meaningInfo(Meaning meaning) {
    return MeaningTable.at(static_cast<size_t>(meaning));
}

AttributeKey AttributeKey::named(std::string_view name, Index width) {
    const std::string_view digits = name.substr(name.rfind('_') + 1);
    Index set = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), set);
    for (size_t row = 0; row < static_cast<size_t>(Meaning::Custom); ++row) {
        AttributeKey key{static_cast<Meaning>(row), MeaningTable[row].hasSets ? set : 0};
        if (key.name() == name) {
            return key;
        }
    }
    return {Meaning::Custom, width, NoIndex, std::string(name)};
}

std::string AttributeKey::name() const {
    if (meaning == Meaning::Custom) {
        return customName;
    }
    const MeaningInfo& info = meaningInfo(meaning);
    return std::string(info.name) + (info.hasSets ? '_' + std::to_string(set) : std::string());
}

Index Attributes::setCount(Meaning meaning) const {
    Index count = 0;
    while (has({meaning, count})) {
        ++count;
    }
    return count;
}

void Attributes::resize(size_t vertices) {
    for (auto& [key, values] : m_arrays) {
        values.resize(vertices, key.fill());
    }
}

Attributes Attributes::gathered(std::span<const Index> vertices) const {
    Attributes result;
    for (const auto& [key, values] : m_arrays) {
        result.m_arrays[key] = values.gathered(vertices);
    }
    return result;
}

void Attributes::compact() {
    for (auto& [key, values] : m_arrays) {
        if (key.target != NoIndex) {
            values.compact();
        }
    }
}

} // namespace facetry
