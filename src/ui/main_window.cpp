#include "ui/main_window.h"

#include "io/images/images.h"
#include "scene/animation/skeleton.h"
#include "ui/browser/browser_panel.h"
#include "ui/dialogs/prompts.h"
#include "ui/language.h"
#include "ui/menus/export_actions.h"
#include "ui/menus/file_menu.h"
#include "ui/menus/reloader.h"
#include "ui/panels/lights_panel.h"
#include "ui/panels/looks_panel.h"
#include "ui/panels/material_panel.h"
#include "ui/panels/player_panel.h"
#include "ui/panels/scene_panel.h"
#include "ui/panels/shading_panel.h"
#include "ui/tools/options/paint_panel.h"
#include "ui/viewport/viewport_input.h"
#include "ui/widgets/status_line.h"

#include <QCloseEvent>
#include <QScreen>
#include <QSettings>

namespace facetry {
namespace {

constexpr auto GeometrySetting = "window/geometry";
constexpr auto LayoutSetting = "window/layout";
constexpr auto GridSetting = "view/grid";
constexpr auto HandlesSetting = "view/lightHandles";

} // namespace

void applyPreferences() {
    applyTheme(QSettings().value(ThemeSetting).toString());
    applyLanguage(QSettings().value(LanguageSetting).toString());
    QGuiApplication::setWindowIcon(QIcon(":/resources/facetry.svg"));
}

MainWindow::MainWindow()
    : Form(nullptr), m_viewport(new Viewport(m_document, this)), m_jobs(new JobRunner(m_document, this)) {
    ui().viewportHost->layout()->addWidget(m_viewport);
    auto* const warnings = new WarningsPanel(m_document, ui().warningsDock, this);
    ui().warningsHost->layout()->addWidget(warnings);
    connect(m_viewport, &Viewport::warned, warnings, &WarningsPanel::add, Qt::QueuedConnection);

    m_bench = std::make_unique<Workbench>(Workbench{*this, ui(), m_document, *m_viewport, *m_jobs, *warnings});
    m_input = std::make_unique<ViewportInput>(m_document, *m_viewport, makeViewportTools(*m_bench));
    connectFiles();
    m_status = std::make_unique<StatusLine>(*m_bench, [this] { return m_input->hint(); });
    m_modes = connectViewMenus(*m_bench);
    connectPaintMenu(*m_bench);
    m_steps = connectMeshMenus(*m_bench);
    connectOutputActions(*m_bench);
    connectHelpMenu(*m_bench);
    m_bench->on(ui().actionQuit, [this] { close(); });
    addPanels();
    connectHistory();
    setUpLayout();
    MainWindow::retranslate();
    m_viewport->setFocus();
    QCoreApplication::instance()->installEventFilter(this);
}

MainWindow::~MainWindow() {
    // The widgets refer to the document, which as a member would otherwise go before them.
    m_document.undoStack().disconnect();
    m_document.disconnect();
    m_input.reset();
    m_files.reset();
    m_exports.reset();
    m_reloader.reset();
    m_status.reset();
    m_viewport->disconnect();
    while (auto* const child = findChild<QWidget*>(QString(), Qt::FindDirectChildrenOnly)) {
        delete child;
    }
}

void MainWindow::start(const LoadRequest& request, const QStringList& others) {
    openInputs(request, others);
    m_files->offerRecovery();
}

void MainWindow::openInputs(const LoadRequest& request, const QStringList& others) {
    if (!others.isEmpty() || QFileInfo(request.input).isDir()) {
        m_browser->browse(QStringList{request.input} + others, request);
    } else {
        m_files->open(request);
    }
}

void MainWindow::connectFiles() {
    m_exports = std::make_unique<ExportActions>(*m_bench);
    m_files = std::make_unique<FileMenu>(*m_bench, std::bind_front(&ExportActions::followSave, m_exports.get()));
    m_reloader = std::make_unique<Reloader>(*m_bench, [this] { return m_input->dragging(); });
    connect(m_files.get(), &FileMenu::replaced, m_reloader.get(), &Reloader::restart);
    connect(m_files.get(), &FileMenu::replaced, m_exports.get(), &ExportActions::forget);
    connect(m_files.get(), &FileMenu::replaced, m_viewport,
            [this] { m_viewport->changeOptions([](ViewOptions& options) { options.measured.clear(); }); });

    connect(m_reloader.get(), &Reloader::reloaded, m_exports.get(), [this] { m_exports->followSave({}); });
}

void MainWindow::addPanels() {
    const SelectionActions actions{ui().actionRename,
                                   ui().actionHide,
                                   ui().actionIsolate,
                                   ui().actionShowAll,
                                   ui().actionDelete,
                                   [this](const QString& message) { m_bench->say(message); },
                                   [this] {
                                       ui().sceneDock->show();
                                       ui().sceneDock->raise();
                                   }};
    auto* const lights = new LightsPanel(m_document, this);
    m_materials = new MaterialPanel(m_document, *m_jobs, this);
    ui().sceneHost->layout()->addWidget(new ScenePanel(m_document, actions, this));
    ui().lightsHost->layout()->addWidget(lights);
    ui().materialHost->layout()->addWidget(m_materials);
    ui().shadingHost->layout()->addWidget(new ShadingPanel(*m_bench, m_modes, this));
    ui().playerHost->layout()->addWidget(new PlayerPanel(*m_bench, this));
    ui().paintHost->layout()->addWidget(new PaintPanel(*m_bench, this));
    ui().looksHost->layout()->addWidget(new LooksPanel(*m_bench, this));
    m_browser = new BrowserPanel(*m_bench, *m_files, this);
    ui().filesHost->layout()->addWidget(m_browser);
    connect(ui().actionAddLight, &QAction::triggered, lights, &LightsPanel::addLight);
    connect(m_viewport, &Viewport::materialPicked, m_materials, &MaterialPanel::showMaterial);
    connect(&m_document, &Document::selectionChanged, this, [this] {
        // Raising a tab must not take the tree away from under the pointer.
        if (m_document.selection().light() != NoIndex && m_viewport->hasFocus()) {
            ui().lightsDock->raise();
        }
    });
    for (QAction* action : {ui().actionPaint, ui().actionSplit, ui().actionModeGrid}) {
        qobject_cast<QToolButton*>(ui().toolBar->widgetForAction(action))
            ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }
}

void MainWindow::connectHistory() {
    QUndoStack* const undo = &m_document.undoStack();
    ui().actionRedo->setShortcuts({ui().actionRedo->shortcut(), QKeySequence("Ctrl+Y")});
    connect(ui().actionUndo, &QAction::triggered, &m_document, &Document::undo);
    connect(ui().actionRedo, &QAction::triggered, &m_document, &Document::redo);
    connect(undo, &QUndoStack::indexChanged, this, &MainWindow::enableEditing);
    connect(undo, &QUndoStack::cleanChanged, this, &MainWindow::showTitle);
    connect(undo, &QUndoStack::indexChanged, this, &MainWindow::showTitle);
    connect(&m_document, &Document::originChanged, this, &MainWindow::showTitle);
    connect(&m_document, &Document::originChanged, this, &MainWindow::enableEditing);
    connect(&m_document, &Document::lockedChanged, this, &MainWindow::enableEditing);
}

QList<QDockWidget*> MainWindow::editingDocks() const {
    return {ui().looksDock, ui().sceneDock, ui().lightsDock, ui().shadingDock, ui().materialDock, ui().paintDock};
}

void MainWindow::setUpLayout() {
    for (const QDockWidget* dock : editingDocks() + QList{ui().playerDock, ui().filesDock, ui().warningsDock}) {
        ui().menuPanels->addAction(dock->toggleViewAction());
    }
    ui().menuPanels->addAction(ui().toolBar->toggleViewAction());
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    // A dock that slid in would have the view drawn again at every size on the way.
    setAnimated(false);
    setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    tabifyDockWidget(ui().looksDock, ui().sceneDock);
    tabifyDockWidget(ui().sceneDock, ui().lightsDock);
    ui().playerDock->hide();
    tabifyDockWidget(ui().shadingDock, ui().materialDock);
    tabifyDockWidget(ui().materialDock, ui().paintDock);
    const auto arrange = [this] {
        const int unit = fontMetrics().height();
        resizeDocks({ui().looksDock, ui().shadingDock}, {18 * unit, 21 * unit}, Qt::Horizontal);
        resizeDocks({ui().warningsDock, ui().filesDock}, {6 * unit, 6 * unit}, Qt::Vertical);
        ui().looksDock->raise();
        ui().shadingDock->raise();
    };
    arrange();
    ui().warningsDock->hide();
    ui().filesDock->hide();
    m_bench->on(ui().actionResetLayout, [this, arrange, original = saveState()] {
        for (QDockWidget* dock : editingDocks()) {
            dock->setFloating(false);
        }
        const bool playerShown = ui().playerDock->isVisible();
        restoreState(original);
        ui().playerDock->setVisible(playerShown);
        arrange();
    });

    const QSettings settings;
    if (!restoreGeometry(settings.value(GeometrySetting).toByteArray())) {
        const QSize room = screen()->availableSize();
        resize((room * 0.8).expandedTo({1366, 768}).boundedTo(room - QSize(0, 32)));
    }
    restoreState(settings.value(LayoutSetting).toByteArray());
    ui().warningsDock->hide();
    ui().filesDock->hide();
    ui().playerDock->hide();
    m_viewport->changeOptions([&](ViewOptions& options) {
        options.grid = settings.value(GridSetting, options.grid).toBool();
        options.lights = settings.value(HandlesSetting, options.lights).toBool();
    });
}

void MainWindow::retranslate() {
    for (const ModeInfo& info : allModes()) {
        QAction* const action = m_modes[static_cast<int>(info.mode)];
        action->setText(info.title());
        action->setStatusTip(info.summary());
    }
    for (QAction* action : findChildren<QAction*>(QRegularExpression("^action")) + m_modes) {
        if (const QByteArray title = action->property(UntranslatedTitle).toByteArray(); !title.isEmpty()) {
            action->setText(Text::tr(title.constData()));
        }
        // Japanese menus carry their access key in brackets after the text.
        action->setIconText(action->text().remove(QRegularExpression(R"(\(&.\)|&|…)")));
        const QString keys = action->shortcut().toString(QKeySequence::NativeText);
        const QString title = action->iconText() + (keys.isEmpty() ? QString() : " (" + keys + ')');
        action->setToolTip(action->statusTip().isEmpty() ? title : plainTip(title + '\n' + action->statusTip()));
    }
    m_viewport->setAccessibleName(Text::tr("3D view"));
    m_status->refresh();
    showTitle();
    enableEditing();
}

void MainWindow::showTitle() {
    // Qt takes [*] as the place of the modified mark, and doubled as itself.
    const QString title = QString(m_document.origin().title).replace("[*]", "[*][*]");
    setWindowTitle((title.isEmpty() ? Text::tr("Untitled") : title) + "[*] – Facetry");
    setWindowModified(m_document.modified());
}

void MainWindow::enableEditing() {
    const bool free = !m_document.locked();
    const bool meshes = free && !m_document.scene().meshes.empty();
    const QUndoStack& undo = m_document.undoStack();
    const bool canUndo = undo.canUndo() && !undo.command(undo.index() - 1)->isObsolete();
    ui().actionUndo->setEnabled(free && canUndo);
    ui().actionRedo->setEnabled(free && undo.canRedo());
    ui().actionUndo->setText(canUndo ? Text::tr("&Undo %1").arg(undo.undoText()) : Text::tr("&Undo"));
    ui().actionRedo->setText(undo.canRedo() ? Text::tr("&Redo %1").arg(undo.redoText()) : Text::tr("&Redo"));
    for (QAction* action :
         QList{ui().actionNew, ui().actionOpen, ui().actionOpenFolder, ui().actionResetView,
               ui().menuRecent->menuAction(), ui().actionSample, ui().actionImport, ui().actionSave, ui().actionSaveAs,
               ui().actionLoadLook, ui().actionSaveLook, ui().actionSaveImage, ui().actionZUp, ui().actionBackground,
               ui().actionAddLight, ui().menuShape->menuAction()} +
             ui().menuShape->actions()) {
        action->setEnabled(free);
    }
    for (QAction* action : {ui().actionExport, ui().actionSaveAnimation, ui().actionExportAgain, ui().actionReload}) {
        action->setEnabled(meshes || (free && isSkeletonOnly(m_document.scene())));
    }
    for (QAction* action : QList{ui().actionShowPaint, ui().actionSimplify} + m_steps) {
        action->setEnabled(meshes);
    }
    for (const QDockWidget* dock : editingDocks()) {
        // A preview can be seen in any look.
        const bool enabled = free || (m_document.previewing() && (dock == ui().looksDock || dock == ui().shadingDock));
        if (!enabled && dock->isAncestorOf(focusWidget())) {
            m_viewport->setFocus();
        }
        dock->widget()->setEnabled(enabled);
    }
}

bool MainWindow::eventFilter(QObject* /*watched*/, QEvent* event) {
    const bool opening = event->type() == QEvent::FileOpen;
    if (opening) {
        m_files->open({static_cast<QFileOpenEvent*>(event)->file()});
    }
    return opening;
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->ignore();
    if (m_jobs->writing()) {
        m_bench->say(Text::tr("A file is still being written."));
        return;
    }
    if (m_document.modified() && !m_mayClose) {
        m_jobs->cancel();
        m_files->confirmDiscard([this] {
            m_mayClose = true;
            QTimer::singleShot(0, this, &QWidget::close);
        });
        return;
    }
    m_files->rememberLook();
    QSettings settings;
    settings.setValue(GeometrySetting, saveGeometry());
    settings.setValue(LayoutSetting, saveState());
    settings.setValue(GridSetting, m_viewport->options().grid);
    settings.setValue(HandlesSetting, m_viewport->options().lights);
    event->accept();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!m_document.locked() && !droppedFiles(*event).isEmpty()) {
        event->acceptProposedAction();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    QStringList paths = droppedFiles(*event);
    // Textures and material files are often picked up with the models.
    const QStringList patterns = modelPatterns();
    const auto isAside = [&](const QString& path) {
        return QFileInfo(path).isFile() && !QDir::match(patterns, QFileInfo(path).fileName());
    };
    if (!std::ranges::all_of(paths, isAside)) {
        paths.removeIf(isAside);
    }
    const QString path = paths.value(0);
    event->acceptProposedAction();
    if (path.endsWith(".json", Qt::CaseInsensitive)) {
        loadLook(*m_bench, path);
    } else if (QDir::match({"*.hdr", "*.exr"}, QFileInfo(path).fileName())) {
        useEnvironmentFile(*m_bench, path);
    } else if (QDir::match(imagePatterns(), QFileInfo(path).fileName())) {
        ui().materialDock->raise();
        m_materials->loadMap(MapKind::Diffuse, path, false);
    } else {
        openInputs({path}, paths.mid(1));
    }
}

} // namespace facetry
