#include "scene/paint/back_faces.h"

namespace facetry {
namespace {

/// Whether the edge after the corner has no other face.
bool isOnRim(const Geometry& geometry, Index corner) {
    int faces = 0;
    geometry.forEachTriangleOn(geometry.edgeAfter(corner), [&](Index /*atLow*/, Index /*atHigh*/) { ++faces; });
    return faces == 1;
}

/// The materials of the corners that pass `test(geometry, material, corner)`.
template <typename Test> std::vector<Index> materialsWithCorner(const Scene& scene, bool onlyAimed, const Test& test) {
    std::vector<Index> materials;
    for (const SceneMesh& entry : scene.meshes) {
        const PaintLayer<Aim>& aims = entry.paint.aims();
        for (const Part& part : entry.mesh().parts) {
            if (part.primitive != Primitive::Triangles || (onlyAimed && aims.empty())) {
                continue;
            }
            const Material& material = scene.materials[entry.materialOf(part)];
            for (Index corner = part.first; corner < part.first + part.count; ++corner) {
                if ((!onlyAimed || aims.at(*entry.geometry, corner).amount > 0) &&
                    test(*entry.geometry, material, corner)) {
                    materials.push_back(entry.materialOf(part));
                    break;
                }
            }
        }
    }
    sortUnique(materials);
    return materials;
}

} // namespace

std::vector<Index> backFaceMaterials(const Scene& scene, BackFaces which) {
    if (which == BackFaces::Keep) {
        return {};
    }
    return materialsWithCorner(scene, which == BackFaces::Aimed,
                               [](const Geometry& geometry, const Material& material, Index corner) {
                                   return material.doubleSided || isOnRim(geometry, corner);
                               });
}

std::vector<Index> materialsWithReversedAims(const Scene& scene) {
    return materialsWithCorner(scene, true, [](const Geometry& geometry, const Material& material, Index corner) {
        return material.doubleSided && isOnRim(geometry, corner);
    });
}

} // namespace facetry
