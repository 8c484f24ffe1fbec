#include "io/import/rigs/joint_weights.h"

#include "geometry/math/groups.h"

#include <algorithm>

namespace facetry {

void setInfluences(Mesh& mesh, std::span<const Influence> influences, const std::function<Index()>& restJoint) {
    // Each set of four costs memory at every vertex, and what lies past these is next to nothing.
    constexpr size_t MostInfluences = 32;
    const Buckets byVertex(mesh.vertexCount(), countOf(influences), [&](Index at) { return influences[at].vertex; });
    for (Index vertex = 0; vertex < mesh.vertexCount(); ++vertex) {
        std::map<Index, float> weightOfJoint;
        for (const Index at : byVertex[vertex]) {
            weightOfJoint[influences[at].joint] += influences[at].weight;
        }
        if (weightOfJoint.empty()) {
            weightOfJoint[restJoint()] = 1;
        }
        std::vector<std::pair<Index, float>> strongest(weightOfJoint.begin(), weightOfJoint.end());
        std::ranges::stable_sort(strongest, std::greater(), &std::pair<Index, float>::second);
        strongest.resize(std::min(strongest.size(), MostInfluences));
        float total = 0;
        for (const auto& [joint, weight] : strongest) {
            total += weight;
        }
        for (Index at = 0; at < strongest.size(); ++at) {
            const auto place = static_cast<int>(at % 4);
            mesh.edit<glm::vec4>({Meaning::Joints, at / 4})[vertex][place] = static_cast<float>(strongest[at].first);
            mesh.edit<glm::vec4>({Meaning::JointWeights, at / 4})[vertex][place] = strongest[at].second / total;
        }
    }
}

} // namespace facetry
