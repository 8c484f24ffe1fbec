#include "io/formats/gltf/gltf_object.h"

#include "base/errors.h"
#include "base/json_paths.h"

#include <cmath>

namespace facetry {

GltfObject::GltfObject(const QJsonValue& value, const char* list, qsizetype index)
    : m_json(value.toObject()), m_list(list), m_index(index) {
    if (!value.isObject()) {
        fail({});
    }
}

void GltfObject::set(QStringView path, const QJsonValue& value) {
    setValueAt(m_json, path, value);
}

QString GltfObject::takeName() {
    return m_json.value(u"name").toString().isEmpty() ? QString() : m_json.take(u"name").toString();
}

Index GltfObject::toIndex(const QJsonValue& value, QStringView key, size_t count) const {
    const qint64 index = value.toInteger(-1);
    if (index < 0 || static_cast<size_t>(index) >= count) {
        failRange(key);
    }
    return static_cast<Index>(index);
}

Index GltfObject::takeIndex(QStringView key, size_t count) {
    const QJsonValue value = m_json.take(key);
    // Some exporters write -1 for none.
    return value.isUndefined() || value.isNull() || value == -1 ? NoIndex : toIndex(value, key, count);
}

Index GltfObject::takeRequiredIndex(QStringView key, size_t count) {
    return toIndex(m_json.take(key), key, count);
}

std::vector<Index> GltfObject::takeIndices(QStringView key, size_t count) {
    std::vector<Index> indices;
    for (const auto& value : m_json.take(key).toArray()) {
        indices.push_back(toIndex(value, key, count));
    }
    return indices;
}

std::vector<double> GltfObject::numbers(QStringView key, size_t size) const {
    std::vector<double> values;
    for (const auto& value : m_json.value(key).toArray()) {
        if (!value.isDouble() || std::abs(value.toDouble()) > std::numeric_limits<float>::max()) {
            fail(key);
        }
        values.push_back(value.toDouble());
    }
    if (size != 0 && !values.empty() && values.size() != size) {
        fail(key);
    }
    return values;
}

std::vector<double> GltfObject::takeNumbers(QStringView key) {
    std::vector<double> values = numbers(key);
    m_json.remove(key);
    return values;
}

size_t GltfObject::size(QStringView key) const {
    // Sums and products of two or three such sizes still fit.
    constexpr qint64 Largest = qint64{1} << 40U;
    const QJsonValue value = m_json.value(key);
    const qint64 size = value.isUndefined() ? 0 : value.toInteger(-1);
    if (size < 0 || size > Largest) {
        failRange(key);
    }
    return static_cast<size_t>(size);
}

QString GltfObject::place() const {
    return QString("%1[%2]").arg(m_list).arg(m_index);
}

void GltfObject::fail(QStringView key) const {
    throw Error(Text::tr("%1 is not valid glTF.").arg(key.isEmpty() ? place() : place() + '.' + key.toString()));
}

void GltfObject::failRange(QStringView key) const {
    throw Error(Text::tr("%1 is out of range.").arg(place() + '.' + key.toString()));
}

void setName(QJsonObject& object, const QString& name) {
    if (!name.isEmpty()) {
        object.insert(u"name", name);
    }
}

void setIndex(QJsonObject& object, QStringView key, Index index) {
    if (index != NoIndex) {
        object.insert(key, qint64{index});
    }
}

void setList(QJsonObject& object, QStringView path, const QJsonArray& list) {
    if (!list.isEmpty()) {
        setValueAt(object, path, list);
    }
}

} // namespace facetry
