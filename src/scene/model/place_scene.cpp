#include "scene/model/place_scene.h"

#include "scene/animation/animation_pointer.h"

#include <QRegularExpression>

#include <utility>

namespace facetry {
namespace {

/// Per node: whether a clip sets its translation, rotation or scale, directly or through KHR_animation_pointer.
std::vector<bool> nodesMovedByClips(const Scene& scene) {
    static const QRegularExpression pointer(R"(^/nodes/(\d+)/(translation|rotation|scale|matrix))");
    std::vector<bool> moved(scene.nodes.size());
    for (const Clip& clip : scene.clips) {
        for (const Channel& channel : clip.channels) {
            const QRegularExpressionMatch match = pointer.match(pointerOf(channel));
            const Index node = match.hasMatch() ? match.captured(1).toUInt() : channel.node;
            if (node < moved.size() && channel.property != Animated::MorphWeights) {
                moved[node] = true;
            }
        }
    }
    return moved;
}

Transform turned(const Transform& transform, const glm::dquat& turn) {
    if (transform.isMatrix() && transform != Transform()) {
        return glm::mat4_cast(turn) * transform.matrix();
    }
    const Trs trs = transform.trs();
    return Trs{turn * trs.translation, turn * trs.rotation, trs.scale};
}

} // namespace

void turnScene(Scene& scene, const glm::dquat& turn) {
    const std::vector<bool> moved = nodesMovedByClips(scene);
    const std::vector<std::vector<Index>> children = scene.children();
    std::vector<bool> isJoint(scene.nodes.size());
    for (const Skin& skin : scene.skins) {
        std::ranges::for_each(skin.joints, [&](Index joint) { isJoint[joint] = true; });
    }
    for (const Index root : children.back()) {
        Node& node = scene.nodes[root];
        if (node.skin != NoIndex && children[root].empty() && !isJoint[root]) {
            // Only its joints place a skinned mesh.
            continue;
        }
        if (!moved[root]) {
            node.transform = turned(node.transform, turn);
            continue;
        }
        const Index parent = node.parent = countOf(scene.nodes);
        Node holder{.name = node.name + "_Upright",
                    .transform = Trs{.rotation = turn},
                    .rank = std::exchange(node.rank, NoIndex)};
        scene.nodes.push_back(std::move(holder));
        for (Stage& stage : scene.stages) {
            std::ranges::replace(stage.roots, root, parent);
        }
    }
}

glm::dquat turnToYUp(const Look& look) {
    return glm::angleAxis(look.up == UpAxis::Z ? -glm::half_pi<double>() : 0, glm::dvec3(1, 0, 0));
}

} // namespace facetry
