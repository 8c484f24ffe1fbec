#include "support/gltf_sample.h"

#include <QJsonDocument>

namespace facetry::test {

GltfSample::GltfSample() {
    set(R"("asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}], "materials": [{}])");
    setAttribute("POSITION", addArray<float>({-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0}, "VEC3", 4));
    setAttribute("TEXCOORD_0", addArray<float>({0, 1, 1, 1, 1, 0, 0, 0}, "VEC2", 4));
    setIndices(addArray<quint32>({0, 1, 2, 0, 2, 3}, "SCALAR", 6, 5125));
}

GltfSample& GltfSample::set(const QByteArray& members) {
    const QJsonObject object = QJsonDocument::fromJson('{' + members + '}').object();
    if (object.isEmpty()) {
        qFatal("Not JSON: %s", members.constData());
    }
    for (const QString& key : object.keys()) {
        m_root[key] = object[key];
    }
    return *this;
}

int GltfSample::addBytes(const QByteArray& bytes, const char* type, int count, int componentType) {
    const int index = static_cast<int>(m_accessors.size());
    m_buffers << QJsonObject{{"byteLength", bytes.size()},
                             {"uri", "data:application/octet-stream;base64," + QString(bytes.toBase64())}};
    m_views << QJsonObject{{"buffer", index}, {"byteLength", bytes.size()}};
    m_accessors << QJsonObject{
        {"bufferView", index}, {"type", type}, {"count", count}, {"componentType", componentType}};
    return index;
}

QByteArray GltfSample::text() const {
    QJsonObject root = m_root;
    root["buffers"] = m_buffers;
    root["bufferViews"] = m_views;
    root["accessors"] = m_accessors;
    const QJsonObject primitive{{"attributes", m_attributes}, {"indices", m_indices}, {"material", 0}};
    if (!root.contains("meshes")) {
        root["meshes"] = QJsonArray{QJsonObject{{"primitives", QJsonArray{primitive}}}};
    }
    return QJsonDocument(root).toJson();
}

} // namespace facetry::test
