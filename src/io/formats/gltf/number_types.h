#pragma once

#include "base/numbers.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace facetry {

/// glTF's componentType, in the order of NumberType.
inline constexpr std::array ComponentCodes{5120, 5121, 5122, 5123, 5125, 5126};

struct ElementShape {
    const char* name;
    Index width;
};

/// The small matrices are left out: their columns are padded, and nothing in glTF uses them.
inline constexpr std::array ElementShapes{ElementShape{"SCALAR", 1}, ElementShape{"VEC2", 2}, ElementShape{"VEC3", 3},
                                          ElementShape{"VEC4", 4}, ElementShape{"MAT4", 16}};

/// Calls `visit` with a zero of the C++ type.
template <typename Visit> decltype(auto) withNumberType(NumberType type, const Visit& visit) {
    switch (type) {
    case NumberType::Int8: return visit(std::int8_t{});
    case NumberType::UInt8: return visit(std::uint8_t{});
    case NumberType::Int16: return visit(std::int16_t{});
    case NumberType::UInt16: return visit(std::uint16_t{});
    case NumberType::UInt32: return visit(std::uint32_t{});
    case NumberType::Float: break;
    }
    return visit(float{});
}

inline size_t bytesOfNumber(NumberType type) {
    return withNumberType(type, [](auto zero) { return sizeof zero; });
}

template <typename T> float decodeNumber(T stored, bool normalized) {
    if constexpr (std::is_integral_v<T>) {
        if (normalized) {
            return std::max(static_cast<float>(stored) / static_cast<float>(std::numeric_limits<T>::max()), -1.0F);
        }
    }
    return static_cast<float>(stored);
}

/// The nearest that the type holds.
template <typename T> T encodeNumber(float value, bool normalized) {
    if constexpr (std::is_integral_v<T>) {
        constexpr double Most = std::numeric_limits<T>::max();
        return static_cast<T>(
            std::clamp<double>(std::round(value * (normalized ? Most : 1)), std::numeric_limits<T>::min(), Most));
    } else {
        return value;
    }
}

} // namespace facetry
