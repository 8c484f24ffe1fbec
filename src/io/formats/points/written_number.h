#pragma once

#include <cmath>
#include <cstdint>
#include <string_view>

namespace facetry {

/// What a number's spelling says about the decimal mark.
enum class Spelling : std::uint8_t {
    Whole,
    DecimalPoint,
    DecimalComma,
    DoubtfulPoint, ///< As in 1.250, where it may part thousands.
    DoubtfulComma
};

/// A number as a spreadsheet writes it, in any locale.
struct WrittenNumber {
    double value = std::nan(""); ///< NaN for text, and infinite if it is not finite. A doubtful mark counts as decimal.
    Spelling spelling = Spelling::Whole;

    static WrittenNumber of(std::string_view field);
    bool isNumber() const { return !std::isnan(value); }
};

} // namespace facetry
