#pragma once

#include "base/index.h"

#include <QJsonArray>
#include <QJsonObject>

namespace facetry {

/// Takes members out of one object of a glTF file. What is left is kept for the export. A member that says only
/// what its absence would is left too. A wrong one throws an Error that names its place.
class GltfObject {
public:
    /// Item `index` of a list, such as "meshes". The list's name must outlive this.
    GltfObject(const QJsonValue& value, const char* list, qsizetype index);

    /// An object within this one, whose errors name this one.
    GltfObject inner(const QJsonValue& value) const { return {value, m_list, m_index}; }

    QJsonValue operator[](QStringView key) const { return m_json.value(key); }
    QJsonValue take(QStringView key) { return m_json.take(key); }
    void set(QStringView path, const QJsonValue& value);

    QString takeName();
    /// A place in a list of `count` items, or NoIndex if the member is absent.
    Index takeIndex(QStringView key, size_t count);
    Index takeRequiredIndex(QStringView key, size_t count);
    /// Taking a member copies the object, which is wasted on one that is not kept.
    Index requiredIndex(QStringView key, size_t count) const { return toIndex(m_json.value(key), key, count); }
    std::vector<Index> takeIndices(QStringView key, size_t count);
    /// Empty if absent. Otherwise there must be `size` of them, unless that is zero.
    std::vector<double> numbers(QStringView key, size_t size = 0) const;
    std::vector<double> takeNumbers(QStringView key);
    /// A count or an offset.
    size_t size(QStringView key) const;
    Index toIndex(const QJsonValue& value, QStringView key, size_t count) const;

    QJsonObject rest() const { return m_json.isEmpty() ? QJsonObject() : m_json; }
    QString place() const;
    [[noreturn]] void fail(QStringView key) const;
    [[noreturn]] void failRange(QStringView key) const;

private:
    QJsonObject m_json;
    const char* m_list;
    qsizetype m_index;
};

// The other way: these set a member unless it is empty.

void setName(QJsonObject& object, const QString& name);
void setIndex(QJsonObject& object, QStringView key, Index index);
void setList(QJsonObject& object, QStringView path, const QJsonArray& list);

template <typename Values> QJsonArray jsonArrayOf(const Values& values) {
    QJsonArray array;
    for (const auto& value : values) {
        if constexpr (std::is_same_v<decltype(value), const Index&>) {
            array << qint64{value};
        } else {
            array << value;
        }
    }
    return array;
}

} // namespace facetry
