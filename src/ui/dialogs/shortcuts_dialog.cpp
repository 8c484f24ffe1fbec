#include "ui/dialogs/dialogs.h"
#include "ui_shortcuts_dialog.h"

namespace facetry {
namespace {

class ShortcutsDialog : public Form<Ui::ShortcutsDialog, QDialog> {
public:
    explicit ShortcutsDialog(const Workbench& bench) : Form(&bench.window) {
        setAttribute(Qt::WA_DeleteOnClose);
        QTreeWidgetItem* const mouse = addGroup(Text::tr("Mouse"));
        for (const QStringList& row : {QStringList{Text::tr("Orbit"), Text::tr("Drag, middle-drag or Alt+drag")},
                                       QStringList{Text::tr("Pan"), Text::tr("Right-drag or Shift+middle-drag")},
                                       QStringList{Text::tr("Zoom to the cursor"), Text::tr("Wheel")},
                                       QStringList{Text::tr("Select"), Text::tr("Click")},
                                       QStringList{Text::tr("Select several"), Text::tr("Ctrl+click")},
                                       QStringList{Text::tr("Take an edge loop"), Text::tr("Double-click")},
                                       QStringList{Text::tr("Paint the other way"), Text::tr("Ctrl+drag")},
                                       QStringList{Text::tr("Blur"), Text::tr("Shift+drag")},
                                       QStringList{Text::tr("Cancel a stroke"),
                                                   QKeySequence(Qt::Key_Escape).toString(QKeySequence::NativeText)}}) {
            mouse->addChild(new QTreeWidgetItem(row));
        }
        QTreeWidgetItem* const keypad = addGroup(Text::tr("Numeric keypad"));
        for (const auto& [action, keys] :
             {std::pair(bench.ui.actionFront, "1"), std::pair(bench.ui.actionRight, "3"),
              std::pair(bench.ui.actionTop, "7"), std::pair(bench.ui.actionOrthographic, "5"),
              std::pair(bench.ui.actionFrameSelection, ".")}) {
            keypad->addChild(new QTreeWidgetItem({action->iconText(), keys}));
        }
        keypad->addChild(new QTreeWidgetItem({Text::tr("Orbit"), "2, 4, 6, 8, 9"}));
        // Read from the menus, so that the list cannot go stale.
        for (const QAction* menu : bench.ui.menuBar->actions()) {
            QTreeWidgetItem* const group = addGroup(menu->iconText());
            addActions(*group, *menu->menu());
            group->setHidden(group->childCount() == 0);
        }
        ui().shortcuts->expandAll();
        ui().shortcuts->resizeColumnToContents(0);
    }

private:
    QTreeWidgetItem* addGroup(const QString& title) {
        auto* const group = new QTreeWidgetItem(ui().shortcuts, {title});
        QFont bold = font();
        bold.setBold(true);
        group->setFont(0, bold);
        return group;
    }

    static void addActions(QTreeWidgetItem& group, const QMenu& menu) {
        for (const QAction* action : menu.actions()) {
            if (action->menu() != nullptr) {
                addActions(group, *action->menu());
            } else if (!action->shortcut().isEmpty()) {
                group.addChild(
                    new QTreeWidgetItem({action->iconText(), action->shortcut().toString(QKeySequence::NativeText)}));
            }
        }
    }
};

} // namespace

void showShortcutsDialog(const Workbench& bench) {
    (new ShortcutsDialog(bench))->show();
}

} // namespace facetry
