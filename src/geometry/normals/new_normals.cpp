#include "geometry/normals/new_normals.h"

#include "geometry/math/transform.h"
#include "geometry/mesh/split_vertices.h"
#include "geometry/normals/normals.h"

namespace facetry {
namespace {

/// The part of the tangent that lies across the normal.
glm::vec3 across(const glm::vec3& tangent, const glm::vec3& normal) {
    const glm::vec3 unit = unitOr(normal);
    const glm::vec3 rest = tangent - unit * glm::dot(unit, tangent);
    return unitOr(glm::length(rest) > 1e-3F ? rest : anyPerpendicular(unit));
}

class NormalReplacer {
public:
    NormalReplacer(const Geometry& geometry, const CornerNormals& normalsOf, std::span<const float> tags,
                   TurningTargets turning)
        : m_mesh(geometry.mesh()), m_tags(tags), m_normals(normalsOf(geometry)) {
        for (Index target = 0; target < m_mesh.morphTargets; ++target) {
            const bool moves = m_mesh.attributes.has({Meaning::Position, 0, target});
            const bool turns = m_mesh.attributes.has({Meaning::Normal, 0, target});
            if (m_mesh.normals().empty() ? moves : turns || (moves && turning == TurningTargets::All)) {
                addOffsets(target, offsetsOf(geometry, target, normalsOf));
            }
        }
    }

    DerivedMesh replace(Faces faces) {
        SplitVertices split = splitVertices(m_mesh, faces, [this](Index a, Index b) { return agree(a, b); });
        m_result = std::move(split.derived);
        m_modelCorner = std::move(split.modelCorner);
        Mesh& out = m_result.mesh;
        // Each large array goes before the next one is made.
        store({Meaning::Normal}, m_mesh.normals(), std::exchange(m_normals, {}));
        for (const AttributeKey& key : m_turning) {
            store(key, m_mesh.attributes.offsets<glm::vec3>(key), m_offsets.offsets<glm::vec3>(key));
            m_offsets.remove(key);
            out.attributes.valuesOf(key).compact();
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
        const auto oldOffsets = m_mesh.attributes.offsets<glm::vec3>({Meaning::Normal, 0, target});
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

    void addOffsets(Index target, const std::vector<glm::vec3>& byCorner) {
        const AttributeKey& key = m_turning.emplace_back(AttributeKey{Meaning::Normal, 0, target});
        m_offsets.valuesOf(key).appendSparsely({&byCorner[0].x, 3 * byCorner.size()});
        m_kinds.resize(byCorner.size());
        std::map<std::tuple<size_t, float, float, float>, size_t> newKinds;
        for (Index corner = 0; corner < byCorner.size(); ++corner) {
            if (const glm::vec3& offset = byCorner[corner]; offset != glm::vec3(0) && isFinitePoint(offset)) {
                m_kinds[corner] =
                    newKinds.try_emplace({m_kinds[corner], offset.x, offset.y, offset.z}, m_kindCount + newKinds.size())
                        .first->second;
            }
        }
        m_kindCount += newKinds.size();
    }

    bool agree(Index a, Index b) const {
        return m_normals[a] == m_normals[b] && (m_tags.empty() || m_tags[a] == m_tags[b]) &&
               (m_kinds.empty() || m_kinds[a] == m_kinds[b]);
    }

    void store(const AttributeKey& key, std::span<const glm::vec3> old, const std::vector<glm::vec3>& byCorner) {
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
                out.attributes.valuesOf({Meaning::Tangent, 0, target}).compact();
            }
        }
    }

    void turnTangentOffsets(Index target) {
        Mesh& out = m_result.mesh;
        const auto oldTurns = m_mesh.attributes.offsets<glm::vec3>({Meaning::Normal, 0, target});
        const auto turns = out.attributes.offsets<glm::vec3>({Meaning::Normal, 0, target});
        const auto morphedNormal = [](const Mesh& mesh, std::span<const glm::vec3> offsets, Index vertex) {
            return mesh.normals()[vertex] + (offsets.empty() ? glm::vec3(0) : offsets[vertex]);
        };
        const auto old = m_mesh.attributes.get<glm::vec4>({Meaning::Tangent});
        const auto tangents = out.attributes.get<glm::vec4>({Meaning::Tangent});
        const std::span<glm::vec4> offsets = out.edit<glm::vec4>({Meaning::Tangent, 0, target});
        for (Index vertex = 0; vertex < offsets.size(); ++vertex) {
            const Index source = m_result.sourceVertex[vertex];
            const glm::vec3 normal = morphedNormal(out, turns, vertex);
            if (normal != morphedNormal(m_mesh, oldTurns, source) || tangents[vertex] != old[source]) {
                offsets[vertex] = {across(old[source] + offsets[vertex], normal) - glm::vec3(tangents[vertex]), 0};
            }
        }
    }

    const Mesh& m_mesh;
    std::span<const float> m_tags;
    std::vector<glm::vec3> m_normals;    ///< By corner.
    std::vector<AttributeKey> m_turning; ///< The normals of the morph targets that turn them.
    Attributes m_offsets;                ///< Of those, by corner.
    std::vector<size_t> m_kinds;         ///< By corner: the same for those whose offsets agree in every target.
    size_t m_kindCount = 1;
    std::vector<Index> m_modelCorner; ///< By new vertex: the first corner that took it.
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
