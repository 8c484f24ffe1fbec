#include "io/document/look_file.h"

#include "io/document/scene_fields.h"
#include "io/images/images.h"
#include "io/support/files.h"
#include "io/support/text_decoding.h"

#include <QJsonDocument>

namespace facetry {
namespace {

struct MaterialOverride {
    std::optional<glm::vec3> color;
    std::optional<glm::vec3> emissive;
    std::optional<float> specular;
    std::optional<float> gloss;
    std::optional<float> opacity;
    std::array<std::optional<QString>, AllMaps.size()> maps;

    void read(JsonReader& json) {
        json("color", color);
        json("emissive", emissive);
        json("specular", specular, ranges::Specular);
        json("gloss", gloss, ranges::Gloss);
        json("opacity", opacity, ranges::Fraction);
        for (size_t map = 0; map < maps.size(); ++map) {
            json(MapKeys[map], maps[map]);
        }
    }

    void applyTo(std::vector<Material>& materials, const QDir& folder) const {
        std::array<ImagePtr, AllMaps.size()> images;
        for (size_t map = 0; map < maps.size(); ++map) {
            if (const QString path = maps[map].value_or(QString()); !path.isEmpty()) {
                images[map] = loadImage(QDir::cleanPath(folder.filePath(path)));
            }
        }
        for (Material& material : materials) {
            material.color = color.value_or(material.color);
            material.emissive = emissive.value_or(material.emissive);
            material.specular = specular.value_or(material.specular);
            material.gloss = gloss.value_or(material.gloss);
            material.opacity = opacity.value_or(material.opacity);
            for (size_t map = 0; map < maps.size(); ++map) {
                if (maps[map]) {
                    material.maps[map] = {images[map], {}};
                }
            }
        }
    }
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
    const QJsonValue parsed = key.endsWith("Map") || key.endsWith(".name") ? QJsonValue(value) : parseSetting(value);
    applyLook(project, withValue(start, key.split('.'), parsed, key).toObject(), QDir());
}

QJsonObject lookToJson(Look look) {
    JsonWriter writer;
    writer("version", LookVersion, Range{});
    lookFields(writer, look);
    return writer.object();
}

void saveLookFile(const Look& look, const QString& path) {
    writeFile(path, QJsonDocument(lookToJson(look)).toJson());
}

} // namespace facetry
