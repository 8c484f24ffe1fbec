#include "io/formats/fbx/unscalers.h"

#include "io/formats/fbx/fbx_transform.h"

#include <glm/gtc/type_ptr.hpp>

namespace facetry {
namespace {

void foldIntoClip(Clip& clip, const Scene& scene, Index unscaler, Index child) {
    const auto curveOf = [&](Index node, Animated property) {
        const auto found = std::ranges::find_if(clip.channels, [&](const Channel& channel) {
            return channel.node == node && channel.property == property;
        });
        return found != clip.channels.end() ? clip.curves[found->curve] : Curve();
    };
    const Curve scale = curveOf(unscaler, Animated::Scale);
    const Curve move = curveOf(child, Animated::Translation);
    clip.channels.removeIf([&](const Channel& channel) {
        return channel.node == unscaler || (channel.node == child && channel.property == Animated::Translation);
    });
    std::vector<float> times(scale.times.values.begin(), scale.times.values.end());
    times.insert(times.end(), move.times.values.begin(), move.times.values.end());
    sortUnique(times);
    Curve folded{{{times.begin(), times.end()}}, {{}, {NumberType::Float, 3}}};
    for (const float time : times) {
        const auto at = [time](const Curve& curve, const glm::dvec3& rest) {
            return curve.times.values.isEmpty() ? rest : glm::make_vec3(curve.at(time, false).data());
        };
        const glm::vec3 place = at(move, scene.nodes[child].transform.trs().translation) *
                                at(scale, scene.nodes[unscaler].transform.trs().scale);
        folded.values.values << place.x << place.y << place.z;
    }
    if (!times.empty()) {
        clip.channels << Channel{countOf(clip.curves), child, Animated::Translation};
        clip.curves << folded;
    }
}

} // namespace

std::vector<bool> foldUnscalers(Scene& scene) {
    const std::vector<std::vector<Index>> children = scene.children();
    std::vector<bool> folded(scene.nodes.size());
    for (Index index = 0; index < scene.nodes.size(); ++index) {
        const Node& node = scene.nodes[index];
        if (!node.name.endsWith(UnscalerSuffix) || children[index].size() != 1 || node.parent == NoIndex ||
            node.mesh != NoIndex) {
            continue;
        }
        const Trs own = node.transform.trs();
        if (own != Trs{.scale = own.scale} ||
            glm::distance(own.scale * scene.nodes[node.parent].transform.trs().scale, glm::dvec3(1)) > 1e-5) {
            continue;
        }
        const Index child = children[index][0];
        for (Clip& clip : scene.clips) {
            foldIntoClip(clip, scene, index, child);
        }
        Trs moved = scene.nodes[child].transform.trs();
        moved.translation *= own.scale;
        scene.nodes[child].transform = moved;
        folded[index] = true;
    }
    return folded;
}

} // namespace facetry
