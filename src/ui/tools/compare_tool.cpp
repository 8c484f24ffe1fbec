#include "ui/tools/compare_tool.h"

#include "render/mode_sheet.h"
#include "ui/tools/section_handle.h"

namespace facetry {

bool CompareTool::onSplitLine(const QPointF& place) const {
    return options().compare == Compare::Split && std::abs(place.x() - options().split * viewport().width()) < 9;
}

Grab CompareTool::press(const Pointer& pointer) {
    return onSplitLine(pointer.place) ? Grab::Drag : Grab::Pass;
}

void CompareTool::drag(const Pointer& pointer) {
    if (pointer.moved) {
        const double share = std::clamp(pointer.place.x() / viewport().width(), 0.02, 0.98);
        viewport().changeOptions([share](ViewOptions& changed) { changed.split = share; });
    }
}

bool CompareTool::click(const Pointer& pointer) {
    if (showsOnePicture() || options().painting) {
        return false;
    }
    if (const Pane pane = viewport().paneAt(pointer.place); viewport().toWidget(pane.cell).contains(pointer.place)) {
        document().switchLook([&](Look& look) { look.mode = pane.mode.value_or(look.mode); });
    }
    return true;
}

std::optional<Qt::CursorShape> CompareTool::hover(const std::optional<Pointer>& pointer) {
    return pointer && onSplitLine(pointer->place) ? std::optional(Qt::SplitHCursor) : std::nullopt;
}

QString CompareTool::hint() const {
    return showsOnePicture() || options().painting
               ? QString()
               : Text::tr("Click a picture to choose its mode. Drag to orbit them all.");
}

void CompareTool::paint(QPainter& painter) const {
    if (options().compare == Compare::Off) {
        return;
    }
    for (const Pane& pane : viewport().panes()) {
        const Mode mode = pane.mode.value_or(document().look().mode);
        const QRect shown = viewport().toWidget(pane.cell).toRect();
        if (options().compare == Compare::Grid) {
            const QRect tag = drawLabel(painter, shown, Qt::AlignHCenter | Qt::AlignBottom, modeInfo(mode).title());
            if (mode == document().look().mode) {
                painter.setPen(QPen(overlay_colors::Accent, 1.5));
                painter.setBrush(Qt::NoBrush);
                painter.drawRoundedRect(tag, 5, 5);
            }
        } else {
            drawLabel(painter, shown, Qt::AlignTop | (shown.x() == 0 ? Qt::AlignRight : Qt::AlignLeft),
                      pane.title(document().look()));
        }
    }
    if (options().compare == Compare::Split) {
        const QPointF grip(options().split * viewport().width(), viewport().height() / 2.0);
        for (const QPen& pen : {QPen(overlay_colors::Shadow, 4), QPen(Qt::white, 1.5)}) {
            painter.setPen(pen);
            painter.drawLine(QPointF(grip.x(), 0), QPointF(grip.x(), viewport().height()));
        }
        paintGrip(painter, grip);
    }
}

} // namespace facetry
