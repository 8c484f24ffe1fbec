#include "io/document/look_file.h"
#include "io/images/environment_files.h"
#include "scene/model/measure.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/prompts.h"

#include <QClipboard>

namespace facetry {
namespace {

void copyImage(const Workbench& bench) {
    const auto copy = [bench](const QImage& picture, const QString& failure) {
        if (picture.isNull()) {
            showError(&bench.window, failure);
            return;
        }
        QGuiApplication::clipboard()->setImage(picture);
        bench.say(Text::tr("Copied the view to the clipboard."));
    };
    bench.viewport.capture(bench.viewport.pixelSize(), false, &bench.window, copy);
}

} // namespace

void loadLook(const Workbench& bench, const QString& path) {
    const auto read = [path, original = bench.document.snapshot()](Progress& /*progress*/) {
        Project project = original;
        applyLookFile(project, path);
        // A look that names only a background means it to be plain.
        if (project.look.background != original.look.background &&
            project.look.backgroundTop == original.look.backgroundTop) {
            project.look.backgroundTop.reset();
            applyLookFile(project, path);
        }
        return project;
    };
    bench.jobs.run(Text::tr("Opening %1").arg(QFileInfo(path).fileName()), read, [bench](Project project) {
        const Camera camera = resolveCamera(project, bench.viewport.aspect());
        project.look.camera = bench.document.look().camera;
        bench.document.showLook(project.look);
        // Each saved look names an axis, but that belongs to the model that it was saved from.
        const bool sameAxis = project.look.up == bench.document.look().up;
        bench.document.replace(Text::tr("Load Look"), std::move(project));
        if (sameAxis) {
            bench.document.setCamera(camera);
        }
    });
}

void useEnvironmentFile(const Workbench& bench, const QString& path) {
    const auto use = [bench](const EnvironmentPtr& map) {
        bench.document.switchLook([&](Look& look) {
            look.environment.map = map;
            look.environment.chosen = true;
        });
    };
    bench.jobs.run(
        Text::tr("Opening %1").arg(QFileInfo(path).fileName()),
        [path](Progress& /*progress*/) { return loadEnvironment(path); }, use);
}

void connectOutputActions(const Workbench& bench) {
    const Ui::MainWindow& ui = bench.ui;

    bench.on(ui.actionSaveImage, [bench] { showImageDialog(bench); });
    bench.on(ui.actionSaveAnimation, [bench] { showAnimationDialog(bench); });
    bench.on(ui.actionCopyImage, [bench] { copyImage(bench); });
    const auto filters = [] { return QStringList{fileFilter(Text::tr("Look files"), {"*.json"})}; };
    bench.on(ui.actionLoadLook, [bench, filters] {
        askOpenPath(&bench.window, Text::tr("Load Look"), filters(), std::bind_front(loadLook, bench));
    });
    bench.on(ui.actionSaveLook, [bench, filters] {
        askSavePath(&bench.window, Text::tr("Save Look"), filters(),
                    suggestedPath(bench.document.origin(), ".look.json"), [bench](const QString& path) {
                        writeInBackground(bench, path,
                                          [look = bench.document.snapshot().look, path](Progress& /*progress*/) {
                                              saveLookFile(look, path);
                                          });
                    });
    });
}

} // namespace facetry
