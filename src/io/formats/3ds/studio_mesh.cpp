#include "io/formats/3ds/studio_mesh.h"

#include "geometry/mesh/weld.h"
#include "geometry/normals/smoothing_groups.h"
#include "io/import/imported.h"

namespace facetry {
namespace {

enum MeshChunk : quint16 {
    VertexList = 0x4110,
    TriangleList = 0x4120,
    MaterialList = 0x4130,
    UvList = 0x4140,
    SmoothingList = 0x4150,
    MeshMatrix = 0x4160
};

/// A list is a count and its items.
template <typename Take> auto takeList(Chunk& list, const Take& take) {
    std::vector<decltype(take())> items;
    for (auto left = list.take<quint16>(); left > 0; --left) {
        items.push_back(take());
    }
    return items;
}

Chunk listIn(const Chunk& chunk, MeshChunk id) {
    return chunk.child(id).value_or(Chunk(id, std::string_view("\0\0", 2)));
}

/// `rest` is what follows the triangles.
std::vector<Index> materialsOfTriangles(const Chunk& rest, size_t count,
                                        const std::function<Index(std::string_view)>& materialOf) {
    std::vector<Index> materials(count, NoIndex);
    for (Chunk list : rest.children()) {
        if (list.id() != MaterialList) {
            continue;
        }
        const std::string_view name = list.takeName();
        Index material = NoIndex;
        for (const size_t triangle : takeList(list, [&] { return list.take<quint16>(); })) {
            if (triangle < count) {
                materials[triangle] = material = material != NoIndex ? material : materialOf(name);
            }
        }
    }
    std::ranges::for_each(materials, [&](Index& own) { own = own != NoIndex ? own : materialOf({}); });
    return materials;
}

/// A vertex is stored once for each of its UVs, so they are joined by position first.
std::vector<glm::vec3> smoothedNormals(const Chunk& rest, std::span<const glm::vec3> corners) {
    std::optional<Chunk> list = rest.child(SmoothingList);
    Welder<glm::dvec3> points(corners.size());
    Outlines outlines;
    std::vector<quint32> groups;
    for (const glm::vec3& corner : corners) {
        outlines.corners.push_back(points.add(isFinitePoint(corner) ? corner : glm::vec3(0)));
        if (outlines.corners.size() % 3 == 0) {
            outlines.starts.push_back(countOf(outlines.corners));
            groups.insert(groups.end(), 3, list ? list->take<quint32>() : 0);
        }
    }
    return normalsOfGroups(points.take(), outlines, groups, Sharing::AnyBit);
}

} // namespace

glm::dmat4 matrixOfStudioMesh(const Chunk& chunk) {
    glm::dmat4 matrix(1);
    if (std::optional<Chunk> stated = chunk.child(MeshMatrix)) {
        for (int column = 0; column < 4; ++column) {
            matrix[column] = {stated->takeVector(), matrix[column].w};
        }
    }
    return isFinite(matrix) && std::isnormal(static_cast<float>(glm::determinant(matrix))) ? matrix : glm::dmat4(1);
}

StudioMesh readStudioMesh(const Chunk& chunk, const glm::dmat4& toLocal,
                          const std::function<Index(std::string_view)>& materialOf) {
    Chunk list = listIn(chunk, VertexList);
    const std::vector<glm::vec3> positions = takeList(list, [&] {
        const glm::dvec3 local = transformPoint(toLocal, list.takeVector());
        return glm::length(local) < 1e37 ? glm::vec3(local) : glm::vec3(std::nanf(""));
    });
    list = listIn(chunk, UvList);
    const std::vector<glm::vec2> uvs = takeList(list, [&] {
        return glm::vec2{list.take<float>(), 1 - list.take<float>()};
    });
    list = listIn(chunk, TriangleList);
    const std::vector<std::array<quint16, 4>> triangles = takeList(list, [&] {
        return std::array{list.take<quint16>(), list.take<quint16>(), list.take<quint16>(), list.take<quint16>()};
    });
    const std::vector<Index> materials = materialsOfTriangles(list, triangles.size(), materialOf);
    // Their winding is right in the world.
    const std::array<size_t, 3> order =
        isMirrored(toLocal) ? std::array<size_t, 3>{0, 2, 1} : std::array<size_t, 3>{0, 1, 2};
    StudioMesh result;
    std::vector<glm::vec2> cornerUvs;
    for (Index triangle = 0; triangle < triangles.size(); ++triangle) {
        for (const size_t corner : order) {
            const size_t vertex = triangles[triangle][corner];
            if (vertex >= positions.size()) {
                throw missingVertex(static_cast<double>(vertex), positions.size());
            }
            result.mesh.positions.push_back(positions[vertex]);
            cornerUvs.push_back(vertex < uvs.size() ? uvs[vertex] : glm::vec2(0));
        }
        result.faces.add({3 * triangle, 3 * triangle + 1, 3 * triangle + 2}, materials[triangle]);
    }
    result.mesh.attributes.set({Meaning::Normal}, smoothedNormals(list, result.mesh.positions));
    if (!uvs.empty()) {
        result.mesh.attributes.set({Meaning::Uv}, cornerUvs);
    }
    return result;
}

} // namespace facetry
