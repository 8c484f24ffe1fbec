#include "geometry/normals/normal_turns.h"

#include <glm/gtc/quaternion.hpp>

#include <algorithm>

namespace facetry {
namespace {

/// The shortest turn from one unit vector to another. None if either is zero.
glm::mat3 turnBetween(const glm::vec3& from, const glm::vec3& to) {
    if (from == to || from == glm::vec3(0) || to == glm::vec3(0)) {
        return glm::mat3(1);
    }
    return glm::mat3_cast(glm::dquat(glm::dvec3(from), glm::dvec3(to)));
}

} // namespace

std::vector<glm::mat3> normalTurns(const Geometry& rest, const Geometry& shape) {
    if (&rest == &shape) {
        return {};
    }
    const auto& [morphWeights, joints] = shape.deformation();
    std::vector<glm::mat3> turns = skinTurns(rest.mesh(), joints);
    if (std::ranges::all_of(morphWeights, [](float weight) { return weight == 0; })) {
        return turns;
    }
    std::optional<Geometry> unskinned;
    const Geometry& morphed = joints.empty() ? shape : unskinned.emplace(rest, Deformation{morphWeights, {}});
    for (Index vertex = 0; vertex < turns.size(); ++vertex) {
        const Index point = rest.points().ofVertex[vertex];
        turns[vertex] *= turnBetween(rest.softNormals()[point], morphed.softNormals()[point]);
    }
    return turns;
}

} // namespace facetry
