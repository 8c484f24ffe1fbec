#include "io/support/file_finder.h"

#include "io/support/files.h"
#include "io/support/raw_names.h"
#include "io/support/text_decoding.h"

#include <QDir>
#include <QFileInfo>

namespace facetry {
namespace {

QString folded(const QString& name) {
    return name.normalized(QString::NormalizationForm_C).toCaseFolded();
}

QString tidy(QString name) {
    name = name.trimmed();
    if (name.size() > 1 && (name.front() == '"' || name.front() == '\'') && name.back() == name.front()) {
        name = name.mid(1, name.size() - 2);
    }
    name.replace('\\', '/');
    return name.startsWith("file://", Qt::CaseInsensitive) ? name.mid(7) : name;
}

} // namespace

FileFinder::FileFinder(const QString& modelPath)
    : m_folder(QFileInfo(modelPath).absolutePath()), m_stem(QFileInfo(modelPath).completeBaseName()) {}

QString FileFinder::find(std::string_view name, const QString& subfolder) {
    QStringList spellings = possibleNames(name);
    if (name.find('%') != std::string_view::npos) {
        spellings << possibleNames(viewOf(QByteArray::fromPercentEncoding(bytesOf(name))));
    }
    QStringList bases{subfolder.isEmpty() ? m_folder : subfolder, m_folder};
    bases.removeDuplicates();
    for (const QString& base : bases) {
        for (const QString& spelling : spellings) {
            if (QString path = findSpelling(tidy(spelling), base); !path.isEmpty()) {
                return path;
            }
        }
    }
    return {};
}

QString FileFinder::findSpelling(const QString& name, const QString& base) {
    // Even asking whether //server/share exists would reach the network on some systems.
    const bool remote = name.startsWith("//") || name.contains("://");
    if (const QFileInfo direct(QDir(base), name); !remote && !name.startsWith(':') && direct.isFile()) {
        return direct.absoluteFilePath();
    }
    constexpr qsizetype DeepestPath = 32;
    const QStringList steps = name.split('/', Qt::SkipEmptyParts);
    QList<QStringList> attempts;
    for (qsizetype first = std::max(steps.size() - DeepestPath, qsizetype{0}); first < steps.size(); ++first) {
        attempts << steps.mid(first);
    }
    if (!steps.isEmpty()) {
        for (const QString& folder :
             QStringList{"textures", "texture", "maps", "images", "tex", "materials", m_stem + ".fbm", m_stem}) {
            attempts << QStringList{folder, steps.back()} << QStringList{"..", folder, steps.back()};
        }
    }
    for (const QStringList& attempt : attempts) {
        if (const QString path = descend(base, attempt); !path.isEmpty() && QFileInfo(path).isFile()) {
            return QDir::cleanPath(path);
        }
    }
    return {};
}

QString FileFinder::descend(QString folder, const QStringList& steps) {
    for (const QString& step : steps) {
        if (QFileInfo::exists(folder + '/' + step)) {
            folder += '/' + step;
            continue;
        }
        if (!m_listings.contains(folder)) {
            QHash<QString, QString>& listing = m_listings[folder];
            for (const QString& entry :
                 QDir(folder).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot)) {
                listing.insert(folded(entry), entry);
            }
        }
        const QString match = m_listings[folder].value(folded(step));
        folder = match.isEmpty() ? findByLegacyName(folder, step) : folder + '/' + match;
        if (folder.isEmpty()) {
            return {};
        }
    }
    return folder;
}

} // namespace facetry
