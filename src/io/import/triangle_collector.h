#pragma once

#include "io/import/imported.h"

namespace facetry {

/// What a file says of one triangle beyond its shape.
struct TriangleLook {
    Index material = 0;
    std::optional<std::array<glm::vec4, 3>> colors; ///< Linear.
    std::optional<std::array<glm::vec2, 3>> uvs;
};

/// A mesh of the scene, which any number of nodes may place.
struct CollectedMesh {
    Index mesh = NoIndex;
    glm::dvec3 origin{0}; ///< Taken out of its positions, if they lie far from zero.

    /// Adds the node with the mesh, which is on a child if it has an origin.
    Index addNode(Scene& scene, Node node) const;
};

/// Builds a mesh whose triangles share positions, but may each have their own colours and UVs.
class TriangleCollector {
public:
    /// `normals` is empty, or has one for each position.
    explicit TriangleCollector(std::span<const glm::dvec3> positions, std::span<const glm::vec3> normals = {});

    /// Throws an Error if a vertex is out of range.
    void add(const glm::uvec3& vertices, const TriangleLook& look);
    /// Like Imported::addMesh().
    CollectedMesh moveInto(Imported& imported, const QString& name);

private:
    glm::dvec3 m_origin{0};
    Mesh m_mesh;
    FaceList m_faces;
    Index m_shared; ///< The vertices that follow these each belong to one corner.
};

} // namespace facetry
