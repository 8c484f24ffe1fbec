#include "ui/workbench.h"

#include "io/support/raw_names.h"
#include "ui/dialogs/prompts.h"

#include <QDir>
#include <QSettings>

namespace facetry {

void Workbench::remember(QAction* action, const char* setting, bool byDefault) const {
    action->setChecked(QSettings().value(setting, byDefault).toBool());
    on(action, [setting](bool checked) { QSettings().setValue(setting, checked); });
}

QAction* Workbench::newAction(const QString& name, const char* untranslatedTitle, const char* untranslatedTip) const {
    auto* const action = new QAction(&window);
    action->setObjectName(name);
    action->setProperty(UntranslatedTitle, QByteArray(untranslatedTitle));
    action->setProperty(UntranslatedTip, QByteArray(untranslatedTip));
    return action;
}

void Workbench::tie(QAction* action, const std::function<bool(const ViewOptions&)>& get,
                    const std::function<void(ViewOptions&, bool)>& set) const {
    const auto show = [&view = viewport, action, get] { action->setChecked(get(view.options())); };
    action->setCheckable(true);
    on(action, [&view = viewport, get, set, show] {
        // Not the action's own state, which an edit in answer to toggled() has already put back.
        const bool wanted = !get(view.options());
        view.changeOptions([&](ViewOptions& options) { set(options, wanted); });
        show();
    });
    QObject::connect(&viewport, &Viewport::optionsChanged, action, show);
    QObject::connect(&document, &Document::changed, action, show);
    show();
}

void tieToCommand(QAbstractButton& button, QAction* action) {
    const auto show = [&button, action] {
        button.setEnabled(action->isEnabled());
        button.setChecked(action->isChecked());
        button.setToolTip(action->toolTip());
    };
    button.setProperty(CommandOfButton, QVariant::fromValue(action));
    button.setCheckable(action->isCheckable());
    QObject::connect(&button, &QAbstractButton::clicked, action, [action, show] {
        action->trigger();
        show();
    });
    QObject::connect(action, &QAction::changed, &button, show);
    show();
}

QString suggestedPath(const Origin& origin, const QString& ending) {
    const QString own = origin.savePath.isEmpty() ? origin.source : origin.savePath;
    const QString name = QFileInfo(origin.title).completeBaseName() + ending;
    if (isTemporaryLink(own)) {
        const QDir real = QFileInfo(QFileInfo(own).symLinkTarget()).dir();
        return (real.exists() ? real : QDir::home()).filePath(name);
    }
    return (own.isEmpty() ? QDir(QSettings().value(FolderSetting, QDir::homePath()).toString()) : QFileInfo(own).dir())
        .filePath(name);
}

bool refuseToOverwriteSource(const Workbench& bench, const QString& path, QWidget* over) {
    const QString& source = bench.document.origin().source;
    const bool same = !source.isEmpty() && QFileInfo::exists(path) && QFileInfo(path) == QFileInfo(source);
    if (same) {
        showError(over != nullptr ? over : &bench.window,
                  Text::tr("%1 is the model that you opened, and Facetry never overwrites that. Choose another name.")
                      .arg(QDir::toNativeSeparators(path)));
    }
    return same;
}

void writeInBackground(const Workbench& bench, const QString& path, const std::function<void(Progress&)>& write,
                       const std::function<void()>& then) {
    if (refuseToOverwriteSource(bench, path)) {
        return;
    }
    const QString name = QFileInfo(path).fileName();
    const auto work = [write](Progress& progress) {
        write(progress);
        return true;
    };
    const auto done = [bench, name, then](bool /*written*/) {
        bench.say(Text::tr("Saved %1").arg(name));
        if (then) {
            then();
        }
    };
    bench.jobs.run(Text::tr("Writing %1").arg(name), work, done, JobRunner::Kind::Writing);
}

} // namespace facetry
