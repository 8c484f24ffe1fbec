#include "editor/edit.h"

#include "scene/measure.h"

#include <set>

namespace facetry {
namespace {

/// The memory that only `scene` holds.
size_t bytesApartFrom(const Scene& scene, const Scene& other) {
    std::set<const void*> shared;
    std::map<const Geometry*, Paint> paintOn;
    for (const SceneMesh& entry : other.meshes) {
        shared.insert(entry.geometry.get());
        paintOn[entry.geometry.get()] = entry.paint;
    }
    for (const ImagePtr& image : imagesOf(other)) {
        shared.insert(image.get());
    }
    size_t bytes = scene.nodes.size() * sizeof(Node) + scene.materials.size() * sizeof(Material);
    for (const SceneMesh& entry : scene.meshes) {
        bytes += shared.contains(entry.geometry.get()) ? 0 : entry.geometry->byteSize();
        bytes += entry.paint.bytesApartFrom(paintOn[entry.geometry.get()]);
    }
    for (const ImagePtr& image : imagesOf(scene)) {
        bytes += shared.contains(image.get()) ? 0 : image->byteSize();
    }
    return bytes;
}

} // namespace

Edit projectEdit(const Project& before, Project after) {
    if (before.scene == after.scene && before.source == after.source) {
        return valueEdit([](Project& project) -> Look& { return project.look; }, after.look, Change::Look);
    }
    const size_t bytes = bytesApartFrom(before.scene, after.scene);
    const bool sameShape =
        before.scene.nodes == after.scene.nodes && before.scene.stage == after.scene.stage &&
        before.scene.materials.size() == after.scene.materials.size() &&
        std::ranges::equal(before.scene.meshes, after.scene.meshes, {}, &SceneMesh::geometry, &SceneMesh::geometry);
    const Changes changes = sameShape ? Change::Materials | Change::Look | Change::Paint : Change::All;
    return valueEdit([](Project& project) -> Project& { return project; }, std::move(after), changes, bytes);
}

Edit paintEdit(Index mesh, Paint paint, const Paint& other) {
    const size_t bytes = paint.bytesApartFrom(other);
    return valueEdit([mesh](Project& project) -> Paint& { return project.scene.meshes[mesh].paint; }, std::move(paint),
                     Change::Paint, bytes);
}

} // namespace facetry
