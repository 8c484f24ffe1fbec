#include "io/formats/sniff.h"

#include "base/errors.h"
#include "io/document/document_format.h"
#include "io/formats/format.h"
#include "io/formats/unread_formats.h"
#include "io/support/files.h"
#include "io/support/scanner.h"
#include "io/support/text_decoding.h"
#include "io/support/zip_file.h"

#include <QFileInfo>
#include <QtEndian>

namespace facetry {
namespace {

constexpr size_t GlbJsonStart = 20;

size_t glbJsonLength(std::string_view start) {
    return start.size() >= GlbJsonStart ? qFromLittleEndian<quint32>(start.data() + 12) : 0;
}

FileStart startOf(QFile& file) {
    FileStart start{QFileInfo(file).suffix().toLower(), static_cast<size_t>(file.size()), file.read(64 * 1024)};
    if (const QByteArray text = cleanText(start.bytes); looksLikeText(viewOf(text))) {
        Scanner scanner(viewOf(text));
        scanner.findWord();
        start.firstWord = decodeName(scanner.word()).toLower();
        start.text = text;
        start.opening = text.left(2048).trimmed().toLower();
    }
    return start;
}

/// Null if no format is at least that sure.
const Format* likeliestFormat(const FileStart& file, Likeness least) {
    const Format* const best =
        std::ranges::max(allFormats(), {}, [&](const Format* format) { return format->recognise(file); });
    return best->recognise(file) >= least ? best : nullptr;
}

bool isDocumentFile(QFile& file, QByteArray start) {
    const auto jsonEnd = static_cast<qint64>(GlbJsonStart) + static_cast<qint64>(glbJsonLength(viewOf(start)));
    start += file.read(std::max(std::min(jsonEnd, file.size()) - start.size(), qint64{0}));
    return mentionsDocument(glbJson(viewOf(start)));
}

void refuseWhatIsNoModel(const FileStart& file) {
    if (file.text.startsWith("version https://git-lfs")) {
        throw Error(Text::tr("It is a Git LFS pointer, not the model. Run \"git lfs pull\" to fetch the model."));
    }
    const bool html = file.opening.contains("<!doctype html") || file.opening.contains("<html");
    if (file.opening.startsWith('<') && html && !file.text.contains("<X3D")) {
        throw Error(Text::tr("It is an HTML web page, not a model. The download may have failed."));
    }
    const QString advice = adviceOnUnreadFormat(file.text.isEmpty() ? file.bytes : file.text.trimmed(), file.suffix);
    if (!advice.isEmpty() && likeliestFormat(file, Likeness::ByText) == nullptr) {
        throw Error(advice);
    }
    if (cleanText(file.bytes).trimmed().isEmpty() && file.size == static_cast<size_t>(file.bytes.size())) {
        throw Error(Text::tr("The file is empty."));
    }
}

} // namespace

std::string_view glbJson(std::string_view start) {
    return start.starts_with("glTF") && start.size() > GlbJsonStart ? start.substr(GlbJsonStart, glbJsonLength(start))
                                                                    : std::string_view();
}

QString sniffFormat(const QString& path) {
    QFile file(path);
    openRegularFile(file);
    FileStart start = startOf(file);
    if (const Format* const format = likeliestFormat(start, Likeness::Certain)) {
        return format == formatNamed("glb") && isDocumentFile(file, start.bytes) ? DocumentExtension
                                                                                 : format->extension;
    }
    refuseWhatIsNoModel(start);
    const bool zipped = start.bytes.startsWith("PK\x03\x04");
    if (zipped) {
        start.archived = ZipFile(path).names();
    }
    if (const Format* const format = likeliestFormat(start, zipped ? Likeness::Certain : Likeness::Possible)) {
        return format->extension;
    }
    // Assimp unpacks these itself.
    return zipped && !QStringList{"pk3", "ifczip"}.contains(start.suffix) ? "zip" : start.suffix;
}

} // namespace facetry
