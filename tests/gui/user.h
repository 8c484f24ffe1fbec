#pragma once

#include "gui/binary.h"
#include "ui/main_window.h"

#include <QAbstractButton>
#include <QMessageBox>

namespace facetry::test {

/// Works a real window with the mouse and keys. Widgets and actions go by their names in the forms.
/// A step that cannot be done throws, which fails the test.
class User {
public:
    /// With the settings of a first start, unless `keepSettings`.
    explicit User(const LoadRequest& request = {"shape:sphere"}, bool keepSettings = false);

    MainWindow& window() { return m_window; }
    Document& document() { return m_window.document(); }
    Viewport& viewport() { return m_window.viewport(); }

    /// Brings the widget's dock to the front, and scrolls to it.
    QWidget& reach(const QString& name);
    template <typename T> T& find(const QString& name) {
        T* const found = m_window.findChild<T*>(name);
        expect(found != nullptr, name);
        return *found;
    }
    template <typename T> T& dialog() {
        T* found = nullptr;
        waitFor([&] { return (found = qobject_cast<T*>(QApplication::activeModalWidget())) != nullptr; },
                T::staticMetaObject.className());
        return *found;
    }

    /// Waits for jobs and for the exact frame.
    void settle();
    /// Until the viewport has no timer running either, so that only input could make it draw.
    void waitUntilIdle();
    QImage picture();
    /// What Save Image would write at that size.
    QImage capture(const QSize& size);
    QImage pictureWithHover();
    /// Where a point of the world is in the viewport.
    QPoint placeOf(const glm::dvec3& point);
    QRgb colorAt(const glm::dvec3& point);
    QPoint middle() { return viewport().rect().center(); }

    /// Hovers there until the tool is ready.
    void waitForBrush(const QPoint& place);

    void press(const QString& keys);
    void trigger(const QString& action);
    void click(const QString& name);
    void click(QWidget& widget, const QPoint& place);
    void drag(QWidget& widget, const QPoint& from, const QPoint& to, Qt::MouseButton button = Qt::LeftButton,
              Qt::KeyboardModifiers modifiers = {});
    void mouse(QTest::MouseAction action, QWidget& widget, const QPoint& place, Qt::MouseButton button = Qt::LeftButton,
               Qt::KeyboardModifiers modifiers = {});
    /// Drags a slider to a share of its length.
    void slide(const QString& name, double share);
    /// Types into the number box of a field, or the `nth` of several.
    void type(const QString& name, const QString& text, int nth = 0);
    void choose(const QString& comboBox, int row);
    void pickColor(const QColor& color);
    void pickFile(const QString& path);
    void answer(QMessageBox::StandardButton button);
    void drop(QWidget& widget, const QString& path);

    /// Whether `edit` is one undo step that changes the picture, which undo and redo then restore exactly.
    bool isOneVisibleStep(const std::function<void()>& edit);

    /// Whether `change` changes the picture, but not the history, the export or whether there is work to save.
    bool isVisibleSwitch(const std::function<void()>& change);
    /// What the open export dialog shows, once it is up to date.
    QImage exportPreview();
    /// The file that F6 would write now.
    QByteArray exported();
    /// Types the path into the open export dialog, and presses Export.
    void finishExport(const QString& path);
    /// Through the dialog, as it stands.
    void exportTo(const QString& path);

    static void waitFor(const std::function<bool()>& condition, const QString& what);

private:
    static void expect(bool condition, const QString& what);

    /// Comes before the window, which reads them as it is made.
    struct StartingSettings {
        explicit StartingSettings(bool keep);
    } m_settings;
    MainWindow m_window;
};

} // namespace facetry::test
