#include "geometry/simplify.h"
#include "scene/face_colors.h"
#include "scene/mesh_edits.h"
#include "scene/paint_transfer.h"

namespace facetry {
namespace {

struct Claim {
    Index mesh = 0;
    size_t instances = 0;
    double importance = 0; ///< Of one instance.
};

double areaIn(const Placement& placement) {
    const Mesh& mesh = placement.geometry->mesh();
    double area = 0;
    for (Index triangle = 0; triangle < mesh.triangleCount(); ++triangle) {
        area += glm::length(mesh.areaVector(triangle));
    }
    return area * std::pow(std::abs(glm::determinant(placement.world)), 2.0 / 3);
}

/// In the order to serve them: first those that may need less than their share, which leaves more for the rest.
std::vector<Claim> claimsOf(const Scene& scene, std::span<const Index> meshes) {
    std::vector<Claim> claims(scene.meshes.size());
    for (const Placement& placement : scene.placements(Include::All)) {
        Claim& claim = claims[placement.mesh];
        if (claim.instances++ == 0) {
            // Large surfaces show their errors most, and many triangles mean much detail.
            const double triangles = placement.geometry->mesh().triangleCount();

            claim.mesh = placement.mesh;
            claim.importance = std::max(std::sqrt(areaIn(placement) * triangles), 1e-100);
        }
    }
    claims = gather(claims, meshes);
    const auto trianglesOf = [&](const Claim& claim) { return scene.meshes[claim.mesh].mesh().triangleCount(); };
    std::erase_if(claims, [&](const Claim& claim) { return claim.instances == 0 || trianglesOf(claim) == 0; });
    std::ranges::stable_sort(claims, {}, trianglesOf);
    return claims;
}

SceneMesh simplified(const SceneMesh& entry, size_t maxTriangles, Coloring coloring) {
    SceneMesh result = entry;
    result.geometry = freeze(
        simplify(*entry.geometry, maxTriangles, coloring == Coloring::Textured ? Seams::Keep : Seams::Ignore).mesh);
    TransferCounts counts;
    result.paint = paintByPosition(*entry.geometry, entry.paint, *result.geometry, glm::dmat4(1), counts);
    return result;
}

} // namespace

QStringList simplifyMeshes(Scene& scene, std::span<const Index> meshes, size_t maxTriangles, Progress& progress,
                           Coloring coloring) {
    const std::vector<Claim> claims = claimsOf(scene, meshes);
    const auto trianglesOf = [&](const Claim& claim) {
        return size_t{scene.meshes[claim.mesh].mesh().triangleCount()};
    };
    // Of each claim and those after it.
    std::vector<size_t> wanted(claims.size() + 1);
    std::vector<double> importance(claims.size() + 1);
    for (size_t at = claims.size(); at-- > 0;) {
        wanted[at] = wanted[at + 1] + trianglesOf(claims[at]) * claims[at].instances;
        importance[at] = importance[at + 1] + claims[at].importance * static_cast<double>(claims[at].instances);
    }
    size_t budget = maxTriangles;
    QStringList removed;
    std::vector<Index> coloured;
    for (size_t at = 0; at < claims.size(); ++at) {
        progress.check();
        const Claim& claim = claims[at];
        const auto fair = static_cast<size_t>(static_cast<double>(budget) * (claim.importance / importance[at]));
        const size_t leftOver = (budget - std::min(budget, wanted[at + 1])) / claim.instances;
        // A box's worth keeps a small piece alive, as long as that takes at most half of what is left.
        constexpr size_t Box = 12;
        const size_t share =
            std::min(std::max({fair, leftOver, std::min(Box, budget / 2 / claim.instances)}), budget / claim.instances);
        const SceneMesh original = scene.meshes[claim.mesh];
        SceneMesh& entry = scene.meshes[claim.mesh];
        if (share < trianglesOf(claim)) {
            entry = simplified(original, share, coloring);
        }
        budget -= trianglesOf(claim) * claim.instances;
        if (entry.mesh().parts.empty()) {
            removed << entry.name;
        } else if (coloring == Coloring::OneColorAFace) {
            entry = withFaceColors(scene, original, entry);
            coloured.push_back(claim.mesh);
        }
    }
    removeDiffuseMaps(scene, coloured);
    if (removed.isEmpty()) {
        return {};
    }
    removeEmptyMeshes(scene);
    return {Text::tr("Too few triangles were left for these meshes, so they were removed: %1").arg(removed.join(", "))};
}

} // namespace facetry
