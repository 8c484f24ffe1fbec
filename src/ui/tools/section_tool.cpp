#include "ui/tools/section_tool.h"

#include "ui/tools/section_handle.h"

namespace facetry {

void turnSection(Document& document) {
    document.changeView([&](ViewState& view) {
        const int axis = view.section ? (view.section->axis + 1) % 3 : 0;
        view.section = sectionAcross(document.atRest().scene, document.camera(), axis);
    });
}

bool SectionTool::onGrip(const Pointer& pointer) const {
    return inUse() && SectionHandle(document().atRest().scene, pointer.screen).isAt(pointer.place);
}

Grab SectionTool::press(const Pointer& pointer) {
    m_pressed = pointer.place;
    return onGrip(pointer) ? Grab::DragOrClick : Grab::Pass;
}

void SectionTool::drag(const Pointer& pointer) {
    if (pointer.moved && inUse()) {
        const Section moved =
            SectionHandle(document().atRest().scene, pointer.screen).dragged(pointer.place - m_pressed);
        document().changeView([&](ViewState& view) { view.section = moved; });
    }
}

bool SectionTool::click(const Pointer& pointer) {
    if (!onGrip(pointer)) {
        return false;
    }
    turnSection(document());
    return true;
}

std::optional<Qt::CursorShape> SectionTool::hover(const std::optional<Pointer>& pointer) {
    return pointer && onGrip(*pointer) ? std::optional(Qt::PointingHandCursor) : std::nullopt;
}

void SectionTool::paint(QPainter& painter) const {
    if (inUse()) {
        SectionHandle(document().atRest().scene, viewport().screenAt({})).paint(painter);
    }
}

QString SectionTool::hint() const {
    return inUse() && !options().painting && !options().measuring
               ? Text::tr("Drag the grip to move the cut. Click it for the next axis.")
               : QString();
}

} // namespace facetry
