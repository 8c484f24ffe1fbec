#pragma once

#include <QString>
#include <glm/glm.hpp>
#include <pugixml.hpp>

#include <map>

namespace facetry {

/// The XML of an AMF file. Calls throw an Error that names the line.
class AmfDocument {
public:
    explicit AmfDocument(const QByteArray& bytes);

    pugi::xml_node root() const { return m_document.child("amf"); }
    /// An element of the top level. Null if there is none.
    pugi::xml_node find(const char* kind, pugi::xml_attribute id) const;
    /// The text of a child, or `usual` if there is no such child.
    double number(pugi::xml_node element, const char* child, double usual = 0) const;
    glm::dvec3 vector(pugi::xml_node element, const std::array<const char*, 3>& children, double usual = 0) const;
    [[noreturn]] void fail(ptrdiff_t offset, const QString& cause) const;

private:
    QByteArray m_text;
    pugi::xml_document m_document;
    std::map<std::pair<std::string_view, std::string_view>, pugi::xml_node> m_elements;
};

/// The text of the `<metadata>` of that type, in any letter case.
QString amfMetadata(pugi::xml_node element, const char* type);

} // namespace facetry
