#include "io/formats/points/field_splitter.h"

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

bool FieldSplitter::isSeparator(char letter) const {
    const bool isSpace = static_cast<unsigned char>(letter) <= ' ';
    if (m_separator == Separator::Any) {
        return isSpace || letter == ';' || letter == ',';
    }
    return m_separator == Separator::Spaces ? isSpace : letter == static_cast<char>(m_separator);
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
        if (!field.empty() || (m_separator != Separator::Spaces && m_separator != Separator::Any && !ends)) {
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
