#include "ui/tools/measure_tool.h"

#include "editor/tools/picker.h"
#include "ui/tools/ruler.h"

namespace facetry {

bool MeasureTool::click(const Pointer& pointer) {
    if (!inUse()) {
        return false;
    }
    const auto point = rulerPointAt(document().shown().scene, pointer.screen, pointer.place);
    viewport().changeOptions([&](ViewOptions& changed) {
        if (!point || changed.measured.size() == 2) {
            changed.measured.clear();
        }
        if (point) {
            changed.measured.push_back(*point);
        }
    });
    return true;
}

std::optional<Qt::CursorShape> MeasureTool::hover(const std::optional<Pointer>& pointer) {
    const Scene& scene = document().shown().scene;
    const bool measures = pointer && inUse();
    const auto point =
        measures && Picker(scene).quickToPaint() ? rulerPointAt(scene, pointer->screen, pointer->place) : std::nullopt;
    if (std::exchange(m_hovered, point) != point) {
        repaint();
    }
    return measures ? std::optional(Qt::CrossCursor) : std::nullopt;
}

void MeasureTool::paint(QPainter& painter) const {
    if (!inUse()) {
        return;
    }
    std::vector<glm::dvec3> ends = options().measured;
    if (m_hovered && (ends.empty() || (ends.size() == 1 && ends[0] != *m_hovered))) {
        ends.push_back(*m_hovered);
    }
    paintRuler(painter, document(), viewport().screenAt({}), ends);
}

QString MeasureTool::hint() const {
    return options().measuring ? Text::tr("Click two points to measure. They snap to corners.") : QString();
}

} // namespace facetry
