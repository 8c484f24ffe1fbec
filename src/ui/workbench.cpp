#include "ui/workbench.h"

#include "io/import/reload.h"
#include "io/support/files.h"
#include "io/support/raw_names.h"
#include "scene/model/measure.h"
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

QStringList filesInUse(const Workbench& bench) {
    const Project& project = bench.document.project();
    const Origin& origin = bench.document.origin();
    QStringList files = sourceFiles(project, origin.source) + origin.inputs;
    // What the user chose in a panel is named by its whole path.
    QStringList chosen{project.look.matcap.name,
                       project.look.environment.map ? project.look.environment.map->name : ""};
    std::ranges::transform(imagesOf(project.scene), std::back_inserter(chosen), &Image::path);
    std::ranges::copy_if(chosen, std::back_inserter(files), [](const QString& path) {
        // A model may name a server, which must not be asked.
        return QDir::isAbsolutePath(path) && !QDir::fromNativeSeparators(path).startsWith("//");
    });
    for (const auto& [key, value] : bench.viewport.options().brush.values) {
        if (const ModelSource* const model = std::get_if<ModelSource>(&value)) {
            files << model->files;
        }
    }
    return files;
}

bool refuseToOverwriteInput(const Workbench& bench, const QStringList& paths, QWidget* over) {
    const QStringList inputs = filesInUse(bench);
    const auto input = std::ranges::find_if(paths, [&](const QString& path) { return isAmong(path, inputs); });
    if (input == paths.end()) {
        return false;
    }
    const QString message =
        isAmong(*input, {bench.document.origin().source})
            ? Text::tr("%1 is the model that you opened, and Facetry never overwrites that. Choose another name.")
            : Text::tr("Your work depends on %1, so Facetry does not overwrite it. Choose another name.");
    showError(over != nullptr ? over : &bench.window, message.arg(QDir::toNativeSeparators(*input)));
    return true;
}

void writeInBackground(const Workbench& bench, const QString& path, const std::function<void(Progress&)>& write,
                       const std::function<void()>& then) {
    if (refuseToOverwriteInput(bench, {path})) {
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
