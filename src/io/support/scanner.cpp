#include "io/support/scanner.h"

#include "base/errors.h"
#include "io/support/text_decoding.h"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <cmath>
#include <cstring>

namespace facetry {

std::optional<double> parseNumber(std::string_view word) {
    constexpr size_t Longest = 400;
    if (word.empty() || word.size() > Longest) {
        return std::nullopt;
    }
    double value = 0;
    if (const auto plain = fast_float::from_chars(word.data(), word.data() + word.size(), value);
        plain.ec == std::errc() && plain.ptr == word.data() + word.size()) {
        return value;
    }
    std::string text(word);
    std::ranges::transform(text, text.begin(),
                           [](char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; });
    if (text.find(".#") != std::string::npos &&
        (text.find("#in") != std::string::npos || text.find("nan") != std::string::npos)) {
        return std::numeric_limits<double>::quiet_NaN();
    }
    text.resize(std::min(text.size(), text.find('#')));
    constexpr std::string_view MinusSign = "\xE2\x88\x92";
    for (size_t at = text.find(MinusSign); at != std::string::npos; at = text.find(MinusSign)) {
        text.erase(at + 1, MinusSign.size() - 1)[at] = '-';
    }
    if (text.starts_with('+')) {
        text.erase(0, 1);
    }
    if (text.ends_with(',') || text.ends_with(';') || (text.ends_with('f') && !text.ends_with("inf"))) {
        text.pop_back();
    }
    std::ranges::replace(text, ',', '.');
    if (text.find("nan") == std::string::npos) {
        std::ranges::replace(text, 'd', 'e');
    }
    // Some exporters put the exponent's sign before its e.
    if (const size_t e = text.find('e');
        e != std::string::npos && e > 1 && (text[e - 1] == '+' || text[e - 1] == '-')) {
        std::swap(text[e - 1], text[e]);
    }
    const auto result = fast_float::from_chars(text.data(), text.data() + text.size(), value);
    const bool whole = result.ec != std::errc::invalid_argument && result.ptr == text.data() + text.size();
    return whole ? std::optional(value) : std::nullopt;
}

void Scanner::nextLine() {
    if (!skip('\n') && !atEnd()) {
        const auto* const feed = static_cast<const char*>(std::memchr(m_at, '\n', remaining()));
        m_at = feed != nullptr ? feed + 1 : m_end;
    }
}

std::string_view Scanner::restOfLine() {
    skipSpaces();
    const char* const first = m_at;
    const char* last = m_at;
    while (!atEnd() && !next('\n') && (m_at == first ? !next('#') || !endsWord(m_at + 1) : !next('#'))) {
        while (!endsWord(m_at)) {
            ++m_at;
        }
        last = m_at;
        skipSpaces();
        // 3ds Max names its materials like "Material #25".
        if (next('#') && remaining() > 1 && m_at[1] >= '0' && m_at[1] <= '9') {
            ++m_at;
        }
    }
    return {first, last};
}

double Scanner::parseOrFail(std::string_view text) const {
    if (text.empty()) {
        fail(atEnd() ? Text::tr("the file is cut off where a number should be.") : Text::tr("a number is missing."));
    }
    const auto value = parseNumber(text);
    if (!value) {
        fail(Text::tr("\"%1\" is not a number.").arg(decodeName(text.substr(0, 40))));
    }
    return *value;
}

double Scanner::number() {
    skipSpaces();
    double value = 0;
    const auto result = fast_float::from_chars(m_at, m_end, value);
    if (result.ec == std::errc() && endsWord(result.ptr)) {
        m_at = result.ptr;
        return value;
    }
    return parseOrFail(word());
}

std::int64_t Scanner::integer() {
    constexpr std::ptrdiff_t SafeDigits = 15;
    skipSpaces();
    const char* const first = m_at;
    const auto atStop = [this] { return endsWord(m_at) || *m_at == '/' || *m_at == '#'; };
    std::int64_t value = 0;
    while (m_at != m_end && *m_at >= '0' && *m_at <= '9' && m_at - first < SafeDigits) {
        value = value * 10 + (*m_at++ - '0');
    }
    if (m_at != first && atStop()) {
        return value;
    }
    while (!atStop()) {
        ++m_at;
    }
    const std::string_view text(first, m_at);
    const double parsed = parseOrFail(text);
    if (parsed != std::floor(parsed) || std::abs(parsed) > 1e15) {
        fail(Text::tr("\"%1\" is not a whole number in range.").arg(decodeName(text.substr(0, 40))));
    }
    return static_cast<std::int64_t>(parsed);
}

void Scanner::fail(const QString& cause) const {
    const auto line = std::count_if(m_start, m_at, [](char c) { return c == '\n' || c == JoinedLine; }) + 1;
    throw Error(Text::tr("Line %1: %2").arg(line).arg(cause));
}

} // namespace facetry
