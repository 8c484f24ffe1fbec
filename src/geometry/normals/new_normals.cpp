#include "geometry/normals/new_normals.h"

#include "geometry/math/transform.h"
#include "geometry/normals/normals.h"

namespace facetry {
namespace {

/// The part of the tangent that lies across the normal.
glm::vec3 across(const glm::vec3& tangent, const glm::vec3& normal) {
    const glm::vec3 unit = unitOr(normal);
    const glm::vec3 rest = tangent - unit * glm::dot(unit, tangent);
    const glm::vec3 any = glm::cross(unit, std::abs(unit.x) < 0.9F ? glm::vec3(1, 0, 0) : glm::vec3(0, 1, 0));
    return unitOr(glm::length(rest) > 1e-3F ? rest : any);
}

class NormalReplacer {
public:
    NormalReplacer(const Geometry& geometry, const CornerNormals& normalsOf, std::span<const float> tags,
                   TurningTargets turning)
        : m_mesh(geometry.mesh()), m_tags(tags), m_normals(normalsOf(geometry)),
          m_modelCorner(m_mesh.vertexCount(), NoIndex), m_nextCopy(m_mesh.vertexCount(), NoIndex) {
        for (Index target = 0; target < m_mesh.morphTargets; ++target) {
            const bool moves = m_mesh.attributes.has({Meaning::Position, 0, target});
            const bool turns = m_mesh.attributes.has({Meaning::Normal, 0, target});
            if (m_mesh.normals().empty() ? moves : turns || (moves && turning == TurningTargets::All)) {
                m_offsets[target] = offsetsOf(geometry, target, normalsOf);
            }
        }
    }

    DerivedMesh replace(Faces faces) {
        m_result.sourceVertex.resize(m_mesh.vertexCount());
        std::iota(m_result.sourceVertex.begin(), m_result.sourceVertex.end(), Index{0});
        Mesh& out = m_result.mesh;
        out.triangles.reserve(m_mesh.triangles.size());
        // Room that is not used costs no memory, and growing would take it twice.
        for (std::vector<Index>* perVertex : {&m_modelCorner, &m_nextCopy, &m_result.sourceVertex}) {
            perVertex->reserve(m_mesh.vertexCount() + m_mesh.triangles.size());
        }
        for (Index corner = 0; corner < m_mesh.triangles.size(); ++corner) {
            out.triangles.push_back(vertexFor(corner));
        }
        out.loose = m_mesh.loose;
        out.parts = m_mesh.parts;
        outlinePolygons(faces);
        // Each large array goes before the next one is made.
        m_nextCopy = std::vector<Index>();
        store({Meaning::Normal}, std::move(m_normals));
        for (auto& [target, offsets] : m_offsets) {
            store({Meaning::Normal, 0, target}, std::move(offsets));
        }
        m_modelCorner = std::vector<Index>();
        gatherMissing(out, m_mesh, m_result.sourceVertex);
        turnTangents();
        return std::move(m_result);
    }

private:
    std::vector<glm::vec3> offsetsOf(const Geometry& geometry, Index target, const CornerNormals& normalsOf) const {
        Deformation morph{std::vector<float>(target + 1), {}};
        morph.morphWeights.back() = 1;
        const Geometry shape(geometry, morph);
        const auto oldOffsets = m_mesh.attributes.get<glm::vec3>({Meaning::Normal, 0, target});
        const auto oldAtRest = m_mesh.normals();
        const auto oldInShape = shape.mesh().normals();
        std::vector<glm::vec3> offsets = normalsOf(shape);
        for (Index corner = 0; corner < offsets.size(); ++corner) {
            const Index vertex = m_mesh.triangles[corner];
            const glm::vec3 oldOffset = oldOffsets.empty() ? glm::vec3(0) : oldOffsets[vertex];
            const bool untouched =
                !oldAtRest.empty() && m_normals[corner] == oldAtRest[vertex] && offsets[corner] == oldInShape[vertex];
            offsets[corner] = untouched ? oldOffset : offsets[corner] - m_normals[corner];
        }
        return offsets;
    }

    bool agree(Index a, Index b) const {
        const auto same = [&](const std::vector<glm::vec3>& values) { return values[a] == values[b]; };
        return same(m_normals) && (m_tags.empty() || m_tags[a] == m_tags[b]) &&
               std::ranges::all_of(m_offsets, [&](const auto& target) { return same(target.second); });
    }

    Index vertexFor(Index corner) {
        // The tip of a cone has a copy for each face, and must not take quadratic time.
        constexpr int MostCopiesTried = 64;
        const Index original = m_mesh.triangles[corner];
        if (m_modelCorner[original] == NoIndex) {
            m_modelCorner[original] = corner;
            return original;
        }
        Index vertex = original;
        for (int tried = 0; vertex != NoIndex && tried < MostCopiesTried; ++tried) {
            if (agree(m_modelCorner[vertex], corner)) {
                return vertex;
            }
            vertex = m_nextCopy[vertex];
        }
        const Index copy = countOf(m_modelCorner);
        m_modelCorner.push_back(corner);
        m_result.sourceVertex.push_back(original);
        const Index older = std::exchange(m_nextCopy[original], copy);
        m_nextCopy.push_back(older);
        return copy;
    }

    void outlinePolygons(Faces faces) {
        Mesh& out = m_result.mesh;
        if (!m_mesh.hasPolygons()) {
            return;
        }
        std::vector<Index> inPolygon(m_mesh.vertexCount(), NoIndex);
        out.cornerStarts = {0};
        for (Index index = 0; index < m_mesh.polygonCount(); ++index) {
            const Polygon polygon = m_mesh.polygon(index);
            bool whole = true;
            for (Index corner = polygon.firstTriangle * 3; corner < polygon.endTriangle() * 3; ++corner) {
                const Index earlier = std::exchange(inPolygon[m_mesh.triangles[corner]], out.triangles[corner]);
                whole = whole && (faces == Faces::Polygons || earlier == NoIndex || earlier == out.triangles[corner]);
            }
            if (whole) {
                for (const Index vertex : polygon.corners) {
                    out.corners.push_back(inPolygon[vertex] != NoIndex ? inPolygon[vertex] : vertex);
                }
                out.cornerStarts.push_back(countOf(out.corners));
            }
            for (Index triangle = polygon.firstTriangle; !whole && triangle < polygon.endTriangle(); ++triangle) {
                std::ranges::copy(out.triangle(triangle), std::back_inserter(out.corners));
                out.cornerStarts.push_back(countOf(out.corners));
            }
            for (const Index vertex : polygon.corners) {
                inPolygon[vertex] = NoIndex;
            }
        }
        if (out.corners.size() == out.triangles.size()) {
            out.corners = out.cornerStarts = {};
        }
    }

    void store(const AttributeKey& key, std::vector<glm::vec3>&& taken) {
        const std::vector<glm::vec3> byCorner = std::move(taken);
        const std::span<const glm::vec3> old = m_mesh.attributes.get<glm::vec3>(key);
        const std::span<glm::vec3> values = m_result.mesh.attributes.edit<glm::vec3>(key, m_modelCorner.size());
        for (size_t vertex = 0; vertex < values.size(); ++vertex) {
            if (m_modelCorner[vertex] != NoIndex) {
                values[vertex] = byCorner[m_modelCorner[vertex]];
            } else if (!old.empty() && old[vertex] != glm::vec3(0)) {
                values[vertex] = old[vertex];
            } else if (key.target == NoIndex) {
                values[vertex] = AnyNormal;
            }
        }
    }

    void turnTangents() {
        Mesh& out = m_result.mesh;
        const auto oldNormals = m_mesh.normals();
        if (!m_mesh.attributes.has({Meaning::Tangent}) || oldNormals.empty()) {
            return;
        }
        const auto normals = out.normals();
        const std::vector<Index>& source = m_result.sourceVertex;
        const std::span<glm::vec4> tangents = out.edit<glm::vec4>({Meaning::Tangent});
        for (Index vertex = 0; vertex < tangents.size(); ++vertex) {
            if (normals[vertex] != oldNormals[source[vertex]]) {
                tangents[vertex] = {across(tangents[vertex], normals[vertex]), tangents[vertex].w};
            }
        }
        for (Index target = 0; target < out.morphTargets; ++target) {
            if (out.attributes.has({Meaning::Tangent, 0, target})) {
                turnTangentOffsets(target);
            }
        }
    }

    void turnTangentOffsets(Index target) {
        Mesh& out = m_result.mesh;
        const auto morphedNormal = [target](const Mesh& mesh, Index vertex) {
            const auto offsets = mesh.attributes.get<glm::vec3>({Meaning::Normal, 0, target});
            return mesh.normals()[vertex] + (offsets.empty() ? glm::vec3(0) : offsets[vertex]);
        };
        const auto old = m_mesh.attributes.get<glm::vec4>({Meaning::Tangent});
        const auto tangents = out.attributes.get<glm::vec4>({Meaning::Tangent});
        const std::span<glm::vec4> offsets = out.edit<glm::vec4>({Meaning::Tangent, 0, target});
        for (Index vertex = 0; vertex < offsets.size(); ++vertex) {
            const Index source = m_result.sourceVertex[vertex];
            const glm::vec3 normal = morphedNormal(out, vertex);
            if (normal != morphedNormal(m_mesh, source) || tangents[vertex] != old[source]) {
                offsets[vertex] = {across(old[source] + offsets[vertex], normal) - glm::vec3(tangents[vertex]), 0};
            }
        }
    }

    const Mesh& m_mesh;
    std::span<const float> m_tags;
    std::vector<glm::vec3> m_normals;                  ///< By corner.
    std::map<Index, std::vector<glm::vec3>> m_offsets; ///< By morph target, then by corner.
    std::vector<Index> m_modelCorner;                  ///< By new vertex: the first corner that took it.
    std::vector<Index> m_nextCopy;                     ///< Links the copies of one vertex.
    DerivedMesh m_result;
};

} // namespace

DerivedMesh withNormals(const Geometry& geometry, const CornerNormals& normalsOf, Faces faces,
                        std::span<const float> tags, TurningTargets turning) {
    if (geometry.mesh().triangles.empty()) {
        return DerivedMesh::unchanged(geometry.mesh());
    }
    return NormalReplacer(geometry, normalsOf, tags, turning).replace(faces);
}

} // namespace facetry
