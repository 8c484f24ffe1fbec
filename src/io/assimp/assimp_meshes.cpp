#include "io/assimp/assimp_meshes.h"

#include "geometry/transform.h"
#include "scene/limits.h"

#include <glm/gtc/type_ptr.hpp>

namespace facetry {
namespace {

glm::vec3 toVec3(const aiVector3D& vector) {
    return {vector.x, vector.y, vector.z};
}

glm::dmat4 worldOf(const aiNode* node) {
    glm::dmat4 world(1);
    for (size_t depth = 0; node != nullptr && depth <= limits::Nesting; node = node->mParent, ++depth) {
        world = toGlm(node->mTransformation) * world;
    }
    return world;
}

/// Assimp copies integer UVs into the bits of u unconverted, and leaves v untouched.
glm::vec2 unpackUv(float packed, int bytes) {
    const auto bits = std::bit_cast<std::uint32_t>(packed);
    const auto shift = static_cast<unsigned>(8 * bytes);
    const std::uint32_t full = (1U << shift) - 1;
    return glm::vec2(bits & full, (bits >> shift) & full) / static_cast<float>(full);
}

void appendUvs(std::vector<glm::vec2>& uvs, std::span<const aiVector3D> source, int packedBytes) {
    const bool packed = packedBytes > 0 && std::ranges::all_of(source, [](const aiVector3D& uv) { return uv.y == 1; });
    for (const aiVector3D& uv : source) {
        uvs.push_back(packed ? unpackUv(uv.x, packedBytes) : glm::vec2(uv.x, 1 - uv.y));
    }
}

void appendColors(std::vector<glm::vec4>& colors, std::span<const aiColor4D> source, bool linear) {
    // Colours of three channels arrive with an alpha of zero.
    const bool hasAlpha = std::ranges::any_of(source, [](const aiColor4D& color) { return color.a != 0; });
    std::vector<glm::vec4> added;
    for (const aiColor4D& color : source) {
        added.emplace_back(color.r, color.g, color.b, hasAlpha ? color.a : 1);
    }
    if (!linear) {
        decodeVertexColors(added);
    }
    colors.insert(colors.end(), added.begin(), added.end());
}

void appendFaces(FaceList& faces, const aiMesh& part, Index first, Index material) {
    std::vector<Index> triangles;
    triangles.reserve(size_t{part.mNumFaces} * 3);
    std::vector<Index> corners;
    for (const aiFace& face : std::span(part.mFaces, part.mNumFaces)) {
        std::vector<Index>& target = face.mNumIndices == 3 ? triangles : corners;
        for (const unsigned index : std::span(face.mIndices, face.mNumIndices)) {
            if (index >= part.mNumVertices) {
                throw Error(Text::tr("A face refers to vertex %1, which is out of range: there are %2.")
                                .arg(index)
                                .arg(part.mNumVertices));
            }
            target.push_back(first + index);
        }
        if (!corners.empty()) {
            checkCornerLimit(corners.size());
            faces.addTriangles(std::exchange(triangles, {}), material);
            faces.add(corners, material);
            corners.clear();
        }
    }
    faces.addTriangles(std::move(triangles), material);
    for (Index vertex = 0; part.mNumFaces == 0 && vertex < part.mNumVertices; ++vertex) {
        faces.add({first + vertex}, material);
    }
}

} // namespace

glm::dmat4 toGlm(const aiMatrix4x4& matrix) {
    glm::dmat4 result = glm::transpose(glm::make_mat4(&matrix.a1));
    result[0].w = result[1].w = result[2].w = 0;
    result[3].w = 1;
    return result;
}

void appendAssimpMesh(Mesh& mesh, FaceList& faces, const AssimpSource& source, const aiMesh& part, Index material) {
    const Index first = mesh.vertexCount();
    const size_t count = part.mNumVertices;
    if (part.mVertices == nullptr) {
        return;
    }
    const auto append = [&](std::vector<glm::vec3>& target, const aiVector3D* vectors) {
        target.resize(first + count, glm::vec3(0));
        std::ranges::transform(std::span(vectors, count), target.begin() + first, toVec3);
    };
    append(mesh.positions, part.mVertices);
    if (part.HasNormals()) {
        append(mesh.normals, part.mNormals);
    }
    if (part.HasVertexColors(0)) {
        mesh.colors.resize(first, glm::vec4(1));
        appendColors(mesh.colors, {part.mColors[0], count}, source.isGltf());
        mesh.colorsStoredAsSrgb = !source.isGltf();
    }
    for (unsigned set = 0; set < limits::UvSets; ++set) {
        if (part.HasTextureCoords(set)) {
            mesh.uvSets.resize(std::max<size_t>(mesh.uvSets.size(), set + 1));
            mesh.uvSets[set].resize(first, glm::vec2(0));
            appendUvs(mesh.uvSets[set], {part.mTextureCoords[set], count}, source.gltf.packedUvBytes);
        }
    }
    mesh.normals.resize(mesh.normals.empty() ? 0 : first + count, glm::vec3(0));
    mesh.colors.resize(mesh.colors.empty() ? 0 : first + count, glm::vec4(1));
    for (auto& uvs : mesh.uvSets) {
        uvs.resize(first + count, glm::vec2(0));
    }
    appendFaces(faces, part, first, material);
}

void poseAtRest(Mesh& mesh, Index first, const aiMesh& part, const aiNode& node, const aiNode& root) {
    const glm::dmat4 toMesh = glm::inverse(worldOf(&node));
    if (!part.HasBones() || !isFinite(toMesh) || part.mVertices == nullptr) {
        return;
    }
    // The last element of each sum is the total weight.
    std::vector<glm::dmat4> sums(part.mNumVertices, glm::dmat4(0));
    for (const aiBone* bone : std::span(part.mBones, part.mNumBones)) {
        const aiNode* const joint = root.FindNode(bone->mName);
        const glm::dmat4 pose = joint != nullptr ? toMesh * worldOf(joint) * toGlm(bone->mOffsetMatrix) : glm::dmat4(1);
        for (const aiVertexWeight& weight : std::span(bone->mWeights, bone->mNumWeights)) {
            if (weight.mVertexId < sums.size()) {
                sums[weight.mVertexId] += pose * double{weight.mWeight};
            }
        }
    }
    for (Index vertex = 0; vertex < sums.size(); ++vertex) {
        if (const double total = sums[vertex][3][3]; total > 0) {
            const glm::dmat4 pose = sums[vertex] / total;
            mesh.positions[first + vertex] = transformPoint(pose, mesh.positions[first + vertex]);
            if (!mesh.normals.empty()) {
                mesh.normals[first + vertex] = normalMatrix(pose) * glm::dvec3(mesh.normals[first + vertex]);
            }
        }
    }
}

} // namespace facetry
