#include "io/assimp/assimp_export.h"

#include "scene/errors.h"

#include <assimp/Exporter.hpp>
#include <assimp/scene.h>

#include <glm/gtc/type_ptr.hpp>

namespace facetry {
namespace {

/// Assimp's structures own plain arrays, and free them with delete[].
template <typename Out, typename Range, typename Convert> Out* newArray(const Range& items, const Convert& convert) {
    if (items.empty()) {
        return nullptr;
    }
    auto* const array = new Out[items.size()];
    std::ranges::transform(items, array, convert);
    return array;
}

aiString toAiString(const QString& text) {
    return aiString(text.left(250).toStdString());
}

aiMesh* newMesh(const SceneMesh& entry) {
    const Mesh& mesh = entry.mesh();
    const Part& part = mesh.parts[0];
    const auto vector = [](const glm::vec3& v) { return aiVector3D(v.x, v.y, v.z); };
    auto* const out = new aiMesh;
    out->mName = toAiString(entry.name);
    out->mMaterialIndex = entry.materialOf(part);
    out->mNumVertices = mesh.vertexCount();
    out->mVertices = newArray<aiVector3D>(mesh.positions, vector);
    out->mNormals = newArray<aiVector3D>(mesh.normals(), vector);
    out->mColors[0] = newArray<aiColor4D>(mesh.colors(), [](const glm::vec4& linear) {
        const glm::vec3 color = linearToSrgb(glm::vec3(linear));
        return aiColor4D(color.r, color.g, color.b, linear.a);
    });
    for (Index set = 0; set < std::min<size_t>(mesh.uvSetCount(), AI_MAX_NUMBER_OF_TEXTURECOORDS); ++set) {
        out->mNumUVComponents[set] = 2;
        out->mTextureCoords[set] =
            newArray<aiVector3D>(mesh.uvs(set), [](const glm::vec2& uv) { return aiVector3D(uv.x, 1 - uv.y, 0); });
    }
    std::vector<std::span<const Index>> faces;
    mesh.forEachElement(part, [&](std::span<const Index> corners) { faces.push_back(corners); });
    out->mNumFaces = countOf(faces);
    out->mFaces = new aiFace[faces.size()];
    for (size_t face = 0; face < faces.size(); ++face) {
        out->mFaces[face].mNumIndices = countOf(faces[face]);
        out->mFaces[face].mIndices = newArray<unsigned>(faces[face], std::identity());
        out->mPrimitiveTypes |= AI_PRIMITIVE_TYPE_FOR_N_INDICES(countOf(faces[face]));
    }
    return out;
}

aiMaterial* newMaterial(const Material& material) {
    auto* const out = new aiMaterial;
    const auto setColor = [&](const glm::vec3& value, const char* key, unsigned type, unsigned index) {
        const aiColor4D color(value.r, value.g, value.b, 1);
        out->AddProperty(&color, 1, key, type, index);
    };
    const aiString name = toAiString(material.name);
    const int phong = aiShadingMode_Phong;
    const float strength = 1;
    out->AddProperty(&name, AI_MATKEY_NAME);
    out->AddProperty(&phong, 1, AI_MATKEY_SHADING_MODEL);
    out->AddProperty(&material.gloss, 1, AI_MATKEY_SHININESS);
    out->AddProperty(&strength, 1, AI_MATKEY_SHININESS_STRENGTH);
    out->AddProperty(&material.opacity, 1, AI_MATKEY_OPACITY);
    setColor(material.color, AI_MATKEY_COLOR_DIFFUSE);
    setColor(material.emissive, AI_MATKEY_COLOR_EMISSIVE);
    setColor(glm::vec3(material.specular), AI_MATKEY_COLOR_SPECULAR);
    if (material.opacity < 1) {
        const aiColor4D clear(1 - material.opacity, 1 - material.opacity, 1 - material.opacity, 1);
        out->AddProperty(&clear, 1, AI_MATKEY_COLOR_TRANSPARENT);
    }
    constexpr std::array Types{aiTextureType_DIFFUSE, aiTextureType_SPECULAR, aiTextureType_SHININESS,
                               aiTextureType_EMISSIVE};
    for (size_t map = 0; map < Types.size(); ++map) {
        if (const ImagePtr& image = material.maps[map].image) {
            const aiString path = toAiString(image->path);
            out->AddProperty(&path, AI_MATKEY_TEXTURE(Types[map], 0));
        }
    }
    return out;
}

/// Children with no name are the material parts of their parent, which Assimp keeps in one node.
aiNode* newTree(const Scene& scene) {
    auto* const root = new aiNode("Scene");
    std::vector<aiNode*> nodes(scene.nodes.size());
    std::map<aiNode*, std::vector<aiNode*>> children;
    std::map<aiNode*, std::vector<unsigned>> meshes;
    for (const Index index : scene.parentsFirst()) {
        const Node& node = scene.nodes[index];
        aiNode* const parent = node.parent == NoIndex ? root : nodes[node.parent];
        nodes[index] = node.name.isEmpty() ? parent : new aiNode(toAiString(node.name).C_Str());
        if (node.mesh != NoIndex) {
            meshes[nodes[index]].push_back(node.mesh);
        }
        if (!node.name.isEmpty()) {
            const glm::mat4 rows = glm::transpose(node.transform.matrix());
            std::copy_n(glm::value_ptr(rows), 16, &nodes[index]->mTransformation.a1);
            children[parent].push_back(nodes[index]);
        }
    }
    for (auto& [parent, list] : children) {
        parent->addChildren(countOf(list), list.data());
    }
    for (const auto& [node, list] : meshes) {
        node->mNumMeshes = countOf(list);
        node->mMeshes = newArray<unsigned>(list, std::identity());
    }
    return root;
}

} // namespace

QByteArray writeCollada(const Scene& scene) {
    aiScene out;
    out.mRootNode = newTree(scene);
    out.mNumMeshes = countOf(scene.meshes);
    out.mMeshes = newArray<aiMesh*>(scene.meshes, newMesh);
    out.mNumMaterials = countOf(scene.materials);
    out.mMaterials = newArray<aiMaterial*>(scene.materials, newMaterial);
    Assimp::Exporter exporter;
    const aiExportDataBlob* const blob = exporter.ExportToBlob(&out, "collada");
    if (blob == nullptr) {
        throw Error(Text::tr("The exporter failed: %1").arg(QString::fromUtf8(exporter.GetErrorString())));
    }
    return {static_cast<const char*>(blob->data), static_cast<qsizetype>(blob->size)};
}

} // namespace facetry
