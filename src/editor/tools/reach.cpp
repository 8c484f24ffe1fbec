#include "editor/reach.h"

#include "geometry/edges.h"
#include "geometry/faces.h"

#include <numeric>

namespace facetry {
namespace {

Index materialAt(const Scene& scene, const Aim& aim) {
    const SceneMesh& entry = scene.meshes[aim.mesh];
    return entry.materialOf(entry.mesh().partOfTriangle(aim.triangle));
}

void addMaterial(std::vector<Reach>& all, const Scene& scene, Index material, std::span<const Index> selected) {
    const std::vector<bool> shown = scene.shownNodes();
    const std::vector<bool> inside = scene.subtrees(selected);
    std::vector<Index> meshes;
    for (Index node = 0; node < scene.nodes.size(); ++node) {
        if (shown[node] && inside[node] && scene.nodes[node].mesh != NoIndex) {
            meshes.push_back(scene.nodes[node].mesh);
        }
    }
    sortUnique(meshes);
    for (const Index mesh : meshes) {
        Reach reach{mesh, {}, {}};
        for (const Part& part : scene.meshes[mesh].mesh().parts) {
            if (part.primitive == Primitive::Triangles && scene.meshes[mesh].materialOf(part) == material) {
                reach.triangles.resize(reach.triangles.size() + part.count / 3);
                std::iota(reach.triangles.end() - part.count / 3, reach.triangles.end(), part.first / 3);
            }
        }
        merge(all, std::move(reach));
    }
}

} // namespace

std::vector<Aim> aimsOf(const Footprint& footprint, PaintTarget target) {
    std::vector<Aim> aims;
    for (const Hit& hit : footprint.faces) {
        Aim& aim = aims.emplace_back(Aim{hit.target->placement.mesh, hit.target->geometry, hit.triangle, {}});
        if (target == PaintTarget::Edges) {
            aim.edge = edgeNear(*aim.shape, hit.triangle, transformPoint(hit.target->toLocal, hit.position));
        }
    }
    return aims;
}

void merge(std::vector<Reach>& all, Reach more) {
    if (more.triangles.empty() && more.edges.empty()) {
        return;
    }
    auto entry = std::ranges::find(all, more.mesh, &Reach::mesh);
    if (entry == all.end()) {
        entry = all.insert(entry, std::move(more));
    } else {
        entry->triangles.insert(entry->triangles.end(), more.triangles.begin(), more.triangles.end());
        entry->edges.insert(entry->edges.end(), more.edges.begin(), more.edges.end());
    }
    sortUnique(entry->triangles);
    sortUnique(entry->edges);
}

std::vector<Reach> reachOf(const Scene& scene, std::span<const Aim> aims, const BrushSettings& settings,
                           std::span<const Index> selected) {
    std::vector<Reach> all;
    for (const Aim& aim : aims) {
        Reach reach{aim.mesh, {}, {}};
        switch (settings.target) {
        case PaintTarget::Brush:
        case PaintTarget::Faces: reach.triangles = faceAt(*aim.shape, aim.triangle); break;
        case PaintTarget::Edges: reach.edges = aim.edge ? Edges{*aim.edge} : Edges(); break;
        case PaintTarget::Piece: reach.triangles = pieceAt(*aim.shape, aim.triangle); break;
        case PaintTarget::Material: addMaterial(all, scene, materialAt(scene, aim), selected); break;
        case PaintTarget::Region:
            reach.triangles =
                regionAt(*aim.shape, aim.triangle, settings.angle, scene.meshes[aim.mesh].paint.sharpEdges());
            break;
        }
        merge(all, std::move(reach));
    }
    return all;
}

std::vector<Reach> loopsOf(std::span<const Aim> aims) {
    std::vector<Reach> all;
    for (const Aim& aim : aims) {
        if (aim.edge) {
            merge(all, {aim.mesh, {}, loopThrough(*aim.shape, *aim.edge)});
        }
    }
    return all;
}

void paintReach(Project& project, std::span<const Reach> reaches, PaintTool tool, float amount) {
    for (const Reach& reach : reaches) {
        SceneMesh& entry = project.scene.meshes[reach.mesh];
        Painter painter(*entry.geometry, entry.paint, tool);
        painter.paintTriangles(reach.triangles, amount);
        if (!reach.edges.empty()) {
            painter.paintEdges(reach.edges, shadingNormals(*entry.geometry, project.look.creaseAngle));
        }
        if (Paint painted = painter.finish(); painted != entry.paint) {
            entry.paint = std::move(painted);
            project.look.paint = true;
        }
    }
}

} // namespace facetry
