#include "scene/pose.h"

#include "scene/json_paths.h"

#include <glm/gtc/type_ptr.hpp>

namespace facetry {
namespace {

void animate(Node& node, Animated property, const std::vector<double>& value) {
    if (property == Animated::MorphWeights) {
        node.morphWeights = value;
        return;
    }
    Trs trs = node.transform.trs();
    if (property == Animated::Rotation) {
        trs.rotation = glm::normalize(glm::dquat(value[3], value[0], value[1], value[2]));
    } else {
        (property == Animated::Scale ? trs.scale : trs.translation) = glm::make_vec3(value.data());
    }
    node.transform = trs;
}

SceneMesh stillMesh(SceneMesh entry, const Deformation& deformation) {
    entry.geometry = std::make_shared<const Geometry>(*entry.geometry, deformation);
    entry.morphWeights.clear();
    entry.removeFromLayouts(isRigging);
    setValueAt(entry.kept, u"extras/targetNames", QJsonValue::Undefined);
    return entry;
}

bool isRigged(const SceneMesh& entry) {
    return entry.mesh().morphTargets > 0 || entry.mesh().attributes.has({Meaning::Joints});
}

} // namespace

Scene pose(Scene scene, const Clip& clip, double seconds) {
    for (const Channel& channel : clip.channels) {
        if (channel.property != Animated::Other && channel.node != NoIndex) {
            const Curve& curve = clip.curves[channel.curve];
            animate(scene.nodes[channel.node], channel.property,
                    curve.at(seconds, channel.property == Animated::Rotation));
        }
    }
    return scene;
}

Scene frozen(Scene scene) {
    const Scene rigged = scene;
    const std::vector<glm::dmat4> world = rigged.worldTransforms();
    std::vector<std::optional<Deformation>> firstShape(rigged.meshes.size());
    for (Index index = 0; index < rigged.nodes.size(); ++index) {
        Index mesh = rigged.nodes[index].mesh;
        scene.nodes[index].skin = NoIndex;
        scene.nodes[index].morphWeights.clear();
        if (mesh == NoIndex || !isRigged(rigged.meshes[mesh])) {
            continue;
        }
        const SceneMesh& entry = rigged.meshes[mesh];
        // A node of no size can still hold a skinned mesh, but not a still one.
        const bool holds = rigged.nodes[index].skin == NoIndex || isFinite(glm::inverse(world[index]));
        const Deformation shape = deformationOf(rigged, index, world, holds ? world[index] : glm::dmat4(1));
        if (!firstShape[mesh]) {
            firstShape[mesh] = shape;
            scene.meshes[mesh] = stillMesh(entry, shape);
        } else if (!firstShape[mesh]->equals(shape, entry.geometry->bounds())) {
            mesh = countOf(scene.meshes);
            scene.meshes.push_back(stillMesh(entry, shape));
        }
        scene.nodes[index].mesh = holds ? mesh : NoIndex;
        if (!holds) {
            scene.add({entry.name, NoIndex, mesh});
        }
    }
    scene.skins.clear();
    scene.clips.clear();
    return scene;
}

glm::dmat4 frameOf(const Scene& scene, Index node, std::span<const glm::dmat4> world) {
    if (scene.nodes[node].skin == NoIndex) {
        return world[node];
    }
    const Skin& skin = scene.skins[scene.nodes[node].skin];
    const glm::dmat4 first = world[skin.joints[0]] * skin.inverseBind(0);
    return isFinite(glm::inverse(first)) ? first : glm::dmat4(1);
}

Deformation deformationOf(const Scene& scene, Index node, std::span<const glm::dmat4> world, const glm::dmat4& frame) {
    const Node& placer = scene.nodes[node];
    Deformation deformation;
    for (const double weight : scene.morphWeightsAt(placer)) {
        deformation.morphWeights.push_back(
            static_cast<float>(std::clamp(weight, ranges::Coordinate.min, ranges::Coordinate.max)));
    }
    if (placer.skin != NoIndex) {
        const Skin& skin = scene.skins[placer.skin];
        const glm::dmat4 toFrame = glm::inverse(frame);
        for (size_t joint = 0; joint < skin.joints.size(); ++joint) {
            deformation.joints.push_back(toFrame * world[skin.joints[joint]] * skin.inverseBind(joint));
        }
    }
    return deformation;
}

} // namespace facetry
