#include "ui/tools/light_tool.h"

#include "editor/tools/light_handles.h"
#include "render/mode_sheet.h"
#include "ui/theme.h"

#include <numbers>

namespace facetry {
namespace {

constexpr double HandleRadius = 7;

} // namespace

bool LightTool::showsLights() const {
    return options().lights && !options().painting && !options().measuring && options().compare != Compare::Grid;
}

Index LightTool::lightAt(const QPointF& place) const {
    const std::vector<Light>& lights = document().look().lighting.lights;
    for (Index index = countOf(lights); showsLights() && index-- > 0;) {
        const auto handle = lightHandle(viewport().screenAt(place), lights[index]);
        if (handle && QLineF(place, *handle).length() < HandleRadius + 5) {
            return index;
        }
    }
    return NoIndex;
}

Grab LightTool::press(const Pointer& pointer) {
    const Index light = document().locked() ? NoIndex : lightAt(pointer.place);
    if (light == NoIndex) {
        return Grab::Pass;
    }
    document().select({Selection::Kind::Light, light});
    return Grab::Drag;
}

void LightTool::drag(const Pointer& pointer) {
    const Index index = document().selection().light();
    if (!pointer.moved || index == NoIndex) {
        return;
    }
    const auto move = [&](Look& look) {
        look.lighting.lights[index] = withHandleAt(pointer.screen, look.lighting.lights[index], pointer.place);
    };
    document().editLook(Text::tr("Move Light"), move, this);
}

void LightTool::release() {
    document().endGesture();
}

std::optional<Qt::CursorShape> LightTool::hover(const std::optional<Pointer>& pointer) {
    const Index light = pointer ? lightAt(pointer->place) : NoIndex;
    if (std::exchange(m_hovered, light) != light) {
        repaint();
    }
    return light != NoIndex ? std::optional(Qt::PointingHandCursor) : std::nullopt;
}

void LightTool::paint(QPainter& painter) const {
    if (!showsLights()) {
        return;
    }
    const Screen screen = viewport().screenAt({});
    const std::vector<Light>& lights = document().look().lighting.lights;
    for (Index index = 0; index < lights.size(); ++index) {
        const Light& light = lights[index];
        const auto handle = lightHandle(screen, light);
        if (!handle || !screen.area.contains(*handle)) {
            continue;
        }
        const bool selected = document().selection().light() == index;
        const bool hovered = m_hovered == index;
        painter.setOpacity(light.enabled ? 1 : 0.45);
        painter.setPen(selected ? QPen(overlay_colors::Accent, 2) : QPen(Qt::NoPen));
        painter.setBrush(overlay_colors::Shadow);
        painter.drawEllipse(*handle, HandleRadius + 5, HandleRadius + 5);
        painter.setOpacity(painter.opacity() * (selected || hovered ? 1 : 0.85));
        painter.setPen(QPen(toQColor(light.color), 1.4, Qt::SolidLine, Qt::RoundCap));
        painter.setBrush(light.enabled ? QBrush(toQColor(light.color)) : QBrush());
        painter.drawEllipse(*handle, 3.2, 3.2);
        for (int ray = 0; ray < 8; ray += light.type == LightType::Point ? 2 : 1) {
            const QPointF way(std::cos(ray * std::numbers::pi / 4), std::sin(ray * std::numbers::pi / 4));
            painter.drawLine(*handle + way * 6.2, *handle + way * 8.2);
        }
        painter.setOpacity(1);
        if (selected || hovered) {
            const QLineF toMiddle(*handle, screen.area.center());
            if (light.type == LightType::Directional && toMiddle.length() > 60) {
                painter.setPen(QPen(overlay_colors::Accent, 1.5, Qt::DotLine));
                painter.drawLine(toMiddle.pointAt(15 / toMiddle.length()), toMiddle.pointAt(55 / toMiddle.length()));
            }
            drawLabel(painter, QRect(handle->toPoint() + QPoint(-150, -52), QSize(300, 44)),
                      Qt::AlignHCenter | Qt::AlignBottom, lightTitle(lights, index));
        }
    }
}

} // namespace facetry
