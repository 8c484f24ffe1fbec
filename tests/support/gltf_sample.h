#pragma once

#include <QJsonArray>
#include <QJsonObject>

namespace facetry::test {

/// A glTF file with one square, from -1 to 1 on XY and facing +Z, that a test then alters.
class GltfSample {
public:
    GltfSample();

    /// Adds an accessor with a buffer of its own.
    template <typename T>
    int addArray(const std::vector<T>& values, const char* type, int count, int componentType = 5126) {
        return addBytes(
            {reinterpret_cast<const char*>(values.data()), static_cast<qsizetype>(values.size() * sizeof(T))}, type,
            count, componentType);
    }
    /// Sets top-level keys from the members of a JSON object, given without its braces.
    GltfSample& set(const QByteArray& members);
    void setAttribute(const char* name, int accessor) { m_attributes[name] = accessor; }
    void setIndices(int accessor) { m_indices = accessor; }
    QByteArray text() const;

private:
    int addBytes(const QByteArray& bytes, const char* type, int count, int componentType);

    QJsonObject m_root;
    QJsonObject m_attributes;
    QJsonArray m_buffers;
    QJsonArray m_views;
    QJsonArray m_accessors;
    int m_indices = 0;
};

} // namespace facetry::test
