#include "io/document/look_file.h"

#include "base/json_paths.h"
#include "io/document/scene_fields.h"
#include "io/images/environment_files.h"
#include "io/images/images.h"
#include "io/support/files.h"
#include "io/support/text_decoding.h"

#include <QJsonDocument>

namespace facetry {
namespace {

/// The keys under `material`, which replace their values in every material.
class MaterialOverride {
public:
    void read(JsonReader& json) {
        m_values = json.remaining();
        Material checked;
        surfaceFields(json, checked);
        json("metallic", m_metallic, ranges::Fraction);
        json("roughness", m_roughness, ranges::Fraction);
        json("filter", m_filter, EnumNames{"smooth", "pixelated"});
        for (const MapInfo& map : AllMaps) {
            std::optional<QString> path;
            if (map.isPhong()) {
                json(map.key, path);
            }
            if (path) {
                m_maps[map.kind] = *path;
            }
        }
    }

    void applyTo(std::vector<Material>& materials, const QDir& folder) const {
        std::map<MapKind, ImagePtr> images;
        for (const auto& [kind, path] : m_maps) {
            images[kind] = path.isEmpty() ? nullptr : loadImage(QDir::cleanPath(folder.filePath(path)));
        }
        for (Material& material : materials) {
            for (const auto& [member, value] :
                 {std::pair(&Material::metallic, m_metallic), std::pair(&Material::roughness, m_roughness)}) {
                if (value) {
                    setMetalRoughness(material, member, *value);
                }
            }
            JsonReader json(m_values);
            surfaceFields(json, material);
            for (const auto& [kind, image] : images) {
                material.map(kind) = {image};
            }
            if (m_filter) {
                setFilter(material, *m_filter);
            }
        }
    }

private:
    QJsonObject m_values;
    std::optional<float> m_metallic;
    std::optional<float> m_roughness;
    std::optional<Filter> m_filter;
    std::map<MapKind, QString> m_maps;
};

QJsonValue parseSetting(const QString& text) {
    const QJsonArray values = QJsonDocument::fromJson('[' + text.toUtf8() + ']').array();
    if (!values.isEmpty()) {
        return values.size() == 1 ? values[0] : QJsonValue(values);
    }
    bool isNumber = false;
    const double number = text.toDouble(&isNumber);
    return isNumber ? QJsonValue(number) : QJsonValue(text);
}

QJsonValue withValue(const QJsonValue& container, const QStringList& path, const QJsonValue& value,
                     const QString& key) {
    if (path.isEmpty()) {
        return value;
    }
    if (container.isArray()) {
        QJsonArray array = container.toArray();
        bool isIndex = false;
        const qsizetype index = path.front().toUInt(&isIndex);
        if (!isIndex || index > array.size()) {
            throw UsageError(Text::tr("\"%1\" is not a known key.").arg(key));
        }
        if (index == array.size()) {
            array << QJsonObject();
        }
        array[index] = withValue(array[index], path.mid(1), value, key);
        return array;
    }
    QJsonObject object = container.toObject();
    object[path.front()] = withValue(object.value(path.front()), path.mid(1), value, key);
    return object;
}

/// The file that a key names. Without an extension, it is a mistyped one of the `choices`.
QString pathOfKey(const QString& key, const QString& name, const QDir& folder, const QStringList& choices) {
    if (QFileInfo(name).suffix().isEmpty()) {
        throw UsageError(Text::tr("\"%1\" must be %2.").arg(key, Text::tr("one of: %1").arg(choices.join(", "))));
    }
    return QDir::cleanPath(folder.filePath(name));
}

void openFilesOf(Look& look, const QDir& folder) {
    if (EnvironmentPtr& map = look.environment.map; map && !map->resolved()) {
        const QStringList choices(BuiltInEnvironments.begin(), BuiltInEnvironments.end());
        map = loadEnvironment(
            pathOfKey("environment.map", map->name, folder, choices + QStringList{"none", "*.hdr", "*.exr"}));
    }
    if (Matcap& matcap = look.matcap; !matcap.image()) {
        const QStringList choices(BuiltInMatcaps.begin(), BuiltInMatcaps.end());
        const QString path = pathOfKey("matcap.map", matcap.name, folder, choices + QStringList{"*.png"});
        matcap.file = loadImage(path);
        matcap.name = QFileInfo(path).absoluteFilePath();
    }
}

} // namespace

void applyLook(Project& project, const QJsonObject& json, const QDir& folder) {
    if (json["version"].toDouble() > LookVersion) {
        throw UsageError(Text::tr("\"version\" is %1, but this Facetry reads looks up to version %2.")
                             .arg(json["version"].toDouble())
                             .arg(LookVersion));
    }
    JsonReader reader(json);
    int version = LookVersion;
    reader("version", version, Range{1, LookVersion});
    Look look = project.look;
    lookFields(reader, look);
    MaterialOverride material;
    reader.group("material", [&](JsonReader& inner) { material.read(inner); });
    reader.finish();
    openFilesOf(look, folder);
    material.applyTo(project.scene.materials, folder);
    project.look = look;
}

void applyLookFile(Project& project, const QString& path) {
    const QString name = QDir::toNativeSeparators(path);
    QByteArray text;
    try {
        text = cleanText(readFile(path));
    } catch (const Error& error) {
        throw Error(Text::tr("Cannot open %1: %2").arg(name, error.message()));
    }
    try {
        QJsonParseError failure{};
        const QJsonDocument document = QJsonDocument::fromJson(decodeName(viewOf(text)).toUtf8(), &failure);
        if (failure.error != QJsonParseError::NoError) {
            throw UsageError(
                Text::tr("Line %1: %2").arg(text.left(failure.offset).count('\n') + 1).arg(failure.errorString()));
        }
        if (!document.isObject()) {
            throw UsageError(Text::tr("It is not a JSON object."));
        }
        applyLook(project, document.object(), QFileInfo(path).dir());
    } catch (const UsageError& error) {
        throw UsageError(Text::tr("Bad look in %1: %2").arg(name, error.message()));
    }
}

void applySetting(Project& project, const QString& key, const QString& value) {
    // A list is replaced whole, so changing one light starts from all of them.
    QJsonObject start;
    if (key.startsWith("lights.")) {
        start["lights"] = lookToJson(project.look)["lights"];
    }
    const QJsonValue parsed =
        key.endsWith("Map") || key.endsWith(".map") || key.endsWith(".name") ? QJsonValue(value) : parseSetting(value);
    applyLook(project, withValue(start, key.split('.'), parsed, key).toObject(), QDir());
}

QJsonObject lookToJson(Look look) {
    JsonWriter writer;
    writer("version", LookVersion, Range{});
    lookFields(writer, look);
    return writer.object();
}

void saveLookFile(const Look& look, const QString& path) {
    QJsonObject json = lookToJson(look);
    const QDir folder = QFileInfo(path).absoluteDir();
    if (const EnvironmentPtr& map = look.environment.map; map && !map->file.isEmpty()) {
        setValueAt(json, u"environment/map", folder.relativeFilePath(map->name));
    }
    if (look.matcap.file) {
        setValueAt(json, u"matcap/map", folder.relativeFilePath(look.matcap.name));
    }
    writeFile(path, QJsonDocument(json).toJson());
}

} // namespace facetry
