#include "scene/model/json_fields.h"

#include <QColor>
#include <QRegularExpression>

#include <glm/gtc/type_ptr.hpp>

#include <charconv>

namespace facetry {

bool JsonReader::take(const char* key) {
    m_key = m_prefix + QLatin1String(key);
    m_value = m_object.take(QLatin1String(key));
    return !m_value.isUndefined();
}

void JsonReader::finish() const {
    if (!m_object.isEmpty()) {
        throw UsageError(Text::tr("\"%1\" is not a known key.").arg(m_prefix + m_object.begin().key()));
    }
}

void JsonReader::require(bool condition, const QString& expected) const {
    if (!condition) {
        throw UsageError(Text::tr("\"%1\" must be %2.").arg(m_key, expected));
    }
}

void JsonReader::read(bool& field) const {
    require(m_value.isBool(), Text::tr("true or false"));
    field = m_value.toBool();
}

void JsonReader::read(QString& field) const {
    require(m_value.isString(), Text::tr("text"));
    field = m_value.toString();
}

void JsonReader::read(QStringList& field) const {
    require(m_value.isArray(), Text::tr("a list"));
    field = m_value.toVariant().toStringList();
}

void JsonReader::read(QJsonObject& field) const {
    require(m_value.isObject(), Text::tr("an object"));
    field = m_value.toObject();
}

void JsonReader::read(Index& field) const {
    int index = 0;
    read(index, {0, std::numeric_limits<int>::max()});
    field = static_cast<Index>(index);
}

void JsonReader::read(Mode& field) const {
    QStringList names;
    for (const ModeInfo& info : allModes()) {
        names << info.name;
    }
    field = static_cast<Mode>(choose(names));
}

void JsonReader::read(glm::vec3& color) const {
    const QString expected = Text::tr("a colour such as \"#80a0ff\", or three numbers from 0 to 1");
    if (m_value.isArray()) {
        glm::dvec3 channels;
        read(channels);
        require(channels == glm::clamp(channels, 0.0, 1.0), expected);
        color = channels;
        return;
    }
    static const QRegularExpression hex(R"(\A#([0-9a-fA-F]{3}){1,2}\z)");
    require(hex.match(m_value.toString()).hasMatch(), expected);
    color = rgb(QColor(m_value.toString()).rgb());
}

void JsonReader::read(glm::vec4& background) const {
    glm::vec3 color(0);
    const bool transparent = m_value == "transparent";
    if (!transparent) {
        read(color);
    }
    background = {color, transparent ? 0 : 1};
}

void JsonReader::read(glm::vec2& field) const {
    glm::dvec2 wide;
    readNumbers({glm::value_ptr(wide), 2});
    field = wide;
}

void JsonReader::read(glm::dvec3& field) const {
    readNumbers({glm::value_ptr(field), 3});
}

void JsonReader::read(glm::dmat4& field) const {
    readNumbers({glm::value_ptr(field), 16});
}

void JsonReader::read(double& field, const Range& range) const {
    field = m_value.toDouble();
    require(m_value.isDouble() && field >= range.min && field <= range.max,
            Text::tr("a number from %1 to %2").arg(range.min).arg(range.max));
}

void JsonReader::read(float& field, const Range& range) const {
    double wide = 0;
    read(wide, range);
    field = static_cast<float>(wide);
}

void JsonReader::read(int& field, const Range& range) const {
    const double value = m_value.toDouble();
    require(m_value.isDouble() && value >= range.min && value <= range.max && value == std::floor(value),
            Text::tr("a whole number from %1 to %2").arg(static_cast<int>(range.min)).arg(static_cast<int>(range.max)));
    field = static_cast<int>(value);
}

qsizetype JsonReader::choose(const QStringList& names) const {
    const qsizetype index = names.indexOf(m_value.toString());
    require(index >= 0, Text::tr("one of: %1").arg(names.join(", ")));
    return index;
}

void JsonReader::readNumbers(std::span<double> numbers) const {
    const QJsonArray array = m_value.toArray();
    bool valid = static_cast<size_t>(array.size()) == numbers.size();
    for (qsizetype at = 0; valid && at < array.size(); ++at) {
        numbers[at] = array[at].toDouble();
        valid = array[at].isDouble() && std::abs(numbers[at]) <= std::numeric_limits<float>::max();
    }
    if (!valid) {
        require(false, Text::tr("a list of %1 numbers").arg(numbers.size()));
    }
}

QJsonValue JsonWriter::write(Index field) {
    return field == NoIndex ? QJsonValue(QJsonValue::Undefined) : QJsonValue(qint64{field});
}

QJsonValue JsonWriter::write(const glm::vec3& color) {
    const glm::ivec3 bytes = glm::round(color * 255.0F);
    const QColor nearest(bytes.r, bytes.g, bytes.b);
    if (rgb(nearest.rgb()) == color) {
        return nearest.name();
    }
    return QJsonArray{write(color.r, Range{}), write(color.g, Range{}), write(color.b, Range{})};
}

QJsonValue JsonWriter::write(const glm::vec4& background) {
    return background.a == 0 ? "transparent" : write(glm::vec3(background));
}

QJsonValue JsonWriter::write(const glm::vec2& field) {
    return QJsonArray{write(field.x, Range{}), write(field.y, Range{})};
}

QJsonValue JsonWriter::write(const glm::dmat4& field) {
    QJsonArray array;
    std::copy_n(glm::value_ptr(field), 16, std::back_inserter(array));
    return array;
}

QJsonValue JsonWriter::write(float field, const Range& /*range*/) {
    // 0.1 and not 0.10000000149, as long as that reads back as the same float.
    std::array<char, 32> text{};
    std::to_chars(text.data(), text.data() + text.size() - 1, field);
    const double shortest = QByteArray(text.data()).toDouble();
    return static_cast<float>(shortest) == field ? shortest : double{field};
}

} // namespace facetry
