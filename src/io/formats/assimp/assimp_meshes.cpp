#include "io/formats/assimp/assimp_meshes.h"

#include "base/limits.h"
#include "geometry/math/transform.h"

#include <glm/gtc/type_ptr.hpp>

namespace facetry {
namespace {

void readColors(std::span<glm::vec4> colors, std::span<const aiColor4D> source) {
    // Colours of three channels arrive with an alpha of zero.
    const bool hasAlpha = std::ranges::any_of(source, [](const aiColor4D& color) { return color.a != 0; });
    std::ranges::transform(source, colors.begin(), [&](const aiColor4D& color) {
        return glm::vec4(color.r, color.g, color.b, hasAlpha ? color.a : 1);
    });
    decodeVertexColors(colors);
}

void appendFaces(FaceList& faces, const aiMesh& part, Index first, Index material) {
    std::vector<Index> triangles;
    triangles.reserve(size_t{part.mNumFaces} * 3);
    std::vector<Index> corners;
    for (const aiFace& face : std::span(part.mFaces, part.mNumFaces)) {
        std::vector<Index>& target = face.mNumIndices == 3 ? triangles : corners;
        for (const unsigned index : std::span(face.mIndices, face.mNumIndices)) {
            if (index >= part.mNumVertices) {
                throw missingVertex(index, part.mNumVertices);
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

glm::vec3 toGlm(const aiVector3D& vector) {
    return {vector.x, vector.y, vector.z};
}

void appendAssimpMesh(Mesh& mesh, FaceList& faces, const aiMesh& part, Index material) {
    const Index first = mesh.vertexCount();
    const size_t count = part.mNumVertices;
    if (part.mVertices == nullptr) {
        return;
    }
    const auto vector = [](const aiVector3D& value) { return toGlm(value); };
    std::ranges::transform(std::span(part.mVertices, count), std::back_inserter(mesh.positions), vector);
    if (part.HasNormals()) {
        std::ranges::transform(std::span(part.mNormals, count), mesh.edit<glm::vec3>({Meaning::Normal}).begin() + first,
                               vector);
    }
    if (part.HasVertexColors(0)) {
        readColors(mesh.edit<glm::vec4>({Meaning::Color}).last(count), {part.mColors[0], count});
    }
    Index uvSets = 0;
    for (Index set = 0; set < limits::UvSets; ++set) {
        uvSets = part.HasTextureCoords(set) ? set + 1 : uvSets;
    }
    for (Index set = 0; set < uvSets; ++set) {
        const std::span<glm::vec2> uvs = mesh.edit<glm::vec2>({Meaning::Uv, set}).last(count);
        for (size_t vertex = 0; vertex < count && part.HasTextureCoords(set); ++vertex) {
            uvs[vertex] = {part.mTextureCoords[set][vertex].x, 1 - part.mTextureCoords[set][vertex].y};
        }
    }
    mesh.attributes.resize(mesh.vertexCount());
    appendFaces(faces, part, first, material);
}

} // namespace facetry
