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
        const bool ends = at == line.size() || (line[at] == '#' && !quoted);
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
