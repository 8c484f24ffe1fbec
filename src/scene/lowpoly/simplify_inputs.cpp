#include "scene/lowpoly/simplify_inputs.h"

#include "scene/animation/pose.h"
#include "scene/lowpoly/unsimplified.h"
#include "scene/material/texture_sampling.h"

namespace facetry {
namespace {

/// Every joint is bent and every morph applied, so that the error sees what any clip may do. The two poses differ in
/// their axes and signs.
Scene trialPose(Scene scene, size_t pose) {
    constexpr double Bend = 0.8;
    const glm::dvec3 axis = glm::normalize(pose == 0 ? glm::dvec3(1, 0.3, 0.2) : glm::dvec3(0.2, 0.3, 1));
    const auto sign = [pose](size_t number) { return ((number >> pose) & 1U) == 0 ? 1.0 : -1.0; };
    std::vector<bool> isJoint(scene.nodes.size());
    for (const Skin& skin : scene.skins) {
        std::ranges::for_each(skin.joints, [&](Index joint) { isJoint[joint] = true; });
    }
    for (Index index = 0; index < scene.nodes.size(); ++index) {
        Node& node = scene.nodes[index];
        if (isJoint[index] && node.parent != NoIndex && isJoint[node.parent]) {
            node.transform = node.transform.matrix() * glm::mat4_cast(glm::angleAxis(Bend * sign(index), axis));
        }
        const Index targets = node.mesh != NoIndex ? scene.meshes[node.mesh].mesh().morphTargets : 0;
        node.morphWeights.resize(targets);
        for (Index target = 0; target < targets; ++target) {
            // Hundreds of targets are never applied all at once.
            node.morphWeights[target] = sign(target) * std::min(1.0, 3 / std::sqrt(targets));
        }
    }
    return scene;
}

} // namespace

InputMaker::InputMaker(const Scene& scene, const SimplifySettings& settings)
    : m_scene(scene), m_poses{trialPose(scene, 0), trialPose(scene, 1)} {
    for (const QString& text : settings.detail) {
        const DetailSpec spec = parseDetailSpec(text);
        m_detail.emplace_back(spec, spec.filter.nodesIn(scene));
    }
}

std::vector<Motion> InputMaker::motionOf(const Placement& placement) const {
    const Geometry& geometry = *m_scene.meshes[placement.mesh].geometry;
    if (m_scene.nodes[placement.node].skin == NoIndex && geometry.mesh().morphTargets == 0) {
        return {};
    }
    std::vector<Motion> motion(geometry.points().count());
    for (size_t pose = 0; pose < m_poses.size(); ++pose) {
        const Mesh moved = deform(geometry.mesh(), deformationOf(m_poses[pose], placement.node,
                                                                 m_poses[pose].worldTransforms(), placement.world));
        for (Index point = 0; point < motion.size(); ++point) {
            motion[point][pose] =
                glm::dmat3(placement.world) *
                glm::dvec3(moved.positions[geometry.points().firstVertex[point]] - geometry.pointPosition(point));
        }
    }
    return motion;
}

std::function<float(Index)> InputMaker::detailOf(const Placement& placement) const {
    struct Choice {
        DetailSpec spec;
        std::vector<bool> triangles; ///< Empty for all.
    };
    const SceneMesh& entry = m_scene.meshes[placement.mesh];
    std::vector<Choice> choices;
    for (const auto& [spec, nodes] : m_detail) {
        if (nodes[placement.node]) {
            choices.insert(choices.begin(), {spec, spec.filter.material ? spec.filter.trianglesIn(m_scene, entry)
                                                                        : std::vector<bool>()});
        }
    }
    if (choices.empty()) {
        return {};
    }
    return [choices = std::move(choices), placement](Index corner) {
        const Mesh& mesh = placement.geometry->mesh();
        const glm::dvec3 position = transformPoint(placement.world, mesh.positions[mesh.triangles[corner]]);
        const auto chosen = std::ranges::find_if(choices, [&](const Choice& choice) {
            return choice.spec.filter.reaches(position) && (choice.triangles.empty() || choice.triangles[corner / 3]);
        });
        return chosen != choices.end() ? static_cast<float>(chosen->spec.times) : 1.0F;
    };
}

SimplifyInput InputMaker::inputFor(const Placement& placement, Index instances) const {
    const SceneMesh& entry = m_scene.meshes[placement.mesh];
    Placement sized = placement;
    sized.world = isFinite(glm::inverse(placement.world)) ? placement.world : glm::dmat4(1);
    const auto colorAt = [&scene = m_scene, &entry](const SurfacePoint& place) {
        const Material& material = scene.materials[entry.materialOf(entry.mesh().partOfTriangle(place.triangle))];
        return shownColorOf(material, tintAt(material, entry.mesh(), place));
    };
    return {entry.original->surface, sized.world, instances, motionOf(sized), detailOf(placement), colorAt};
}

} // namespace facetry
