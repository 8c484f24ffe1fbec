#include "io/formats/assimp/assimp_materials.h"

#include "base/limits.h"
#include "io/formats/collada/collada_effects.h"
#include "io/images/images.h"
#include "io/import/linear_materials.h"
#include "io/support/text_decoding.h"

#include <assimp/GltfMaterial.h>

namespace facetry {
namespace {

Wrap wrapOf(int mode) {
    if (mode == aiTextureMapMode_Mirror) {
        return Wrap::Mirror;
    }
    return mode == aiTextureMapMode_Clamp || mode == aiTextureMapMode_Decal ? Wrap::Clamp : Wrap::Repeat;
}

float largest(const glm::vec3& color) {
    return std::max({color.r, color.g, color.b});
}

class MaterialConverter {
public:
    MaterialConverter(Imported& imported, const AssimpSource& source, const aiMaterial& original)
        : m_imported(imported), m_source(source), m_original(original) {
        m_material.name = nameOf(value(AI_MATKEY_NAME, aiString()));
    }

    Material convert() {
        convertPhong();
        if (!request(aiTextureType_NORMALS, TextureRole::Bump)) {
            request(aiTextureType_HEIGHT, TextureRole::Bump);
        }
        for (const aiTextureType type : {aiTextureType_LIGHTMAP, aiTextureType_DISPLACEMENT}) {
            m_imported.scene.leftOut.otherMaps |= m_original.GetTextureCount(type) > 0;
        }
        return m_material;
    }

private:
    template <typename T> T value(const char* key, unsigned type, unsigned index, T fallback) const {
        T found = fallback;
        return m_original.Get(key, type, index, found) == aiReturn_SUCCESS ? found : fallback;
    }

    float number(const char* key, unsigned type, unsigned index, float fallback,
                 const Range& range = ranges::Fraction) const {
        return clampedTo(value(key, type, index, fallback), range);
    }

    glm::vec3 color(const char* key, unsigned type, unsigned index, const glm::vec3& fallback) const {
        const aiColor3D found = value(key, type, index, aiColor3D(fallback.r, fallback.g, fallback.b));
        return {saturate(found.r), saturate(found.g), saturate(found.b)};
    }

    Sampling samplingOf(aiTextureType type) const {
        constexpr int GlNearest = 9728;
        Sampling sampling;
        sampling.wrapU = wrapOf(value(AI_MATKEY_MAPPINGMODE_U(type, 0), 0));
        sampling.wrapV = wrapOf(value(AI_MATKEY_MAPPINGMODE_V(type, 0), 0));
        sampling.filter =
            value(AI_MATKEY_GLTF_MAPPINGFILTER_MAG(type, 0), 0) == GlNearest ? Filter::Pixelated : Filter::Smooth;
        sampling.uvSet = std::clamp(value(AI_MATKEY_UVWSRC(type, 0), 0), 0, static_cast<int>(limits::UvSets) - 1);
        // Assimp's transform turns about the image's centre with v up. This undoes its conversion from glTF's.
        const aiUVTransform transform = value(AI_MATKEY_UVTRANSFORM(type, 0), aiUVTransform());
        const glm::vec2 scale(transform.mScaling.x, transform.mScaling.y);
        const float c = std::cos(transform.mRotation);
        const float s = -std::sin(transform.mRotation);
        const glm::vec2 offset(transform.mTranslation.x - scale.x * (s - c + 1) / 2,
                               scale.y * (s + c - 1) / 2 + 1 - scale.y - transform.mTranslation.y);
        if (std::isfinite(offset.x + offset.y)) {
            sampling.offset = offset;
            sampling.scale = scale;
            sampling.rotation = -transform.mRotation;
        }
        return sampling;
    }

    bool request(aiTextureType type, TextureRole role) {
        const aiString path = value(AI_MATKEY_TEXTURE(type, 0), aiString());
        if (path.length == 0) {
            return false;
        }
        TextureRequest request{countOf(m_imported.scene.materials), role, path.C_Str(), samplingOf(type)};

        if (const auto [texture, index] = m_source.scene.GetEmbeddedTextureAndIndex(path.C_Str()); texture != nullptr) {
            request.embedded = static_cast<Index>(index);
            request.name = texture->mFilename.length > 0 ? QByteArray(texture->mFilename.C_Str())
                                                         : "embedded " + QByteArray::number(index);
        }
        m_imported.textures.push_back(request);
        return true;
    }

    /// In Collada a map takes the place of its colour. Elsewhere black under a map means the same.
    glm::vec3 colorUnder(bool mapped, const glm::vec3& stated) const {
        return mapped && (m_source.format == "dae" || stated == glm::vec3(0)) ? glm::vec3(1) : stated;
    }

    /// Collada's constant shading shows only the emission.
    void makeConstant(bool textured) {
        m_material.mode = Mode::Unlit;
        if (textured || m_material.emissive == glm::vec3(0)) {
            return;
        }
        m_material.color = std::exchange(m_material.emissive, glm::vec3(0));
        for (TextureRequest& own : m_imported.textures) {
            own.role = own.material == m_imported.scene.materials.size() && own.role == TextureRole::Emissive
                           ? TextureRole::Diffuse
                           : own.role;
        }
    }

    void convertPhong() {
        const bool textured = request(aiTextureType_DIFFUSE, TextureRole::Diffuse) ||
                              request(aiTextureType_BASE_COLOR, TextureRole::Diffuse);
        m_material.color =
            colorUnder(textured, color(AI_MATKEY_COLOR_DIFFUSE, textured ? glm::vec3(1) : m_material.color));
        m_material.emissive = colorUnder(request(aiTextureType_EMISSIVE, TextureRole::Emissive),
                                         color(AI_MATKEY_COLOR_EMISSIVE, glm::vec3(0)));
        const bool specularMap = request(aiTextureType_SPECULAR, TextureRole::Specular);
        const bool glossMap = request(aiTextureType_SHININESS, TextureRole::Gloss) ||
                              request(aiTextureType_DIFFUSE_ROUGHNESS, TextureRole::Roughness);
        request(aiTextureType_OPACITY, TextureRole::Opacity);
        m_material.specular =
            largest(colorUnder(specularMap, color(AI_MATKEY_COLOR_SPECULAR, glm::vec3(m_material.specular)))) *
            number(AI_MATKEY_SHININESS_STRENGTH, 1);
        m_material.gloss = number(AI_MATKEY_SHININESS, m_material.gloss, ranges::Gloss);
        const bool lambert = m_source.format == "dae" && value(AI_MATKEY_SHADING_MODEL, 0) == aiShadingMode_Gouraud;
        if (lambert || (m_material.gloss < 1 && !glossMap)) {
            m_material.specular = 0;
            m_material.gloss = Material().gloss;
        }
        if (m_source.format == "dae" && value(AI_MATKEY_SHADING_MODEL, 0) == aiShadingMode_NoShading) {
            makeConstant(textured);
        }
        // Exporters disagree on which end is opaque, and nobody means a model to be invisible.
        const float opacity = number(AI_MATKEY_OPACITY, 1);
        m_material.opacity = opacity > 0 ? opacity : 1;
    }

    Imported& m_imported;
    const AssimpSource& m_source;
    const aiMaterial& m_original;
    Material m_material;
};

} // namespace

QString nameOf(const aiString& name) {
    return decodeName(name.C_Str());
}

Index addAssimpMaterial(Imported& imported, const AssimpSource& source, const aiMesh& mesh) {
    const aiScene& scene = source.scene;
    const aiMaterial* const original =
        mesh.mMaterialIndex < scene.mNumMaterials ? scene.mMaterials[mesh.mMaterialIndex] : nullptr;
    const bool placeholder = original == nullptr || (original->GetName() == aiString(AI_DEFAULT_MATERIAL_NAME) &&
                                                     original->GetTextureCount(aiTextureType_DIFFUSE) == 0);
    if (placeholder) {
        return imported.addDefaultMaterial(mesh.HasVertexColors(0));
    }
    const size_t earlier = imported.textures.size();
    Material material = MaterialConverter(imported, source, *original).convert();
    if (source.collada != nullptr) {
        completeColladaMaterial(*source.collada, material, std::span(imported.textures).subspan(earlier));
    }
    imported.scene.materials.push_back(material);
    return countOf(imported.scene.materials) - 1;
}

std::vector<QByteArray> embeddedImages(const aiScene& scene) {
    std::vector<QByteArray> files;
    for (const aiTexture* texture : std::span(scene.mTextures, scene.mNumTextures)) {
        if (texture->mHeight == 0) {
            files.emplace_back(reinterpret_cast<const char*>(texture->pcData), texture->mWidth);
        } else {
            const QImage pixels(reinterpret_cast<const uchar*>(texture->pcData), static_cast<int>(texture->mWidth),
                                static_cast<int>(texture->mHeight), QImage::Format_ARGB32);
            files.push_back(encodeImage(*Image::ofPixels({}, pixels)));
        }
    }
    return files;
}

} // namespace facetry
