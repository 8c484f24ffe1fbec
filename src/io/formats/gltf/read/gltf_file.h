#pragma once

#include "io/formats/gltf/gltf_object.h"
#include "io/support/file_finder.h"

#include <map>
#include <optional>
#include <set>

namespace facetry {

/// The JSON of a glTF or GLB file, and the bytes that it refers to. Calls throw an Error with the cause.
class GltfFile {
public:
    /// With no `path`, nothing outside the bytes is read.
    GltfFile(QByteArray bytes, const QString& path);

    const QJsonObject& root() const { return m_root; }
    void setRoot(const QJsonObject& root) { m_root = root; }
    QJsonArray list(QStringView name) const { return m_root.value(name).toArray(); }
    QStringList extensions() const;
    bool isVersion1() const;
    /// Of the file, and of the buffers that were read or decoded so far.
    size_t byteSize() const { return m_byteSize; }

    /// A GLB's own.
    std::string_view binaryChunk() const { return m_binary; }
    /// The bytes that an object with `buffer`, `byteOffset` and `byteLength` names.
    std::string_view range(const GltfObject& object);

    struct View {
        std::string_view bytes;
        size_t stride = 0;
    };
    size_t viewCount() const { return m_views.size(); }
    /// Counts the view as used.
    View view(Index index);
    bool isUsed(Index view) const { return m_usedViews.contains(view); }
    void setDecodedView(Index index, const QByteArray& bytes);
    Index addView(const QByteArray& bytes);

    /// The bytes of a data URI, or nothing for any other.
    static std::optional<QByteArray> dataOf(const QString& uri);
    /// Empty if there is no such file.
    QString find(const QString& uri);

private:
    std::string_view takeChunks();
    std::string_view buffer(Index index);

    QByteArray m_bytes;
    size_t m_byteSize;
    std::optional<FileFinder> m_finder;
    QJsonObject m_root;
    std::string_view m_binary;
    bool m_firstBufferIsBinary = false;
    QJsonArray m_views;
    std::map<Index, QByteArray> m_buffers;
    std::map<Index, QByteArray> m_decodedViews;
    std::set<Index> m_usedViews;
};

} // namespace facetry
