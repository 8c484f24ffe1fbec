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
#include "ui/tools/options/tool_panels.h"
#include "ui/viewport/viewport_input.h"
#include "ui/widgets/status_line.h"

#include <QCloseEvent>
#include <QPainter>
#include <QPointer>
#include <QScreen>
#include <QSettings>
#include <QSvgRenderer>
#include <QTabBar>

namespace facetry {
namespace {

constexpr auto GridSetting = "view/grid";
constexpr auto HandlesSetting = "view/lightHandles";

/// QIcon would need Qt's SVG plugins, which Debian 13 packs apart from the library.
QIcon programIcon() {
    QPixmap picture(256, 256);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    QSvgRenderer(QString(":/resources/facetry.svg")).render(&painter);
    painter.end();
    return picture;
}

} // namespace

void applyPreferences() {
    applyTheme(QSettings().value(ThemeSetting).toString());
    applyLanguage(QSettings().value(LanguageSetting).toString());
    QGuiApplication::setWindowIcon(programIcon());
}

MainWindow::MainWindow()
    : Form(nullptr), m_viewport(new Viewport(m_document, this)),
      m_jobs(new JobRunner(m_document, ui().actionCancelJob, this)), m_docks(*this, ui()), m_focus(*this, *m_viewport) {
    ui().viewportHost->layout()->addWidget(m_viewport);
    auto* const warnings = new WarningsPanel(m_document, ui(), m_docks, this);
    ui().warningsHost->layout()->addWidget(warnings);
    connect(m_viewport, &Viewport::warned, warnings, &WarningsPanel::add, Qt::QueuedConnection);
    m_bench = std::make_unique<Workbench>(Workbench{*this, ui(), m_document, *m_viewport, *m_jobs, *warnings, m_docks});
    m_input = std::make_unique<ViewportInput>(m_document, *m_viewport, makeViewportTools(*m_bench));
    connectFiles();
    m_status = std::make_unique<StatusLine>(*m_bench, [this] { return m_input->hint(); });
    m_modes = connectViewMenus(*m_bench);
    connectPaintMenu(*m_bench);
    m_meshCommands = connectMeshMenus(*m_bench) + connectWholeMeshCommands(*m_bench);
    connectOutputActions(*m_bench);
    connectHelpMenu(*m_bench);
    m_bench->on(ui().actionQuit, [this] { close(); });
    addPanels();
    connectHistory();
    m_docks.restore();
    m_viewport->changeOptions([](ViewOptions& options) {
        options.grid = QSettings().value(GridSetting, options.grid).toBool();
        options.lights = QSettings().value(HandlesSetting, options.lights).toBool();
    });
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
    for (const QDockWidget* dock : findChildren<QDockWidget*>()) {
        dock->disconnect(&m_docks);
    }
    // The docks' tab bars are left to Qt, whose layout shows them again whenever an animation ends.
    const QList<QWidget*> children = findChildren<QWidget*>(Qt::FindDirectChildrenOnly);
    for (const QPointer<QWidget>& child : QList<QPointer<QWidget>>(children.begin(), children.end())) {
        if (qobject_cast<QTabBar*>(child) == nullptr) {
            delete child;
        }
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
    connect(m_files.get(), &FileMenu::replaced, m_viewport, [this] {
        m_viewport->changeOptions([this](ViewOptions& options) {
            options.measured.clear();
            // The sample is faceted already, and most models are smooth.
            if (!options.painting && options.brush.tool->opposite != nullptr) {
                options.brush.tool = toolNamed(m_document.origin().isSample ? "soften" : "harden");
            }
        });
    });

    connect(m_reloader.get(), &Reloader::reloaded, m_exports.get(), [this] { m_exports->followSave({}); });
}

void MainWindow::addPanels() {
    const SelectionActions actions{ui().actionRename,
                                   ui().actionHide,
                                   ui().actionIsolate,
                                   ui().actionShowAll,
                                   ui().actionDelete,
                                   [this](const QString& message) { m_bench->say(message); },
                                   [this] { m_docks.bringForward(ui().sceneDock); }};
    auto* const lights = new LightsPanel(*m_bench, this);
    m_materials = new MaterialPanel(m_document, *m_jobs, this);
    auto* const scene = new ScenePanel(m_document, actions, this);
    connect(m_files.get(), &FileMenu::replaced, scene, &ScenePanel::foldAsUsual);
    ui().sceneHost->layout()->addWidget(scene);
    ui().lightsHost->layout()->addWidget(lights);
    ui().materialHost->layout()->addWidget(m_materials);
    ui().shadingHost->layout()->addWidget(new ShadingPanel(*m_bench, m_modes, this));
    ui().playerHost->layout()->addWidget(new PlayerPanel(*m_bench, this));
    addToolPanels(*m_bench);
    ui().looksHost->layout()->addWidget(new LooksPanel(*m_bench, this));
    m_browser = new BrowserPanel(*m_bench, *m_files, this);
    ui().filesHost->layout()->addWidget(m_browser);
    connect(m_viewport, &Viewport::materialPicked, m_materials, &MaterialPanel::showMaterial);
    connect(&m_document, &Document::selectionChanged, this, [this] {
        // Raising a tab must not take the tree away from under the pointer.
        if (m_document.selection().light() != NoIndex && m_viewport->hasFocus()) {
            ui().lightsDock->raise();
        }
    });
    for (QAction* action : {ui().actionOpen, ui().actionSimplify, ui().actionFacet, ui().actionPaint, ui().actionExport,
                            ui().actionModeGrid}) {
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
    connect(&m_document, &Document::pendingEditChanged, this, &MainWindow::showTitle);
    connect(&m_document, &Document::pendingEditChanged, this, &MainWindow::enableUndo);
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
            action->setStatusTip(Text::tr(action->property(UntranslatedTip).toByteArray().constData()));
        }
        action->setIconText(plainTitle(*action));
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

void MainWindow::enableUndo() {
    const QUndoStack& undo = m_document.history();
    const bool canUndo = undo.canUndo() && !undo.command(undo.index() - 1)->isObsolete();
    ui().actionUndo->setEnabled(m_document.mayUndo() && canUndo);
    ui().actionRedo->setEnabled(m_document.mayUndo() && undo.canRedo());
    ui().actionUndo->setText(canUndo ? Text::tr("&Undo %1").arg(undo.undoText()) : Text::tr("&Undo"));
    ui().actionRedo->setText(undo.canRedo() ? Text::tr("&Redo %1").arg(undo.redoText()) : Text::tr("&Redo"));
}

void MainWindow::enableEditing() {
    const bool free = !m_document.locked();
    const bool meshes = free && !m_document.scene().meshes.empty();
    enableUndo();
    for (QAction* action : QList{ui().actionNew, ui().actionOpen, ui().actionOpenFolder, ui().actionResetView,
                                 ui().menuRecent->menuAction(), ui().actionSample, ui().actionImport, ui().actionSave,
                                 ui().actionSaveAs, ui().actionLoadLook, ui().actionSaveLook, ui().actionSaveImage,
                                 ui().actionZUp, ui().actionBackground, ui().menuShape->menuAction()} +
                               ui().menuShape->actions()) {
        action->setEnabled(free);
    }
    for (QAction* action : {ui().actionExport, ui().actionSaveAnimation, ui().actionExportAgain, ui().actionReload}) {
        action->setEnabled(meshes || (free && isSkeletonOnly(m_document.scene())));
    }
    for (QAction* action : QList{ui().actionBefore} + m_meshCommands) {
        action->setEnabled(meshes);
    }
    ui().actionSimplify->setEnabled(meshes || ui().actionSimplify->isChecked());
    for (const QDockWidget* dock : m_docks.editing()) {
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

bool MainWindow::focusNextPrevChild(bool next) {
    QSet<const QWidget*> passed;
    while (QMainWindow::focusNextPrevChild(next) && !passed.contains(focusWidget())) {
        if (!Docks::isBehindATab(*focusWidget())) {
            return true;
        }
        passed << focusWidget();
    }
    return false;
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
    m_docks.save();
    QSettings settings;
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
