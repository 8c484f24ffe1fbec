#include "io/formats/3mf/model_part.h"

#include "base/errors.h"
#include "geometry/math/color.h"
#include "io/import/printing.h"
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
    using Kind = ModelPart::Group::Kind;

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

    QStringList words(QStringView name) const {
        return text(name).toString().simplified().split(' ', Qt::SkipEmptyParts);
    }
    std::vector<Index> indices(QStringView name) const {
        std::vector<Index> numbers;
        for (const QString& word : words(name)) {
            numbers.push_back(word.toUInt());
        }
        return numbers;
    }

    ModelPart::Use use() const {
        ModelPart::Use result{index(u"objectid"), text(u"path").toString()};
        const QStringList numbers = words(u"transform");
        for (int at = 0; at < 12 && numbers.size() == 12; ++at) {
            result.transform[at / 3][at % 3] = numberOf(numbers[at]);
        }
        return result;
    }

    void addTriangle() {
        // The names are Bambu Studio's and PrusaSlicer's.
        for (const QStringView code : {text(u"paint_color"), text(u"mmu_segmentation")}) {
            if (!code.isEmpty()) {
                m_object->paint[countOf(m_object->triangles)] = code.toLatin1();
            }
        }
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
            m_object->isHelper = text(u"type").endsWith(u"support") || text(u"type") == u"other";
        } else if ((name == u"metadata" || name == u"setting") && m_object != nullptr) {
            readCuraSetting();
        } else if (name == u"item") {
            m_object = nullptr;
            m_part.build.push_back(use());
        } else if (name == u"model") {
            m_part.millimetres = millimetresIn(text(u"unit").toString());
        } else {
            m_part.hasBeams = m_part.hasBeams || name == u"beam";
            propertyElement(name);
        }
    }

    void readCuraSetting() {
        static const QStringList helpers{"anti_overhang_mesh", "cutting_mesh", "infill_mesh", "support_mesh"};
        if (helpers.contains(withoutPrefix(text(text(u"name").isEmpty() ? u"key" : u"name")))) {
            m_object->isHelper |= m_xml.readElementText().trimmed().compare("true", Qt::CaseInsensitive) == 0;
        }
    }

    Sampling sampling() const {
        const auto wrap = [this](QStringView name) {
            const bool once = text(name) == u"clamp" || text(name) == u"none";
            return once ? Wrap::Clamp : (text(name) == u"mirror" ? Wrap::Mirror : Wrap::Repeat);
        };
        return {wrap(u"tilestyleu"), wrap(u"tilestylev"),
                text(u"filter") == u"nearest" ? Filter::Pixelated : Filter::Smooth};
    }

    void startGroup(Kind kind) {
        m_group = &(m_part.groups[index(u"id")] = {kind, {}, {}, index(u"texid")});
        const QStringList methods = words(u"blendmethods");
        for (const Index group : indices(u"pids")) {
            m_group->layers.push_back({group, methods.value(std::ssize(m_group->layers) - 1) == "multiply"});
        }
        m_ingredients.clear();
        if (const auto bases = m_part.groups.find(index(u"matid")); bases != m_part.groups.end()) {
            for (const Index base : indices(u"matindices")) {
                m_ingredients.push_back(base < bases->second.values.size() ? bases->second.values[base] : glm::vec4(1));
            }
        }
    }

    /// The colour of a composite material is that of its ingredients, by their shares.
    glm::vec4 mixture() const {
        const QStringList shares = words(u"values");
        glm::vec4 sum(0);
        float total = 0;
        for (size_t at = 0; at < m_ingredients.size(); ++at) {
            // With no shares at all, they are equal.
            const float share = saturate(shares.value(static_cast<qsizetype>(at)).toFloat()) + 1e-6F;
            sum += share * glm::vec4(srgbToLinear(glm::vec3(m_ingredients[at])), m_ingredients[at].a);
            total += share;
        }
        return total > 0 ? glm::vec4(linearToSrgb(glm::vec3(sum) / total), sum.a / total) : glm::vec4(1);
    }

    void addValue(const glm::vec4& value) {
        m_group->values.push_back(value);
        m_group->names.push_back(text(u"name").toString());
    }

    void propertyElement(QStringView name) {
        static const std::map<QStringView, Kind> kinds{{u"basematerials", Kind::Materials},
                                                       {u"compositematerials", Kind::Materials},
                                                       {u"colorgroup", Kind::Colors},
                                                       {u"texture2dgroup", Kind::Uvs},
                                                       {u"multiproperties", Kind::Layers}};
        if (kinds.contains(name)) {
            startGroup(kinds.at(name));
        } else if (name == u"texture2d") {
            m_part.textures[index(u"id")] = {text(u"path").toString(), sampling()};
        } else if (m_group == nullptr) {
            return;
        } else if (name == u"base" || name == u"color") {
            addValue(color(name == u"base" ? u"displaycolor" : u"color"));
        } else if (name == u"tex2coord") {
            addValue({glm::clamp(glm::dvec2(number(u"u"), 1 - number(u"v")), -1e9, 1e9), 0, 0});
        } else if (name == u"composite") {
            addValue(mixture());
        } else if (name == u"multi") {
            m_group->selections.push_back(indices(u"pindices"));
        }
    }

    QXmlStreamReader m_xml;
    QXmlStreamAttributes m_attributes;
    ModelPart m_part;
    ModelPart::Object* m_object = nullptr;
    ModelPart::Property m_objectProperty;
    ModelPart::Group* m_group = nullptr;
    std::vector<glm::vec4> m_ingredients; ///< Of a group of composite materials.
};

} // namespace

ModelPart parseModelPart(const QByteArray& xml) {
    return ModelPartParser(xml).parse();
}

} // namespace facetry
