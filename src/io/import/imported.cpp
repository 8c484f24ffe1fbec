#include "io/import/imported.h"

#include "base/limits.h"
#include "geometry/math/transform.h"
#include "geometry/normals/normals.h"

#include <algorithm>

namespace facetry {

void layOutFaces(const QString& name, Mesh& mesh, FaceList faces, QStringList& warnings) {
    if (!faces.empty() && faces.largestIndex() >= mesh.vertexCount()) {
        throw missingVertex(faces.largestIndex(), mesh.vertexCount());
    }
    if (const size_t dropped = faces.dropNonFinite(mesh.positions); dropped > 0) {
        warnings << Text::tr("Faces of \"%1\" were skipped because a vertex is not a finite number: %2")
                        .arg(name, QString::number(dropped));
    }
    faces.moveInto(mesh);
    checkTriangleLimit(mesh.triangleCount());
    dropUnusedVertices(mesh);
}

Index Imported::addMesh(const QString& name, Mesh mesh, FaceList faces, bool mergeVertices) {
    layOutFaces(name, mesh, std::move(faces), warnings);
    if (mesh.parts.empty()) {
        return NoIndex;
    }
    for (const auto& [key, values] : mesh.attributes.all()) {
        for (float& value : mesh.edit<float>(key)) {
            const float finite = std::isfinite(value) || key.meaning == Meaning::Normal ? value : 0;
            value = key.meaning == Meaning::Color ? saturate(value) : finite;
        }
    }
    if (mergeVertices) {
        mergeIdenticalVertices(mesh);
    }
    repairNormals(mesh);
    scene.meshes.push_back(SceneMesh::of(name, std::move(mesh)));
    return countOf(scene.meshes) - 1;
}

void Imported::addObject(const QString& name, std::vector<glm::dvec3> positions, Mesh mesh, FaceList faces,
                         bool mergeVertices) {
    constexpr double Largest = std::numeric_limits<float>::max();
    const auto fits = [](const glm::dvec3& p) { return glm::all(glm::lessThan(glm::abs(p), glm::dvec3(Largest / 2))); };
    // Only vertices that faces use count: a stray one at zero must not hide a far origin.
    Box bounds;
    const std::vector<bool> used = faces.usedVertices(positions.size());
    for (size_t vertex = 0; vertex < positions.size(); ++vertex) {
        if (used[vertex] && fits(positions[vertex])) {
            bounds.add(positions[vertex]);
        }
    }
    // An origin that a float holds exactly survives the formats whose nodes have only floats.
    const glm::dvec3 origin = isFarFromOrigin(bounds) ? roundToFloat(bounds.centre()) : glm::dvec3(0);
    mesh.positions.reserve(positions.size());
    for (const glm::dvec3& position : positions) {
        mesh.positions.push_back(fits(position) ? glm::vec3(position - origin)
                                                : glm::vec3(std::numeric_limits<float>::quiet_NaN()));
    }
    positions = std::vector<glm::dvec3>();
    if (const Index index = addMesh(name, std::move(mesh), std::move(faces), mergeVertices); index != NoIndex) {
        scene.nodes.push_back({name, NoIndex, index, translation(origin)});
    }
}

Index Imported::addDefaultMaterial(bool coloured) {
    scene.materials.push_back(defaultMaterial(coloured));
    return countOf(scene.materials) - 1;
}

bool isFarFromOrigin(const Box& bounds) {
    constexpr double FarOff = 16;
    constexpr double Millimetres = 8192; // Past this, floats are more than a thousandth apart.
    const double away = glm::length(bounds.centre());
    return away > FarOff * bounds.diagonal() || (away > Millimetres && away > bounds.diagonal());
}

void checkTriangleLimit(size_t triangles) {
    if (triangles > limits::Triangles) {
        throw Error(Text::tr("A mesh is over the limit of %1 triangles.").arg(limits::Triangles));
    }
}

void checkCornerLimit(size_t corners) {
    if (corners > limits::PolygonCorners) {
        throw Error(Text::tr("A polygon is over the limit of %1 corners.").arg(limits::PolygonCorners));
    }
}

Error missingVertex(double vertex, size_t vertices) {
    return Error(Text::tr("A face refers to vertex %1, which is out of range: there are %2.")
                     .arg(vertex, 0, 'g', 12)
                     .arg(vertices));
}

QString warningOfUnevaluated(const QString& parts) {
    return Text::tr("These parts of the file are not evaluated: %1").arg(parts);
}

void decodeVertexColors(std::span<glm::vec4> colors) {
    const bool bytes = std::ranges::any_of(colors, [](const glm::vec4& c) { return std::max({c.r, c.g, c.b}) >= 2; });
    for (glm::vec4& color : colors) {
        color = {srgbToLinear(glm::vec3(color) / (bytes ? 255.0F : 1.0F)), color.a >= 2 ? color.a / 255 : color.a};
    }
}

} // namespace facetry
