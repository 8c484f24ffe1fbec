#include "ui/tools/paint/aim_handle_tool.h"

#include "editor/tools/picker.h"
#include "scene/model/measure.h"

namespace facetry {

AimHandleTool::AimHandleTool(Document& document, Viewport& viewport)
    : ViewportTool(document, viewport), m_preview(document, viewport) {
    const auto refit = [this] {
        m_stale = true;
        fitIfStale();
    };
    connect(&viewport, &Viewport::optionsChanged, this, &AimHandleTool::fitIfStale);
    connect(&document, &Document::lockedChanged, this, &AimHandleTool::fitIfStale);
    connect(&document, &Document::playheadChanged, this, refit);
    connect(&document, &Document::selectionChanged, this, [this, refit] {
        forgetPlaces();
        refit();
    });
    connect(&document, &Document::changed, this, [this, refit](Changes changes) {
        followUpAxis();
        if (changes.testFlag(Change::Structure)) {
            forgetPlaces();
        }
        if (changes.testAnyFlags(Change::Structure | Change::Nodes)) {
            refit();
        }
    });
}

void AimHandleTool::fitIfStale() {
    if (m_stale && inUse() && !document().locked() && !document().playhead().playing) {
        m_stale = false;
        const Box bounds = outlineBounds(document().shown().scene.placementsUnder(document().selectedNodes()));
        viewport().changeOptions([&](ViewOptions& options) { options.toolBounds = bounds; });
    }
}

void AimHandleTool::forgetPlaces() {
    ToolValues values = options().brush.values;
    for (const Tool* tool : allTools()) {
        for (const ToolKey& key : tool->keys) {
            if (key.kind == KeyKind::Centre || key.kind == KeyKind::Stretch || key.kind == KeyKind::Length ||
                key.kind == KeyKind::Distance) {
                values.erase(key.id());
            }
        }
    }
    setValues(values);
}

void AimHandleTool::followUpAxis() {
    if (std::exchange(m_up, document().look().up) == document().look().up) {
        return;
    }
    ToolValues values = options().brush.values;
    for (const Tool* tool : allTools()) {
        if (const ToolKey* const key = tool->keyOf(KeyKind::Direction)) {
            values[key->id()] = document().look().upVector();
        }
    }
    setValues(values);
}

void AimHandleTool::setValues(const ToolValues& values) {
    viewport().changeOptions([&](ViewOptions& options) { options.brush.values = values; });
}

std::optional<AimHandles> AimHandleTool::handlesOn(const Screen& screen) const {
    if (!inUse() || !showsOnePicture() || options().toolBounds.empty() || document().locked()) {
        return std::nullopt;
    }
    return AimHandles(screen, *options().brush.tool, options().brush.values, options().toolBounds);
}

Grab AimHandleTool::press(const Pointer& pointer) {
    if (options().picksUp) {
        return Grab::Navigate;
    }
    const std::optional<AimHandles> handles = handlesOn(pointer.screen);
    const auto handle = handles ? handles->at(pointer.place) : std::nullopt;
    if (!handles || !handle) {
        return Grab::Pass;
    }
    m_held = {*handles, *handle, pointer.place, options().brush.values};
    document().showPaint();
    m_preview.setHandleHeld(true);
    return Grab::Drag;
}

void AimHandleTool::drag(const Pointer& pointer) {
    if (m_held && pointer.moved) {
        setValues(m_held->handles.dragged(m_held->handle, pointer.place - m_held->pressed));
    }
}

void AimHandleTool::release() {
    m_held.reset();
    m_preview.setHandleHeld(false);
}

bool AimHandleTool::cancel() {
    if (m_held) {
        setValues(m_held->before);
    }
    release();
    return true;
}

bool AimHandleTool::click(const Pointer& pointer) {
    const ToolKey* const key = options().brush.tool->keyOf(KeyKind::Direction);
    if (!options().picksUp || key == nullptr) {
        return false;
    }
    const Picker picker(document().shown().scene);
    if (const auto hit = picker.cast(pointer.screen.rayAt(pointer.place))) {
        const Target& target = *hit->target;
        const glm::dvec3 barycentrics =
            nearestOnTriangle(target.geometry->mesh(), hit->triangle, transformPoint(target.toLocal, hit->position))
                .barycentrics;
        const Index first = 3 * hit->triangle;
        const auto take = [this, key, barycentrics,
                           face = hit->normal](const std::vector<NormalProbe::Normal>& normals) {
            const glm::dmat3 corners(normals[0].direction, normals[1].direction, normals[2].direction);
            viewport().changeOptions([&](ViewOptions& options) {
                options.brush.values[key->id()] = unitOr(corners * barycentrics, face);
                options.picksUp = false;
            });
            m_probe.cancel();
        };
        m_probe.request(document().shown(), {{target.placement, {first, first + 1, first + 2}}}, take);
    }
    return true;
}

std::optional<Qt::CursorShape> AimHandleTool::hover(const std::optional<Pointer>& pointer) {
    if (options().picksUp) {
        return Qt::PointingHandCursor;
    }
    const std::optional<AimHandles> handles = pointer ? handlesOn(pointer->screen) : std::nullopt;
    return pointer && handles && handles->at(pointer->place) ? std::optional(Qt::SizeAllCursor) : std::nullopt;
}

void AimHandleTool::paint(QPainter& painter) const {
    if (const std::optional<AimHandles> handles = handlesOn(viewport().screenAt({}))) {
        handles->paint(painter);
    }
}

QString AimHandleTool::hint() const {
    if (options().picksUp && options().brush.tool->keyOf(KeyKind::Direction) != nullptr) {
        return Text::tr("Click the model to pick up its normal there.");
    }
    return inUse() && options().previewsTool ? Text::tr("This is a preview. Apply keeps it, and painting ends it.")
                                             : QString();
}

} // namespace facetry
