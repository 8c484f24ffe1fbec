#include "editor/edit.h"

#include "scene/measure.h"

#include <set>

namespace facetry {
namespace {

/// The memory that only `scene` holds.
size_t bytesApartFrom(const Scene& scene, const Scene& other) {
    std::set<const void*> shared;
    for (const SceneMesh& entry : other.meshes) {
        shared.insert({entry.geometry.get(), entry.weights.values().data()});
    }
    for (const ImagePtr& image : imagesOf(other)) {
        shared.insert(image.get());
    }
    size_t bytes = scene.nodes.size() * sizeof(Node) + scene.materials.size() * sizeof(Material);
    for (const SceneMesh& entry : scene.meshes) {
        bytes += shared.contains(entry.geometry.get()) ? 0 : entry.mesh().byteSize();
        bytes += shared.contains(entry.weights.values().data()) ? 0 : entry.weights.values().size_bytes();
    }
    for (const ImagePtr& image : imagesOf(scene)) {
        bytes += shared.contains(image.get()) ? 0 : image->byteSize();
    }
    return bytes;
}

bool showsWeights(Mode mode) {
    return modeInfo(mode).normal == NormalSource::Blended || mode == Mode::Weights;
}

/// Below this, a stroke would be too faint to notice.
constexpr float FaintBlend = 0.3F;

} // namespace

Edit projectEdit(const Project& before, Project after) {
    const size_t bytes = bytesApartFrom(before.scene, after.scene);
    const bool sameShape =
        before.scene.nodes == after.scene.nodes && before.scene.stage == after.scene.stage &&
        before.scene.materials.size() == after.scene.materials.size() &&
        std::ranges::equal(before.scene.meshes, after.scene.meshes, {}, &SceneMesh::geometry, &SceneMesh::geometry);
    const Changes changes = sameShape ? Change::Materials | Change::Look | Change::Weights : Change::All;
    return valueEdit([](Project& project) -> Project& { return project; }, std::move(after), changes, bytes);
}

Edit weightEdit(Index mesh, std::vector<Index> points, std::vector<float> weights) {
    const size_t bytes = points.size() * (sizeof(Index) + sizeof(float));
    auto swap = [mesh, points = std::move(points), held = std::move(weights)](Project& project) mutable {
        SceneMesh& entry = project.scene.meshes[mesh];
        std::vector<float> current(points.size());
        std::ranges::transform(points, current.begin(), [&](Index point) { return entry.weights[point]; });
        entry.weights.set(entry.geometry->points().count(), points, held);
        held = std::move(current);
    };
    return {std::move(swap), Change::Weights, bytes, {}};
}

std::vector<Edit> revealWeights(const Project& project, std::span<const Index> meshes) {
    std::vector<Edit> edits;
    Look look = project.look;
    if (!showsWeights(look.mode) || look.blend < FaintBlend) {
        look.mode = showsWeights(look.mode) ? look.mode : Mode::Blended;
        look.blend = 1;
        edits.push_back(valueEdit([](Project& p) -> Look& { return p.look; }, look, Change::Look));
    }
    std::set<Index> materials;
    for (const Index mesh : meshes) {
        for (const Part& part : project.scene.meshes[mesh].mesh().parts) {
            materials.insert(project.scene.meshes[mesh].materialOf(part));
        }
    }
    for (const Index index : materials) {
        Material material = project.scene.materials[index];
        if (!showsWeights(look.modeOf(material)) || look.blendOf(material) < FaintBlend) {
            material.mode.reset();
            material.blend.reset();
            edits.push_back(valueEdit([index](Project& p) -> Material& { return p.scene.materials[index]; }, material,
                                      Change::Materials));
        }
    }
    return edits;
}

} // namespace facetry
