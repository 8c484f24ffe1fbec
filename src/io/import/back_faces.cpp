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

void restoreOutlines(Scene& scene) {
    for (Material& material : scene.materials) {
        if (isOutline(material) && material.kept.isEmpty()) {
            material.doubleSided = false;
            material.mode = Mode::Unlit;
        }
    }
}

} // namespace facetry
