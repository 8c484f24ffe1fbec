#include "io/import/back_faces.h"

#include "scene/baking/outline_material.h"

namespace facetry {

void separateBackFaces(Scene& scene) {
    std::vector<long long> twinsOverSingles(scene.materials.size());
    for (const SceneMesh& entry : scene.meshes) {
        const Geometry& geometry = *entry.geometry;
        for (const Part& part : entry.mesh().parts) {
            for (Index corner = part.first; part.primitive == Primitive::Triangles && corner < part.first + part.count;
                 corner += 3) {
                const Edge edge = geometry.edgeAfter(corner);
                const bool rising = geometry.pointAtCorner(corner) == edge.low();
                bool hasTwin = false;
                geometry.forEachTriangleOn(edge, [&](Index atLow, Index atHigh) {
                    const bool opposite = (cornerAfter(atLow) == atHigh) != rising;
                    const Index third = cornerAfter(cornerAfter(atLow) == atHigh ? atHigh : atLow);
                    hasTwin =
                        hasTwin || (opposite && geometry.pointAtCorner(third) == geometry.pointAtCorner(corner + 2));
                });
                twinsOverSingles[entry.materialOf(part)] += hasTwin ? 1 : -1;
            }
        }
    }
    for (size_t material = 0; material < scene.materials.size(); ++material) {
        scene.materials[material].doubleSided &= twinsOverSingles[material] <= 0;
    }
}

bool seemsToHaveBackFaces(const Scene& scene) {
    const auto startsWithTwin = [](const Mesh& mesh, const Part& part) {
        const auto at = [&](Index corner) { return mesh.positions[mesh.triangles[corner]]; };
        const Index first = part.first;
        for (Index corner = first + 3; part.primitive == Primitive::Triangles && corner < first + part.count;
             corner += 3) {
            for (Index turn = 0; turn < 3; ++turn) {
                if (at(corner) == at(first + turn) && at(corner + 1) == at(first + (turn + 2) % 3) &&
                    at(corner + 2) == at(first + (turn + 1) % 3)) {
                    return true;
                }
            }
        }
        return false;
    };
    return std::ranges::any_of(scene.meshes, [&](const SceneMesh& entry) {
        return std::ranges::any_of(entry.mesh().parts,
                                   [&](const Part& part) { return startsWithTwin(entry.mesh(), part); });
    });
}

void restoreOutlines(Scene& scene) {
    for (Material& material : scene.materials) {
        if (isOutline(material) && material.kept.isEmpty()) {
            material.doubleSided = false;
            material.mode = Mode::Unlit;
        }
    }
}

} // namespace facetry
