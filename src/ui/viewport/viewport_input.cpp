#include "ui/viewport/viewport_input.h"

#include "editor/light_handles.h"
#include "scene/text.h"
#include "ui/viewport/axis_gizmo.h"
#include "ui/viewport/ruler.h"
#include "ui/viewport/section_handle.h"

#include <QMouseEvent>

namespace facetry {

ViewportInput::ViewportInput(Document& document, Viewport& viewport, JobRunner& jobs)
    : m_document(document), m_viewport(viewport), m_overlay(*new ViewportOverlay(document, viewport)), m_jobs(jobs),
      m_painting(document, viewport, m_overlay, jobs) {
    viewport.installEventFilter(this);
    // A burst of mouse events needs the ring only once.
    m_hoverSoon.setSingleShot(true);
    connect(&m_hoverSoon, &QTimer::timeout, this, &ViewportInput::hover);
    connect(&viewport, &Viewport::optionsChanged, &m_hoverSoon, qOverload<>(&QTimer::start));
    connect(&document, &Document::cameraChanged, &m_hoverSoon, qOverload<>(&QTimer::start));
    connect(&document, &Document::changed, &m_hoverSoon, qOverload<>(&QTimer::start));
    connect(&document, &Document::playheadChanged, &m_hoverSoon, qOverload<>(&QTimer::start));
    connect(&document, &Document::lockedChanged, this, &ViewportInput::cancelStroke);
}

bool ViewportInput::eventFilter(QObject* /*watched*/, QEvent* event) {
    switch (event->type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick: press(static_cast<QMouseEvent&>(*event)); return true;
    case QEvent::MouseMove: move(static_cast<QMouseEvent&>(*event)); return true;
    case QEvent::MouseButtonRelease: release(static_cast<QMouseEvent&>(*event)); return true;
    case QEvent::Wheel: {
        const auto& wheel = static_cast<QWheelEvent&>(*event);
        zoom(wheel.position(), wheel.angleDelta().y() / 120.0);
        return true;
    }
    case QEvent::TabletPress:
    case QEvent::TabletMove:
    case QEvent::TabletRelease:
        // Left unaccepted, the pen's event comes again as the mouse's.
        m_pressure = static_cast<float>(static_cast<QTabletEvent&>(*event).pressure());
        event->ignore();
        return true;
    case QEvent::Leave:
        m_cursor.reset();
        hover();
        return false;
    case QEvent::ShortcutOverride:
        // No undo or other command may change the scene under a drag.
        event->setAccepted(m_drag == Drag::Paint || m_drag == Drag::Undecided || m_drag == Drag::Light);
        return event->isAccepted();
    case QEvent::KeyPress:
        if (static_cast<QKeyEvent&>(*event).key() == Qt::Key_Escape) {
            cancelStroke();
        }
        return false;
    default: return false;
    }
}

void ViewportInput::press(const QMouseEvent& event) {
    if (m_drag != Drag::Nothing && event.buttons().testFlag(m_button) && event.button() != m_button) {
        return;
    }
    // A dialog or another window may have swallowed the release of the last drag.
    finishDrag();
    m_viewport.setFocus();
    m_button = event.button();
    m_cursor = m_pressed = event.position();
    m_screen = m_viewport.screenAt(m_pressed);
    m_moved = false;
    const bool wantsLoop = std::exchange(m_paintedLast, false) && event.type() == QEvent::MouseButtonDblClick &&
                           m_viewport.options().brush.target == PaintTarget::Edges;
    const bool plainLeft = m_button == Qt::LeftButton && !event.modifiers().testFlag(Qt::AltModifier);
    const Index light = m_document.locked() ? NoIndex : m_overlay.lightAt(m_pressed);
    if (plainLeft && wantsLoop) {
        m_jobs.cancel();
        m_painting.takeLoop(m_screen, m_pressed, event.modifiers());
        m_drag = Drag::Cancelled;
    } else if (plainLeft && m_overlay.onSplitLine(m_pressed)) {
        m_drag = Drag::Split;
    } else if (plainLeft && m_overlay.onSectionGrip(m_pressed)) {
        m_drag = Drag::Section;
    } else if (plainLeft && light != NoIndex) {
        m_document.select({Selection::Kind::Light, light});
        m_drag = Drag::Light;
    } else if (plainLeft && !gizmoAt(m_pressed) && m_painting.wouldPaint(m_screen, m_pressed)) {
        m_drag = event.modifiers().testFlag(Qt::ControlModifier) ? Drag::Undecided : beginPainting(event);
    } else {
        m_drag = m_button == Qt::RightButton || event.modifiers().testFlag(Qt::ShiftModifier) ? Drag::Pan : Drag::Orbit;
    }
}

ViewportInput::Drag ViewportInput::beginPainting(const QMouseEvent& event) {
    m_painting.begin(m_screen, m_pressed, event.modifiers(), pressureOf(event));
    m_paintedLast = true;
    return Drag::Paint;
}

float ViewportInput::pressureOf(const QMouseEvent& event) const {
    const bool pen =
        event.source() != Qt::MouseEventNotSynthesized || event.pointerType() == QPointingDevice::PointerType::Pen;
    return pen && event.deviceType() != QInputDevice::DeviceType::TouchScreen ? m_pressure : 1;
}

void ViewportInput::cancelStroke() {
    if (m_drag == Drag::Paint || m_drag == Drag::Undecided) {
        m_painting.cancel();
        m_drag = Drag::Cancelled;
    }
}

void ViewportInput::move(const QMouseEvent& event) {
    constexpr double ClickSlop = 3;
    constexpr double RadiansPerUnit = 0.008;
    const QPointF place = event.position();
    if (!event.buttons().testFlag(m_button)) {
        finishDrag();
    }
    const bool deliberate = m_moved || (place - m_pressed).manhattanLength() > ClickSlop;
    const QPointF step = place - (m_moved ? m_cursor.value_or(place) : m_pressed);
    m_cursor = place;
    if (m_drag == Drag::Undecided && deliberate) {
        m_drag = beginPainting(event);
    }
    if (m_drag == Drag::Nothing) {
        m_hoverSoon.start();
    } else if (m_drag == Drag::Paint) {
        m_painting.moveTo(place, pressureOf(event));
    } else if (!deliberate) {
        return;
    }
    m_moved = true;
    Camera camera = m_document.camera();
    if (m_drag == Drag::Orbit) {
        // Upside down, the same drag must turn the other way to follow the hand.
        const glm::dvec3 up = m_document.look().upVector();
        const double upright = glm::dot(m_screen.camera.axes()[1], up) < -1e-6 ? -1 : 1;
        camera.orbit(-step.x() * RadiansPerUnit * upright, -step.y() * RadiansPerUnit, up);
    } else if (m_drag == Drag::Pan) {
        camera.pan(m_screen.offsetOf(step), m_screen.aspect());
    } else if (m_drag == Drag::Split) {
        m_viewport.changeOptions(
            [&](ViewOptions& options) { options.split = std::clamp(place.x() / m_viewport.width(), 0.02, 0.98); });
    } else if (m_drag == Drag::Section && m_viewport.options().section) {
        m_viewport.changeOptions([&](ViewOptions& options) {
            options.section = SectionHandle(m_document.atRest().scene, m_screen).dragged(place - m_pressed);
        });
    } else if (const Index index = m_document.selection().light(); m_drag == Drag::Light && index != NoIndex) {
        m_document.editLook(
            Text::tr("Move Light"),
            [&](Look& look) {
                look.lighting.lights[index] = withHandleAt(m_screen, look.lighting.lights[index], place);
            },
            this);
    }
    m_document.setCamera(camera);
}

void ViewportInput::release(const QMouseEvent& event) {
    if (event.button() != m_button) {
        return;
    }
    const bool clicked = (m_drag == Drag::Orbit || m_drag == Drag::Undecided || m_drag == Drag::Section) && !m_moved &&
                         m_button == Qt::LeftButton;
    if (m_drag == Drag::Paint) {
        m_painting.moveTo(event.position(), pressureOf(event));
    }
    finishDrag();
    if (clicked) {
        click(m_pressed, event.modifiers());
    }
    m_hoverSoon.start();
}

void ViewportInput::finishDrag() {
    const Drag finished = std::exchange(m_drag, Drag::Nothing);
    if (finished == Drag::Paint) {
        m_painting.finish();
    } else if (finished == Drag::Light) {
        m_document.endGesture();
    }
}

std::optional<glm::dvec3> ViewportInput::gizmoAt(const QPointF& place) const {
    return m_viewport.options().compare == Compare::Grid
               ? std::nullopt
               : AxisGizmo(m_document.camera(), m_viewport.rect()).directionAt(place);
}

void ViewportInput::click(const QPointF& place, Qt::KeyboardModifiers modifiers) {
    if (const auto direction = gizmoAt(place)) {
        // A second click on the same end goes round to the other side.
        Camera camera = m_document.camera();
        camera.lookFrom(glm::dot(camera.axes()[2], *direction) > 0.9999 ? -*direction : *direction,
                        m_document.look().upVector());
        m_document.setCamera(camera);
    } else if (m_overlay.onSectionGrip(place)) {
        m_viewport.changeOptions([this](ViewOptions& options) {
            options.section =
                sectionAcross(m_document.atRest().scene, m_document.camera(), (options.section->axis + 1) % 3);
        });
    } else if (m_viewport.options().measuring && m_viewport.options().compare != Compare::Grid) {
        measure(place);
    } else if (m_document.locked()) {
        return;
    } else if (m_viewport.options().compare == Compare::Grid && !m_viewport.options().painting) {
        const Pane pane = m_viewport.paneAt(place);
        if (m_viewport.toWidget(pane.cell).contains(place)) {
            m_document.editLook(Text::tr("Change Mode"), [&](Look& look) { look.mode = *pane.mode; });
        }
    } else {
        select(place, modifiers.testFlag(Qt::ControlModifier));
    }
}

void ViewportInput::select(const QPointF& place, bool adding) {
    const Picker picker(m_document.shown().scene);
    const Index node = picker.nodeAt(m_screen, place);
    if (!adding) {
        m_document.select(node != NoIndex ? Selection{Selection::Kind::Node, node} : Selection());
    } else if (node != NoIndex) {
        m_document.toggleSelected(node);
    }
    if (const auto hit = picker.cast(m_screen.rayAt(place)); hit && hit->target->placement.node == node) {
        const SceneMesh& entry = m_document.shown().scene.meshes[hit->target->placement.mesh];
        emit m_viewport.materialPicked(entry.materialOf(entry.mesh().partOfTriangle(hit->triangle)));
    }
}

void ViewportInput::measure(const QPointF& place) {
    const auto point = rulerPointAt(m_document.shown().scene, m_screen, place);
    m_viewport.changeOptions([&](ViewOptions& options) {
        if (!point || options.measured.size() == 2) {
            options.measured.clear();
        }
        if (point) {
            options.measured.push_back(*point);
        }
    });
}

void ViewportInput::zoom(const QPointF& place, double steps) {
    if (m_drag == Drag::Paint || m_drag == Drag::Light) {
        return;
    }
    Camera camera = m_document.camera();
    const Ray ray = m_viewport.screenAt(place).rayAt(place);
    const Picker picker(m_document.shown().scene);
    const auto hit = picker.quickToPaint() ? picker.cast(ray) : std::nullopt;
    camera.zoom(std::pow(0.85, steps), hit ? hit->position : ray.at(camera.distance()));
    m_document.setCamera(camera);
}

void ViewportInput::hover() {
    if (m_drag == Drag::Paint) {
        return;
    }
    const bool free = m_cursor && m_drag == Drag::Nothing;
    const Screen screen = m_viewport.screenAt(m_cursor.value_or(QPointF()));
    const bool paintable = m_painting.hover(screen, free ? m_cursor : std::nullopt);
    m_overlay.setCursorPlace(m_cursor);
    const bool measures = free && m_viewport.options().measuring;
    const Scene& scene = m_document.shown().scene;
    m_overlay.setRulerHover(measures && Picker(scene).quickToPaint() ? rulerPointAt(scene, screen, *m_cursor)
                                                                     : std::nullopt);
    if (!free) {
        return;
    }
    if (m_overlay.onSplitLine(*m_cursor)) {
        m_viewport.setCursor(Qt::SplitHCursor);
    } else if (m_overlay.lightAt(*m_cursor) != NoIndex || gizmoAt(*m_cursor) || m_overlay.onSectionGrip(*m_cursor)) {
        m_viewport.setCursor(Qt::PointingHandCursor);
    } else if (m_viewport.options().painting && !m_document.playhead().playing && !m_painting.ready()) {
        m_viewport.setCursor(Qt::BusyCursor);
    } else {
        m_viewport.setCursor(paintable || measures ? Qt::CrossCursor : Qt::ArrowCursor);
    }
}

} // namespace facetry
