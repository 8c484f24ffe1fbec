#include "geometry/mesh/mesh.h"

#include "geometry/math/transform.h"

#include <algorithm>
#include <numeric>

namespace facetry {
namespace {

bool polygonsCoverTriangles(const Mesh& mesh) {
    if (!mesh.hasPolygons()) {
        return mesh.corners.empty();
    }
    const auto tooShort = [](Index start, Index end) { return end < start || end - start < 3; };
    return mesh.cornerStarts.front() == 0 && mesh.cornerStarts.back() == mesh.corners.size() &&
           std::ranges::adjacent_find(mesh.cornerStarts, tooShort) == mesh.cornerStarts.end() &&
           mesh.corners.size() - size_t{2} * mesh.polygonCount() == mesh.triangleCount();
}

bool partsCoverIndices(const Mesh& mesh) {
    size_t triangles = 0;
    size_t loose = 0;
    for (const Part& part : mesh.parts) {
        const auto stride = static_cast<Index>(part.primitive);
        size_t& covered = part.primitive == Primitive::Triangles ? triangles : loose;
        if (stride < 1 || stride > 3 || part.first != covered || part.count == 0 || part.count % stride != 0) {
            return false;
        }
        covered += part.count;
        if (triangles > mesh.triangles.size() ||
            (part.primitive == Primitive::Triangles && mesh.faceOf(part.first / 3).firstTriangle != part.first / 3)) {
            return false;
        }
    }
    return triangles == mesh.triangles.size() && loose == mesh.loose.size();
}

} // namespace

std::span<const Index> Mesh::indices(const Part& part) const {
    return std::span(part.primitive == Primitive::Triangles ? triangles : loose).subspan(part.first, part.count);
}

Polygon Mesh::polygon(Index index) const {
    if (!hasPolygons()) {
        return {triangle(index), index};
    }
    const Index start = cornerStarts[index];
    return {std::span(corners).subspan(start, cornerStarts[index + 1] - start), start - 2 * index};
}

Index Mesh::polygonOfTriangle(Index triangle) const {
    if (!hasPolygons()) {
        return triangle;
    }
    Index low = 0;
    for (Index high = polygonCount(); high - low > 1;) {
        const Index middle = low + (high - low) / 2;
        (polygon(middle).firstTriangle <= triangle ? low : high) = middle;
    }
    return low;
}

const Part& Mesh::partOfTriangle(Index triangle) const {
    return *std::ranges::find_if(parts, [&](const Part& part) {
        return part.primitive == Primitive::Triangles && triangle < (part.first + part.count) / 3;
    });
}

glm::vec3 Mesh::normal(const Polygon& face) const {
    glm::dvec3 sum(0);
    for (Index at = face.firstTriangle; at < face.endTriangle(); ++at) {
        sum += areaVector(at);
    }
    return unitOr(sum);
}

glm::vec3 Mesh::centroid(const Polygon& face) const {
    glm::dvec3 sum(0);
    double total = 0;
    for (Index at = face.firstTriangle; at < face.endTriangle(); ++at) {
        const double area = glm::length(areaVector(at));
        for (const Index vertex : triangle(at)) {
            sum += area * glm::dvec3(positions[vertex]);
            total += area;
        }
    }
    return total > 0 ? glm::vec3(sum / total) : positions[face.corners[0]];
}

bool Mesh::isPlanar(const Polygon& face) const {
    const glm::dvec3 whole = normal(face);
    for (Index at = face.firstTriangle; at < face.endTriangle(); ++at) {
        if (glm::distance(unitOr(areaVector(at), whole), whole) > 1e-3) {
            return false;
        }
    }
    return true;
}

Box Mesh::bounds() const {
    FloatBox box;
    for (const glm::vec3& position : positions) {
        box.add(position);
    }
    return box.empty() ? Box{} : Box{box.min, box.max};
}

size_t Mesh::byteSize() const {
    size_t bytes = positions.size() * sizeof(glm::vec3);
    for (const auto& [key, values] : attributes.all()) {
        bytes += values.byteSize();
    }
    return bytes + (triangles.size() + loose.size() + corners.size() + cornerStarts.size()) * sizeof(Index);
}

void gatherVertices(Mesh& target, const Mesh& source, std::span<const Index> vertices) {
    target.attributes = source.attributes.gathered(vertices);
    gatherMissing(target, source, vertices);
}

void gatherMissing(Mesh& target, const Mesh& source, std::span<const Index> vertices) {
    for (const auto& [key, values] : source.attributes.all()) {
        if (!target.attributes.has(key)) {
            target.attributes.valuesOf(key) = values.gathered(vertices);
        }
    }
    target.positions = gather(source.positions, vertices);
    target.morphTargets = source.morphTargets;
    target.missingNormals = source.missingNormals;
    target.colorsStoredAsSrgb = source.colorsStoredAsSrgb;
}

DerivedMesh DerivedMesh::unchanged(const Mesh& mesh) {
    DerivedMesh same{mesh, std::vector<Index>(mesh.vertexCount())};
    std::iota(same.sourceVertex.begin(), same.sourceVertex.end(), Index{0});
    return same;
}

bool isWellFormed(const Mesh& mesh) {
    const size_t vertices = mesh.positions.size();
    const auto complete = [&](const Attributes::Arrays::value_type& attribute) {
        const auto& [key, values] = attribute;
        return values.vertexCount() == vertices && (key.target == NoIndex || key.target < mesh.morphTargets);
    };
    const auto inRange = [&](const std::vector<Index>& indices) {
        return std::ranges::all_of(indices, [&](Index index) { return index < vertices; });
    };

    return std::ranges::all_of(mesh.attributes.all(), complete) && std::ranges::all_of(mesh.positions, isFinitePoint) &&
           inRange(mesh.triangles) && inRange(mesh.loose) && inRange(mesh.corners) && polygonsCoverTriangles(mesh) &&
           partsCoverIndices(mesh);
}

} // namespace facetry
