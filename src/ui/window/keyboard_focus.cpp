#include "ui/window/keyboard_focus.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QTimer>

namespace facetry {
namespace {

/// Lies over its parent. The style's own mark is too faint on a dark palette, and missing on some widgets.
class FocusRing : public QWidget {
public:
    explicit FocusRing(QWidget& focused) : QWidget(&focused) {
        setObjectName("focusRing");
        setAttribute(Qt::WA_TransparentForMouseEvents);
        setGeometry(focused.rect());
        show();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(palette().color(QPalette::Link), 2));
        painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 3, 3);
    }
};

/// After a click on a row, such as a clip or a node, Space still plays.
bool needsSpace(const QWidget& widget, bool reachedByTab) {
    const auto* const list = qobject_cast<const QAbstractItemView*>(&widget);
    const bool ticks = list != nullptr && list->currentIndex().data(Qt::CheckStateRole).isValid();
    return qobject_cast<const QAbstractButton*>(&widget) != nullptr ||
           (reachedByTab && (ticks || qobject_cast<const QComboBox*>(&widget) != nullptr));
}

} // namespace

KeyboardFocus::KeyboardFocus(QMainWindow& window, QWidget& view) : m_window(window), m_view(view) {
    QCoreApplication::instance()->installEventFilter(this);
}

bool KeyboardFocus::eventFilter(QObject* watched, QEvent* event) {
    if (!watched->isWidgetType()) {
        return false;
    }
    auto& widget = static_cast<QWidget&>(*watched);
    const bool ringed = m_ring != nullptr && m_ring->parent() == watched;
    if (event->type() == QEvent::FocusIn) {
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        if (widget.hasFocus() && (reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason)) {
            delete m_ring;
            m_ring = new FocusRing(widget);
        } else if (widget.hasFocus() && !ringed && reason != Qt::PopupFocusReason) {
            delete m_ring;
        }
    } else if (event->type() == QEvent::Resize && ringed) {
        m_ring->setGeometry(widget.rect());
    } else if (event->type() == QEvent::ShortcutOverride && widget.hasFocus()) {
        if (static_cast<QKeyEvent*>(event)->key() == Qt::Key_Space && needsSpace(widget, ringed)) {
            event->accept();
            return true;
        }
    } else if (event->type() == QEvent::KeyPress && widget.hasFocus()) {
        leaveFieldOnEnter(widget, static_cast<QKeyEvent*>(event)->key());
    }
    return false;
}

/// Then the next letter is a shortcut again.
void KeyboardFocus::leaveFieldOnEnter(const QWidget& widget, int key) {
    const bool isField =
        qobject_cast<const QAbstractSpinBox*>(&widget) != nullptr || qobject_cast<const QLineEdit*>(&widget) != nullptr;
    if (isField && (key == Qt::Key_Return || key == Qt::Key_Enter) && widget.window() == &m_window) {
        // The field takes its value first.
        QTimer::singleShot(0, &m_view, qOverload<>(&QWidget::setFocus));
    }
}

} // namespace facetry
