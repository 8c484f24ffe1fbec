#include "scene/animation/playhead.h"

#include "base/json_paths.h"
#include "scene/animation/pose.h"
#include "scene/model/measure.h"

#include <QJsonArray>

namespace facetry {
namespace {

void chooseVariant(Scene& scene, Index variant) {
    for (SceneMesh& entry : scene.meshes) {
        for (Slot& slot : entry.materialSlots) {
            for (const auto& item : valueAt(slot.kept, u"extensions/KHR_materials_variants/mappings").toArray()) {
                const QJsonObject mapping = item.toObject();
                const auto material = static_cast<Index>(mapping[u"material"].toInt(-1));
                if (mapping[u"variants"].toArray().contains(qint64{variant}) && material < scene.materials.size()) {
                    slot.material = material;
                }
            }
        }
    }
}

Index cameraOf(const Node& node) {
    return static_cast<Index>(node.kept[u"camera"].toInt(-1));
}

} // namespace

Scene posedAt(const Scene& scene, const Playhead& playhead) {
    Scene posed =
        playhead.clip < scene.clips.size() ? pose(scene, scene.clips[playhead.clip], playhead.seconds) : scene;
    for (const auto& [place, weight] : playhead.morphs) {
        const auto [mesh, target] = place;
        for (Node& node : posed.nodes) {
            if (node.mesh == mesh && target < posed.meshes[mesh].mesh().morphTargets) {
                node.morphWeights = posed.morphWeightsAt(node);
                node.morphWeights.resize(posed.meshes[mesh].mesh().morphTargets);
                node.morphWeights[target] = weight;
            }
        }
    }
    if (playhead.variant != NoIndex) {
        chooseVariant(posed, playhead.variant);
    }
    return posed;
}

double morphWeightOf(const Scene& scene, Index mesh, Index target) {
    const auto node = std::ranges::find(scene.nodes, mesh, &Node::mesh);
    return node != scene.nodes.end() && target < scene.morphWeightsAt(*node).size()
               ? scene.morphWeightsAt(*node)[target]
               : 0;
}

QString morphTitle(const SceneMesh& entry, Index target) {
    return valueAt(entry.kept, u"extras/targetNames")[target].toString(
        QString("%1 %2").arg(entry.name, QString::number(target + 1)));
}

std::vector<Index> cameraNodes(const Scene& scene) {
    const std::vector<bool> staged = scene.stagedNodes();
    std::vector<Index> nodes;
    for (Index node = 0; node < scene.nodes.size(); ++node) {
        if (staged[node] && cameraOf(scene.nodes[node]) < scene.kept.cameras.size()) {
            nodes.push_back(node);
        }
    }
    return nodes;
}

Camera cameraAt(const Scene& scene, Index node) {
    const QJsonObject& lens = scene.kept.cameras[cameraOf(scene.nodes[node])];
    const glm::dmat4 world = scene.worldTransforms()[node];
    const glm::dvec3 forward = unitOr(-glm::dvec3(world[2]), glm::dvec3(0, 0, -1));
    const Box bounds = roughBounds(scene.placements());
    Camera camera;
    camera.position = world[3];
    camera.up = unitOr(glm::dvec3(world[1]), camera.up);
    const double depth = bounds.diagonal() > 0
                             ? std::max(glm::dot(bounds.centre() - camera.position, forward), bounds.diagonal() / 10)
                             : 1;
    camera.target = camera.position + forward * depth;
    camera.orthographic = lens.contains(u"orthographic");
    const double radians = camera.orthographic
                               ? 2 * std::atan(std::abs(valueAt(lens, u"orthographic/ymag").toDouble(1)) / depth)
                               : valueAt(lens, u"perspective/yfov").toDouble(0.7);
    camera.fov = std::clamp(glm::degrees(radians), ranges::Fov.min, ranges::Fov.max);
    return camera;
}

} // namespace facetry
