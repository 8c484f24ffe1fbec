#include "io/formats/points/field_splitter.h"

#include "io/support/scanner.h"

#include <algorithm>

namespace facetry {
namespace {

std::string_view bareField(std::string_view field) {
    constexpr std::string_view Padding = " \t\r\"'";
    const size_t first = field.find_first_not_of(Padding);
    return first == std::string_view::npos ? std::string_view()
                                           : field.substr(first, field.find_last_not_of(Padding) - first + 1);
}

/// Not in a spreadsheet's error, such as #VALUE! or #N/A, nor in an old Windows program's 1.#INF.
bool startsComment(std::string_view line, size_t at) {
    if (line[at] != '#' || (at > 0 && line[at - 1] == '.')) {
        return false;
    }
    const std::string_view word = line.substr(at, line.find_first_of(" \t\r,;", at) - at);
    const bool hasSmallLetters = std::ranges::any_of(word, [](char letter) { return letter >= 'a' && letter <= 'z'; });
    const bool isError = word == "#N/A" || word == "#NV" || word.ends_with('!') || word.ends_with('?');
    return hasSmallLetters || !isError;
}

} // namespace

FieldSplitter::FieldSplitter(std::string_view sample) {
    const auto has = [&](std::string_view part) { return sample.find(part) != std::string_view::npos; };
    const auto numbersIn = [&](char separator) {
        m_separator = separator;
        return std::ranges::count_if(split(sample),
                                     [](std::string_view field) { return parseNumber(field).has_value(); });
    };
    m_decimalCommas = !has(".") && !has(", ") && numbersIn(' ') + numbersIn('\t') + numbersIn(';') >= 3;
    const auto loosely = numbersIn(0);
    for (const char separator : {';', '\t', ','}) {
        if (has({&separator, 1}) && numbersIn(separator) >= loosely) {
            return;
        }
    }
    m_separator = 0;
}

bool FieldSplitter::isSeparator(char letter) const {
    if (m_separator != 0) {
        return letter == m_separator;
    }
    return static_cast<unsigned char>(letter) <= ' ' || letter == ';' || (letter == ',' && !m_decimalCommas);
}

const std::vector<std::string_view>& FieldSplitter::split(std::string_view line) {
    m_fields.clear();
    bool quoted = false;
    size_t start = 0;
    for (size_t at = 0; at <= line.size(); ++at) {
        const bool ends = at == line.size() || (!quoted && startsComment(line, at));
        if (!ends && (quoted || !isSeparator(line[at]))) {
            quoted = quoted != (line[at] == '"');
            continue;
        }
        const std::string_view field = bareField(line.substr(start, at - start));
        if (!field.empty() || (m_separator != 0 && !ends)) {
            m_fields.push_back(field);
        }
        if (ends) {
            break;
        }
        start = at + 1;
    }
    return m_fields;
}

} // namespace facetry
