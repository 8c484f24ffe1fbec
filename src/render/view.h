#pragma once

#include "scene/look/section.h"
#include "scene/model/scene.h"
#include "scene/tools/painter.h"

#include <QRect>

namespace facetry {

/// A software renderer draws about this many triangles in a fortieth of a second.
constexpr size_t DraftTriangles = 50'000;

/// What a click would paint.
struct Highlight {
    std::shared_ptr<const std::vector<Reach>> reach;
    unsigned color = 0;
};

/// One picture of a project: the camera, the size, and what the window adds to it.
struct View {
    Camera camera;
    QSize size;
    double pixelRatio = 1;    ///< Scales what is measured in pixels, such as the wire's width.
    std::optional<Mode> mode; ///< Replaces the mode of the look and of every material.
    bool grid = false;
    bool normalLines = false;
    bool paintView = false; ///< Colours the model by its paint.
    bool sharpEdges = false;
    std::vector<Index> twoFaced; ///< Materials that are drawn as with copied back faces, in order.
    std::vector<Index> selected; ///< Nodes to outline.
    Highlight highlight;
    bool playing = false;
    bool painting = false;
    std::optional<Section> section;
    std::optional<Box> restBounds; ///< Keeps the grid and the ground still under an animation.
    bool draft = false;            ///< LOD proxies, and no antialiasing, shadows or occlusion.
    double draftShare = 1;         ///< Of the triangles, for a GPU. A software renderer gets DraftTriangles.
    double resolution = 1;         ///< The share of the pixels along each side that Renderer::draw() computes.
    bool wait = true;              ///< Otherwise a heavy mesh is drawn plainly until its data is ready.

    double aspect() const { return static_cast<double>(size.width()) / size.height(); }
    /// The same picture with other pixels. Lines keep their proportion.
    View resized(const QSize& pixels) const;
    /// The lights that are on, in the world.
    Lighting lightingOf(const Look& look) const;
};

/// The world, moved to the camera's target and scaled by a power of two to about its distance. Floats then
/// hold any model well, however far, large or small it is.
struct RenderSpace {
    /// `tile` is the part of the view to draw, counted from its bottom left.
    RenderSpace(const View& view, const Box& bounds, const QRect& tile);

    /// The same space, seen through a matrix that starts from the world.
    RenderSpace seenThrough(const glm::dmat4& fromWorldToClip) const;
    /// For the shaders' `section`. Without one it keeps everything, since Mesa clips by it even when that is off.
    glm::vec4 planeOf(const std::optional<Section>& section) const {
        return section ? section->plane() * glm::inverse(fromWorld) * scale : glm::dvec4(0, 0, 0, 1);
    }

    glm::dmat4 fromWorld{1};
    glm::mat4 viewProjection{1};
    glm::vec4 eye{0};
    double scale = 1;
};

/// The colours of the weights mode, from 0 to 1. They are viridis's, which colour-blind people can read.
inline constexpr std::array WeightRamp{0x440154U, 0x3b528bU, 0x21918cU, 0x5ec962U, 0xfde725U};

} // namespace facetry
