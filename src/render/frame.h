#pragma once

#include "render/view.h"
#include "scene/animation/skeleton.h"
#include "scene/model/measure.h"

namespace facetry {

/// A call to draw takes as long as this many.
constexpr size_t TrianglesOfACall = 100;

inline glm::vec2 toVec2(const QSize& size) {
    return {size.width(), size.height()};
}

/// While a clip plays on a GPU, the vertex stage deforms the meshes for which it gives the right normals.
std::vector<Placement> placementsToDraw(const Project& project, const View& view);

/// What the passes of one tile share.
struct Frame {
    Frame(const Project& shown, const View& seen, const QRect& part)
        : bones(isSkeletonOnly(shown.scene)
                    ? std::make_shared<Project>(Project{withBoneMeshes(shown.scene), shown.look})
                    : nullptr),
          project(bones ? *bones : shown), view(seen), tile(part) {}

    std::shared_ptr<const Project> bones; ///< What is drawn in place of a skeleton without a mesh.
    const Project& project;
    const View& view;
    QRect tile;
    std::vector<Placement> placements = placementsToDraw(project, view);
    Box bounds = roughBounds(placements);
    RenderSpace space{view, bounds, tile};
    Counts counts = count(placements);
    size_t load = std::max(counts.triangles, counts.vertices / 2);

    /// The corner and size of the tile, as shares of the view.
    glm::vec4 region() const {
        return {glm::vec2(tile.x(), tile.y()) / toVec2(view.size), toVec2(tile.size()) / toVec2(view.size)};
    }
    /// Whether a material is drawn in a mode that passes the test.
    template <typename Test> bool anyMode(const Test& test) const {
        return !view.paintView && std::ranges::any_of(project.scene.materials, [&](const Material& material) {
            return test(modeInfo(view.mode.value_or(project.look.modeOf(material))));
        });
    }
    bool hasMode(Mode mode) const {
        return anyMode([mode](const ModeInfo& info) { return info.mode == mode; });
    }
};

} // namespace facetry
