#include "io/fbx/material_writer.h"

#include "io/fbx/geometry_writer.h"

namespace facetry {
namespace {

FbxId writeFbxTexture(FbxBuilder& builder, const Texture& texture) {
    const QString& name = texture.image->path;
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
    const Sampling& sampling = texture.sampling;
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

} // namespace

FbxId writeFbxMaterial(FbxBuilder& builder, const Material& material) {
    const auto [id, record] = builder.add("Material", material.name, "Material", {});
    record.add("Version", 102);
    record.add("ShadingModel", QByteArray("phong"));
    record.add("MultiLayer", 0);
    FbxPropertyWriter values(record);
    values.vector("DiffuseColor", "Color", srgbToLinear(material.color));
    values.number("DiffuseFactor", 1);
    values.vector("EmissiveColor", "Color", srgbToLinear(material.emissive));
    values.number("EmissiveFactor", material.factors.emissiveStrength);
    values.vector("SpecularColor", "Color", glm::dvec3(1));
    values.number("SpecularFactor", material.specular);
    values.number("ShininessExponent", material.gloss);
    // Blender reads its roughness and its metallic from these two.
    values.number("Shininess",
                  material.model == MaterialModel::Phong ? material.gloss : std::pow(10 * (1 - material.roughness), 2));
    values.number("ReflectionFactor", material.metallic);
    values.vector("TransparentColor", "Color", glm::dvec3(material.opacity < 1 ? 1 : 0));
    values.number("TransparencyFactor", 1 - double{material.opacity});
    values.number("Opacity", material.opacity, {});
    values.number("BumpFactor", material.factors.normalScale, {});
    // In the order of MapKind.
    constexpr std::array Properties{"DiffuseColor", "SpecularColor", "ShininessExponent", "EmissiveColor", "NormalMap"};
    for (size_t map = 0; map < Properties.size(); ++map) {
        if (material.maps[map].image) {
            const FbxId texture = writeFbxTexture(builder, material.maps[map]);
            builder.connect(texture, id, Properties[map]);
            if (map == 0 && material.alphaMode != AlphaMode::Opaque) {
                builder.connect(texture, id, "TransparentColor");
            }
        }
    }
    return id;
}

} // namespace facetry
