#include "editor/document/edit.h"

#include "scene/model/measure.h"

#include <set>

namespace facetry {
namespace {

/// Calls `visit` with each pair of those values of two looks that the user tunes.
template <typename Visit> void forEachTunedValue(Look& one, Look& other, const Visit& visit) {
    const auto members = [&](auto& left, auto& right, auto... member) { (visit(left.*member, right.*member), ...); };
    members(one, other, &Look::lighting, &Look::blend, &Look::creaseAngle, &Look::exposure, &Look::occlusion,
            &Look::background, &Look::backgroundTop);
    members(one.wire, other.wire, &Wire::width, &Wire::color, &Wire::highlight, &Wire::face, &Wire::glow);
    members(one.toon, other.toon, &Toon::bands, &Toon::rim, &Toon::outline, &Toon::outlineColor);
    members(one.environment, other.environment, &EnvironmentSetup::intensity, &EnvironmentSetup::rotation);
}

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

Edit assetEdit(const Project& before, Project after) {
    const size_t bytes = bytesApartFrom(before.scene, after.scene);
    const bool sameShape =
        before.scene.nodes == after.scene.nodes && before.scene.stage == after.scene.stage &&
        before.scene.materials.size() == after.scene.materials.size() &&
        std::ranges::equal(before.scene.meshes, after.scene.meshes, {}, &SceneMesh::geometry, &SceneMesh::geometry);
    const auto held = std::make_shared<Project>(Project{std::move(after.scene), {}, std::move(after.source)});
    const auto swap = [held](Project& project) {
        std::swap(project.scene, held->scene);
        std::swap(project.source, held->source);
        for (Index& node : project.view.isolated) {
            node = project.scene.counterpartOf(held->scene, node);
        }
        std::erase(project.view.isolated, NoIndex);
    };
    return {swap, sameShape ? Change::Materials | Change::Paint : Change::All, bytes,
            [held](Project& project) { return project.scene == held->scene && project.source == held->source; }};
}

Edit lookEdit(Look before, Look after) {
    std::vector<bool> touched;
    forEachTunedValue(before, after, [&](const auto& old, const auto& wanted) { touched.push_back(old != wanted); });
    const auto forEachTouched = [touched, held = std::make_shared<Look>(std::move(after))](Project& project,
                                                                                           auto visit) {
        size_t at = 0;
        forEachTunedValue(project.look, *held, [&](auto& present, auto& other) {
            if (touched[at++]) {
                visit(present, other);
            }
        });
    };
    const auto swap = [forEachTouched](Project& project) {
        forEachTouched(project, [](auto& present, auto& other) { std::swap(present, other); });
    };
    const auto changesNothing = [forEachTouched](Project& project) {
        bool same = true;
        forEachTouched(project, [&](const auto& present, const auto& other) { same = same && present == other; });
        return same;
    };
    return {swap, Change::Look, sizeof(Look), changesNothing};
}

Look withTunedValues(Look switches, Look tuned) {
    forEachTunedValue(switches, tuned, [](auto& target, const auto& value) { target = value; });
    return switches;
}

Edit upAxisEdit(UpAxis up) {
    return valueEdit([](Project& project) -> UpAxis& { return project.look.up; }, up, Change::Look | Change::Export);
}

Edit paintEdit(Index mesh, Paint paint, const Paint& other) {
    const size_t bytes = paint.bytesApartFrom(other);
    return valueEdit([mesh](Project& project) -> Paint& { return project.scene.meshes[mesh].paint; }, std::move(paint),
                     Change::Paint, bytes);
}

} // namespace facetry
