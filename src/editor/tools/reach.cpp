#include "editor/tools/reach.h"

#include "geometry/topology/edges.h"
#include "geometry/topology/faces.h"

#include <numeric>

namespace facetry {
namespace {

Index materialAt(const Scene& scene, const Pick& pick) {
    const SceneMesh& entry = scene.meshes[pick.mesh];
    return entry.materialOf(entry.mesh().partOfTriangle(pick.triangle));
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

Index imageOf(const Reach& reach) {
    return reach.frame ? reach.frame->image : 0;
}

std::vector<bool> cornersOf(const Geometry& geometry, const Reach& reach) {
    std::vector<bool> corners(geometry.mesh().triangles.size());
    for (const Index triangle : reach.triangles) {
        std::fill_n(corners.begin() + ptrdiff_t{3} * triangle, 3, true);
    }
    for (const Edge& edge : reach.edges) {
        for (const Index end : {edge.low(), edge.high()}) {
            std::ranges::for_each(geometry.cornersAtPoint()[end], [&](Index corner) { corners[corner] = true; });
        }
    }
    return corners;
}

/// One for each reach. With `reflected`, a mirror image stands where the mirror shows it.
std::vector<PaintArea> areasOfReach(const Scene& shown, std::span<const Reach> reaches, bool reflected) {
    std::map<Index, PaintArea> whole;
    // A fill may reach a selected mesh that isolation hides.
    for (const Include include : {Include::Visible, Include::All}) {
        for (const PaintArea& area : wholeAreas(shown.placements(include))) {
            whole.try_emplace(area.placement.mesh, area);
        }
    }
    std::vector<PaintArea> areas;
    for (const Reach& reach : reaches) {
        PaintArea& area = areas.emplace_back(whole.at(reach.mesh));
        if (reach.frame && (reflected || reach.frame->image == 0)) {
            area.placement = reach.frame->placement;
        }
        area.corners = cornersOf(*shown.meshes[reach.mesh].geometry, reach);
    }
    return areas;
}

} // namespace

std::vector<Pick> picksOf(const Footprint& footprint, PaintTarget target) {
    std::vector<Pick> picks;
    for (const Hit& hit : footprint.faces) {
        Pick& pick = picks.emplace_back(Pick{hit.target->placement.mesh,
                                             hit.target->geometry,
                                             hit.triangle,
                                             {},
                                             footprint.frameOf(*hit.target, hit.image)});
        if (target == PaintTarget::Edges) {
            pick.edge = edgeNear(*pick.shape, hit.triangle, transformPoint(hit.target->toLocal, hit.position));
        }
    }
    return picks;
}

void merge(std::vector<Reach>& all, Reach more) {
    for (const Reach& other : all) {
        if (other.mesh == more.mesh && imageOf(other) != imageOf(more)) {
            std::erase_if(more.triangles,
                          [&](Index triangle) { return std::ranges::binary_search(other.triangles, triangle); });
            std::erase_if(more.edges, [&](const Edge& edge) { return contains(other.edges, edge); });
        }
    }
    if (more.triangles.empty() && more.edges.empty()) {
        return;
    }
    auto entry = std::ranges::find_if(
        all, [&](const Reach& other) { return other.mesh == more.mesh && imageOf(other) == imageOf(more); });
    if (entry == all.end()) {
        entry = all.insert(entry, std::move(more));
    } else {
        entry->triangles.insert(entry->triangles.end(), more.triangles.begin(), more.triangles.end());
        entry->edges.insert(entry->edges.end(), more.edges.begin(), more.edges.end());
    }
    sortUnique(entry->triangles);
    sortUnique(entry->edges);
}

std::vector<Reach> reachOf(const Scene& scene, std::span<const Pick> picks, const BrushSettings& settings,
                           std::span<const Index> selected) {
    std::vector<Reach> all;
    for (const Pick& pick : picks) {
        Reach reach{pick.mesh, {}, {}, pick.frame};
        switch (settings.target) {
        case PaintTarget::Brush:
        case PaintTarget::Faces: reach.triangles = faceAt(*pick.shape, pick.triangle); break;
        case PaintTarget::Edges: reach.edges = pick.edge ? Edges{*pick.edge} : Edges(); break;
        case PaintTarget::Piece: reach.triangles = pieceAt(*pick.shape, pick.triangle); break;
        case PaintTarget::Material: addMaterial(all, scene, materialAt(scene, pick), selected); break;
        case PaintTarget::Region:
            reach.triangles = regionAt(*scene.meshes[pick.mesh].geometry, pick.triangle, settings.angle,
                                       scene.meshes[pick.mesh].paint.sharpEdges());
            break;
        }
        merge(all, std::move(reach));
    }
    return all;
}

std::vector<Reach> loopsOf(std::span<const Pick> picks) {
    std::vector<Reach> all;
    for (const Pick& pick : picks) {
        if (pick.edge) {
            merge(all, {pick.mesh, {}, loopThrough(*pick.shape, *pick.edge), pick.frame});
        }
    }
    return all;
}

void paintReach(Project& project, const Project& shown, std::span<const Reach> reaches, const BrushSettings& settings,
                Progress& progress) {
    const Tool& tool = *settings.tool;
    std::vector<ToolField> fields;
    if (tool.fields != nullptr && !reaches.empty()) {
        fields = tool.fields({shown, areasOfReach(shown.scene, reaches, !tool.readsModel), settings.values, progress});
    }
    for (size_t at = 0; at < reaches.size(); ++at) {
        const Reach& reach = reaches[at];
        SceneMesh& entry = project.scene.meshes[reach.mesh];
        Painter painter(*entry.geometry, entry.paint, tool, settings.values);
        if (!fields.empty()) {
            painter.useField(fields[at]);
        }
        painter.paintTriangles(reach.triangles, settings.strength);
        if (!reach.edges.empty()) {
            painter.paintEdges(reach.edges, shadingNormals(*entry.geometry, project.look.creaseAngle),
                               settings.usesStrength() ? settings.strength : 1);
        }
        if (Paint painted = painter.finish(); painted != entry.paint) {
            entry.paint = std::move(painted);
        }
    }
}

Box boundsOf(const Scene& shown, std::span<const Reach> reaches) {
    const std::vector<PaintArea> areas = areasOfReach(shown, reaches, true);
    Box bounds;
    for (size_t at = 0; at < areas.size(); ++at) {
        bounds.add(imageOf(reaches[at]) == 0 ? areas[at].bounds() : Box());
    }
    return bounds;
}

} // namespace facetry
