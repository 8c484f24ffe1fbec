#include "io/formats/amf/amf_document.h"

#include "io/support/files.h"
#include "io/support/scanner.h"
#include "io/support/text_decoding.h"

namespace facetry {

AmfDocument::AmfDocument(const QByteArray& bytes) : m_text(cleanText(bytes)) {
    // Text is kept in its element's own node, which halves the memory.
    constexpr unsigned Options = pugi::parse_default | pugi::parse_trim_pcdata | pugi::parse_embed_pcdata;
    const pugi::xml_parse_result result =
        m_document.load_buffer(m_text.constData(), viewOf(m_text).size(), Options, pugi::encoding_utf8);
    if (!result) {
        fail(result.offset, Text::tr("It is damaged or cut off."));
    }
    for (const pugi::xml_node element : root().children()) {
        m_elements.try_emplace({element.name(), element.attribute("id").value()}, element);
    }
}

pugi::xml_node AmfDocument::find(const char* kind, pugi::xml_attribute id) const {
    const auto found = m_elements.find({kind, id.value()});
    return found != m_elements.end() && !id.empty() ? found->second : pugi::xml_node();
}

double AmfDocument::number(pugi::xml_node element, const char* child, double usual) const {
    const pugi::xml_node own = element.child(child);
    const std::optional<double> value = own.empty() ? usual : parseNumber(own.child_value());
    if (!value) {
        fail(own.offset_debug(), Text::tr("\"%1\" is not a number.").arg(decodeName(own.child_value()).left(40)));
    }
    return *value;
}

glm::dvec3 AmfDocument::vector(pugi::xml_node element, const std::array<const char*, 3>& children, double usual) const {
    return {number(element, children[0], usual), number(element, children[1], usual),
            number(element, children[2], usual)};
}

void AmfDocument::fail(ptrdiff_t offset, const QString& cause) const {
    const std::string_view text = viewOf(m_text);
    Scanner(text, text.substr(std::min(static_cast<size_t>(offset), text.size()))).fail(cause);
}

QString amfMetadata(pugi::xml_node element, const char* type) {
    for (const pugi::xml_node metadata : element.children("metadata")) {
        if (isWord(metadata.attribute("type").value(), type)) {
            return decodeName(metadata.child_value());
        }
    }
    return {};
}

} // namespace facetry
