#pragma once

#include <QMainWindow>
#include <QPointer>

namespace facetry {

/// Decides who gets a key, the focused widget or a shortcut of the window, and shows where Tab has put the focus.
class KeyboardFocus : public QObject {
public:
    KeyboardFocus(QMainWindow& window, QWidget& view);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void leaveFieldOnEnter(const QWidget& widget, int key);

    QMainWindow& m_window;
    QWidget& m_view;
    QPointer<QWidget> m_ring;
};

} // namespace facetry
