#include "io/import/triangle_collector.h"

namespace facetry {

Index CollectedMesh::addNode(Scene& scene, Node node) const {
    const Index added = scene.add(std::move(node));
    const Index holder =
        origin == glm::dvec3(0) ? added : scene.add({scene.nodes[added].name, added, NoIndex, translation(origin)});
    scene.nodes[holder].mesh = mesh;
    return added;
}

TriangleCollector::TriangleCollector(std::span<const glm::dvec3> positions, std::span<const glm::vec3> normals)
    : m_shared(countOf(positions)) {
    const auto inRange = [](const glm::dvec3& position) {
        return glm::clamp(position, ranges::Coordinate.min, ranges::Coordinate.max);
    };
    // A small part on a printer's bed needs no node of its own.
    constexpr double OffAnyBed = 1000;
    Box bounds;
    std::ranges::for_each(positions, [&](const glm::dvec3& position) { bounds.add(inRange(position)); });
    m_origin = !positions.empty() && glm::length(bounds.centre()) > OffAnyBed && isFarFromOrigin(bounds)
                   ? roundToFloat(bounds.centre())
                   : glm::dvec3(0);
    for (const glm::dvec3& position : positions) {
        m_mesh.positions.emplace_back(inRange(position) - m_origin);
    }
    m_mesh.attributes.set({Meaning::Normal}, normals);
}

void TriangleCollector::add(const glm::uvec3& vertices, const TriangleLook& look) {
    std::array corners{vertices.x, vertices.y, vertices.z};
    if (const Index last = std::ranges::max(corners); last >= m_shared) {
        throw missingVertex(last, m_shared);
    }
    for (size_t corner = 0; corner < 3 && (look.colors || look.uvs); ++corner) {
        const Index shared = std::exchange(corners[corner], m_mesh.vertexCount());
        const glm::vec3 position = m_mesh.positions[shared];
        m_mesh.positions.push_back(position);
        if (!m_mesh.normals().empty()) {
            const std::span<glm::vec3> normals = m_mesh.edit<glm::vec3>({Meaning::Normal});
            normals.back() = normals[shared];
        }
        if (look.colors) {
            m_mesh.edit<glm::vec4>({Meaning::Color}).back() = (*look.colors)[corner];
        }
        if (look.uvs) {
            m_mesh.edit<glm::vec2>({Meaning::Uv}).back() = (*look.uvs)[corner];
        }
    }
    m_faces.add(corners, look.material);
}

CollectedMesh TriangleCollector::moveInto(Imported& imported, const QString& name) {
    m_mesh.attributes.resize(m_mesh.vertexCount());
    const bool copied = m_mesh.vertexCount() > m_shared;
    return {imported.addMesh(name, std::move(m_mesh), std::move(m_faces), copied), m_origin};
}

} // namespace facetry
