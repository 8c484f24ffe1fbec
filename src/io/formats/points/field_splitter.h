#pragma once

#include <string_view>
#include <vector>

namespace facetry {

/// Cuts the lines of a table into fields, without their quotes and the spaces round them.
class FieldSplitter {
public:
    /// Parts fields at spaces, commas and semicolons alike.
    FieldSplitter() = default;
    /// Takes the separator from a line of numbers.
    explicit FieldSplitter(std::string_view sample);

    /// Valid until the next call.
    const std::vector<std::string_view>& split(std::string_view line);

private:
    bool isSeparator(char letter) const;

    char m_separator = 0; ///< With one, fields may be empty or hold spaces.
    bool m_decimalCommas = false;
    std::vector<std::string_view> m_fields;
};

} // namespace facetry
