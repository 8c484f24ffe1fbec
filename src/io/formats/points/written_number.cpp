#include "io/formats/points/written_number.h"

#include "io/support/scanner.h"

#include <algorithm>
#include <array>
#include <string>

namespace facetry {
namespace {

size_t digitsAtStart(std::string_view text) {
    return static_cast<size_t>(std::ranges::find_if(text, [](char c) { return c < '0' || c > '9'; }) - text.begin());
}

/// Where the first mark would be, if the digits before it could be a group of thousands. Otherwise 0.
size_t endOfFirstGroup(std::string_view field) {
    const size_t sign = field.starts_with('-') || field.starts_with('+') ? 1 : 0;
    const size_t digits = digitsAtStart(field.substr(sign));
    return digits >= 1 && digits <= 3 && field[sign] != '0' ? sign + digits : 0;
}

WrittenNumber plainNumber(std::string_view field) {
    const std::optional<double> value = parseNumber(field);
    if (!value || !std::isfinite(*value)) {
        return {value ? HUGE_VAL : std::nan("")};
    }
    field.remove_suffix(field.ends_with(',') ? 1 : 0);
    const auto mark =
        static_cast<size_t>(std::ranges::find_if(field, [](char c) { return c == '.' || c == ','; }) - field.begin());
    if (mark == field.size()) {
        return {*value};
    }
    const bool point = field[mark] == '.';
    if (mark > 0 && mark + 4 == field.size() && endOfFirstGroup(field) == mark &&
        digitsAtStart(field.substr(mark + 1)) == 3) {
        return {*value, point ? Spelling::DoubtfulPoint : Spelling::DoubtfulComma};
    }
    return {*value, point ? Spelling::DecimalPoint : Spelling::DecimalComma};
}

WrittenNumber groupedNumber(std::string_view field) {
    // The last four are the no-break, narrow and thin spaces, and the typographer's apostrophe.
    constexpr std::array<std::string_view, 8> Marks{
        ".", ",", " ", "'", "\xC2\xA0", "\xE2\x80\xAF", "\xE2\x80\x89", "\xE2\x80\x99"};
    std::string digits(field.substr(0, endOfFirstGroup(field)));
    field.remove_prefix(digits.size());
    std::string_view mark;
    std::ranges::for_each(Marks, [&](std::string_view own) { mark = field.starts_with(own) ? own : mark; });
    if (digits.empty() || mark.empty()) {
        return {};
    }
    for (; field.starts_with(mark); field.remove_prefix(mark.size() + 3)) {
        if (digitsAtStart(field.substr(mark.size())) != 3) {
            return {};
        }
        digits += field.substr(mark.size(), 3);
    }
    WrittenNumber number = plainNumber(digits + std::string(field));
    if (mark == "." || mark == ",") {
        number.spelling = mark == "." ? Spelling::DecimalComma : Spelling::DecimalPoint;
    }
    return number;
}

} // namespace

WrittenNumber WrittenNumber::of(std::string_view field) {
    const WrittenNumber plain = plainNumber(field);
    return plain.isNumber() ? plain : groupedNumber(field);
}

} // namespace facetry
