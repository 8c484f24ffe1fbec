#include "ui/tools/paint/face_color_tool.h"

#include "editor/tools/picker.h"
#include "scene/material/flat_faces.h"
#include "scene/material/texture_sampling.h"
#include "scene/model/mesh_edits.h"
#include "scene/tools/colors/tint.h"

namespace facetry {
namespace {

/// In sRGB, without light or occlusion.
glm::vec3 surfaceColorAt(const SceneMesh& entry, const Material& material, const SurfacePoint& place) {
    CornerColor paint;
    for (Index corner = 0; corner < 3; ++corner) {
        paint = paint + entry.paint.colors().at(*entry.geometry, 3 * place.triangle + corner) *
                            static_cast<float>(place.barycentrics[static_cast<int>(corner)]);
    }
    const glm::vec3 own = srgbToLinear(material.color) * glm::vec3(tintAt(material, entry.mesh(), place));
    return linearToSrgb(glm::clamp(paint.withoutOcclusion().over(own), 0.0F, 1.0F));
}

} // namespace

FaceColorTool::FaceColorTool(Document& document, Viewport& viewport) : ViewportTool(document, viewport) {
    const auto lookAgain = [this] {
        m_stale = true;
        suitModelIfStale();
    };
    connect(&viewport, &Viewport::optionsChanged, this, &FaceColorTool::suitModelIfStale);
    connect(&document, &Document::selectionChanged, this, lookAgain);
    connect(&document, &Document::changed, this, [lookAgain](Changes changes) {
        if (changes.testFlag(Change::Structure)) {
            lookAgain();
        }
    });
}

bool FaceColorTool::inUse() const {
    return options().painting && options().brush.tool == toolNamed("tint");
}

void FaceColorTool::suitModelIfStale() {
    if (!inUse() || !std::exchange(m_stale, false)) {
        return;
    }
    const Scene& scene = document().scene();
    const bool faceColors = std::ranges::any_of(meshesUnder(scene, document().selectedNodes()),
                                                [&](Index mesh) { return hasFaceColors(scene, scene.meshes[mesh]); });
    // The user's own choice stays for as long as the model is of the same kind.
    if (std::exchange(m_hadFaceColors, faceColors) == faceColors) {
        return;
    }
    viewport().changeOptions([faceColors](ViewOptions& options) {
        BrushSettings& brush = options.brush;
        brush.values[TintModeKey.id()] = static_cast<double>(faceColors ? TintMode::Replace : TintMode::Multiply);
        brush.target = faceColors && brush.target == PaintTarget::Brush ? PaintTarget::Faces : brush.target;
    });
}

bool FaceColorTool::click(const Pointer& pointer) {
    if (!options().picksUp || !inUse()) {
        return false;
    }
    const Scene& scene = document().shown().scene;
    const Picker picker(scene);
    if (const auto hit = picker.cast(pointer.screen.rayAt(pointer.place))) {
        const Target& target = *hit->target;
        const SceneMesh& entry = scene.meshes[target.placement.mesh];
        const SurfacePoint place =
            nearestOnTriangle(target.geometry->mesh(), hit->triangle, transformPoint(target.toLocal, hit->position));
        // A map may have to be decoded.
        m_picking.request(
            [entry, place, material = scene.materials[entry.materialOf(entry.mesh().partOfTriangle(hit->triangle))]](
                Progress& /*progress*/) { return surfaceColorAt(entry, material, place); },
            [this](const glm::vec3& color) {
                viewport().changeOptions([&](ViewOptions& options) {
                    options.brush.values[TintColorKey.id()] = color;
                    options.picksUp = false;
                });
            });
    }
    return true;
}

QString FaceColorTool::hint() const {
    return inUse() && options().picksUp ? Text::tr("Click the model to pick up its colour there.") : QString();
}

} // namespace facetry
