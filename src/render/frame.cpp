#include "render/frame.h"

#include "render/cache/gpu_rig.h"
#include "render/cache/vertex_streams.h"

namespace facetry {
namespace {

/// A skin turns any normal, as in an engine. A morph target has offsets only for the file's own.
bool morphsDerivedNormals(const Project& project, const View& view, const Placement& placement) {
    const std::vector<float>& weights = placement.deferred->morphWeights;
    if (std::ranges::count(weights, 0.0F) == std::ssize(weights)) {
        return false;
    }
    const SceneMesh& entry = project.scene.meshes[placement.mesh];
    return view.paintView || view.normalLines || std::ranges::any_of(entry.materialSlots, [&](const Slot& slot) {
               const Mode mode = view.mode.value_or(project.look.modeOf(project.scene.materials[slot.material]));
               const StreamSpec spec = streamSpecFor(entry.mesh(), entry.paint, mode, project.look);
               return spec.faces || spec.smooth == SmoothNormals::Soft ||
                      (spec.smooth == SmoothNormals::Shading && entry.mesh().normals().empty());
           });
}

} // namespace

std::vector<Placement> placementsToDraw(const Project& project, const View& view) {
    // Marks are drawn from the deformed mesh.
    if (!view.playing || view.sharpEdges || view.highlight.reach || isSoftware(currentGl())) {
        return project.scene.placements();
    }
    std::vector<Placement> placements = project.scene.placements(Include::Visible, Deforming::Later);
    for (Placement& placement : placements) {
        if (placement.deferred && (morphsDerivedNormals(project, view, placement) ||
                                   !GpuRig::fits(currentGl(), placement.geometry->mesh()))) {
            placement.geometry =
                placement.geometry->deformed(placement.node, *std::exchange(placement.deferred, nullptr));
        }
    }
    return placements;
}

} // namespace facetry
