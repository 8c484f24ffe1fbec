#include "scene/animation/pose.h"

#include "base/json_paths.h"
#include "scene/animation/animation_pointer.h"
#include "scene/paint/posed_aims.h"

namespace facetry {
namespace {

SceneMesh stillMesh(SceneMesh entry, const Deformation& deformation) {
    const GeometryPtr rest = entry.geometry;
    entry.geometry = std::make_shared<const Geometry>(*rest, deformation);
    entry.paint = paintInShape(entry.paint, *rest, *entry.geometry);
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
        const Curve& curve = clip.curves[channel.curve];
        if (channel.property == Animated::Other) {
            animatePointer(scene, pointerOf(channel), curve, seconds);
        } else if (channel.node != NoIndex) {
            animateNode(scene.nodes[channel.node], channel.property,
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

std::vector<Placement> unposedPlacements(const Scene& scene) {
    const std::vector<glm::dmat4> world = scene.worldTransforms();
    std::map<Index, glm::dmat4> bound;
    for (Index node = 0; node < scene.nodes.size(); ++node) {
        const Index skin = scene.nodes[node].skin;
        for (size_t joint = 0; skin != NoIndex && joint < scene.skins[skin].joints.size(); ++joint) {
            const glm::dmat4 place = frameOf(scene, node, world) * glm::inverse(scene.skins[skin].inverseBind(joint));
            if (isFinite(place)) {
                bound.try_emplace(scene.skins[skin].joints[joint], place);
            }
        }
    }
    const std::vector<glm::dmat4> unposed = scene.inherited(glm::dmat4(1), [&](const glm::dmat4& above, Index node) {
        return bound.contains(node) ? bound[node] : above * scene.nodes[node].transform.matrix();
    });
    const std::vector<bool> shown = scene.shownNodes();
    std::vector<Placement> placements;
    for (Index index = 0; index < scene.nodes.size(); ++index) {
        const Node& node = scene.nodes[index];
        if (node.mesh == NoIndex || !shown[index] || scene.meshes[node.mesh].mesh().triangles.empty()) {
            continue;
        }
        const glm::dmat4 frame = node.skin != NoIndex ? frameOf(scene, index, world) : unposed[index];
        for (const glm::dmat4& instance : node.instanceTransforms()) {
            placements.push_back({index, node.mesh, frame * instance, scene.meshes[node.mesh].geometry});
        }
    }
    return placements;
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
