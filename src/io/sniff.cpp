#include "io/sniff.h"

#include "io/document/document_format.h"
#include "io/support/files.h"
#include "io/support/scanner.h"
#include "io/support/text_decoding.h"
#include "io/support/zip_file.h"
#include "io/unread_formats.h"
#include "scene/errors.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QtEndian>

namespace facetry {
namespace {

constexpr size_t GlbJsonStart = 20;
constexpr size_t StlHeader = 84;
constexpr size_t StlRecord = 50;

size_t uint32At(std::string_view bytes, size_t offset) {
    return bytes.size() >= offset + 4 ? qFromLittleEndian<quint32>(bytes.data() + offset) : 0;
}

QString textFormat(const QByteArray& text, const QString& suffix) {
    if (text.startsWith("version https://git-lfs")) {
        throw Error(Text::tr("It is a Git LFS pointer, not the model. Run \"git lfs pull\" to fetch the model."));
    }
    const QByteArray start = text.left(2048).trimmed().toLower();
    if (start.startsWith('<') && (start.contains("<!doctype html") || start.contains("<html")) &&
        !text.contains("<X3D")) {
        throw Error(Text::tr("It is an HTML web page, not a model. The download may have failed."));
    }
    if (start.startsWith('<')) {
        return text.contains("<COLLADA") ? "dae" : QString();
    }
    if (start.startsWith("; fbx") || text.contains("FBXHeaderExtension")) {
        return "fbx";
    }
    if (start.startsWith('{') && (text.contains("\"asset\"") || text.contains("\"accessors\"") || suffix == "glb")) {
        return "gltf";
    }
    Scanner scanner(viewOf(text));
    scanner.findWord();
    const QString first = decodeName(scanner.word()).toLower();
    if (first == "solid" || first == "facet" || (first.startsWith("solid") && start.contains("facet"))) {
        return "stl";
    }
    if (QRegularExpression(R"(^(st)?c?n?4?n?off\d*$)").match(first).hasMatch()) {
        return "off";
    }
    // Other formats also have lines that start with v, f or s.
    const bool objWord = QStringList{"v", "vt", "vn", "o", "g", "s", "f", "mtllib", "usemtl"}.contains(first);
    return objWord && suffix != "nff" && suffix != "enff" ? "obj" : QString();
}

QString formatOfZip(const QString& path, const QString& suffix) {
    const auto isModelPart = [](const QString& name) { return name.endsWith(".model", Qt::CaseInsensitive); };
    if (std::ranges::any_of(ZipFile(path).names(), isModelPart)) {
        return "3mf";
    }
    return QStringList{"zae", "pk3", "ifczip"}.contains(suffix) ? suffix : "zip";
}

QString binaryFormat(const QByteArray& start, size_t size) {
    if (start.startsWith("Kaydara FBX Binary")) {
        return "fbx";
    }
    if (start.startsWith("MM") && uint32At(viewOf(start), 2) == size) {
        return "3ds";
    }
    return isExactBinaryStl(viewOf(start), size) ? "stl" : QString();
}

} // namespace

std::string_view glbJson(std::string_view start) {
    return start.starts_with("glTF") && start.size() > GlbJsonStart ? start.substr(GlbJsonStart, uint32At(start, 12))
                                                                    : std::string_view();
}

bool isExactBinaryStl(std::string_view start, size_t size) {
    return size == StlHeader + StlRecord * uint32At(start, StlHeader - 4) && start.size() >= StlHeader;
}

QString sniffFormat(const QString& path) {
    QFile file(path);
    openRegularFile(file);
    const auto size = static_cast<size_t>(file.size());
    const QString suffix = QFileInfo(path).suffix().toLower();
    QByteArray start = file.read(64 * 1024);
    if (start.startsWith("glTF") && !isExactBinaryStl(viewOf(start), size)) {
        const size_t jsonEnd = std::min(GlbJsonStart + uint32At(viewOf(start), 12), size);
        start += file.read(std::max(static_cast<qint64>(jsonEnd) - start.size(), qint64{0}));
        return mentionsDocument(glbJson(viewOf(start))) ? DocumentExtension : "glb";
    }
    if (QString format = binaryFormat(start, size); !format.isEmpty()) {
        return format;
    }
    const bool zipped = start.startsWith("PK\x03\x04");
    const QByteArray text = cleanText(start);
    const bool recognised = !zipped && looksLikeText(viewOf(text)) && !textFormat(text, suffix).isEmpty();
    if (const QString advice = adviceOnUnreadFormat(start, suffix); !advice.isEmpty() && !recognised) {
        throw Error(advice);
    }
    if (zipped) {
        return formatOfZip(path, suffix);
    }
    if (text.trimmed().isEmpty() && size == static_cast<size_t>(start.size())) {
        throw Error(Text::tr("The file is empty."));
    }
    if (Scanner scanner(viewOf(text)); scanner.findWord() && isWord(scanner.word(), "ply") && scanner.atLineEnd()) {
        return "ply";
    }
    if (looksLikeText(viewOf(text))) {
        const QString format = textFormat(text, suffix);
        return format.isEmpty() ? suffix : format;
    }
    // A binary STL has no signature, but its size nearly fits, or its count was left at zero.
    const size_t stated = StlHeader + StlRecord * uint32At(viewOf(start), StlHeader - 4);
    const bool unclaimed = suffix.isEmpty() || QStringList{"obj", "ply", "bin", "dat", "txt"}.contains(suffix);
    const bool fitsStl =
        size > StlHeader && (stated == StlHeader ? (size - StlHeader) % StlRecord == 0 : size - stated < StlRecord);
    return unclaimed && fitsStl ? "stl" : suffix;
}

} // namespace facetry
