#pragma once

#include "ui/job_runner.h"
#include "ui/panels/warnings_panel.h"
#include "ui/tools/viewport_tool.h"
#include "ui/viewport/viewport.h"
#include "ui/window/docks.h"
#include "ui_main_window.h"

#include <QAbstractButton>

namespace facetry {

/// The properties that hold the untranslated texts of an action from Workbench::newAction().
constexpr auto UntranslatedTitle = "untranslatedTitle";
constexpr auto UntranslatedTip = "untranslatedTip";

/// The parts of the window that its menus work with.
struct Workbench {
    QMainWindow& window;
    Ui::MainWindow& ui;
    Document& document;
    Viewport& viewport;
    JobRunner& jobs;
    WarningsPanel& warnings;
    Docks& docks;

    void say(const QString& message) const { window.statusBar()->showMessage(message, 6000); }
    /// Makes a checkable action start as the user last left it.
    void remember(QAction* action, const char* setting, bool byDefault) const;
    /// An action for a row of a table. Like those of the form, it follows a change of language.
    QAction* newAction(const QString& name, const char* untranslatedTitle, const char* untranslatedTip = "") const;
    /// One from newAction().
    QAction* actionNamed(const QString& name) const {
        return window.findChild<QAction*>(name, Qt::FindDirectChildrenOnly);
    }
    /// Keeps a checkable action and a member of the view's options in step.
    void tie(QAction* action, const std::function<bool(const ViewOptions&)>& get,
             const std::function<void(ViewOptions&, bool)>& set) const;
    template <typename Handler> void on(QAction* action, Handler handler) const {
        QObject::connect(action, &QAction::triggered, &window, handler);
    }
};

/// The property by which tieToCommand() names the action.
constexpr auto CommandOfButton = "command";
/// Makes a button with a text of its own stand for a command of the menus.
void tieToCommand(QAbstractButton& button, QAction* action);

/// In the order in which they are offered input.
ViewportTools makeViewportTools(const Workbench& bench);
/// The View and Shading menus. Returns the action of each mode, in order.
QList<QAction*> connectViewMenus(const Workbench& bench);
/// The numeric keypad, as in Blender.
void connectKeypad(const Workbench& bench);
void connectPaintMenu(const Workbench& bench);
/// The commands that paint all that is selected. Returns their actions.
QList<QAction*> connectWholeMeshCommands(const Workbench& bench);
/// The Add and Mesh menus. Returns the actions of the steps.
QList<QAction*> connectMeshMenus(const Workbench& bench);
/// Pictures and look files.
void connectOutputActions(const Workbench& bench);
void connectHelpMenu(const Workbench& bench);

void loadLook(const Workbench& bench, const QString& path);
void useEnvironmentFile(const Workbench& bench, const QString& path);
/// A path for a file made from the document: beside it, under its name.
QString suggestedPath(const Origin& origin, const QString& ending);
/// The model, its side files, and every other file that the document or a tool has read.
QStringList filesInUse(const Workbench& bench);
/// Says why, over that dialog or else the window, if any of the paths is one of those.
bool refuseToOverwriteInput(const Workbench& bench, const QStringList& paths, QWidget* over = nullptr);
/// Runs `write` as a job, and when the file is there says so and calls `then`.
void writeInBackground(const Workbench& bench, const QString& path, const std::function<void(Progress&)>& write,
                       const std::function<void()>& then = {});

} // namespace facetry
