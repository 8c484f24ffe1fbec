#include "io/fbx/fbx_materials.h"

namespace facetry {
namespace {

QByteArray fileNameOf(const FbxRecord& record) {
    for (const char* key : {"RelativeFilename", "FileName", "Filename"}) {
        if (QByteArray name = record[key].text(); !name.isEmpty()) {
            return name;
        }
    }
    return {};
}

/// From a property such as "3dsMax|Parameters|base_color_map". The standard ones come first in each row.
std::optional<TextureRole> roleOfProperty(const QByteArray& property) {
    const QByteArray name = property.split('|').back().toLower().replace('_', "").replace("tex", "").replace("map", "");
    for (const auto& [role, names] :
         {std::pair(TextureRole::Diffuse, " diffusecolor diffuse basecolor color "),
          std::pair(TextureRole::Specular, " specularcolor specularfactor "),
          std::pair(TextureRole::Gloss, " shininessexponent shininess "),
          std::pair(TextureRole::Emissive, " emissivecolor emissive emitcolor emissioncolor emission "),
          std::pair(TextureRole::Normal, " normal norm normalcamera "),
          std::pair(TextureRole::Opacity, " transparentcolor transparencyfactor opacity "),
          std::pair(TextureRole::Roughness, " roughness specularroughness ")}) {
        if (QByteArray(names).contains(' ' + name + ' ')) {
            return role;
        }
    }
    return std::nullopt;
}

glm::vec3 srgbOfLinear(const glm::dvec3& linear) {
    const auto channel = [](double value) { return static_cast<float>(std::fmin(std::fmax(value, 0), 1)); };
    return glm::min(linearToSrgb(glm::vec3(channel(linear.r), channel(linear.g), channel(linear.b))), 1.0F);
}

float clampedTo(double value, const Range& range) {
    return static_cast<float>(std::fmin(std::fmax(value, range.min), range.max));
}

/// Programs disagree on what the factor means. This is how Blender and Unity settle it.
float opacityOf(const FbxProperties& values) {
    double opacity = 1 - values.number("TransparencyFactor");
    if (opacity == 0 || opacity == 1) {
        opacity = values.hasOwn("Opacity") ? values.number("Opacity") : 1 - values.vector("TransparentColor").r;
    }
    // Nobody means a model to be invisible.
    return opacity > 0 ? clampedTo(opacity, ranges::Fraction) : 1;
}

/// FBX turns UVs that have v up: scale, then rotate, then offset.
Sampling samplingOfTexture(const FbxProperties& values) {
    const glm::dvec3 offset = values.vector("Translation");
    const glm::dvec3 scale = values.vector("Scaling", glm::dvec3(1));
    const double angle = glm::radians(values.vector("Rotation").z);
    Sampling sampling;
    sampling.wrapU = values.number("WrapModeU") == 1 ? Wrap::Clamp : Wrap::Repeat;
    sampling.wrapV = values.number("WrapModeV") == 1 ? Wrap::Clamp : Wrap::Repeat;
    if (glm::length(offset) + glm::length(scale) + std::abs(angle) < ranges::Coordinate.max) {
        sampling.scale = scale;
        sampling.rotation = static_cast<float>(angle);
        sampling.offset = {offset.x - std::sin(angle) * scale.y, 1 - offset.y - std::cos(angle) * scale.y};
    }
    return sampling;
}

} // namespace

FbxMaterials::FbxMaterials(const FbxObjects& objects, Imported& imported) : m_objects(objects), m_imported(imported) {
    for (const FbxObject& object : objects.all()) {
        const FbxRecord& content = (*object.record)["Content"];
        const FbxBlob* const blob = content.values.empty() ? nullptr : std::get_if<FbxBlob>(content.values.data());
        if (object.is("Video") && (blob != nullptr ? !blob->bytes.isEmpty() : !content.text().isEmpty())) {
            m_contents.insert(fileNameOf(*object.record), &content);
        }
    }
}

Material FbxMaterials::valuesOf(const FbxObject& object) const {
    const FbxProperties& values = object.properties;
    Material material{object.name};
    glm::dvec3 color = values.vector("DiffuseColor", values.vector("Diffuse", glm::dvec3(0.8)));
    for (const char* own : {"Maya|baseColor", "Maya|base_color", "3dsMax|Parameters|base_color",
                            "3dsMax|main|basecolor", "3dsMax|main|baseColor"}) {
        color = values.hasOwn("DiffuseColor") ? color : values.vector(own, color);
    }
    material.color = srgbOfLinear(color);
    material.emissive = srgbOfLinear(values.vector("EmissiveColor") * values.number("EmissiveFactor", 1));
    material.opacity = opacityOf(values);
    const glm::dvec3 specular =
        values.vector("SpecularColor", glm::dvec3(material.specular)) * values.number("SpecularFactor", 1);
    const double gloss = values.number("ShininessExponent", values.number("Shininess", material.gloss));
    const bool matt = gloss < 1 || (*object.record)["ShadingModel"].text().toLower() == "lambert";
    material.specular = matt ? 0 : clampedTo(std::max({specular.r, specular.g, specular.b}), ranges::Fraction);
    material.gloss = matt ? material.gloss : clampedTo(gloss, ranges::Gloss);
    material.factors.normalScale = clampedTo(values.number("BumpFactor", 1), {0, 100});
    // Blender keeps its metallic here, and its roughness in the shininess. To other programs it is a mirror's strength.
    material.metallic = clampedTo(values.number("ReflectionFactor"), ranges::Fraction);
    if (material.metallic > 0 &&
        (m_objects.writtenBy("Blender") || (m_objects.writtenBy("Facetry") && gloss != values.number("Shininess")))) {
        material.model = MaterialModel::MetalRoughness;
        material.roughness = clampedTo(1 - std::sqrt(std::max(values.number("Shininess"), 0.0)) / 10, ranges::Fraction);
        deriveHighlight(material);
    }
    return material;
}

Index FbxMaterials::placeOf(const FbxObject* material, const FbxObject& model, const QList<QByteArray>& uvSetNames,
                            bool coloured) {
    std::vector<Material>& materials = m_imported.scene.materials;
    const auto [entry, added] = m_places.try_emplace({material, material == nullptr && coloured}, countOf(materials));
    if (!added) {
        return entry->second;
    }
    materials.push_back(material != nullptr ? valuesOf(*material) : defaultMaterial(coloured));
    if (material == nullptr) {
        return entry->second;
    }
    for (const auto& [child, property] : material->children) {
        // Of a layered texture only the lowest is read.
        if (const FbxObject* const texture = child->is("LayeredTexture") ? child->childOf("Texture") : child;
            texture != nullptr && texture->is("Texture")) {
            addTexture(entry->second, *texture, property, uvSetNames);
        }
    }
    // Early files of version 6 give the texture to the model.
    if (const std::vector<const FbxObject*> own = model.childrenOf("Texture");
        own.size() == 1 && material->childOf("Texture") == nullptr) {
        addTexture(entry->second, *own[0], "DiffuseColor", uvSetNames);
    }
    return entry->second;
}

void FbxMaterials::addTexture(Index material, const FbxObject& texture, const QByteArray& property,
                              const QList<QByteArray>& uvSetNames) {
    const std::optional<TextureRole> role = roleOfProperty(property);
    const QByteArray name = fileNameOf(*texture.record);
    if (!role || name.isEmpty()) {
        m_imported.scene.leftOut.otherMaps = true;
        m_imported.warnings
            << Text::tr("Textures for this are not read: %1").arg(QString::fromUtf8(property.split('|').back()));
        return;
    }
    Sampling sampling = samplingOfTexture(texture.properties);
    sampling.uvSet = static_cast<int>(std::max<qsizetype>(uvSetNames.indexOf(texture.properties.text("UVSet")), 0));
    m_imported.textures.push_back({material, *role, name, sampling, embeddedImageOf(texture)});
    Material& values = m_imported.scene.materials[material];
    // A map takes the place of its value. Facetry's own files mean both.
    if (m_objects.writtenBy("Facetry")) {
        return;
    }
    if (role == TextureRole::Diffuse || role == TextureRole::Emissive) {
        (role == TextureRole::Diffuse ? values.color : values.emissive) = glm::vec3(1);
    } else if (role == TextureRole::Opacity) {
        values.opacity = 1;
    }
}

Index FbxMaterials::embeddedImageOf(const FbxObject& texture) {
    const FbxObject* const video = texture.childOf("Video");
    const FbxRecord* const content = m_contents.value(fileNameOf(*(video != nullptr ? *video : texture).record));
    if (content == nullptr) {
        return NoIndex;
    }
    if (!m_embedded.contains(content)) {
        m_embedded.insert(content, countOf(m_imported.embeddedImages));
        QByteArray& bytes = m_imported.embeddedImages.emplace_back();
        for (size_t at = 0; at < content->values.size(); ++at) {
            // The blob only borrows the file's bytes.
            const FbxBlob* const blob = std::get_if<FbxBlob>(&content->values[at]);
            bytes.append(QByteArrayView(blob != nullptr           ? blob->bytes
                                        : m_objects.file().binary ? content->text(at)
                                                                  : QByteArray::fromBase64(content->text(at))));
        }
    }
    return m_embedded.value(content);
}

} // namespace facetry
