#include "geometry/rig/deform.h"

#include "base/parallel.h"
#include "geometry/math/transform.h"

namespace facetry {
namespace {

void addScaled(std::span<float> values, const AttributeValues& offsets, float weight) {
    offsets.forEachStored([&](Index vertex, std::span<const float> own) {
        for (size_t at = 0; at < own.size(); ++at) {
            values[vertex * own.size() + at] += weight * own[at];
        }
    });
}

void applyMorphs(Mesh& out, const Mesh& mesh, std::span<const float> weights) {
    for (const auto& [key, offsets] : mesh.attributes.all()) {
        if (key.target >= weights.size() || weights[key.target] == 0) {
            continue;
        }
        const AttributeKey base = key.inTarget(NoIndex);
        if (key.meaning == Meaning::Position) {
            addScaled({reinterpret_cast<float*>(out.positions.data()), out.positions.size() * 3}, offsets,
                      weights[key.target]);
        } else if (out.attributes.has(base)) {
            addScaled(out.edit<float>(base), offsets, weights[key.target]);
        }
    }
}

class JointBlender {
public:
    JointBlender(const Mesh& mesh, std::span<const glm::dmat4> joints) : m_matrices(joints), m_influences(mesh) {}

    /// The identity for a vertex that no joint holds.
    glm::dmat4 at(size_t vertex) const {
        glm::dmat4 sum(0);
        double total = 0;
        m_influences.forEachOn(vertex, [&](Index joint, double weight) {
            if (joint < m_matrices.size()) {
                sum += m_matrices[joint] * weight;
                total += weight;
            }
        });
        return total > 0 ? sum * (1 / total) : glm::dmat4(1);
    }

private:
    std::span<const glm::dmat4> m_matrices;
    Influences m_influences;
};

template <typename T> std::span<T> editIfThere(Mesh& mesh, Meaning meaning) {
    return mesh.attributes.has({meaning}) ? mesh.edit<T>({meaning}) : std::span<T>();
}

} // namespace

Influences::Influences(const Mesh& mesh) {
    for (Index set = 0;
         mesh.attributes.has({Meaning::Joints, set}) && mesh.attributes.has({Meaning::JointWeights, set}); ++set) {
        m_sets.emplace_back(mesh.attributes.get<glm::vec4>({Meaning::Joints, set}),
                            mesh.attributes.get<glm::vec4>({Meaning::JointWeights, set}));
    }
}

bool Deformation::equals(const Deformation& other, const Box& bounds) const {
    const auto weight = [](const Deformation& of, size_t at) {
        return at < of.morphWeights.size() ? of.morphWeights[at] : 0;
    };
    for (size_t target = 0; target < std::max(morphWeights.size(), other.morphWeights.size()); ++target) {
        if (weight(*this, target) != weight(other, target)) {
            return false;
        }
    }
    // Files hold their matrices as floats, so a joint at rest is a little off the identity.
    constexpr double Rounding = 5e-6;
    const auto joint = [](const Deformation& of, size_t at) {
        return at < of.joints.size() ? of.joints[at] : glm::dmat4(1);
    };
    for (size_t at = 0; at < std::max(joints.size(), other.joints.size()); ++at) {
        const Box moves = transformBox(joint(*this, at) - joint(other, at), bounds);
        if (!moves.empty() && glm::length(glm::max(-moves.min, moves.max)) > Rounding * bounds.diagonal()) {
            return false;
        }
    }
    return true;
}

bool isRigging(const AttributeKey& key) {
    return key.target != NoIndex || key.meaning == Meaning::Joints || key.meaning == Meaning::JointWeights;
}

Mesh deform(const Mesh& mesh, const Deformation& deformation) {
    Mesh out{mesh.positions, {},         0,          mesh.missingNormals, mesh.colorsStoredAsSrgb,
             mesh.triangles, mesh.loose, mesh.parts, mesh.corners,        mesh.cornerStarts};
    for (const auto& [key, values] : mesh.attributes.all()) {
        if (!isRigging(key)) {
            out.attributes.valuesOf(key) = values;
        }
    }
    applyMorphs(out, mesh, deformation.morphWeights);

    const JointBlender joints(mesh, deformation.joints);
    const std::span<glm::vec3> normals = editIfThere<glm::vec3>(out, Meaning::Normal);
    const std::span<glm::vec4> tangents = editIfThere<glm::vec4>(out, Meaning::Tangent);
    parallelRanges(out.positions.size(), [&](size_t begin, size_t end) {
        for (size_t vertex = begin; vertex < end; ++vertex) {
            const glm::dmat4 matrix = joints.at(vertex);
            const glm::dvec3 moved = transformPoint(matrix, out.positions[vertex]);
            const bool fitsFloats = glm::length(moved) < std::numeric_limits<float>::max();
            out.positions[vertex] = fitsFloats ? glm::vec3(moved) : mesh.positions[vertex];
            if (!normals.empty()) {
                normals[vertex] = unitOr(normalMatrix(matrix) * glm::dvec3(normals[vertex]));
            }
            if (!tangents.empty()) {
                tangents[vertex] = {unitOr(glm::dmat3(matrix) * glm::dvec3(tangents[vertex])), tangents[vertex].w};
            }
        }
    });
    return out;
}

std::vector<glm::mat3> skinTurns(const Mesh& mesh, std::span<const glm::dmat4> joints) {
    const JointBlender blender(mesh, joints);
    std::vector<glm::mat3> turns(mesh.vertexCount());
    parallelRanges(turns.size(), [&](size_t begin, size_t end) {
        for (size_t vertex = begin; vertex < end; ++vertex) {
            turns[vertex] = normalMatrix(blender.at(vertex));
        }
    });
    return turns;
}

} // namespace facetry
