#include "scene/animation/skeleton.h"

#include "geometry/mesh/face_list.h"

#include <glm/gtx/quaternion.hpp>

namespace facetry {
namespace {

/// From the origin to y = 1.
SceneMesh makeOctahedron(float waist, float radius) {
    Mesh mesh{{{0, 0, 0}, {0, 1, 0}, {radius, waist, 0}, {0, waist, -radius}, {-radius, waist, 0}, {0, waist, radius}}};
    mesh.missingNormals = MissingNormals::Flat;
    FaceList faces;
    for (Index side = 0; side < 4; ++side) {
        faces.add({1, 2 + side, 2 + (side + 1) % 4});
        faces.add({0, 2 + (side + 1) % 4, 2 + side});
    }
    faces.moveInto(mesh);
    return SceneMesh::of({}, std::move(mesh));
}

} // namespace

Scene withBoneMeshes(Scene scene) {
    // The same in every frame, so that they are uploaded once.
    static const std::vector<SceneMesh> shapes{makeOctahedron(0.18F, 0.11F), makeOctahedron(0.5F, 0.5F)};
    constexpr Index Bone = 0;
    constexpr Index Joint = 1;
    std::vector<bool> joints(scene.nodes.size(), scene.skins.empty());
    for (const Skin& skin : scene.skins) {
        std::ranges::for_each(skin.joints, [&](Index joint) { joints[joint] = true; });
    }
    const std::vector<glm::dmat4> world = scene.worldTransforms();
    const std::vector<bool> shown = scene.shownNodes();
    Box bounds;
    for (Index node = 0; node < joints.size(); ++node) {
        if (joints[node]) {
            bounds.add(world[node][3]);
        }
    }
    const double jointSize = bounds.diagonal() > 0 ? bounds.diagonal() / 50 : 1;
    scene.meshes = shapes;
    scene.materials = {Material{.color = rgb(0x9fd8f0)}};
    const auto addBone = [&](const glm::dvec3& from, const glm::dvec3& to) {
        const double length = glm::distance(from, to);
        if (length == 0) {
            return;
        }
        // Those from a root to its controls would hide the body.
        const double width = std::min(length, 6 * jointSize);
        const glm::dquat turn = glm::rotation(glm::dvec3(0, 1, 0), (to - from) / length);
        scene.add({{}, NoIndex, Bone, Trs{from, turn, {width, length, width}}});
    };
    const std::vector<std::vector<Index>> children = scene.children();
    for (Index node = 0; node < joints.size(); ++node) {
        if (!joints[node] || !shown[node]) {
            continue;
        }
        const glm::dvec3 tip = world[node][3];
        scene.add({{},
                   NoIndex,
                   Joint,
                   Trs{.translation = tip - glm::dvec3(0, jointSize / 2, 0), .scale = glm::dvec3(jointSize)}});
        const Index parent = scene.nodes[node].parent;
        const glm::dvec3 root = parent != NoIndex && joints[parent] ? glm::dvec3(world[parent][3]) : tip;
        addBone(root, tip);
        // The last joint of a chain gets a stub, which shows how it turns.
        if (!scene.skins.empty() && children[node].empty()) {
            const double stub = std::min(glm::distance(root, tip) / 2, 4 * jointSize);
            addBone(tip, tip + unitOr(glm::dvec3(world[node][1])) * stub);
        }
    }
    return scene;
}

std::vector<Placement> drawnPlacements(const Scene& scene) {
    return isSkeletonOnly(scene) ? withBoneMeshes(scene).placements() : scene.placements();
}

} // namespace facetry
