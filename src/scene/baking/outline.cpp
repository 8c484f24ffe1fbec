#include "scene/baking/outline.h"

#include "geometry/edging/hull.h"
#include "scene/baking/bake_colors.h"
#include "scene/baking/outline_material.h"

namespace facetry {
namespace {

/// A hull needs only what places it.
Slot hullSlot(const SceneMesh& entry, Index material) {
    Slot slot{material, {{{Meaning::Position}, {NumberType::Float, 3}}}, NumberFormat()};
    for (const auto& [key, values] : entry.mesh().attributes.all()) {
        const bool skins = key.meaning == Meaning::Joints || key.meaning == Meaning::JointWeights;
        if (skins || key.meaning == Meaning::Position || key == AttributeKey{Meaning::Normal}) {
            slot.layout[key] = {key.meaning == Meaning::Joints ? NumberType::UInt16 : NumberType::Float, key.width()};
        }
    }
    return slot;
}

void removeOutline(const Scene& scene, SceneMesh& entry) {
    const auto isHull = [&](const Part& part) { return isOutline(scene.materials[entry.materialOf(part)]); };
    if (std::ranges::none_of(entry.mesh().parts, isHull)) {
        return;
    }
    Mesh mesh = entry.mesh();
    removeTriangleParts(mesh, isHull);
    std::vector<Slot> left;
    for (Part& part : mesh.parts) {
        left.push_back(entry.materialSlots[std::exchange(part.slot, countOf(left))]);
    }
    entry.materialSlots = std::move(left);
    entry.geometry = freeze(std::move(mesh));
}

} // namespace

bool takesOutline(const Material& material) {
    return material.alphaMode == AlphaMode::Opaque && !material.translucent() && material.factors.transmission == 0;
}

void addOutlines(Scene& scene, double width, const glm::vec3& color, Progress& progress) {
    const std::vector<Placement> placements = firstPlacements(scene);
    const Index material = countOf(scene.materials);
    scene.materials.push_back(outlineMaterial(color));
    for (const Placement& placement : placements) {
        progress.check();
        SceneMesh& entry = scene.meshes[placement.mesh];
        entry.paint = {};
        removeOutline(scene, entry);
        const auto covered = [&](const Part& part) { return takesOutline(scene.materials[entry.materialOf(part)]); };
        Mesh mesh = withInvertedHull(*entry.geometry, placement.world, width, covered, countOf(entry.materialSlots));
        if (mesh.parts.size() > entry.mesh().parts.size()) {
            entry.geometry = freeze(std::move(mesh));
            entry.materialSlots.push_back(hullSlot(entry, material));
        }
    }
}

} // namespace facetry
