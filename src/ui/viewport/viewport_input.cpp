#include "ui/viewport/viewport_input.h"

#include "editor/tools/picker.h"
#include "ui/viewport/viewport_overlay.h"

#include <QMouseEvent>

namespace facetry {

ViewportInput::ViewportInput(Document& document, Viewport& viewport, ViewportTools tools)
    : m_document(document), m_viewport(viewport), m_tools(std::move(tools)),
      m_overlay(new ViewportOverlay(document, viewport, m_tools)) {
    viewport.installEventFilter(this);
    // A burst of mouse events needs the ring only once.
    m_hoverSoon.setSingleShot(true);
    connect(&m_hoverSoon, &QTimer::timeout, this, &ViewportInput::hover);
    connect(&viewport, &Viewport::optionsChanged, &m_hoverSoon, qOverload<>(&QTimer::start));
    connect(&document, &Document::cameraChanged, &m_hoverSoon, qOverload<>(&QTimer::start));
    connect(&document, &Document::changed, &m_hoverSoon, qOverload<>(&QTimer::start));
    connect(&document, &Document::playheadChanged, &m_hoverSoon, qOverload<>(&QTimer::start));
    connect(&document, &Document::lockedChanged, this, &ViewportInput::cancelDrag);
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
        event->setAccepted(editing());
        return event->isAccepted();
    case QEvent::KeyPress:
        if (static_cast<QKeyEvent&>(*event).key() == Qt::Key_Escape) {
            cancelDrag();
        }
        return false;
    default: return false;
    }
}

QString ViewportInput::hint() const {
    for (const auto& tool : m_tools) {
        if (QString text = tool->hint(); !text.isEmpty()) {
            return text;
        }
    }
    return {};
}

Pointer ViewportInput::pointerOf(const QMouseEvent& event) const {
    const bool pen =
        event.source() != Qt::MouseEventNotSynthesized || event.pointerType() == QPointingDevice::PointerType::Pen;
    const float pressure = pen && event.deviceType() != QInputDevice::DeviceType::TouchScreen ? m_pressure : 1;
    return {
        m_pressed.screen, event.position(), event.modifiers(), pressure, event.type() == QEvent::MouseButtonDblClick,
        m_moved};
}

void ViewportInput::press(const QMouseEvent& event) {
    if (m_drag != Drag::Nothing && event.buttons().testFlag(m_button) && event.button() != m_button) {
        return;
    }
    // A dialog or another window may have swallowed the release of the last drag.
    finishDrag();
    m_viewport.setFocus();
    m_button = event.button();
    m_cursor = event.position();
    m_moved = false;
    m_pressed.screen = m_viewport.screenAt(event.position());
    m_pressed = pointerOf(event);
    Grab grab =
        m_button == Qt::LeftButton && !event.modifiers().testFlag(Qt::AltModifier) ? Grab::Pass : Grab::Navigate;
    for (auto tool = m_tools.begin(); grab == Grab::Pass && tool != m_tools.end(); ++tool) {
        m_dragging = tool->get();
        grab = m_dragging->press(m_pressed);
    }
    const bool pans = m_button == Qt::RightButton || event.modifiers().testFlag(Qt::ShiftModifier);
    const Drag navigation = pans ? Drag::Pan : Drag::Orbit;
    m_drag = grab == Grab::Drag || grab == Grab::DragOrClick ? Drag::Tool : navigation;
    m_mayClick = m_button == Qt::LeftButton && (m_drag == Drag::Orbit || grab == Grab::DragOrClick);
}

void ViewportInput::move(const QMouseEvent& event) {
    constexpr double ClickSlop = 3;
    const QPointF place = event.position();
    if (!event.buttons().testFlag(m_button)) {
        finishDrag();
    }
    const QPointF step = place - (m_moved ? m_cursor.value_or(place) : m_pressed.place);
    m_moved = m_moved || (place - m_pressed.place).manhattanLength() > ClickSlop;
    m_cursor = place;
    if (m_drag == Drag::Nothing) {
        m_hoverSoon.start();
    } else if (m_drag == Drag::Tool) {
        m_dragging->drag(pointerOf(event));
    } else if (m_moved) {
        moveCamera(step);
    }
}

void ViewportInput::moveCamera(const QPointF& step) {
    constexpr double RadiansPerUnit = 0.008;
    const Screen& screen = m_pressed.screen;
    Camera camera = m_document.camera();
    if (m_drag == Drag::Orbit) {
        // Upside down, the same drag must turn the other way to follow the hand.
        const glm::dvec3 up = m_document.look().upVector();
        const double upright = glm::dot(screen.camera.axes()[1], up) < -1e-6 ? -1 : 1;
        camera.orbit(-step.x() * RadiansPerUnit * upright, -step.y() * RadiansPerUnit, up);
    } else if (m_drag == Drag::Pan) {
        camera.pan(screen.offsetOf(step), screen.aspect());
    }
    m_document.setCamera(camera);
}

void ViewportInput::release(const QMouseEvent& event) {
    if (event.button() != m_button) {
        return;
    }
    const bool clicked = m_mayClick && !m_moved && m_drag != Drag::Nothing && m_drag != Drag::Cancelled;
    if (m_drag == Drag::Tool) {
        m_dragging->drag(pointerOf(event));
    }
    finishDrag();
    for (auto tool = m_tools.begin(); clicked && tool != m_tools.end(); ++tool) {
        if ((*tool)->click(m_pressed)) {
            break;
        }
    }
    m_hoverSoon.start();
}

void ViewportInput::cancelDrag() {
    if (m_drag == Drag::Tool && m_dragging->cancel()) {
        m_drag = Drag::Cancelled;
    }
}

void ViewportInput::finishDrag() {
    if (std::exchange(m_drag, Drag::Nothing) == Drag::Tool) {
        m_dragging->release();
    }
}

void ViewportInput::zoom(const QPointF& place, double steps) {
    if (editing()) {
        return;
    }
    Camera camera = m_document.camera();
    const Ray ray = m_viewport.screenAt(place).rayAt(place);
    const Picker picker(m_document.shown().scene);
    if (!picker.quickToPaint()) {
        m_viewport.prepareForPicking();
    }
    const auto hit = picker.quickToPaint() ? picker.cast(ray) : std::nullopt;
    camera.zoom(std::pow(0.85, steps), hit ? hit->position : ray.at(camera.distance()));
    m_document.setCamera(camera);
}

void ViewportInput::hover() {
    if (editing()) {
        return;
    }
    const auto pointer = m_cursor && m_drag == Drag::Nothing
                             ? std::optional(Pointer{m_viewport.screenAt(*m_cursor), *m_cursor})
                             : std::nullopt;
    std::optional<Qt::CursorShape> shape;
    for (const auto& tool : m_tools) {
        const auto wanted = tool->hover(pointer);
        shape = shape ? shape : wanted;
    }
    if (pointer) {
        m_viewport.setCursor(shape.value_or(Qt::ArrowCursor));
    }
}

} // namespace facetry
