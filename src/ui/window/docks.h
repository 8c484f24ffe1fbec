#pragma once

#include "ui_main_window.h"

#include <QPointer>

namespace facetry {

/// Where the panels are, and which of them show.
class Docks : public QObject {
public:
    Docks(QMainWindow& window, Ui::MainWindow& ui);

    /// Call once the panels are in their docks. It puts them where the user last had them.
    void restore();
    void save();

    /// Those whose panels change the document.
    QList<QDockWidget*> editing() const;
    /// For a dock that is there only while it has something to show.
    void offer(QDockWidget* dock, bool wanted);
    /// Even if the user has closed it, or hidden all.
    void bringForward(QDockWidget* dock);
    /// Unless the user has hidden all.
    void suggest(QDockWidget* dock);

    /// Qt moves a dock behind another's tab out of the window, and a spare tab bar too, but counts them as visible.
    static bool isBehindATab(const QWidget& widget);

private:
    QList<QDockWidget*> all() const;
    QList<QDockWidget*> offered() const { return {m_ui.playerDock, m_ui.filesDock, m_ui.warningsDock}; }
    void addToMenu(QDockWidget* dock);
    void arrange();
    void fitSizes();
    void restoreKeepingOffers(const QByteArray& state);
    void hideAll(bool hidden);
    void fitTitleBars();

    QMainWindow& m_window;
    Ui::MainWindow& m_ui;
    QByteArray m_beforeHiding; ///< Empty unless all are hidden.
    QSet<QDockWidget*> m_offersWhileHidden;
};

} // namespace facetry
