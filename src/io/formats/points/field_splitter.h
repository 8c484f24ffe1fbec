#pragma once

#include <string_view>
#include <vector>

namespace facetry {

/// The first three part fields one by one, so that a field may be empty or hold spaces.
enum class Separator : char {
    Semicolon = ';',
    Tab = '\t',
    Comma = ',',
    Spaces = ' ',
    Any = 0 ///< Spaces, commas and semicolons alike.
};

/// Cuts the lines of a table into fields, without their quotes and the spaces round them.
class FieldSplitter {
public:
    explicit FieldSplitter(Separator separator) : m_separator(separator) {}

    /// Valid until the next call.
    const std::vector<std::string_view>& split(std::string_view line);

private:
    bool isSeparator(char letter) const;

    Separator m_separator;
    std::vector<std::string_view> m_fields;
};

} // namespace facetry
