#include "io/formats/3mf/model_part.h"

#include "base/errors.h"
#include "geometry/math/color.h"
#include "io/support/scanner.h"

#include <QXmlStreamReader>

namespace facetry {
namespace {

class ModelPartParser {
public:
    explicit ModelPartParser(const QByteArray& xml) : m_xml(xml) { m_xml.setNamespaceProcessing(false); }

    ModelPart parse() {
        while (!m_xml.atEnd()) {
            if (m_xml.readNext() == QXmlStreamReader::StartElement) {
                m_attributes = m_xml.attributes();
                element(withoutPrefix(m_xml.qualifiedName()));
            }
        }
        if (m_xml.hasError()) {
            fail(m_xml.errorString());
        }
        return std::move(m_part);
    }

private:
    static QStringView withoutPrefix(QStringView name) { return name.mid(name.indexOf(':') + 1); }
    [[noreturn]] void fail(const QString& cause) const {
        throw Error(Text::tr("Line %1: %2").arg(m_xml.lineNumber()).arg(cause));
    }

    QStringView text(QStringView name) const {
        const auto found = std::ranges::find_if(m_attributes, [name](const QXmlStreamAttribute& attribute) {
            return withoutPrefix(attribute.qualifiedName()) == name;
        });
        return found != m_attributes.end() ? found->value() : QStringView();
    }
    Index index(QStringView name, Index usual = NoIndex) const {
        return text(name).isEmpty() ? usual : text(name).toUInt();
    }
    double numberOf(QStringView word) const {
        const QByteArray bytes = word.trimmed().toLatin1();
        const auto value = parseNumber({bytes.constData(), static_cast<size_t>(bytes.size())});
        if (!value) {
            fail(Text::tr("It is damaged or cut off."));
        }
        return *value;
    }
    double number(QStringView name) const { return numberOf(text(name)); }
    glm::vec4 color(QStringView name) const {
        const QStringView digits = text(name).mid(1);
        return {rgb(digits.left(6).toUInt(nullptr, 16)),
                digits.size() == 8 ? static_cast<float>(digits.right(2).toUInt(nullptr, 16)) / 255 : 1};
    }

    ModelPart::Use use() const {
        ModelPart::Use result{index(u"objectid"), text(u"path").toString()};
        const QStringList numbers = text(u"transform").toString().simplified().split(' ');
        for (int at = 0; at < 12 && numbers.size() == 12; ++at) {
            result.transform[at / 3][at % 3] = numberOf(numbers[at]);
        }
        return result;
    }

    void addTriangle() {
        // Without its own property, a triangle has its object's.
        const bool own = !text(u"p1").isEmpty();
        const Index first = own ? index(u"p1") : m_objectProperty.index;
        m_object->triangles.push_back({{index(u"v1"), index(u"v2"), index(u"v3")},
                                       own ? index(u"pid", m_objectProperty.group) : m_objectProperty.group,
                                       {first, index(u"p2", first), index(u"p3", first)}});
    }

    void element(QStringView name) {
        if (name == u"vertex" && m_object != nullptr) {
            m_object->positions.emplace_back(number(u"x"), number(u"y"), number(u"z"));
        } else if (name == u"triangle" && m_object != nullptr) {
            addTriangle();
        } else if (name == u"component" && m_object != nullptr) {
            m_object->components.push_back(use());
        } else if (name == u"object") {
            m_object = &m_part.objects[index(u"id")];
            m_object->name = text(u"name").toString();
            m_objectProperty = {index(u"pid"), index(u"pindex", 0)};
        } else if (name == u"item") {
            m_part.build.push_back(use());
        } else if (name == u"model") {
            const std::map<QStringView, double> units{
                {u"micron", 0.001}, {u"centimeter", 10}, {u"inch", 25.4}, {u"foot", 304.8}, {u"meter", 1000}};
            m_part.millimetres = units.contains(text(u"unit")) ? units.at(text(u"unit")) : 1;
        } else {
            m_part.hasBeams = m_part.hasBeams || name == u"beam";
            propertyElement(name);
        }
    }

    void propertyElement(QStringView name) {
        using Kind = ModelPart::Group::Kind;
        const std::map<QStringView, Kind> kinds{
            {u"basematerials", Kind::Materials}, {u"colorgroup", Kind::Colors}, {u"texture2dgroup", Kind::Uvs}};
        if (kinds.contains(name)) {
            m_group = &(m_part.groups[index(u"id")] = {kinds.at(name), {}, {}, index(u"texid")});
        } else if (name == u"texture2d") {
            m_part.textures[index(u"id")] = text(u"path").toString();
        } else if (m_group != nullptr && (name == u"base" || name == u"color" || name == u"tex2coord")) {
            m_group->values.push_back(
                name == u"tex2coord"
                    ? glm::vec4(glm::clamp(glm::dvec2(number(u"u"), 1 - number(u"v")), -1e9, 1e9), 0, 0)
                    : color(name == u"base" ? u"displaycolor" : u"color"));
            m_group->names.push_back(text(u"name").toString());
        }
    }

    QXmlStreamReader m_xml;
    QXmlStreamAttributes m_attributes;
    ModelPart m_part;
    ModelPart::Object* m_object = nullptr;
    ModelPart::Property m_objectProperty;
    ModelPart::Group* m_group = nullptr;
};

} // namespace

ModelPart parseModelPart(const QByteArray& xml) {
    return ModelPartParser(xml).parse();
}

} // namespace facetry
