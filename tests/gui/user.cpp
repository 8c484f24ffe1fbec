#include "gui/user.h"

#include "io/support/files.h"
#include "ui/widgets/orbit_view.h"

#include <QColorDialog>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QLabel>
#include <QLayout>
#include <QLineEdit>
#include <QListView>
#include <QMimeData>
#include <QScrollArea>
#include <QSettings>
#include <QSlider>

namespace facetry::test {

User::StartingSettings::StartingSettings(bool keep) {
    if (!keep) {
        QSettings().clear();
    }
}

User::User(const LoadRequest& request, bool keepSettings) : m_settings(keepSettings) {
    if (!keepSettings) {
        m_window.resize(1366, 740);
    }
    m_window.show();
    expect(QTest::qWaitForWindowExposed(&m_window, PatienceMilliseconds), "the window");
    m_window.start(request);
    settle();
}

void User::expect(bool condition, const QString& what) {
    if (!condition) {
        throw std::runtime_error("Could not get " + what.toStdString());
    }
}

void User::waitFor(const std::function<bool()>& condition, const QString& what) {
    expect(QTest::qWaitFor(condition, PatienceMilliseconds), what);
}

QWidget& User::reach(const QString& name) {
    auto& widget = find<QWidget>(name);
    for (QWidget* parent = widget.parentWidget(); parent != nullptr; parent = parent->parentWidget()) {
        if (auto* const scroll = qobject_cast<QScrollArea*>(parent)) {
            scroll->ensureWidgetVisible(&widget);
        } else if (qobject_cast<QDockWidget*>(parent) != nullptr) {
            parent->raise();
        }
    }
    QCoreApplication::processEvents();
    expect(widget.isVisible() && widget.isEnabled() && !widget.visibleRegion().isEmpty(), name);
    return widget;
}

void User::settle() {
    QCoreApplication::processEvents();
    waitFor(
        [this] {
            // A dock that came or went resizes the view only when the window is laid out again.
            m_window.layout()->activate();
            return !document().locked() && viewport().settled();
        },
        "a settled window");
}

void User::waitUntilIdle() {
    waitFor([this] { return std::ranges::none_of(viewport().findChildren<QTimer*>(), &QTimer::isActive); }, "rest");
    settle();
}

QImage User::capture(const QSize& size) {
    std::optional<QImage> captured;
    QObject owner;
    viewport().capture(size, false, &owner, [&](const QImage& image, const QString& /*failure*/) { captured = image; });
    waitFor([&] { return captured.has_value(); }, "a capture");
    return *captured;
}

QImage User::picture() {
    QEvent leave(QEvent::Leave);
    QCoreApplication::sendEvent(&viewport(), &leave);
    return pictureWithHover();
}

QImage User::pictureWithHover() {
    settle();
    return viewport().grabFramebuffer().convertToFormat(QImage::Format_RGB32);
}

QPoint User::placeOf(const glm::dvec3& point) {
    return viewport().screenAt({}).placeOf(point).value_or(QPointF()).toPoint();
}

QRgb User::colorAt(const glm::dvec3& point) {
    const QImage image = picture();
    return image.pixel(placeOf(point) * viewport().devicePixelRatio());
}

void User::press(const QString& keys) {
    waitFor(
        [this] {
            m_window.activateWindow();
            return m_window.isActiveWindow();
        },
        "the keyboard");
    viewport().setFocus();
    // One event, sent at once. With no window manager, a dialog that closed can take the focus away a moment later.
    const QKeyCombination combination = QKeySequence(keys)[0];
    for (const bool down : {true, false}) {
        QTest::simulateEvent(m_window.windowHandle(), down, combination.key(), combination.keyboardModifiers(), {},
                             false);
    }
}

void User::trigger(const QString& action) {
    expect(find<QAction>(action).isEnabled(), action);
    find<QAction>(action).trigger();
}

void User::mouse(QTest::MouseAction action, QWidget& widget, const QPoint& place, Qt::MouseButton button,
                 Qt::KeyboardModifiers modifiers) {
    // Through the window, as the system would send it, so that Qt finds the widget and scales the place.
    QTest::mouseEvent(action, widget.window()->windowHandle(), button, modifiers, widget.mapTo(widget.window(), place));
}

void User::click(const QString& name) {
    QWidget& widget = reach(name);
    // A check box can be wider than its text.
    click(widget, widget.inherits("QCheckBox") ? QPoint(8, widget.height() / 2) : widget.rect().center());
}

void User::click(QWidget& widget, const QPoint& place) {
    mouse(QTest::MouseClick, widget, place);
}

void User::drag(QWidget& widget, const QPoint& from, const QPoint& to, Qt::MouseButton button,
                Qt::KeyboardModifiers modifiers) {
    constexpr int Steps = 4;
    mouse(QTest::MousePress, widget, from, button, modifiers);
    for (int step = 1; step <= Steps; ++step) {
        mouse(QTest::MouseMove, widget, from + (to - from) * step / Steps, Qt::NoButton, modifiers);
    }
    mouse(QTest::MouseRelease, widget, to, button, modifiers);
}

void User::slide(const QString& name, double share) {
    QSlider& slider = *reach(name).findChild<QSlider*>();
    drag(slider, slider.rect().center(), {qRound(share * (slider.width() - 1)), slider.height() / 2});
}

void User::type(const QString& name, const QString& text, int nth) {
    QWidget& field = reach(name);
    auto* const box = qobject_cast<QAbstractSpinBox*>(&field) != nullptr
                          ? qobject_cast<QAbstractSpinBox*>(&field)
                          : field.findChildren<QAbstractSpinBox*>().at(nth);
    box->selectAll();
    QTest::keyClicks(box, text);
    box->interpretText();
}

void User::choose(const QString& comboBox, int row) {
    auto& box = dynamic_cast<QComboBox&>(reach(comboBox));
    for (int steps = row - box.currentIndex(); steps != 0; steps -= steps > 0 ? 1 : -1) {
        QTest::keyClick(&box, steps > 0 ? Qt::Key_Down : Qt::Key_Up);
    }
    expect(box.currentIndex() == row, comboBox);
}

void User::pickColor(const QColor& color) {
    auto& colors = dialog<QColorDialog>();
    colors.setCurrentColor(Qt::darkYellow);
    colors.setCurrentColor(color);
    colors.accept();
}

void User::pickFile(const QString& path) {
    auto& files = dialog<QFileDialog>();
    // A suggested file that exists is selected in the list, and would win over the typed name.
    files.findChild<QListView*>("listView")->clearSelection();
    files.findChild<QLineEdit*>("fileNameEdit")->setText(path);
    static_cast<QDialog&>(files).accept();
}

void User::answer(QMessageBox::StandardButton button) {
    QTest::mouseClick(dialog<QMessageBox>().button(button), Qt::LeftButton);
}

void User::drop(QWidget& widget, const QString& path) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    QDragEnterEvent enter(widget.rect().center(), Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&widget, &enter);
    expect(enter.isAccepted(), "a drop of " + path);
    QDropEvent drop(widget.rect().center(), Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&widget, &drop);
}

void User::waitForBrush(const QPoint& place) {
    mouse(QTest::MouseMove, viewport(), place + QPoint(1, 0), Qt::NoButton);
    QCoreApplication::processEvents();
    mouse(QTest::MouseMove, viewport(), place, Qt::NoButton);
    QCoreApplication::processEvents();
    waitFor([&] { return viewport().cursor().shape() == Qt::CrossCursor; }, "the brush");
}

QImage User::exportPreview() {
    const auto& preview = dynamic_cast<OrbitView&>(find<QWidget>("preview"));
    waitFor([&] { return !find<QLabel>("vertices").text().startsWith("…") && !preview.picture().isNull(); },
            "the preview");
    return preview.picture();
}

QByteArray User::exported() {
    const Scratch scratch;
    const ExportOptions options = ExportOptions::of(document().exportSettings());
    const QString path = scratch.path(QString("a.") + options.format->extension);
    const QString error = errorOf([&] { write(document().project(), path, options); });
    return error.isEmpty() ? readFile(path) : error.section(':', -1).toUtf8();
}

void User::finishExport(const QString& path) {
    auto& exporting = dialog<QDialog>();
    exporting.findChild<QWidget*>("path")->findChild<QLineEdit*>()->setText(path);
    exporting.accept();
    settle();
}

void User::exportTo(const QString& path) {
    press("Ctrl+E");
    finishExport(path);
}

bool User::isVisibleSwitch(const std::function<void()>& change) {
    const QUndoStack& history = document().undoStack();
    const auto work = [&] { return std::tuple(history.index(), history.count(), document().modified(), exported()); };
    const QImage before = picture();
    const auto workBefore = work();
    change();
    return picture() != before && work() == workBefore;
}

bool User::isOneVisibleStep(const std::function<void()>& edit) {
    const QImage before = picture();
    const int step = document().undoStack().index();
    edit();
    const QImage after = picture();
    const int steps = document().undoStack().index() - step;
    press("Ctrl+Z");
    const bool undone = picture() == before;
    press("Ctrl+Shift+Z");
    const bool redone = picture() == after;
    if (after == before || steps != 1 || !undone || !redone) {
        qWarning() << "changed" << (after != before) << "steps" << steps << "undone" << undone << "redone" << redone;
        return false;
    }
    return true;
}

} // namespace facetry::test
