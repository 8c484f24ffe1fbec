#include "ui/widgets/orbit_view.h"

#include <QKeyEvent>
#include <QPainter>

namespace facetry {

OrbitView::OrbitView(QWidget* parent) : QWidget(parent) {
    setCursor(Qt::OpenHandCursor);
    setFocusPolicy(Qt::StrongFocus);
    m_redraw.setSingleShot(true);
    connect(&m_redraw, &QTimer::timeout, this, &OrbitView::draw);
}

void OrbitView::setProject(Project project) {
    m_project = std::make_shared<const Project>(std::move(project));
    m_redraw.start(0);
}

void OrbitView::setMessage(const QString& message) {
    m_project.reset();
    m_picture = {};
    m_message = message;
    update();
}

void OrbitView::draw() {
    // If each move of a drag gave up the draft before it, none would end.
    m_stale = m_drawing == Drawing::Draft;
    if (!m_project || m_stale) {
        return;
    }
    View view{m_camera, (size() * devicePixelRatio()).expandedTo({1, 1}), devicePixelRatio()};
    view.draft = m_draggedTo.has_value();
    view.wait = false;
    m_drawing = view.draft ? Drawing::Draft : Drawing::Exact;
    m_drawer.draw({m_project, view, this, std::bind_front(&OrbitView::receive, this)});
}

void OrbitView::receive(const QImage& picture, const QString& failure) {
    constexpr int PollMilliseconds = 100;
    m_drawing = Drawing::Nothing;
    if (picture.isNull() || !m_project) {
        setMessage(m_project ? failure : m_message);
        return;
    }
    m_picture = picture;
    if (m_stale || m_drawer.preparing()) {
        m_redraw.start(m_stale ? 0 : PollMilliseconds);
    }
    update();
}

void OrbitView::paintEvent(QPaintEvent* /*event*/) {
    constexpr int Margin = 24;
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    if (m_picture.isNull()) {
        painter.drawText(rect().adjusted(Margin, Margin, -Margin, -Margin), Qt::AlignCenter | Qt::TextWordWrap,
                         m_message);
    } else {
        painter.drawImage(rect(), m_picture);
    }
    if (hasFocus()) {
        painter.setPen(palette().highlight().color());
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    }
}

void OrbitView::resizeEvent(QResizeEvent* /*event*/) {
    m_redraw.start(0);
}

void OrbitView::orbitBy(const QPointF& step) {
    constexpr double RadiansPerUnit = 0.008;
    m_camera.orbit(-step.x() * RadiansPerUnit, -step.y() * RadiansPerUnit,
                   m_project ? m_project->look.upVector() : m_camera.up);
    m_redraw.start(0);
}

void OrbitView::mousePressEvent(QMouseEvent* event) {
    m_draggedTo = event->position();
}

void OrbitView::mouseMoveEvent(QMouseEvent* event) {
    if (!m_draggedTo) {
        return;
    }
    const QPointF step = event->position() - *m_draggedTo;
    m_draggedTo = event->position();
    if (event->buttons().testFlag(Qt::LeftButton)) {
        orbitBy(step);
        return;
    }
    m_camera.pan({2 * step.x() / width(), -2 * step.y() / height()}, static_cast<double>(width()) / height());
    m_redraw.start(0);
}

void OrbitView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    m_draggedTo.reset();
    m_redraw.start(0);
}

void OrbitView::wheelEvent(QWheelEvent* event) {
    m_camera.zoom(std::pow(0.85, event->angleDelta().y() / 120.0), m_camera.target);
    m_redraw.start(0);
}

void OrbitView::keyPressEvent(QKeyEvent* event) {
    constexpr double Step = 32;
    switch (event->key()) {
    case Qt::Key_Left: orbitBy({-Step, 0}); break;
    case Qt::Key_Right: orbitBy({Step, 0}); break;
    case Qt::Key_Up: orbitBy({0, -Step}); break;
    case Qt::Key_Down: orbitBy({0, Step}); break;
    default: QWidget::keyPressEvent(event);
    }
}

} // namespace facetry
