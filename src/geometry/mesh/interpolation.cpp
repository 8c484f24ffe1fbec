#include "geometry/mesh/interpolation.h"

#include "geometry/math/transform.h"

#include <algorithm>

namespace facetry {

void interpolateAttribute(const Mesh& mesh, const AttributeKey& key, std::span<const float> values,
                          const SurfacePoint& place, std::span<float> result) {
    const size_t width = key.width();
    const auto vertex = mesh.triangle(place.triangle);
    const glm::vec3 weights = place.barycentrics;
    const int nearest =
        std::max({0, 1, 2}, [&](int a, int b) { return place.barycentrics[a] < place.barycentrics[b]; });
    for (Index at = 0; at < width; ++at) {
        const std::array own{values[vertex[0] * width + at], values[vertex[1] * width + at],
                             values[vertex[2] * width + at]};
        // A custom attribute may be an id, and a tangent's handedness is a sign.
        const bool mixes = key.meaning != Meaning::Custom && (key.meaning != Meaning::Tangent || at < 3);
        result[at] = mixes ? own[0] + (own[1] - own[0]) * weights.y + (own[2] - own[0]) * weights.z : own[nearest];
    }
    if ((key.meaning == Meaning::Tangent || key.meaning == Meaning::Normal) && key.target == NoIndex) {
        const glm::vec3 unit = unitOr(glm::vec3(result[0], result[1], result[2]), glm::vec3(1, 0, 0));
        std::copy_n(&unit.x, 3, result.begin());
    }
}

Index influenceSets(const Mesh& mesh) {
    return std::min(mesh.attributes.setCount(Meaning::Joints), mesh.attributes.setCount(Meaning::JointWeights));
}

std::vector<std::pair<float, float>> influencesAt(const Mesh& mesh, const SurfacePoint& place) {
    const Index sets = influenceSets(mesh);
    std::map<float, float> weightOfJoint;
    for (Index set = 0; set < sets; ++set) {
        for (int corner = 0; corner < 3; ++corner) {
            const Index vertex = mesh.triangle(place.triangle)[corner];
            const glm::vec4 joints = mesh.attributes.get<glm::vec4>({Meaning::Joints, set})[vertex];
            const glm::vec4 weights = mesh.attributes.get<glm::vec4>({Meaning::JointWeights, set})[vertex];
            for (int at = 0; at < 4; ++at) {
                weightOfJoint[joints[at]] += weights[at] * static_cast<float>(place.barycentrics[corner]);
            }
        }
    }
    std::vector<std::pair<float, float>> strongest(weightOfJoint.begin(), weightOfJoint.end());
    std::erase_if(strongest, [](const auto& influence) { return influence.second < 1e-5F; });
    std::ranges::stable_sort(strongest, std::greater(), &std::pair<float, float>::second);
    strongest.resize(std::min<size_t>(strongest.size(), size_t{sets} * 4));
    float total = 0;
    std::ranges::for_each(strongest, [&](const auto& influence) { total += influence.second; });
    std::ranges::for_each(strongest, [&](auto& influence) { influence.second /= total; });
    return strongest;
}

Index appendVertices(Mesh& mesh, std::span<const SurfacePoint> places) {
    const Index first = mesh.vertexCount();
    for (const SurfacePoint& place : places) {
        const glm::vec3 position = mesh.positionAt(place.triangle, place.barycentrics);
        mesh.positions.push_back(position);
    }
    mesh.attributes.resize(mesh.positions.size());
    for (const auto& entry : mesh.attributes.all()) {
        const AttributeKey& key = entry.first;
        const std::span<float> values = mesh.edit<float>(key);
        for (size_t at = 0;
             key.meaning != Meaning::Joints && key.meaning != Meaning::JointWeights && at < places.size(); ++at) {
            interpolateAttribute(mesh, key, values, places[at],
                                 values.subspan((first + at) * key.width(), key.width()));
        }
    }
    const bool skinned = influenceSets(mesh) > 0;
    for (size_t at = 0; skinned && at < places.size(); ++at) {
        const auto influences = influencesAt(mesh, places[at]);
        for (Index rank = 0; rank < influences.size(); ++rank) {
            const auto component = static_cast<int>(rank % 4);
            mesh.edit<glm::vec4>({Meaning::Joints, rank / 4})[first + at][component] = influences[rank].first;
            mesh.edit<glm::vec4>({Meaning::JointWeights, rank / 4})[first + at][component] = influences[rank].second;
        }
    }
    return first;
}

} // namespace facetry
