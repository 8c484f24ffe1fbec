#include "io/formats/assimp/assimp_files.h"

#include "base/errors.h"
#include "io/formats/collada/collada_clips.h"
#include "io/formats/collada/collada_repairs.h"
#include "io/support/files.h"
#include "io/support/text_decoding.h"

#include <QBuffer>
#include <QFileInfo>
#include <QRegularExpression>
#include <QStringDecoder>

#include <assimp/IOStream.hpp>

#include <memory>

namespace facetry {
namespace {

class DeviceStream : public Assimp::IOStream {
public:
    explicit DeviceStream(std::unique_ptr<QIODevice> device) : m_device(std::move(device)) {}

    size_t Read(void* buffer, size_t size, size_t count) override {
        const qint64 got =
            m_device->read(static_cast<char*>(buffer), static_cast<qint64>(size) * static_cast<qint64>(count));
        return got > 0 ? static_cast<size_t>(got) / size : 0;
    }
    size_t Write(const void* /*buffer*/, size_t /*size*/, size_t /*count*/) override { return 0; }
    aiReturn Seek(size_t offset, aiOrigin origin) override {
        const size_t base = origin == aiOrigin_CUR ? Tell() : FileSize();
        const size_t place = offset + (origin == aiOrigin_SET ? 0 : base);
        return place <= FileSize() && m_device->seek(static_cast<qint64>(place)) ? aiReturn_SUCCESS : aiReturn_FAILURE;
    }
    size_t Tell() const override { return static_cast<size_t>(m_device->pos()); }
    size_t FileSize() const override { return static_cast<size_t>(m_device->size()); }
    void Flush() override {}

private:
    std::unique_ptr<QIODevice> m_device;
};

/// Other formats may start with text and go on in binary.
bool isTextFormat(const QString& suffix) {
    return QStringList{"ac",  "acc",  "ac3d", "ase", "ask",     "bvh", "csm",      "dae",     "enff",
                       "fbx", "gltf", "ifc",  "irr", "irrmesh", "lws", "material", "md5mesh", "md5anim",
                       "mtl", "nff",  "ogex", "raw", "smd",     "x3d", "xgl",      "xml"}
        .contains(suffix);
}

/// Assimp would take the bytes for whatever the declaration says, though they are UTF-8 by now.
QByteArray xmlAsUtf8(QByteArray text) {
    text = text.trimmed();
    const qsizetype end = text.startsWith("<?xml") ? text.indexOf("?>") : -1;
    const auto declared =
        QRegularExpression(R"(encoding\s*=\s*["']([^"']+))").match(QString::fromLatin1(text.left(end + 1)));
    if (QStringDecoder decoder(declared.captured(1).toLatin1().constData()); !text.isValidUtf8()) {
        const bool trusted = decoder.isValid() && !declared.captured(1).startsWith("utf", Qt::CaseInsensitive);
        text = (trusted ? QString(decoder(text)) : decodeName(viewOf(text))).toUtf8();
    }
    return end < 0 ? text : R"(<?xml version="1.0" encoding="utf-8")" + text.mid(text.indexOf("?>"));
}

/// cleanText(), and then whatever else Assimp's reader of the format would trip over.
QByteArray tidyForAssimp(QByteArray bytes, const QString& format) {
    bytes = cleanText(std::move(bytes));
    if (bytes.left(256).trimmed().startsWith('<')) {
        return xmlAsUtf8(std::move(bytes));
    }
    return format == "gltf" && !bytes.isValidUtf8() ? decodeName(viewOf(bytes)).toUtf8() : bytes;
}

} // namespace

AssimpFiles::AssimpFiles(const QString& path, const QString& format) : m_path(path), m_format(format), m_finder(path) {
    // Some readers derive their side files' names from the model's, so its stem stays.
    m_modelName = ("./" + QFileInfo(path).completeBaseName().replace('\\', '_') + '.' + format).toStdString();
    // Assimp would swallow the cause of an error that is thrown while it has control.
    prepare(path);
}

QString AssimpFiles::locate(const char* name) const {
    return name == m_modelName ? m_path : m_finder.find(name);
}

bool AssimpFiles::Exists(const char* name) const {
    return !locate(name).isEmpty();
}

void AssimpFiles::prepare(const QString& path) {
    QFile file(path);
    openRegularFile(file);

    const QString format = path == m_path ? m_format : QFileInfo(path).suffix().toLower();
    QByteArray& text = m_texts[path];
    if (isTextFormat(format) && looksLikeText(viewOf(cleanText(file.peek(4096))))) {
        text = tidyForAssimp(file.readAll(), format);
    }
    if (path == m_path && format == "dae") {
        prepareCollada(text);
    }
}

void AssimpFiles::prepareCollada(QByteArray& text) {
    m_collada = std::make_unique<ColladaDocument>(text);
    // Assimp says what is wrong with one that is not XML.
    if (!m_collada->root().empty()) {
        triangulateHoledPolygons(*m_collada);
        addBindShapes(*m_collada);
        m_origins = takeOutOrigins(*m_collada);
        m_morphs = takeColladaMorphs(*m_collada);
        hideColladaAnimations(*m_collada);
        text = m_collada->text();
    }
}

Assimp::IOStream* AssimpFiles::Open(const char* name, const char* mode) {
    const QString path = locate(name);
    auto file = std::make_unique<QFile>(path);
    if (path.isEmpty() || mode[0] != 'r' || !file->open(QIODevice::ReadOnly)) {
        return nullptr;
    }
    if (!m_texts.contains(path)) {
        prepare(path);
    }
    if (m_texts[path].isNull()) {
        return new DeviceStream(std::move(file));
    }
    auto buffer = std::make_unique<QBuffer>();
    buffer->setData(m_texts[path]);
    buffer->open(QIODevice::ReadOnly);
    return new DeviceStream(std::move(buffer));
}

void AssimpFiles::Close(Assimp::IOStream* stream) {
    delete stream;
}

} // namespace facetry
