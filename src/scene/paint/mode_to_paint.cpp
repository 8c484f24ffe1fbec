#include "scene/paint/mode_to_paint.h"

#include "scene/model/mesh_edits.h"
#include "scene/paint/corner_normal.h"
#include "scene/paint/posed_aims.h"
#include "scene/steps/steps.h"

namespace facetry {
namespace {

bool hasBentPolygon(const Mesh& mesh) {
    for (Index index = 0; mesh.hasPolygons() && index < mesh.polygonCount(); ++index) {
        if (!mesh.isPlanar(mesh.polygon(index))) {
            return true;
        }
    }
    return false;
}

void triangulateBentMeshes(Project& project, std::span<const Index> roots, Progress& progress) {
    std::vector<bool> bent = project.scene.subtrees(roots);
    for (Index node = 0; node < bent.size(); ++node) {
        const Index mesh = project.scene.nodes[node].mesh;
        bent[node] = bent[node] && mesh != NoIndex && hasBentPolygon(project.scene.meshes[mesh].mesh());
    }
    takeStepOnNodes(project, {"triangulate"}, bent, progress);
}

void paintAsShown(SceneMesh& entry, const Project& project) {
    const Look& look = project.look;
    std::vector<const Material*> materialOfTriangle;
    for (const Part& part : entry.mesh().parts) {
        const Index triangles = part.primitive == Primitive::Triangles ? part.count / 3 : 0;
        materialOfTriangle.insert(materialOfTriangle.end(), triangles,
                                  &project.scene.materials[entry.materialOf(part)]);
    }
    const Mesh& mesh = entry.mesh();
    const PaintLayer<Aim> aims = entry.paint.aims();
    const PosedAims atRest(*entry.geometry, *entry.geometry);
    const auto faceAt = [&](Index triangle) {
        return mesh.faceOf(triangle, look.mode == Mode::FlatPolygon ? Faces::Polygons : Faces::Triangles);
    };
    entry.paint.changeAllCorners(*entry.geometry, [&](Index corner, CornerPaint paint) {
        const Material& material = *materialOfTriangle[corner / 3];
        if (material.mode) {
            return paint;
        }
        if (look.mode != Mode::Blended) {
            paint.aim = aims.empty() ? Aim() : atRest.ofFace(aims, faceAt(corner / 3));
            return paint.withWeights({.hard = 1});
        }
        const glm::vec2 weights = blendedWeights(paint.weights, look.blendOf(material), look.blendFrom);
        return paint.withWeights({weights.x, weights.y});
    });
}

} // namespace

bool canBecomePaint(Mode mode) {
    return modeInfo(mode).model.lit && modeInfo(mode).normal != NormalSource::Shading;
}

void turnModeIntoPaint(Project& project, std::span<const Index> roots, Progress& progress) {
    const NormalSource source = modeInfo(project.look.mode).normal;
    if (source == NormalSource::Blended ? project.look.faces == Faces::Triangles : source != NormalSource::Polygon) {
        triangulateBentMeshes(project, roots, progress);
    }
    for (const Index mesh : meshesUnder(project.scene, roots)) {
        progress.check();
        paintAsShown(project.scene.meshes[mesh], project);
    }
}

} // namespace facetry
