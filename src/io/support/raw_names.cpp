#include "io/support/raw_names.h"

#include "io/support/files.h"
#include "io/support/text_decoding.h"

#include <QTemporaryDir>

#include <atomic>
#include <filesystem>

namespace facetry {

#ifdef __linux__

namespace {

namespace fs = std::filesystem;

constexpr auto LinkFolderName = "facetry-links-";

/// A new, empty folder.
QString linkFolder() {
    static const QTemporaryDir all(QDir::temp().filePath(LinkFolderName));
    static std::atomic<int> made = 0;
    const QString path = all.filePath(QString::number(made++));
    return all.isValid() && QDir().mkpath(path) ? path : QString();
}

QString linkTo(const fs::path& target, const QString& folder) {
    QString path = folder + '/' + decodeName(target.filename().native());
    std::error_code failure;
    if (!folder.isEmpty()) {
        fs::create_symlink(target, path.toStdString(), failure);
    }
    return path;
}

} // namespace

QString nameablePath(const QByteArray& rawPath) {
    std::error_code failure;
    const fs::path file = fs::absolute(rawPath.toStdString(), failure);
    if (QByteArray::fromStdString(file.native()).isValidUtf8() || !fs::exists(file, failure)) {
        return QFile::decodeName(rawPath);
    }
    const QString folder = linkFolder();
    for (const fs::directory_entry& entry : fs::directory_iterator(file.parent_path(), failure)) {
        linkTo(entry.path(), folder);
    }
    return linkTo(file, folder);
}

bool isTemporaryLink(const QString& path) {
    return path.startsWith(QDir::temp().filePath(LinkFolderName));
}

QString findByLegacyName(const QString& folder, const QString& name) {
    if (std::ranges::all_of(name, [](QChar letter) { return letter.unicode() < 128; })) {
        return {};
    }
    std::error_code failure;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder.toStdString(), failure)) {
        const QByteArray bytes = QByteArray::fromStdString(entry.path().filename().native());
        if (!bytes.isValidUtf8() && possibleNames(viewOf(bytes)).contains(name, Qt::CaseInsensitive)) {
            return linkTo(entry.path(), linkFolder());
        }
    }
    return {};
}

#else

QString nameablePath(const QByteArray& rawPath) {
    return QString::fromUtf8(rawPath);
}

bool isTemporaryLink(const QString& /*path*/) {
    return false;
}

QString findByLegacyName(const QString& /*folder*/, const QString& /*name*/) {
    return {};
}

#endif

} // namespace facetry
