#include "io/formats/collada/collada_document.h"

#include "io/support/scanner.h"
#include "scene/look/look.h"

namespace facetry {
namespace {

class BytesWriter : public pugi::xml_writer {
public:
    explicit BytesWriter(QByteArray& bytes) : m_bytes(bytes) {}
    void write(const void* data, size_t size) override {
        m_bytes.append(static_cast<const char*>(data), static_cast<qsizetype>(size));
    }

private:
    QByteArray& m_bytes;
};

} // namespace

ColladaDocument::ColladaDocument(const QByteArray& text) {
    if (!m_document.load_buffer(text.constData(), static_cast<size_t>(text.size()), pugi::parse_default,
                                pugi::encoding_utf8)) {
        m_document.reset();
    }
    root().find_node([this](pugi::xml_node element) {
        index(element);
        return false;
    });
}

void ColladaDocument::index(pugi::xml_node element) {
    const std::string_view kind = element.name();
    QString id = colladaAttribute(element, "id");
    const bool named = kind == "node" || kind == "geometry" || kind == "material";
    const QString fallback = id.isEmpty() ? colladaAttribute(element, "sid") : id;
    if (kind == "node" && (id.isEmpty() || m_elements.contains(id))) {
        id = "facetry-node-" + QString::number(m_names.size());
        element.remove_attribute("id");
        element.append_attribute("id") = qUtf8Printable(id);
    }
    if (id.isEmpty()) {
        return;
    }
    m_elements.insert(id, m_elements.value(id, element));
    if (named) {
        const QString name = colladaAttribute(element, "name");
        m_names.insert(id, element.attribute("name").empty() ? fallback : name);
    }
    if (kind == "material") {
        element.remove_attribute("name");
    }
}

std::vector<pugi::xml_node> ColladaDocument::itemsOf(const char* library, const char* item) const {
    std::vector<pugi::xml_node> items;
    for (const pugi::xml_node list : root().children(library)) {
        items.insert(items.end(), list.children(item).begin(), list.children(item).end());
    }
    return items;
}

pugi::xml_node ColladaDocument::follow(pugi::xml_node element, const char* attribute) const {
    return find(colladaAttribute(element, attribute));
}

pugi::xml_node ColladaDocument::inputOf(pugi::xml_node owner, const char* semantic) const {
    return follow(owner.find_child_by_attribute("input", "semantic", semantic), "source");
}

QByteArray ColladaDocument::text() const {
    QByteArray bytes;
    BytesWriter writer(bytes);
    m_document.save(writer, "", pugi::format_raw, pugi::encoding_utf8);
    return bytes;
}

QString colladaAttribute(pugi::xml_node element, const char* name) {
    return QString::fromUtf8(element.attribute(name).value());
}

std::vector<double> colladaNumbers(pugi::xml_node element) {
    std::vector<double> numbers;
    for (Scanner scanner(element.child_value()); scanner.findWord();) {
        const double number = parseNumber(scanner.word()).value_or(0);
        numbers.push_back(std::abs(number) < ranges::Coordinate.max ? number : 0);
    }
    return numbers;
}

std::vector<glm::dvec3> colladaPoints(pugi::xml_node source) {
    const std::vector<double> numbers = colladaNumbers(source.child("float_array"));
    const size_t stride = std::max<size_t>(colladaStride(source), 3);
    std::vector<glm::dvec3> points;
    for (size_t at = 0; at + 3 <= numbers.size(); at += stride) {
        points.emplace_back(numbers[at], numbers[at + 1], numbers[at + 2]);
    }
    return points;
}

QStringList colladaNames(pugi::xml_node source) {
    const pugi::xml_node array = source.child(source.child("Name_array").empty() ? "IDREF_array" : "Name_array");
    return QString::fromUtf8(array.child_value()).simplified().split(' ', Qt::SkipEmptyParts);
}

size_t colladaStride(pugi::xml_node source) {
    return std::max(source.child("technique_common").child("accessor").attribute("stride").as_uint(), 1U);
}

} // namespace facetry
