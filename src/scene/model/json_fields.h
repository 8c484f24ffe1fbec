#pragma once

#include "base/errors.h"
#include "scene/look/look.h"

#include <QJsonArray>
#include <QJsonObject>

#include <initializer_list>

namespace facetry {

template <typename T>
concept Enumeration = std::is_enum_v<T>;

/// The names of an enum's values, in order.
using EnumNames = std::initializer_list<const char*>;

// One function lists the fields of a type, and serves both of these. See look_file.cpp.

/// Sets the fields that an object has. Throws a UsageError that names the key for anything wrong.
class JsonReader {
public:
    static constexpr bool Reads = true;

    explicit JsonReader(QJsonObject object, QString prefix = {})
        : m_object(std::move(object)), m_prefix(std::move(prefix)) {}

    template <typename T, typename... Rule> void operator()(const char* key, T& field, const Rule&... rule) {
        if (take(key)) {
            read(field, rule...);
        }
    }
    /// For a value that "none" takes away.
    template <typename T> void orNone(const char* key, std::optional<T>& field) {
        if (take(key)) {
            m_value == "none" || m_value.isNull() ? field.reset() : read(field);
        }
    }
    template <typename Fields> void group(const char* key, const Fields& fields) {
        if (take(key)) {
            readObject(m_value, m_key, fields);
        }
    }
    template <typename T, typename Fields>
    void optionalGroup(const char* key, std::optional<T>& value, const Fields& fields) {
        group(key, [&](JsonReader& json) { fields(json, value.emplace()); });
    }

    template <typename T, typename Fields> void list(const char* key, std::vector<T>& items, const Fields& fields) {
        if (!take(key)) {
            return;
        }
        // Version 1 documents have null for an empty list.
        require(m_value.isArray() || m_value.isNull(), Text::tr("a list"));
        items.clear();
        const QString name = m_key;
        for (const auto& value : m_value.toArray()) {
            T& item = items.emplace_back();
            readObject(value, QString("%1.%2").arg(name).arg(items.size() - 1),
                       [&](JsonReader& json) { fields(json, item); });
        }
        m_key = name;
    }
    /// Takes all members that no field has asked for.
    void others(QJsonObject& members) { members = std::exchange(m_object, {}); }
    /// The members that no field has asked for yet.
    const QJsonObject& remaining() const { return m_object; }
    /// Fails for a key that no field asked for.
    void finish() const;
    /// Fails for the key that was read last.
    void require(bool condition, const QString& expected) const;

private:
    bool take(const char* key);
    template <typename Fields> void readObject(const QJsonValue& value, const QString& name, const Fields& fields) {
        m_key = name;
        require(value.isObject(), Text::tr("an object"));
        JsonReader inner(value.toObject(), name + '.');
        fields(inner);
        inner.finish();
    }

    void read(bool& field) const;
    void read(QString& field) const;
    void read(QStringList& field) const;
    void read(QJsonObject& field) const;
    void read(Index& field) const;
    void read(Mode& field) const;
    void read(glm::vec3& color) const;
    void read(glm::vec4& background) const;
    void read(glm::vec2& field) const;
    void read(glm::dvec3& field) const;
    void read(glm::dmat4& field) const;
    void read(double& field, const Range& range) const;
    void read(float& field, const Range& range) const;
    void read(int& field, const Range& range) const;
    template <Enumeration Enum> void read(Enum& field, const EnumNames& names) const {
        field = static_cast<Enum>(choose(QStringList(names.begin(), names.end())));
    }
    template <typename T, typename... Rule> void read(std::optional<T>& field, const Rule&... rule) const {
        read(field.emplace(), rule...);
    }
    qsizetype choose(const QStringList& names) const;
    void readNumbers(std::span<double> numbers) const;

    QJsonObject m_object;
    QString m_prefix;
    QString m_key;
    QJsonValue m_value;
};

class JsonWriter {
public:
    static constexpr bool Reads = false;

    template <typename T, typename... Rule> void operator()(const char* key, const T& field, const Rule&... rule) {
        m_object.insert(QLatin1String(key), write(field, rule...));
    }
    template <typename T> void orNone(const char* key, const std::optional<T>& field) {
        m_object.insert(QLatin1String(key), field ? write(*field) : "none");
    }
    template <typename Fields> void group(const char* key, const Fields& fields) {
        JsonWriter inner;
        fields(inner);
        m_object.insert(QLatin1String(key), inner.object());
    }
    template <typename T, typename Fields>
    void optionalGroup(const char* key, std::optional<T>& value, const Fields& fields) {
        if (value) {
            group(key, [&](JsonWriter& json) { fields(json, *value); });
        }
    }

    template <typename T, typename Fields> void list(const char* key, std::vector<T>& items, const Fields& fields) {
        QJsonArray array;
        for (T& item : items) {
            JsonWriter inner;
            fields(inner, item);
            array << inner.object();
        }
        m_object.insert(QLatin1String(key), array);
    }
    void others(const QJsonObject& members) {
        for (auto member = members.begin(); member != members.end(); ++member) {
            m_object.insert(member.key(), member.value());
        }
    }

    static void require(bool /*condition*/, const QString& /*expected*/) {}
    const QJsonObject& object() const { return m_object; }

private:
    static QJsonValue write(bool field) { return field; }
    static QJsonValue write(const QString& field) { return field; }
    static QJsonValue write(const QStringList& field) { return QJsonArray::fromStringList(field); }
    static QJsonValue write(const QJsonObject& field) { return field; }
    static QJsonValue write(Index field);
    static QJsonValue write(Mode field) { return modeInfo(field).name; }
    static QJsonValue write(const glm::vec3& color);
    static QJsonValue write(const glm::vec4& background);
    static QJsonValue write(const glm::vec2& field);
    static QJsonValue write(const glm::dvec3& field) { return QJsonArray{field.x, field.y, field.z}; }
    static QJsonValue write(const glm::dmat4& field);
    static QJsonValue write(double field, const Range& /*range*/) { return field; }
    static QJsonValue write(float field, const Range& range);
    static QJsonValue write(int field, const Range& /*range*/) { return field; }
    template <Enumeration Enum> static QJsonValue write(const Enum& field, const EnumNames& names) {
        return names.begin()[static_cast<size_t>(field)];
    }
    template <typename T, typename... Rule>
    static QJsonValue write(const std::optional<T>& field, const Rule&... rule) {
        return field ? write(*field, rule...) : QJsonValue(QJsonValue::Undefined);
    }

    QJsonObject m_object;
};

} // namespace facetry
