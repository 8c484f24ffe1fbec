#include "scene/baking/color_route.h"

#include "scene/baking/mesh_colors.h"
#include "scene/material/flat_faces.h"

namespace facetry {
namespace {

/// What the faces of one material have.
struct ColorUse {
    bool any = false;
    bool vertexColors = false;
    bool paint = false;
    bool cover = false;
    bool unevenMap = false;
};

void noteColors(ColorUse& use, const SceneMesh& entry, const Part& part, bool withPaint, bool withOwn) {
    const Mesh& mesh = entry.mesh();
    const PaintLayer<CornerColor>& paint = entry.paint.colors();
    for (Index corner = part.first; withPaint && !paint.empty() && corner < part.first + part.count; ++corner) {
        const CornerColor color = paint.at(*entry.geometry, corner);
        use.paint = use.paint || color != CornerColor();
        use.cover = use.cover || color.cover > 0;
    }
    const std::span<const glm::vec4> colors = withOwn ? mesh.colors() : std::span<const glm::vec4>();
    use.vertexColors =
        use.vertexColors || (!colors.empty() && std::ranges::any_of(mesh.indices(part), [&](Index vertex) {
            return colors[vertex] != glm::vec4(1);
        }));
}

ColorRoute routeOf(const Material& material, const ColorUse& use, const Look& look, const LookBaking& options) {
    const bool lit = getsBakedLight(look, options, material);
    const bool mapped = material.map(MapKind::Diffuse).usable();
    if (!use.any) {
        return ColorRoute::Unchanged;
    }
    if (getsWire(look, options, material)) {
        return ColorRoute::Wire;
    }
    if (options.colors == ExportColors::Texture && (lit || use.paint || use.vertexColors)) {
        return ColorRoute::Texture;
    }
    if (lit && look.modeOf(material) == Mode::Matcap && !look.matcap.colors) {
        // The matcap hides the map, of which only the holes remain.
        return use.unevenMap && material.alphaMode != AlphaMode::Opaque ? ColorRoute::Texture
                                                                        : ColorRoute::WholeVertices;
    }
    // Vertex colours can only darken a map.
    if (use.cover && mapped && (use.unevenMap || !lit)) {
        return ColorRoute::Texture;
    }
    if (lit && use.unevenMap) {
        return ColorRoute::LitVertices;
    }
    if (lit || use.cover) {
        return ColorRoute::WholeVertices;
    }
    return use.paint ? ColorRoute::TintedVertices : ColorRoute::Unchanged;
}

} // namespace

std::vector<ColorRoute> colorRoutes(const Project& project, const LookBaking& options) {
    const Scene& scene = project.scene;
    std::vector<ColorUse> uses(scene.materials.size());
    forEachTrianglePart(scene, [&](Index mesh, const Part& part, Index index) {
        ColorUse& use = uses[index];
        const Material& material = scene.materials[index];
        use.any = true;
        noteColors(use, scene.meshes[mesh], part, project.baking().paint, options.colors == ExportColors::Texture);
        const bool asks = options.light && options.colors == ExportColors::Vertex;
        for (Index corner = part.first; asks && !use.unevenMap && corner < part.first + part.count; corner += 3) {
            use.unevenMap = !hasFlatMap(material, scene.meshes[mesh].mesh(), corner / 3);
        }
    });
    std::vector<ColorRoute> routes;
    for (size_t material = 0; material < uses.size(); ++material) {
        routes.push_back(routeOf(scene.materials[material], uses[material], project.look, options));
    }
    return routes;
}

} // namespace facetry
