#include "io/formats/fbx/write/material_writer.h"

#include "io/formats/fbx/write/geometry_writer.h"

namespace facetry {
namespace {

FbxId writeFbxTexture(FbxBuilder& builder, const QString& name, const Sampling& sampling) {
    const auto addFile = [&](FbxRecord& record, const char* key) {
        record.add(key, name.toUtf8());
        record.add("RelativeFilename", name.toUtf8());
    };
    const auto [video, videoRecord] = builder.add("Video", name, "Video", "Clip");
    videoRecord.add("Type", QByteArray("Clip"));
    addFile(videoRecord, "Filename");

    const auto [id, record] = builder.add("Texture", name, "Texture", {});
    record.add("Type", QByteArray("TextureVideoClip"));
    record.add("Version", 202);
    const double angle = sampling.rotation;
    FbxPropertyWriter values(record);
    values.text("UVSet", fbxUvSetName(sampling.uvSet));
    values.integer("UseMaterial", 1, "bool");
    values.integer("WrapModeU", static_cast<qint32>(sampling.wrapU == Wrap::Clamp), "enum");
    values.integer("WrapModeV", static_cast<qint32>(sampling.wrapV == Wrap::Clamp), "enum");
    values.vector("Translation", "Vector",
                  {sampling.offset.x + std::sin(angle) * sampling.scale.y,
                   1 - sampling.offset.y - std::cos(angle) * sampling.scale.y, 0});
    values.vector("Rotation", "Vector", {0, 0, glm::degrees(angle)});
    values.vector("Scaling", "Vector", {sampling.scale, 1});
    addFile(record, "FileName");
    builder.connect(video, id);
    return id;
}

QByteArray physicalProperty(const char* name) {
    return QByteArray("3dsMax|Parameters|") + name;
}

void writeStandardValues(FbxPropertyWriter& values, const Material& material) {
    const bool phong = material.model == MaterialModel::Phong;
    const Factors& factors = material.factors;
    values.vector("DiffuseColor", "Color", srgbToLinear(material.color));
    values.number("DiffuseFactor", 1);
    values.vector("EmissiveColor", "Color", srgbToLinear(material.emissive));
    values.number("EmissiveFactor", factors.emissiveStrength);
    values.vector("SpecularColor", "Color", glm::dvec3(1));
    // Blender reads its specular, its roughness and its metallic from these.
    const float shininess = phong ? material.gloss : std::pow(10 * (1 - material.roughness), 2.0F);
    values.number("SpecularFactor", phong ? material.specular : factors.reflectance * factors.reflectanceColor.g / 4);
    values.number("ShininessExponent", shininess);
    values.number("Shininess", shininess);
    values.number("ReflectionFactor", phong ? 0 : material.metallic);
    values.vector("TransparentColor", "Color", glm::dvec3(material.opacity < 1 ? 1 : 0));
    values.number("TransparencyFactor", 1 - double{material.opacity});
    values.number("Opacity", material.opacity, {});
    values.number("BumpFactor", factors.normalScale, {});
    values.vector("NormalMap", "Vector3D", glm::dvec3(0), {});
}

/// 3ds Max's Physical Material, from which Godot takes metal and roughness.
void writePhysicalValues(FbxPropertyWriter& values, const Material& material) {
    values.group("3dsMax");
    values.integer("3dsMax|ClassIDa", 1'030'429'932);
    values.integer("3dsMax|ClassIDb", -559'038'463);
    values.integer("3dsMax|SuperClassID", 3072);
    values.group("3dsMax|Parameters");
    const Factors& factors = material.factors;
    const bool emits = material.emissive != glm::vec3(0);
    for (const auto& [name, value] :
         std::initializer_list<std::pair<const char*, float>>{{"base_weight", 1},
                                                              {"reflectivity", factors.reflectance},
                                                              {"roughness", material.roughness},
                                                              {"metalness", material.metallic},
                                                              {"transparency", 0},
                                                              {"trans_ior", factors.ior},
                                                              {"emission", emits ? factors.emissiveStrength : 0},
                                                              {"coating", factors.clearcoat},
                                                              {"coat_roughness", factors.clearcoatRoughness},
                                                              {"bump_map_amt", factors.normalScale}}) {
        values.typed(physicalProperty(name), "Float", double{value});
    }
    for (const auto& [name, color] :
         {std::pair("base_color", glm::dvec4(srgbToLinear(material.color), material.opacity)),
          std::pair("refl_color", glm::dvec4(factors.reflectanceColor, 1)),
          std::pair("emit_color", glm::dvec4(srgbToLinear(material.emissive), 1))}) {
        values.typed(physicalProperty(name), "ColorAndAlpha", color.r, color.g, color.b, color.a);
    }
    for (const char* map :
         {"base_color_map", "roughness_map", "metalness_map", "emit_color_map", "bump_map", "cutout_map"}) {
        values.typed(physicalProperty(map), "Reference");
        values.typed(physicalProperty(map) + "_on", "Bool", 1);
    }
}

} // namespace

FbxId FbxMaterialWriter::write(const Material& material) {
    const bool physical = material.model != MaterialModel::Phong;
    const auto [id, record] = m_builder.add("Material", material.name, "Material", {});
    record.add("Version", 102);
    // Readers look for a program's own shader only if the standard ones are ruled out.
    record.add("ShadingModel", QByteArray(physical ? "unknown" : "phong"));
    record.add("MultiLayer", 0);
    FbxPropertyWriter values(record);
    writeStandardValues(values, material);
    if (physical) {
        writePhysicalValues(values, material);
    }
    const auto both = [&](const char* standard, const char* own) {
        return physical ? QByteArrayList{standard, physicalProperty(own)} : QByteArrayList{standard};
    };
    const QByteArrayList alpha =
        material.alphaMode != AlphaMode::Opaque ? both("TransparentColor", "cutout_map") : QByteArrayList();
    addTexture(id, material.map(MapKind::Diffuse), both("DiffuseColor", "base_color_map") + alpha);
    addTexture(id, material.map(MapKind::Specular), {"SpecularColor"});
    addTexture(id, material.map(MapKind::Gloss), {"ShininessExponent"});
    addTexture(id, material.map(MapKind::Emissive), both("EmissiveColor", "emit_color_map"));
    addTexture(id, material.map(MapKind::Normal), both("NormalMap", "bump_map"));
    if (const Texture& packed = material.map(MapKind::MetalRoughness); packed.usable()) {
        addTexture(id, m_converter.greyMap(packed, 1, material.roughness, "_roughness"),
                   both("ShininessExponent", "roughness_map"));
        if (material.metallic > 0) {
            addTexture(id, m_converter.greyMap(packed, 2, material.metallic, "_metal"),
                       both("ReflectionFactor", "metalness_map"));
        }
    }
    return id;
}

void FbxMaterialWriter::addTexture(FbxId material, const Texture& texture, const QByteArrayList& properties) {
    if (!texture.usable()) {
        return;
    }
    const FbxId id = writeFbxTexture(m_builder, m_files.addTexture(texture.image), texture.sampling);
    for (const QByteArray& property : properties) {
        m_builder.connect(id, material, property);
    }
}

} // namespace facetry
