#pragma once

#include <QString>
#include <glm/glm.hpp>

#include <optional>
#include <string_view>
#include <vector>

namespace facetry {

constexpr std::string_view BinaryDxfStart("AutoCAD Binary DXF\r\n\x1a\0", 22);

/// A value, with the group code that says what it is.
struct DxfTag {
    int code = 0;
    std::string_view text;
    std::optional<double> binary;
};

/// An entity, a table's row or the start or end of a section. It points into the file.
struct DxfRecord {
    std::string_view file;
    std::string_view type;
    std::vector<DxfTag> tags;

    /// `lowerCase` must be in lower case.
    bool is(std::string_view lowerCase) const;
    bool has(int code) const { return find(code) != nullptr; }
    QString name(int code) const;
    // These throw an Error that names the line.
    double numberOf(const DxfTag& tag) const;
    int integerOf(const DxfTag& tag) const;
    double number(int code, double usual = 0) const { return has(code) ? numberOf(*find(code)) : usual; }
    int integer(int code, int usual = 0) const { return has(code) ? integerOf(*find(code)) : usual; }
    /// The codes of y and z are 10 and 20 more.
    glm::dvec3 point(int code, const glm::dvec3& usual = glm::dvec3(0)) const {
        return {number(code, usual.x), number(code + 10, usual.y), number(code + 20, usual.z)};
    }

private:
    const DxfTag* find(int code) const;
};

/// Cuts a binary DXF file, or a text one that has been through cleanText(), into records.
class DxfRecords {
public:
    explicit DxfRecords(std::string_view file);

    /// False at the end. Throws an Error with the cause.
    bool read(DxfRecord& record);
    /// Whether the mark at the end of the file comes next.
    bool hasEnded() const;

private:
    std::optional<DxfTag> takeTag();
    std::string_view takeTrimmedLine();
    DxfTag takeBinaryTag();
    template <typename T> T takeValue();

    std::string_view m_file;
    std::string_view m_rest;
    bool m_binary;
    bool m_shortCodes = false; ///< Before release 13, a code took one byte.
    std::optional<DxfTag> m_next;
};

} // namespace facetry
