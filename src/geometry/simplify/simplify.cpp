#include "geometry/simplify/simplify.h"

#include "geometry/simplify/fit.h"
#include "geometry/simplify/symmetry.h"

namespace facetry {
namespace {

struct Reduction {
    WorkMesh source;
    WorkMesh reduced;
    Collapsed collapsed;
    bool mirrored = false;
};

Reduction reduce(WorkMesh work, const SimplifyGoal& goal, Symmetry symmetry, Progress& progress) {
    Reduction result;
    result.mirrored = keepOneHalf(work, symmetry);
    const std::vector<Border> borders = findBorders(work, goal, progress);
    if (!goal.draft) {
        result.source = work;
    }
    result.collapsed = collapseEdges(work, borders, goal.triangles, progress);
    result.reduced = std::move(work);
    return result;
}

/// A mirror needs a ring of edges on its plane, which a box of 12 triangles cannot afford.
Reduction reduceWithOrWithoutMirror(WorkMesh work, const SimplifyGoal& goal, Progress& progress) {
    constexpr size_t AffordsAnyMirror = 150;
    if (goal.symmetry != Symmetry::Auto || goal.triangles >= AffordsAnyMirror) {
        return reduce(std::move(work), goal, goal.symmetry, progress);
    }
    Reduction mirrored = reduce(work, goal, Symmetry::Auto, progress);
    if (!mirrored.mirrored) {
        return mirrored;
    }
    Reduction plain = reduce(std::move(work), goal, Symmetry::None, progress);
    const auto damage = [](const Collapsed& collapsed) {
        return std::pair(collapsed.changedTopology, collapsed.removedPieces);
    };
    const bool costsTooMuch =
        damage(mirrored.collapsed) > damage(plain.collapsed) || mirrored.collapsed.error > 8 * plain.collapsed.error;
    return costsTooMuch ? std::move(plain) : std::move(mirrored);
}

std::vector<ReducedSurface> splitByInput(const WorkMesh& work) {
    std::vector<ReducedSurface> surfaces(work.inputs.size());
    Welder<glm::uvec3> numbers(work.triangles.size());
    std::vector<Index> pointOfNumber;
    const auto pointOf = [&](Index input, Index vertex, int side) {
        const WorkVertex& own = work.vertices[vertex];
        const bool isImage = side == 1 && !own.onPlane;
        const Index number = numbers.add({input, vertex, isImage ? 1 : 0});
        if (std::vector<glm::vec3>& positions = surfaces[input].positions; number == pointOfNumber.size()) {
            pointOfNumber.push_back(countOf(positions));
            positions.emplace_back(
                transformPoint(work.toLocal[input], isImage ? mirrorImage(own.position) : own.position));
        }
        return pointOfNumber[number];
    };
    for (const WorkTriangle& triangle : work.triangles) {
        for (int side = 0; triangle.alive && side < (triangle.mirrored() ? 2 : 1); ++side) {
            const Patch& patch = triangle.patches[side];
            ReducedSurface::Face face{{}, patch.piece, patch.slot};
            std::ranges::transform(triangle.vertices, face.points.begin(),
                                   [&](Index vertex) { return pointOf(patch.input, vertex, side); });
            if (isMirrored(work.toWork[patch.input]) != (side == 1)) {
                std::ranges::reverse(face.points);
            }
            surfaces[patch.input].faces.push_back(face);
        }
    }
    for (ReducedSurface& surface : surfaces) {
        std::ranges::stable_sort(surface.faces, {}, &ReducedSurface::Face::slot);
    }
    return surfaces;
}

} // namespace

SimplifiedShapes simplifyShapes(std::span<const SimplifyInput> inputs, const SimplifyGoal& goal, Progress& progress) {
    WorkMesh work = buildWorkMesh(inputs, goal, progress);
    progress.report(0.3);
    Reduction reduction = reduceWithOrWithoutMirror(std::move(work), goal, progress);
    progress.report(0.45);
    if (!goal.draft) {
        fitToSource(reduction.reduced, reduction.source, reduction.collapsed, goal.faceColors, progress);
    }
    progress.report(0.6);
    return {splitByInput(reduction.reduced), reduction.collapsed.removedPieces, reduction.collapsed.changedTopology};
}

} // namespace facetry
