#include "ui/window/docks.h"

#include <QPainter>
#include <QScreen>
#include <QSettings>
#include <QStyleOption>

namespace facetry {
namespace {

constexpr auto GeometrySetting = "window/geometry";
constexpr auto LayoutSetting = "window/layout";
/// A layout that was saved for other docks is dropped.
constexpr int LayoutVersion = 2;

/// Stands for the title bar of a dock whose tab has its name. The dock can be dragged by it.
class DockGrip : public QWidget {
public:
    QSize sizeHint() const override { return {40, 7}; }
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter(this).fillRect(QRect(width() / 2 - 14, 3, 28, 2), palette().mid());
    }
};

void focusFirstField(QDockWidget& dock) {
    for (QWidget* widget = dock.nextInFocusChain(); widget != &dock; widget = widget->nextInFocusChain()) {
        if (dock.widget()->isAncestorOf(widget) && widget->isVisible() && widget->isEnabled() &&
            (widget->focusPolicy() & Qt::TabFocus) != 0) {
            widget->setFocus(Qt::TabFocusReason);
            return;
        }
    }
}

} // namespace

Docks::Docks(QMainWindow& window, Ui::MainWindow& ui) : m_window(window), m_ui(ui) {
    for (QDockWidget* dock : all()) {
        addToMenu(dock);
        connect(dock, &QDockWidget::visibilityChanged, this, &Docks::fitTitleBars, Qt::QueuedConnection);
        connect(dock, &QDockWidget::dockLocationChanged, this, &Docks::fitTitleBars, Qt::QueuedConnection);
    }
    ui.menuPanels->addSeparator();
    ui.menuPanels->addActions({ui.toolBar->toggleViewAction(), ui.toolStrip->toggleViewAction()});
    connect(ui.actionHidePanels, &QAction::triggered, this, &Docks::hideAll);
    arrange();
}

QList<QDockWidget*> Docks::editing() const {
    return {m_ui.looksDock, m_ui.sceneDock, m_ui.shadingDock, m_ui.lightsDock, m_ui.materialDock};
}

QList<QDockWidget*> Docks::all() const {
    return QList{m_ui.toolDock} + editing() + offered();
}

bool Docks::isBehindATab(const QWidget& widget) {
    const QWidget* outermost = &widget;
    while (!outermost->isWindow() && !outermost->parentWidget()->isWindow()) {
        outermost = outermost->parentWidget();
    }
    return !outermost->isWindow() && !outermost->geometry().intersects(widget.window()->rect());
}

void Docks::addToMenu(QDockWidget* dock) {
    // Qt's own action would close a dock that lies behind a tab, when the user wants to see it.
    const QAction* const own = dock->toggleViewAction();
    QAction* const action = m_ui.menuPanels->addAction(own->text());
    action->setObjectName("show-" + dock->objectName());
    action->setCheckable(true);
    connect(m_ui.menuPanels, &QMenu::aboutToShow, action,
            [action, dock] { action->setChecked(dock->isVisible() && !isBehindATab(*dock)); });
    connect(dock, &QWidget::windowTitleChanged, action, &QAction::setText);
    connect(action, &QAction::triggered, this, [this, dock] {
        if (dock->isVisible() && !isBehindATab(*dock)) {
            dock->hide();
        } else {
            bringForward(dock);
            focusFirstField(*dock);
        }
    });
}

/// One column, so that the view keeps most of a small screen. What there is lies above, and what changes it below.
void Docks::arrange() {
    m_window.setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    m_window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    // A dock that slid in would have the view drawn again at every size on the way.
    m_window.setAnimated(false);
    m_window.setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    for (const QList<QDockWidget*>& tabs : {QList{m_ui.looksDock, m_ui.sceneDock, m_ui.playerDock},
                                            QList{m_ui.toolDock, m_ui.shadingDock, m_ui.lightsDock, m_ui.materialDock},
                                            QList{m_ui.filesDock, m_ui.warningsDock}}) {
        for (QDockWidget* dock : tabs.mid(1)) {
            m_window.tabifyDockWidget(tabs.front(), dock);
        }
    }
    for (QDockWidget* dock : offered()) {
        dock->hide();
    }
}

void Docks::fitSizes() {
    const int unit = m_window.fontMetrics().height();
    m_window.resizeDocks({m_ui.toolDock}, {24 * unit}, Qt::Horizontal);
    m_window.resizeDocks({m_ui.looksDock, m_ui.toolDock}, {m_window.height() * 2 / 5, m_window.height() * 3 / 5},
                         Qt::Vertical);
    m_window.resizeDocks({m_ui.filesDock}, {6 * unit}, Qt::Vertical);
    m_ui.looksDock->raise();
    m_ui.toolDock->raise();
}

void Docks::restore() {
    const QSettings settings;
    if (!m_window.restoreGeometry(settings.value(GeometrySetting).toByteArray())) {
        const QSize room = m_window.screen()->availableSize();
        m_window.resize((room * 0.8).expandedTo({1366, 768}).boundedTo(room - QSize(0, 32)));
    }
    fitSizes();
    connect(m_ui.actionResetLayout, &QAction::triggered, this, [this, original = m_window.saveState(LayoutVersion)] {
        hideAll(false);
        for (QDockWidget* dock : all()) {
            dock->setFloating(false);
        }
        restoreKeepingOffers(original);
        fitSizes();
    });
    restoreKeepingOffers(settings.value(LayoutSetting).toByteArray());
    fitTitleBars();
}

void Docks::save() {
    QSettings settings;
    settings.setValue(GeometrySetting, m_window.saveGeometry());
    settings.setValue(LayoutSetting, m_beforeHiding.isEmpty() ? m_window.saveState(LayoutVersion) : m_beforeHiding);
}

void Docks::restoreKeepingOffers(const QByteArray& state) {
    QSet<QDockWidget*> wanted = std::exchange(m_offersWhileHidden, {});
    for (QDockWidget* dock : offered()) {
        if (!dock->isHidden()) {
            wanted << dock;
        }
    }
    m_window.restoreState(state, LayoutVersion);
    for (QDockWidget* dock : offered()) {
        dock->setVisible(wanted.contains(dock));
    }
}

void Docks::hideAll(bool hidden) {
    m_ui.actionHidePanels->setChecked(hidden);
    if (!hidden && !m_beforeHiding.isEmpty()) {
        restoreKeepingOffers(std::exchange(m_beforeHiding, {}));
    } else if (hidden && m_beforeHiding.isEmpty()) {
        m_beforeHiding = m_window.saveState(LayoutVersion);
        for (QDockWidget* dock : all()) {
            if (!dock->isHidden()) {
                m_offersWhileHidden << dock;
            }
            dock->hide();
        }
        m_ui.toolStrip->hide();
    }
}

void Docks::offer(QDockWidget* dock, bool wanted) {
    if (m_beforeHiding.isEmpty()) {
        dock->setVisible(wanted);
        dock->raise();
    } else if (wanted) {
        m_offersWhileHidden << dock;
    } else {
        m_offersWhileHidden.remove(dock);
    }
}

void Docks::bringForward(QDockWidget* dock) {
    hideAll(false);
    suggest(dock);
}

void Docks::suggest(QDockWidget* dock) {
    offer(dock, true);
}

void Docks::fitTitleBars() {
    for (QDockWidget* dock : all()) {
        const QList<QDockWidget*> others = m_window.tabifiedDockWidgets(dock);
        const bool hasTab = !dock->isFloating() && !std::ranges::all_of(others, &QWidget::isHidden);
        if (hasTab != (dock->titleBarWidget() != nullptr)) {
            const std::unique_ptr<QWidget> old(dock->titleBarWidget());
            dock->setTitleBarWidget(hasTab ? new DockGrip : nullptr);
        }
    }
}

} // namespace facetry
