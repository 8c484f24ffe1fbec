#include "io/document/stored_paths.h"

#include "io/support/raw_names.h"
#include "scene/reload/user_edits.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QRegularExpression>
#include <QSettings>

namespace facetry {
namespace {

constexpr QLatin1String HomePrefix("~/");

bool liesInHome(const QString& path) {
    const QString home = QDir::homePath() + '/';
    return !QDir::home().isRoot() && (path + '/').startsWith(home);
}

ImagePtr withStoredName(const ImagePtr& image) {
    const QString name = storedImageName(image->path);
    if (name == image->path) {
        return image;
    }
    if (image->found()) {
        return std::make_shared<const Image>(
            name, image->encoded, [image] { return image->pixels(); }, image->kept);
    }
    KeptImage kept = image->kept;
    if (kept && kept->contains(u"uri")) {
        kept->insert(u"uri", name);
    }
    return Image::without(name, image->failure(), image->encoded, kept);
}

QSettings modelSettings() {
    return QSettings("Facetry", "Models");
}

/// Documents have no id, but those that agree in all this are of one model.
QString settingOfModel(const QString& portable, const Source& source) {
    QString identity = portable;
    for (const NodeSignature& node : source.signatures) {
        identity += QString(" %1 %2 %3").arg(node.id).arg(node.triangles).arg(glm::length(node.size));
    }
    return QCryptographicHash::hash(identity.toUtf8(), QCryptographicHash::Sha1).toHex();
}

} // namespace

QString portablePath(const QString& path, const QDir& from) {
    if (path.isEmpty()) {
        return {};
    }
    const QString absolute = QDir::cleanPath(QFileInfo(path).absoluteFilePath());
    const QDir folder(QDir::cleanPath(from.absolutePath()));
    if (liesInHome(absolute) && !liesInHome(folder.path())) {
        return HomePrefix + QDir::home().relativeFilePath(absolute);
    }
    const QString relative = folder.relativeFilePath(absolute);
    if (QDir::isAbsolutePath(relative)) {
        return QFileInfo(path).fileName();
    }
    return relative.startsWith(HomePrefix) ? "./" + relative : relative;
}

QString resolvedPath(const QString& portable, const QDir& from) {
    if (portable.isEmpty()) {
        return {};
    }
    return QDir::cleanPath(portable.startsWith(HomePrefix) ? QDir::home().filePath(portable.mid(HomePrefix.size()))
                                                           : from.absoluteFilePath(portable));
}

QString storedImageName(const QString& path) {
    // Models name the folders of any system, with either separator, and glTF encodes a backslash.
    static const QRegularExpression separator(R"([/\\]|%5[Cc])");
    static const QRegularExpression absolute(R"(\A([/\\~]|file:|[a-z](:|%3a)))",
                                             QRegularExpression::CaseInsensitiveOption);
    const QStringList steps = path.split(separator);
    const bool throughHome = std::ranges::any_of(steps, [](const QString& step) {
        return QStringList{"home", "users", "documents and settings"}.contains(step, Qt::CaseInsensitive);
    });
    return throughHome || path.contains(absolute) ? steps.back() : path;
}

void useStoredImageNames(Scene& scene) {
    std::map<ImagePtr, ImagePtr> renamed{{nullptr, nullptr}};
    const auto rename = [&](ImagePtr& image) {
        const auto [entry, isNew] = renamed.try_emplace(image);
        image = entry->second = isNew ? withStoredName(image) : entry->second;
    };
    std::ranges::for_each(scene.kept.images, rename);
    for (Material& material : scene.materials) {
        const Material before = material;
        std::ranges::for_each(material.maps, rename, &Texture::image);
        keepEditMarks(material, before);
    }
}

void rememberModel(const QString& portable, const Source& source, const QString& path) {
    constexpr qsizetype Most = 2000;
    if (path.isEmpty() || isTemporaryLink(path)) {
        return;
    }
    QSettings settings = modelSettings();
    settings.setValue(settingOfModel(portable, source),
                      QStringList{QDateTime::currentDateTimeUtc().toString(Qt::ISODate), path});
    if (QStringList keys = settings.childKeys(); keys.size() > Most) {
        std::ranges::sort(keys, {}, [&](const QString& key) { return settings.value(key).toStringList(); });
        std::ranges::for_each(keys.first(Most / 2), [&](const QString& oldest) { settings.remove(oldest); });
    }
}

QString rememberedModel(const QString& portable, const Source& source) {
    return modelSettings().value(settingOfModel(portable, source)).toStringList().value(1);
}

} // namespace facetry
