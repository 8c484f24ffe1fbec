#include "scene/lowpoly/simplify_meshes.h"

#include "scene/lowpoly/face_colors.h"
#include "scene/lowpoly/rebake.h"
#include "scene/lowpoly/simplify_inputs.h"
#include "scene/model/mesh_edits.h"
#include "scene/paint/paint_transfer.h"
#include "scene/reload/user_edits.h"

namespace facetry {
namespace {

/// The first placement of a mesh, and how many it has.
struct Subject {
    Placement placement;
    Index instances = 0;
};

std::vector<Subject> subjectsOf(const Scene& scene, std::span<const Index> meshes) {
    std::vector<Subject> subjects(scene.meshes.size());
    for (const Placement& placement : scene.placements(Include::All)) {
        if (Subject& subject = subjects[placement.mesh]; subject.instances++ == 0) {
            subject.placement = placement;
        }
    }
    subjects = gather(subjects, meshes);
    std::erase_if(subjects, [](const Subject& subject) {
        return subject.instances == 0 || subject.placement.geometry->mesh().triangles.empty();
    });
    return subjects;
}

/// Whether the reduction left the shape as it was. The mesh then keeps its polygons and its exact values.
bool isUntouched(const SourceSurface& source, const ReducedSurface& reduced) {
    if (reduced.faces.size() != source.mesh().triangleCount()) {
        return false;
    }
    const double rounding = 1e-5 * source.geometry().bounds().diagonal();
    return std::ranges::all_of(reduced.positions, [&](const glm::vec3& position) {
        return source.geometry().bvh().nearest(source.mesh(), position).distance <= rounding;
    });
}

/// Returns the meshes that changed and still have triangles.
std::vector<SimplifiedMesh> adoptShapes(Scene& scene, std::span<const Subject> subjects, SimplifiedShapes& shapes,
                                        bool keepsUntouched) {
    std::vector<SimplifiedMesh> simplified;
    for (size_t at = 0; at < subjects.size(); ++at) {
        SceneMesh& entry = scene.meshes[subjects[at].placement.mesh];
        const SourceSurfacePtr source = entry.original->surface;
        if (keepsUntouched && isUntouched(*source, shapes.surfaces[at])) {
            continue;
        }
        TransferCounts counts;
        entry.geometry = freeze(withSourceAttributes(*source, shapes.surfaces[at]));
        entry.paint = paintByPosition(source->geometry(), entry.paint, *entry.geometry, glm::dmat4(1), counts);
        if (!shapes.surfaces[at].faces.empty()) {
            simplified.push_back({subjects[at].placement.mesh, source, std::move(shapes.surfaces[at])});
        }
    }
    return simplified;
}

QStringList recolor(Scene& scene, std::span<const SimplifiedMesh> meshes, const SimplifySettings& settings,
                    Progress& progress) {
    QStringList notes;
    if (settings.faceColors) {
        giveFacesColors(scene, meshes);
    }
    progress.report(0.7);
    if (settings.rebake != "never" && !settings.draft) {
        notes = rebakeMaps(scene, meshes,
                           settings.rebake != "auto" ? std::optional(settings.rebake.toInt()) : std::nullopt, progress);
    }
    if (settings.faceColors && settings.palette > 0) {
        moveColorsToPalette(scene, meshes, settings.palette);
    }
    for (const SimplifiedMesh& own : meshes) {
        const SceneMesh& entry = scene.meshes[own.mesh];
        for (size_t slot = 0; slot < entry.materialSlots.size(); ++slot) {
            noteDerived(scene.materials[entry.materialSlots[slot].material], entry.original->materials[slot]);
        }
    }
    return notes;
}

QStringList describeLosses(const Scene& scene, std::span<const Subject> subjects, const SimplifiedShapes& shapes,
                           Index triangles) {
    QStringList removed;
    for (const Subject& subject : subjects) {
        if (const SceneMesh& entry = scene.meshes[subject.placement.mesh]; entry.mesh().triangles.empty()) {
            removed << (entry.name.isEmpty() ? Text::tr("Unnamed") : entry.name);
        }
    }
    QStringList notes;
    if (!removed.isEmpty()) {
        notes << Text::tr("Too few triangles were left for these meshes, so they were removed: %1")
                     .arg(removed.join(", "));
    }
    if (shapes.removedPieces > static_cast<size_t>(removed.size())) {
        notes << Text::tr("Small loose parts were removed to reach the count: %1").arg(shapes.removedPieces);
    }
    if (shapes.changedTopology) {
        notes
            << Text::tr(
                   "%1 triangles are too few for this shape, so holes were closed or parts joined. Try a higher count.")
                   .arg(triangles);
    }
    return notes;
}

QStringList reshape(Scene& scene, std::span<const Subject> subjects, const SimplifySettings& settings, size_t triangles,
                    Progress& progress) {
    const Scene before = scene;
    const InputMaker maker(before, settings);
    std::vector<SimplifyInput> inputs;
    for (const Subject& subject : subjects) {
        inputs.push_back(maker.inputFor(subject.placement, subject.instances));
    }
    SimplifyGoal goal{
        triangles, settings.symmetry, settings.rebake == "never" && !settings.faceColors, {}, settings.draft};
    if (settings.faceColors) {
        goal.faceColors = mainColorsOf(inputs, settings.palette);
    }
    SimplifiedShapes shapes = simplifyShapes(inputs, goal, progress);
    if (std::ranges::all_of(shapes.surfaces, [](const ReducedSurface& surface) { return surface.faces.empty(); })) {
        throw Error(
            Text::tr("At a count of %1, nothing is left of the model. Each instance counts, so try a higher one.")
                .arg(settings.triangles));
    }
    const std::vector<SimplifiedMesh> simplified =
        adoptShapes(scene, subjects, shapes, !settings.faceColors && settings.rebake.toInt() == 0);
    return describeLosses(scene, subjects, shapes, settings.triangles) + recolor(scene, simplified, settings, progress);
}

} // namespace

void makeFaceted(SceneMesh& entry) {
    entry.paint.changeAllCorners(*entry.geometry, [](Index /*corner*/, const CornerPaint& old) {
        return CornerPaint{{old.weights.soft, 1}, old.aim}.clamped();
    });
}

QStringList simplifyMeshes(Scene& scene, std::span<const Index> meshes, const SimplifySettings& settings,
                           Progress& progress) {
    const std::vector<Subject> subjects = subjectsOf(scene, meshes);
    if (subjects.empty()) {
        return meshes.empty() ? QStringList()
                              : QStringList{Text::tr("There are no faces to simplify, only points or lines.")};
    }
    rememberOriginals(scene, meshes, settings);
    size_t present = 0;
    for (const Subject& subject : subjects) {
        present += size_t{subject.placement.geometry->mesh().triangleCount()} * subject.instances;
    }
    const bool forcesSymmetry = settings.symmetry != Symmetry::Auto && settings.symmetry != Symmetry::None;
    QStringList notes;
    if (settings.triangles < present || settings.faceColors || forcesSymmetry || settings.rebake.toInt() > 0) {
        // Cuts along a mirror or a colour's border may add triangles, but not without end.
        notes =
            reshape(scene, subjects, settings, std::clamp<size_t>(settings.triangles, 1, 4 * present + 200), progress);
    }
    for (const Subject& subject : settings.faceted ? std::span(subjects) : std::span<const Subject>()) {
        makeFaceted(scene.meshes[subject.placement.mesh]);
    }
    if (std::ranges::any_of(scene.meshes, [](const SceneMesh& entry) { return entry.mesh().parts.empty(); })) {
        removeEmptyMeshes(scene);
    }
    return notes;
}

} // namespace facetry
