#include "io/formats/gltf/gltf_materials.h"

#include "base/json_paths.h"
#include "io/formats/gltf/gltf_textures.h"
#include "scene/material/pbr.h"
#include "scene/model/renumber.h"

#include <QJsonArray>

namespace facetry {
namespace {

constexpr QStringView SpecularGlossinessPath = u"extensions/KHR_materials_pbrSpecularGlossiness";
constexpr QStringView UnlitPath = u"extensions/KHR_materials_unlit";
constexpr QStringView ReflectanceColorPath = u"extensions/KHR_materials_specular/specularColorFactor";
/// In the order of AlphaMode.
constexpr std::array AlphaNames{"OPAQUE", "MASK", "BLEND"};

/// Where a material's model keeps what both have.
struct ModelPaths {
    explicit ModelPaths(MaterialModel model) {
        if (model == MaterialModel::SpecularGlossiness) {
            color = SpecularGlossinessPath.toString() + "/diffuseFactor";
            diffuseMap = SpecularGlossinessPath.toString() + "/diffuseTexture";
        }
    }
    QString of(const MapInfo& map) const { return map.kind == MapKind::Diffuse ? diffuseMap : map.gltfPath; }

    QString color = "pbrMetallicRoughness/baseColorFactor";
    QString diffuseMap = mapInfo(MapKind::Diffuse).gltfPath;
};

float fractionOf(const QJsonValue& value, double usual) {
    return static_cast<float>(std::clamp(value.toDouble(usual), 0.0, 1.0));
}

glm::vec3 linearColorOf(const QJsonValue& value, double usual) {
    return {fractionOf(value[0], usual), fractionOf(value[1], usual), fractionOf(value[2], usual)};
}

glm::vec3 srgbColorOf(const QJsonValue& value, double usual) {
    return glm::min(linearToSrgb(linearColorOf(value, usual)), 1.0F);
}

QJsonArray linearJsonOf(const glm::vec3& srgb) {
    const glm::vec3 linear = glm::min(srgbToLinear(srgb), 1.0F);
    return {linear.r, linear.g, linear.b};
}

Factors readFactors(const QJsonObject& json) {
    Factors factors;
    for (const FactorInfo& factor : AllFactors) {
        const double value = valueAt(json, QString(factor.gltfPath)).toDouble(factors.*factor.member);
        factors.*factor.member = static_cast<float>(std::clamp(value, factor.least, factor.most));
    }
    const QJsonValue color = valueAt(json, ReflectanceColorPath);
    factors.reflectanceColor = glm::clamp(glm::dvec3(color[0].toDouble(1), color[1].toDouble(1), color[2].toDouble(1)),
                                          0.0, MostReflectanceColor);
    return factors;
}

/// Also lists the extension that the path goes through, if any.
void setDeclared(QJsonObject& json, const QString& path, const QJsonValue& value, Kept& kept) {
    setValueAt(json, path, value);
    if (path.startsWith("extensions/") && !value.isUndefined()) {
        listExtension(kept.root, u"extensionsUsed", path.section('/', 1, 1));
    }
}

/// After the maps, since a texture's scale cannot stand without it.
void storeExtraFactors(const Factors& factors, QJsonObject& json, Kept& kept) {
    const Factors stated = readFactors(json);
    for (const FactorInfo& factor : AllFactors) {
        const QString path = factor.gltfPath;
        const bool hasPlace = path.startsWith("extensions/") || json.contains(path.section('/', 0, 0));
        if (hasPlace && factors.*factor.member != stated.*factor.member) {
            setDeclared(json, path, factors.*factor.member, kept);
        }
    }
    if (const glm::vec3& color = factors.reflectanceColor; color != stated.reflectanceColor) {
        setDeclared(json, ReflectanceColorPath.toString(), QJsonArray{color.r, color.g, color.b}, kept);
    }
}

void readHighlight(Material& material) {
    const QJsonValue own = valueAt(material.kept, HighlightPath);
    if (own.isObject()) {
        material.specular =
            static_cast<float>(std::clamp(own[u"specular"].toDouble(material.specular), 0.0, ranges::Specular.max));
        material.gloss = static_cast<float>(std::clamp(own[u"gloss"].toDouble(material.gloss), 0.0, ranges::Gloss.max));
        material.map(MapKind::Specular) = {};
    }
}

void storeHighlight(Material& material) {
    if (const QJsonValue extras = material.kept.value(u"extras"); extras.isObject() || extras.isUndefined()) {
        setValueAt(material.kept, HighlightPath,
                   QJsonObject{{"specular", material.specular}, {"gloss", material.gloss}});
    }
}

void storeColors(const Material& material, const Material& stated, QJsonObject& json) {
    const QString path = ModelPaths(material.model).color;
    const QJsonValue old = valueAt(json, path);
    const bool recoloured = material.color != stated.color;
    const bool alphaChanged = material.opacity != stated.opacity || material.alphaMode != stated.alphaMode;
    if (recoloured || alphaChanged) {
        QJsonArray factor = recoloured ? linearJsonOf(material.color)
                                       : QJsonArray{old[0].toDouble(1), old[1].toDouble(1), old[2].toDouble(1)};
        setValueAt(json, path, factor << (alphaChanged ? material.opacity : old[3].toDouble(1)));
    }
    if (alphaChanged) {
        json[u"alphaMode"] =
            AlphaNames.at(static_cast<size_t>(material.translucent() ? AlphaMode::Blend : material.alphaMode));
    }
    if (material.alphaMode == AlphaMode::Mask && material.alphaCutoff != stated.alphaCutoff) {
        json[u"alphaCutoff"] = material.alphaCutoff;
    }
    if (material.emissive != stated.emissive) {
        json[u"emissiveFactor"] = linearJsonOf(material.emissive);
    }
}

void storeFactors(const Material& material, const Material& stated, QJsonObject& json) {
    if (material.metallic != stated.metallic) {
        setValueAt(json, u"pbrMetallicRoughness/metallicFactor", material.metallic);
    }
    if (material.roughness != stated.roughness && material.model == MaterialModel::SpecularGlossiness) {
        setValueAt(json, QString(SpecularGlossinessPath.toString() + "/glossinessFactor"), 1 - material.roughness);
    } else if (material.roughness != stated.roughness) {
        setValueAt(json, u"pbrMetallicRoughness/roughnessFactor", material.roughness);
    }
    if (material.doubleSided != stated.doubleSided) {
        json[u"doubleSided"] = material.doubleSided;
    }
    if (material.name != stated.name) {
        json[u"name"] = material.name;
    }
}

/// Returns whether a map was changed.
bool storeEdits(Material& material, Kept& kept) {
    const QJsonValue none(QJsonValue::Undefined);
    const Material stated = readGltfMaterial(material.kept, kept);
    QJsonObject& json = material.kept;
    storeColors(material, stated, json);
    storeFactors(material, stated, json);
    if (const bool unlit = material.mode == Mode::Unlit; unlit != (stated.mode == Mode::Unlit)) {
        setDeclared(json, UnlitPath.toString(), unlit ? QJsonObject() : none, kept);
    }
    bool remapped = false;
    for (const MapInfo& map : AllMaps) {
        const Texture& texture = material.map(map.kind);
        if (map.gltfPath != nullptr && texture != stated.map(map.kind)) {
            const QString path = ModelPaths(material.model).of(map);
            setDeclared(json, path,
                        texture.usable() ? writeGltfTexture(valueAt(json, path).toObject(), texture, kept) : none,
                        kept);
            remapped = true;
        }
    }
    // glTF forbids its lighting extensions on an unlit material.
    if (material.mode != Mode::Unlit) {
        storeExtraFactors(material.factors, json, kept);
    }
    return remapped;
}

} // namespace

Material readGltfMaterial(const QJsonObject& json, const Kept& kept) {
    Material material{json.value(u"name").toString()};
    material.kept = json;
    const QJsonValue older = valueAt(json, SpecularGlossinessPath);
    material.model = older.isObject() ? MaterialModel::SpecularGlossiness : MaterialModel::MetalRoughness;
    const ModelPaths paths(material.model);
    const QJsonValue color = valueAt(json, paths.color);
    material.color = srgbColorOf(color, 1);
    material.emissive = srgbColorOf(json.value(u"emissiveFactor"), 0);
    for (const AlphaMode mode : {AlphaMode::Mask, AlphaMode::Blend}) {
        if (json.value(u"alphaMode") == AlphaNames.at(static_cast<size_t>(mode))) {
            material.alphaMode = mode;
            material.opacity = fractionOf(color[3], 1);
            material.alphaCutoff = fractionOf(json.value(u"alphaCutoff"), material.alphaCutoff);
        }
    }
    material.doubleSided = json.value(u"doubleSided").toBool();
    material.factors = readFactors(json);
    if (valueAt(json, UnlitPath).isObject()) {
        material.mode = Mode::Unlit;
    }
    for (const MapInfo& map : AllMaps) {
        if (map.gltfPath != nullptr) {
            material.map(map.kind) = readGltfTexture(valueAt(json, paths.of(map)), kept);
        }
    }
    if (older.isObject()) {
        const glm::vec3 specular = linearColorOf(older[u"specularFactor"], 1);
        material.specular = std::max({specular.r, specular.g, specular.b});
        material.roughness = 1 - fractionOf(older[u"glossinessFactor"], 1);
    } else {
        material.metallic = fractionOf(valueAt(json, u"pbrMetallicRoughness/metallicFactor"), 1);
        material.roughness = fractionOf(valueAt(json, u"pbrMetallicRoughness/roughnessFactor"), 1);
    }
    deriveHighlight(material);
    readHighlight(material);
    return material;
}

void storeMaterialEdits(Scene& scene) {
    const Scene before = scene;
    bool remapped = false;
    for (Material& material : scene.materials) {
        if (material.model != MaterialModel::Phong) {
            remapped |= storeEdits(material, scene.kept);
        }
    }
    if (remapped) {
        removeUnused(scene, before);
    }
}

QJsonObject gltfMaterialJson(const Material& material, Kept& kept) {
    if (material.model != MaterialModel::Phong) {
        return material.kept;
    }
    Material nearest = nearestGltf(material);
    storeHighlight(nearest);
    storeEdits(nearest, kept);
    return nearest.kept;
}

void expressHighlight(Material& material, const Kept& kept, MapConverter& converter) {
    const auto isOwn = [&](MapKind kind) {
        const Texture& map = material.map(kind);
        return map.usable() && map.channels == Channels::Own && material.model != MaterialModel::SpecularGlossiness;
    };
    if (isOwn(MapKind::Gloss)) {
        material.map(MapKind::MetalRoughness) = converter.roughnessMap(material.map(MapKind::Gloss), material.specular);
    }
    if (isOwn(MapKind::Specular) && material.mode != Mode::Unlit) {
        material.map(MapKind::Reflectance) = converter.reflectanceMap(material.map(MapKind::Specular));
    }
    if (material.model == MaterialModel::Phong) {
        return;
    }
    material = nearestGltf(material);
    // What the file's values would give, were they read again.
    Material stored = material;
    Kept scratch = kept;
    storeEdits(stored, scratch);
    const Material stated = readGltfMaterial(stored.kept, scratch);
    const bool changed = material.gloss != stated.gloss || material.specular != stated.specular;
    if (changed && material.map(MapKind::Specular).channels == Channels::Own) {
        storeHighlight(material);
    }
}

} // namespace facetry
