#include "ui/viewport/viewport_overlay.h"

#include "editor/light_handles.h"
#include "geometry/transform.h"
#include "render/mode_sheet.h"
#include "scene/text.h"
#include "ui/theme.h"
#include "ui/viewport/axis_gizmo.h"
#include "ui/viewport/ruler.h"
#include "ui/viewport/section_handle.h"
#include "ui/viewport/skeleton_overlay.h"

#include <QPainter>
#include <QVBoxLayout>

#include <numbers>

namespace facetry {
namespace {

constexpr double HandleRadius = 7;
constexpr QRgb Accent = 0xff9e26;
constexpr QColor Shadow(10, 10, 16, 150);

QPolygonF ringOnSurface(const Screen& screen, const Hit& hit, double radius) {
    constexpr int Sides = 48;
    const glm::dvec3 across = glm::normalize(
        glm::cross(hit.normal, std::abs(hit.normal.x) < 0.9 ? glm::dvec3(1, 0, 0) : glm::dvec3(0, 1, 0)));
    QPolygonF ring;
    for (int side = 0; side < Sides; ++side) {
        const double angle = side * 2 * std::numbers::pi / Sides;
        if (const auto place =
                screen.placeOf(hit.position + radius * (across * std::cos(angle) +
                                                        glm::cross(hit.normal, across) * std::sin(angle)))) {
            ring << *place;
        }
    }
    return ring;
}

} // namespace

ViewportOverlay::ViewportOverlay(Document& document, Viewport& viewport)
    : QWidget(&viewport.surface()), m_document(document), m_viewport(viewport) {
    setAttribute(Qt::WA_TransparentForMouseEvents);
    auto* const layout = new QVBoxLayout(parentWidget());
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(this);
    connect(&viewport, &Viewport::optionsChanged, this, qOverload<>(&QWidget::update));
}

void ViewportOverlay::setCursorPlace(const std::optional<QPointF>& place) {
    const auto hovered = [this] {
        const auto end = m_cursor ? AxisGizmo(m_document.camera(), rect()).directionAt(*m_cursor) : std::nullopt;
        return std::pair(end, m_cursor ? lightAt(*m_cursor) : NoIndex);
    };
    const auto before = hovered();
    m_cursor = place;
    if (hovered() != before) {
        update();
    }
}

void ViewportOverlay::setFootprint(const Screen& screen, const std::optional<Footprint>& footprint) {
    if (!footprint && m_ring.isEmpty() && m_touched.empty()) {
        return;
    }
    m_ring = m_core = {};
    m_touched.clear();
    update();
    if (!footprint) {
        return;
    }
    if (const BrushSettings& brush = m_viewport.options().brush; brush.target == PaintTarget::Brush) {
        m_ring = ringOnSurface(screen, footprint->hit, footprint->radius);
        m_core = ringOnSurface(screen, footprint->hit, footprint->radius * (1 - brush.falloff));
    }
    // More dots than this would hide the surface.
    constexpr size_t MostDots = 300;
    const std::vector<Touch>& touches = footprint->touches;
    for (size_t at = 0; at < touches.size(); at += touches.size() / MostDots + 1) {
        const Target& target = *touches[at].target;
        if (const auto place = screen.placeOf(
                transformPoint(target.placement.world, target.geometry->pointPosition(touches[at].point)))) {
            m_touched.emplace_back(*place, touches[at].influence);
        }
    }
}

bool ViewportOverlay::showsLights() const {
    const ViewOptions& options = m_viewport.options();
    return options.lights && !options.painting && !options.measuring && options.compare != Compare::Grid;
}

Index ViewportOverlay::lightAt(const QPointF& place) const {
    const std::vector<Light>& lights = m_document.look().lighting.lights;
    for (Index index = countOf(lights); showsLights() && index-- > 0;) {
        const auto handle = lightHandle(m_viewport.screenAt(place), lights[index]);
        if (handle && QLineF(place, *handle).length() < HandleRadius + 5) {
            return index;
        }
    }
    return NoIndex;
}

bool ViewportOverlay::onSplitLine(const QPointF& place) const {
    return m_viewport.options().compare == Compare::Split &&
           std::abs(place.x() - m_viewport.options().split * width()) < 9;
}

bool ViewportOverlay::onSectionGrip(const QPointF& place) const {
    const ViewOptions& options = m_viewport.options();
    return options.section && options.compare != Compare::Grid &&
           SectionHandle(m_document.atRest().scene, m_viewport.screenAt(place)).isAt(place);
}

void ViewportOverlay::setRulerHover(const std::optional<glm::dvec3>& point) {
    if (std::exchange(m_rulerHover, point) != point) {
        update();
    }
}

void ViewportOverlay::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    if (!m_viewport.failure().isEmpty()) {
        painter.fillRect(rect(), palette().window());
        painter.drawText(rect().adjusted(30, 30, -30, -30), Qt::AlignCenter | Qt::TextWordWrap, m_viewport.failure());
        return;
    }
    if (m_document.shown().scene.meshes.empty() && !m_document.locked()) {
        drawLabel(painter, rect(), Qt::AlignCenter, Text::tr("Drop a model here, or choose File > Open."));
    }
    if (m_viewport.options().skeleton && m_viewport.options().compare != Compare::Grid) {
        paintSkeleton(painter, m_document.shown().scene, m_viewport.screenAt({}));
    }
    if (showsLights()) {
        paintLights(painter);
    }
    paintCompare(painter);
    paintBrush(painter);
    if (m_viewport.options().compare != Compare::Grid) {
        if (m_viewport.options().paintView) {
            paintPaintLegend(painter);
        } else if (m_document.look().mode == Mode::Weights) {
            paintWeightLegend(painter);
        }
        paintTools(painter);
        AxisGizmo(m_document.camera(), rect()).paint(painter, m_cursor);
    }
}

void ViewportOverlay::paintLights(QPainter& painter) const {
    const Screen screen = m_viewport.screenAt({});
    const std::vector<Light>& lights = m_document.look().lighting.lights;
    for (Index index = 0; index < lights.size(); ++index) {
        const Light& light = lights[index];
        const auto handle = lightHandle(screen, light);
        if (!handle || !screen.area.contains(*handle)) {
            continue;
        }
        const bool selected = m_document.selection().light() == index;
        const bool hovered = m_cursor && lightAt(*m_cursor) == index;
        painter.setOpacity(light.enabled ? 1 : 0.45);
        painter.setPen(selected ? QPen(QColor(Accent), 2) : QPen(Qt::NoPen));
        painter.setBrush(Shadow);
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
                painter.setPen(QPen(QColor(Accent), 1.5, Qt::DotLine));
                painter.drawLine(toMiddle.pointAt(15 / toMiddle.length()), toMiddle.pointAt(55 / toMiddle.length()));
            }
            drawLabel(painter, QRect(handle->toPoint() + QPoint(-150, -52), QSize(300, 44)),
                      Qt::AlignHCenter | Qt::AlignBottom, lightTitle(lights, index));
        }
    }
}

void ViewportOverlay::paintCompare(QPainter& painter) const {
    const ViewOptions& options = m_viewport.options();
    if (options.compare == Compare::Off) {
        return;
    }
    for (const Pane& pane : m_viewport.panes()) {
        const Mode mode = pane.mode.value_or(m_document.look().mode);
        const QRect shown = m_viewport.toWidget(pane.cell).toRect();
        if (options.compare == Compare::Grid) {
            const QRect tag = drawLabel(painter, shown, Qt::AlignHCenter | Qt::AlignBottom, modeInfo(mode).title());
            if (mode == m_document.look().mode) {
                painter.setPen(QPen(QColor(Accent), 1.5));
                painter.setBrush(Qt::NoBrush);
                painter.drawRoundedRect(tag, 5, 5);
            }
        } else {
            drawLabel(painter, shown, Qt::AlignTop | (shown.x() == 0 ? Qt::AlignRight : Qt::AlignLeft),
                      pane.title(m_document.look()));
        }
    }
    if (options.compare == Compare::Split) {
        const QPointF grip(options.split * width(), height() / 2.0);
        for (const QPen& pen : {QPen(Shadow, 4), QPen(Qt::white, 1.5)}) {
            painter.setPen(pen);
            painter.drawLine(QPointF(grip.x(), 0), QPointF(grip.x(), height()));
        }
        paintGrip(painter, grip);
    }
}

void ViewportOverlay::paintTools(QPainter& painter) const {
    const ViewOptions& options = m_viewport.options();
    const Screen screen = m_viewport.screenAt({});
    if (options.section) {
        SectionHandle(m_document.atRest().scene, screen).paint(painter);
    }
    if (options.measuring) {
        std::vector<glm::dvec3> ends = options.measured;
        if (m_rulerHover && (ends.empty() || (ends.size() == 1 && ends[0] != *m_rulerHover))) {
            ends.push_back(*m_rulerHover);
        }
        paintRuler(painter, m_document, screen, ends);
    }
}

void ViewportOverlay::paintBrush(QPainter& painter) const {
    painter.setPen(QPen(Shadow, 0.8));
    painter.setBrush(QColor(paint_colors::of(m_viewport.options().brush.tool)));
    const double largest = m_touched.size() > 60 ? 1.2 : 2.8;
    for (const auto& [place, influence] : m_touched) {
        const double radius = 0.8 + largest * influence;
        painter.drawEllipse(place, radius, radius);
    }
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(Shadow, 3.2), QPen(Qt::white, 1.4)}) {
        painter.setPen(pen);
        painter.drawPolygon(m_ring);
    }
    painter.setPen(QPen(QColor(255, 255, 255, 150), 1, Qt::DashLine));
    painter.drawPolygon(m_core);
}

void ViewportOverlay::paintPaintLegend(QPainter& painter) const {
    const std::array entries{
        std::pair(paint_colors::Unpainted, Text::tr("Unpainted")), std::pair(paint_colors::Soft, Text::tr("Soft")),
        std::pair(paint_colors::Hard, Text::tr("Hard")), std::pair(paint_colors::SharpEdge, Text::tr("Sharp edge"))};
    const int line = fontMetrics().height() + 3;
    int widest = 0;
    for (const auto& [color, text] : entries) {
        widest = std::max(widest, fontMetrics().horizontalAdvance(text));
    }
    const QRectF panel(12, height() - 4 * line - 24, widest + 42, 4 * line + 12);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(14, 14, 20, 200));
    painter.drawRoundedRect(panel, 6, 6);
    QRectF row(panel.x() + 30, panel.y() + 6, widest + 4, line);
    for (const auto& [color, text] : entries) {
        const double thickness = color == paint_colors::SharpEdge ? 3 : 12;
        painter.setPen(Qt::NoPen);
        painter.setBrush(QColor(color));
        painter.drawRoundedRect(QRectF(panel.x() + 10, row.center().y() - thickness / 2, 12, thickness), 2, 2);
        painter.setPen(Qt::white);
        painter.drawText(row, Qt::AlignVCenter, text);
        row.translate(0, line);
    }
}

void ViewportOverlay::paintWeightLegend(QPainter& painter) const {
    const int line = fontMetrics().height();
    const QRectF panel(12, height() - 2 * line - 26, 220, 2 * line + 14);
    const QRectF bar(panel.x() + 10, panel.y() + 9, panel.width() - 20, line * 0.7);
    QLinearGradient ramp(bar.topLeft(), bar.topRight());
    for (size_t stop = 0; stop < WeightRamp.size(); ++stop) {
        ramp.setColorAt(static_cast<double>(stop) / (WeightRamp.size() - 1), QColor(WeightRamp[stop]));
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(14, 14, 20, 200));
    painter.drawRoundedRect(panel, 6, 6);
    painter.setBrush(ramp);
    painter.drawRoundedRect(bar, 3, 3);
    painter.setPen(Qt::white);
    const QRectF words(bar.x(), bar.bottom() + 4, bar.width(), line);
    painter.drawText(words, Qt::AlignLeft, Text::tr("0 soft"));
    painter.drawText(words, Qt::AlignRight, Text::tr("faceted 1"));
}

} // namespace facetry
