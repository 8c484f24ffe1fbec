#include "ui/dialogs/dialogs.h"
#include "ui_command_search.h"

#include <QHeaderView>
#include <QKeyEvent>

namespace facetry {
namespace {

struct MenuCommand {
    QPointer<QAction> action;
    QString menu;
};

void addCommandsOf(const QMenu& menu, const QString& path, std::vector<MenuCommand>& commands) {
    for (QAction* action : menu.actions()) {
        if (action->menu() != nullptr) {
            addCommandsOf(*action->menu(), path + " › " + plainTitle(*action), commands);
        } else if (!action->isSeparator()) {
            commands.push_back({action, path});
        }
    }
}

/// Lower is better. Nothing unless every word is in the name, the menu or the explanation.
std::optional<int> rankOf(const MenuCommand& command, const QString& query) {
    const QString name = plainTitle(*command.action);
    const auto hasAll = [words = query.split(' ', Qt::SkipEmptyParts)](const QString& text) {
        return std::ranges::all_of(words,
                                   [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
    };
    const std::array tests{query.isEmpty() || name.compare(query, Qt::CaseInsensitive) == 0,
                           name.startsWith(query, Qt::CaseInsensitive), hasAll(name), hasAll(command.menu + ' ' + name),
                           hasAll(command.menu + ' ' + name + ' ' + command.action->statusTip())};
    const auto rank = static_cast<int>(std::ranges::find(tests, true) - tests.begin());
    return rank < std::ssize(tests) ? std::optional(rank) : std::nullopt;
}

class CommandSearch : public Form<Ui::CommandSearch, QDialog> {
public:
    explicit CommandSearch(const Workbench& bench) : Form(&bench.window) {
        setAttribute(Qt::WA_DeleteOnClose);
        for (const QAction* menu : bench.ui.menuBar->actions()) {
            addCommandsOf(*menu->menu(), plainTitle(*menu), m_commands);
        }
        ui().found->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
        connect(ui().words, &QLineEdit::textChanged, this, &CommandSearch::list);
        connect(ui().words, &QLineEdit::returnPressed, this, &CommandSearch::runCurrent);
        connect(ui().found, &QTreeWidget::itemClicked, this, &CommandSearch::runCurrent);
        connect(ui().found, &QTreeWidget::currentItemChanged, this,
                [this] { ui().explanation->setText(current() != nullptr ? current()->statusTip() : QString()); });
        list({});
    }

protected:
    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) {
            const int row = ui().found->currentIndex().row() + (event->key() == Qt::Key_Up ? -1 : 1);
            if (QTreeWidgetItem* const item = ui().found->topLevelItem(row)) {
                ui().found->setCurrentItem(item);
            }
        } else {
            QDialog::keyPressEvent(event);
        }
    }

private:
    QAction* current() const {
        const QTreeWidgetItem* const item = ui().found->currentItem();
        return item != nullptr ? m_commands[item->data(0, Qt::UserRole).toUInt()].action.data() : nullptr;
    }

    void list(const QString& query) {
        std::vector<std::tuple<bool, int, uint>> matches;
        for (uint at = 0; at < m_commands.size(); ++at) {
            if (const std::optional<int> rank = rankOf(m_commands[at], query.trimmed())) {
                matches.emplace_back(!m_commands[at].action->isEnabled(), *rank, at);
            }
        }
        std::ranges::sort(matches);
        ui().found->clear();
        for (const auto& [disabled, rank, at] : matches) {
            const QAction& action = *m_commands[at].action;
            auto* const item = new QTreeWidgetItem(ui().found, {plainTitle(action), m_commands[at].menu,
                                                                action.shortcut().toString(QKeySequence::NativeText)});
            item->setData(0, Qt::UserRole, at);
            item->setDisabled(disabled);
        }
        ui().found->setCurrentItem(ui().found->topLevelItem(0));
    }

    void runCurrent() {
        if (QAction* const action = current(); action != nullptr && action->isEnabled()) {
            accept();
            action->trigger();
        }
    }

    std::vector<MenuCommand> m_commands;
};

} // namespace

void showCommandSearch(const Workbench& bench) {
    (new CommandSearch(bench))->open();
}

} // namespace facetry
