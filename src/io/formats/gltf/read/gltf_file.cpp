#include "io/formats/gltf/read/gltf_file.h"

#include "io/support/files.h"
#include "io/support/text_decoding.h"

#include <QJsonDocument>
#include <QtEndian>

namespace facetry {
namespace {

QJsonObject parseGltfJson(QByteArray text) {
    QJsonParseError failure{};
    QJsonDocument document = QJsonDocument::fromJson(text, &failure);
    if (failure.error != QJsonParseError::NoError) {
        // Tidying comes second, since it would change a no-break space in a name.
        text = cleanText(std::move(text));
        document = QJsonDocument::fromJson(text.isValidUtf8() ? text : decodeName(viewOf(text)).toUtf8(), &failure);
    }
    if (failure.error != QJsonParseError::NoError) {
        throw Error(Text::tr("Its JSON is damaged or cut off: %1").arg(failure.errorString()));
    }
    return document.object();
}

} // namespace

GltfFile::GltfFile(QByteArray bytes, const QString& path)
    : m_bytes(std::move(bytes)), m_byteSize(viewOf(m_bytes).size()) {
    if (!path.isEmpty()) {
        m_finder.emplace(path);
    }
    m_root = parseGltfJson(m_bytes.startsWith("glTF") ? bytesOf(takeChunks()) : std::exchange(m_bytes, {}));
    m_views = list(u"bufferViews");
}

std::string_view GltfFile::takeChunks() {
    constexpr size_t Header = 12;
    constexpr size_t ChunkHeader = 8;
    std::string_view rest = viewOf(m_bytes);
    const auto numberAt = [&](size_t offset) { return size_t{qFromLittleEndian<quint32>(rest.data() + offset)}; };
    if (rest.size() < Header + ChunkHeader || numberAt(8) > rest.size()) {
        throw cutOff();
    }
    rest.remove_prefix(Header);
    const auto takeChunk = [&] {
        const size_t size = numberAt(0);
        if (size > rest.size() - ChunkHeader) {
            throw cutOff();
        }
        const std::string_view chunk = rest.substr(ChunkHeader, size);
        rest.remove_prefix(ChunkHeader + size);
        return chunk;
    };
    const std::string_view json = takeChunk();
    while (rest.size() >= ChunkHeader && m_binary.empty()) {
        if (rest.substr(4, 3) == "BIN") {
            m_binary = takeChunk();
        } else {
            // Some writers pad the JSON without counting it.
            rest.remove_prefix(1);
        }
    }
    return json;
}

QStringList GltfFile::extensions() const {
    QStringList names;
    for (const QStringView key : {u"extensionsUsed", u"extensionsRequired"}) {
        for (const auto& name : list(key)) {
            names << name.toString();
        }
    }
    names.removeDuplicates();
    return names;
}

bool GltfFile::isVersion1() const {
    return m_root.value(u"meshes").isObject();
}

std::optional<QByteArray> GltfFile::dataOf(const QString& uri) {
    if (!uri.startsWith(u"data:", Qt::CaseInsensitive)) {
        return std::nullopt;
    }
    const qsizetype comma = uri.indexOf(',');
    const QByteArray text = QStringView(uri).mid(comma + 1).toLatin1();
    const QByteArray plain = text.contains('%') ? QByteArray::fromPercentEncoding(text) : text;
    return QStringView(uri).left(comma).endsWith(u";base64", Qt::CaseInsensitive) ? QByteArray::fromBase64(plain)
                                                                                  : plain;
}

QString GltfFile::find(const QString& uri) {
    return m_finder ? m_finder->find(viewOf(uri.toUtf8())) : QString();
}

std::string_view GltfFile::buffer(Index index) {
    if (index == 0 && m_firstBufferIsBinary) {
        return m_binary;
    }
    if (const auto known = m_buffers.find(index); known != m_buffers.end()) {
        return viewOf(known->second);
    }
    const GltfObject object(list(u"buffers").at(index), "buffers", index);
    const QString uri = object[u"uri"].toString();
    if (uri.isEmpty()) {
        if (index > 0 || m_binary.empty()) {
            object.fail(u"uri");
        }
        m_firstBufferIsBinary = true;
        return m_binary;
    }
    std::optional<QByteArray> bytes = dataOf(uri);
    if (!bytes) {
        const QString path = find(uri);
        if (path.isEmpty()) {
            throw Error(Text::tr("Its data file \"%1\" was not found.").arg(uri));
        }
        bytes = readFile(path);
        m_byteSize += viewOf(*bytes).size();
    }
    return viewOf(m_buffers[index] = *bytes);
}

std::string_view GltfFile::range(const GltfObject& object) {
    const std::string_view all = buffer(object.requiredIndex(u"buffer", list(u"buffers").size()));
    const size_t offset = object.size(u"byteOffset");
    const size_t length = object.size(u"byteLength");
    if (offset + length > all.size()) {
        throw Error(Text::tr("%1 is out of range: its data is damaged or cut off.").arg(object.place()));
    }
    return all.substr(offset, length);
}

GltfFile::View GltfFile::view(Index index) {
    constexpr size_t LargestStride = 4096;
    const GltfObject object(m_views.at(index), "bufferViews", index);
    const size_t stride = object.size(u"byteStride");
    if (stride > LargestStride) {
        object.failRange(u"byteStride");
    }
    m_usedViews.insert(index);
    const auto decoded = m_decodedViews.find(index);
    return {decoded != m_decodedViews.end() ? viewOf(decoded->second) : range(object), stride};
}

void GltfFile::setDecodedView(Index index, const QByteArray& bytes) {
    m_decodedViews[index] = bytes;
    m_byteSize += viewOf(bytes).size();
}

Index GltfFile::addView(const QByteArray& bytes) {
    m_views << QJsonObject();
    setDecodedView(countOf(m_views) - 1, bytes);
    return countOf(m_views) - 1;
}

} // namespace facetry
