#include "io/formats/fbx/fbx_materials.h"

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

Index FbxMaterials::placeOf(const FbxObject* material, const FbxObject& model, const QList<QByteArray>& uvSetNames,
                            bool coloured) {
    std::vector<Material>& materials = m_imported.scene.materials;
    const auto [entry, added] = m_places.try_emplace({material, material == nullptr && coloured}, countOf(materials));
    if (!added) {
        return entry->second;
    }
    if (material == nullptr) {
        return m_imported.addDefaultMaterial(coloured);
    }
    const FbxShading shading(*material, m_objects);
    materials.push_back(shading.values());
    for (const auto& [child, property] : material->children) {
        // Of a layered texture only the lowest is read.
        if (const FbxObject* const texture = child->is("LayeredTexture") ? child->childOf("Texture") : child;
            texture != nullptr && texture->is("Texture") && !shading.ignores(property)) {
            addTexture(entry->second, shading, *texture, property, uvSetNames);
        }
    }
    // Early files of version 6 give the texture to the model.
    if (const std::vector<const FbxObject*> own = model.childrenOf("Texture");
        own.size() == 1 && material->childOf("Texture") == nullptr) {
        addTexture(entry->second, shading, *own[0], "DiffuseColor", uvSetNames);
    }
    return entry->second;
}

void FbxMaterials::addTexture(Index material, const FbxShading& shading, const FbxObject& texture,
                              const QByteArray& property, const QList<QByteArray>& uvSetNames) {
    const std::optional<TextureRole> role = shading.roleOf(property);
    const QByteArray name = fileNameOf(*texture.record);
    if (!role || name.isEmpty()) {
        m_imported.scene.leftOut.otherMaps = true;
        m_imported.warnings
            << Text::tr("Textures for this are not read: %1").arg(QString::fromUtf8(property.split('|').back()));
        return;
    }
    Sampling sampling = samplingOfTexture(texture.properties);
    sampling.uvSet = static_cast<int>(std::max<qsizetype>(uvSetNames.indexOf(texture.properties.text("UVSet")), 0));
    // A file may link one texture both to a standard property and to a program's own.
    std::vector<TextureRequest>& requests = m_imported.textures;
    for (size_t at = requests.size(); at > 0 && requests[at - 1].material == material; --at) {
        if (requests[at - 1].role == *role && requests[at - 1].name == name) {
            return;
        }
    }
    const bool inverted = role == TextureRole::Roughness && shading.isInverted();
    requests.push_back({material, *role, name, sampling, embeddedImageOf(texture), inverted});
    shading.makeWayForMap(m_imported.scene.materials[material], *role);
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
