#pragma once

#include "geometry/math/box.h"
#include "geometry/mesh/attribute.h"

#include <glm/glm.hpp>

#include <span>
#include <vector>

namespace facetry {

/// The value is the number of indices in one element.
enum class Primitive : Index { Points = 1, Lines = 2, Triangles = 3 };

/// Which faces count as flat: each triangle, or each polygon as the file gave it.
enum class Faces { Polygons, Triangles };

/// A run of indices with one material slot: of Mesh::triangles for triangles, of Mesh::loose otherwise.
struct Part {
    Primitive primitive = Primitive::Triangles;
    Index first = 0;
    Index count = 0;
    Index slot = 0;

    bool operator==(const Part&) const = default;
};

/// A face and the run of triangles that it was cut into.
struct Polygon {
    std::span<const Index> corners;
    Index firstTriangle = 0;

    Index triangleCount() const { return countOf(corners) - 2; }
    Index endTriangle() const { return firstTriangle + triangleCount(); }
};

/// What a format prescribes where a file gives no normal.
enum class MissingNormals { Creased, Flat };

/// One object with all its material parts.
struct Mesh {
    std::vector<glm::vec3> positions;
    Attributes attributes;
    Index morphTargets = 0;
    MissingNormals missingNormals = MissingNormals::Creased;
    bool colorsStoredAsSrgb = true; ///< How the file held the colours.

    std::vector<Index> triangles;
    std::vector<Index> loose; ///< Line ends and single points.
    std::vector<Part> parts;

    /// Polygon outlines, in the order of their triangles. Both are empty when every polygon is a triangle.
    std::vector<Index> corners;
    std::vector<Index> cornerStarts;

    bool operator==(const Mesh&) const = default;

    /// The file's own. One that is zero was not given.
    std::span<const glm::vec3> normals() const { return attributes.get<glm::vec3>({Meaning::Normal}); }
    /// Linear.
    std::span<const glm::vec4> colors() const { return attributes.get<glm::vec4>({Meaning::Color}); }
    /// v = 0 is the image's top row, as in glTF.
    std::span<const glm::vec2> uvs(Index set = 0) const { return attributes.get<glm::vec2>({Meaning::Uv, set}); }
    Index uvSetCount() const { return attributes.setCount(Meaning::Uv); }
    /// Adds the attribute if it is not there.
    template <typename T> std::span<T> edit(const AttributeKey& key) {
        return attributes.edit<T>(key, positions.size());
    }

    Index vertexCount() const { return countOf(positions); }
    Index triangleCount() const { return countOf(triangles) / 3; }
    bool hasPolygons() const { return !cornerStarts.empty(); }
    Index polygonCount() const { return hasPolygons() ? countOf(cornerStarts) - 1 : triangleCount(); }

    std::span<const Index> indices(const Part& part) const;
    std::span<const Index, 3> triangle(Index index) const {
        return std::span<const Index, 3>(&triangles[size_t{index} * 3], 3);
    }
    Polygon polygon(Index index) const;
    Index polygonOfTriangle(Index triangle) const;
    /// The face that a triangle is part of.
    Polygon faceOf(Index index, Faces faces = Faces::Polygons) const {
        return faces == Faces::Polygons ? polygon(polygonOfTriangle(index)) : Polygon{triangle(index), index};
    }
    const Part& partOfTriangle(Index triangle) const;

    /// Twice the triangle's area, along its normal. Doubles keep tiny and huge models in range.
    GLM_INLINE glm::dvec3 areaVector(Index index) const {
        const auto corner = triangle(index);
        const glm::dvec3 a = positions[corner[0]];
        return glm::cross(glm::dvec3(positions[corner[1]]) - a, glm::dvec3(positions[corner[2]]) - a);
    }
    glm::dvec3 positionAt(Index index, const glm::dvec3& barycentrics) const {
        const auto corner = triangle(index);
        return glm::dmat3(positions[corner[0]], positions[corner[1]], positions[corner[2]]) * barycentrics;
    }
    /// Zero for a degenerate face.
    glm::vec3 normal(const Polygon& face) const;
    glm::vec3 centroid(const Polygon& face) const;
    /// Whether its triangles all have its normal.
    bool isPlanar(const Polygon& face) const;
    Box bounds() const;
    size_t byteSize() const;

    /// Calls `visit(Polygon)` for each face of a part; for lines and points, never.
    template <typename Visit> void forEachFace(const Part& part, Faces faces, const Visit& visit) const {
        if (part.primitive != Primitive::Triangles) {
            return;
        }
        Index next = polygonOfTriangle(part.first / 3);
        for (Index at = part.first / 3; at < (part.first + part.count) / 3;) {
            const Polygon face = faces == Faces::Polygons ? polygon(next++) : Polygon{triangle(at), at};
            visit(face);
            at = face.endTriangle();
        }
    }

    /// Calls `visit(std::span<const Index>)` with the vertices of each polygon, line or point of a part.
    template <typename Visit> void forEachElement(const Part& part, const Visit& visit) const {
        forEachFace(part, Faces::Polygons, [&](const Polygon& face) { visit(face.corners); });
        const auto size = static_cast<Index>(part.primitive);
        for (Index at = 0; part.primitive != Primitive::Triangles && at < part.count; at += size) {
            visit(indices(part).subspan(at, size));
        }
    }
};

/// Replaces the vertices of `target` with those of `source` that `vertices` lists. They may be one mesh.
void gatherVertices(Mesh& target, const Mesh& source, std::span<const Index> vertices);
/// The same for two meshes, but attributes that `target` has already stay.
void gatherMissing(Mesh& target, const Mesh& source, std::span<const Index> vertices);

/// Whether every size, index and range is as this header describes, and every position is finite.
bool isWellFormed(const Mesh& mesh);

/// A mesh made from another, with the vertex that each of its vertices came from.
struct DerivedMesh {
    Mesh mesh;
    std::vector<Index> sourceVertex;

    static DerivedMesh unchanged(const Mesh& mesh);
};

} // namespace facetry
