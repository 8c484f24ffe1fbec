#include "io/support/raw_names.h"

#include "io/support/files.h"
#include "io/support/text_decoding.h"

#include <QCryptographicHash>
#include <QTemporaryDir>

#include <algorithm>
#include <filesystem>
#include <vector>

namespace facetry {

#ifdef __linux__

namespace {

namespace fs = std::filesystem;

constexpr auto LinkFolderName = "facetry-links-";

bool isNameable(const fs::path& path) {
    return QByteArray::fromStdString(path.native()).isValidUtf8();
}

/// Where the links to the files of a folder are. Empty if it cannot be made.
QString linkFolderFor(const fs::path& real) {
    static const QTemporaryDir all(QDir::temp().filePath(LinkFolderName));
    const QString path = all.filePath(
        QCryptographicHash::hash(QByteArray::fromStdString(real.native()), QCryptographicHash::Sha1).toHex().left(12));
    return all.isValid() && QDir().mkpath(path) ? path : QString();
}

/// Two names may decode alike, and the later one then gets a number.
QString linkTo(const fs::path& target) {
    const QString folder = linkFolderFor(target.parent_path());
    for (int number = 1;; ++number) {
        const QString mark = number > 1 ? QString(" (%1)").arg(number) : QString();
        const std::string name = target.stem().native() + mark.toStdString() + target.extension().native();
        QString path = folder + '/' + decodeName(name);
        std::error_code failure;
        if (!folder.isEmpty()) {
            fs::create_symlink(target, path.toStdString(), failure);
        }
        if (failure != std::errc::file_exists || fs::read_symlink(path.toStdString(), failure) == target) {
            return path;
        }
    }
}

/// Those that Qt can name come first, so that their links keep their names.
std::vector<fs::path> entriesOf(const fs::path& folder) {
    std::error_code failure;
    std::vector<fs::path> entries(fs::directory_iterator(folder, failure), fs::directory_iterator{});
    std::ranges::sort(entries, {}, [](const fs::path& path) { return std::pair(!isNameable(path.filename()), path); });
    return entries;
}

} // namespace

QString nameablePath(const QByteArray& rawPath) {
    std::error_code failure;
    fs::path file = fs::absolute(rawPath.toStdString(), failure);
    if (isNameable(file) || !fs::exists(file, failure)) {
        return QFile::decodeName(rawPath);
    }
    file = file.has_filename() ? file : file.parent_path();
    std::ranges::for_each(entriesOf(file.parent_path()), linkTo);
    return linkTo(file);
}

QStringList unnameableFilesIn(const QString& folder) {
    const std::vector<fs::path> entries = entriesOf(QFileInfo(folder).absoluteFilePath().toStdString());
    QStringList links;
    if (entries.empty() || isNameable(entries.back().filename())) {
        return links;
    }
    for (const fs::path& entry : entries) {
        const QString link = linkTo(entry);
        if (!isNameable(entry.filename()) && QFileInfo(link).isFile()) {
            links << link;
        }
    }
    return links;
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
            return linkTo(fs::absolute(entry.path(), failure));
        }
    }
    return {};
}

#else

QString nameablePath(const QByteArray& rawPath) {
    return QString::fromUtf8(rawPath);
}

QStringList unnameableFilesIn(const QString& /*folder*/) {
    return {};
}

bool isTemporaryLink(const QString& /*path*/) {
    return false;
}

QString findByLegacyName(const QString& /*folder*/, const QString& /*name*/) {
    return {};
}

#endif

QString displayPath(const QString& path) {
    const QFileInfo file(path);
    const bool linked = isTemporaryLink(path) && file.isSymLink();
    return QDir::toNativeSeparators(linked ? QFileInfo(file.symLinkTarget()).dir().filePath(file.fileName()) : path);
}

} // namespace facetry
