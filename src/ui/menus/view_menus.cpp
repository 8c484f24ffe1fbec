#include "scene/model/measure.h"
#include "ui/language.h"
#include "ui/tools/section_handle.h"
#include "ui/tools/section_tool.h"
#include "ui/widgets/binder.h"
#include "ui/widgets/form.h"
#include "ui/workbench.h"

#include <QActionGroup>
#include <QSettings>

namespace facetry {
namespace {

void connectOptions(const Workbench& bench) {
    Viewport* const viewport = &bench.viewport;
    const Ui::MainWindow& ui = bench.ui;
    for (const auto& entry :
         {std::pair(ui.actionLights, &ViewOptions::lights), std::pair(ui.actionNormalLines, &ViewOptions::normalLines),
          std::pair(ui.actionTurntable, &ViewOptions::turntable), std::pair(ui.actionPaint, &ViewOptions::painting),
          std::pair(ui.actionSkeleton, &ViewOptions::skeleton), std::pair(ui.actionMeasure, &ViewOptions::measuring),
          std::pair(ui.actionPaintView, &ViewOptions::paintView),
          std::pair(ui.actionPreviewTool, &ViewOptions::previewsTool)}) {
        bench.tie(entry.first, entry.second,
                  [member = entry.second](ViewOptions& options, bool on) { options.*member = on; });
    }
    for (const auto& entry : {std::pair(ui.actionSplit, Compare::Split), std::pair(ui.actionModeGrid, Compare::Grid)}) {
        const Compare compare = entry.second;
        bench.tie(
            entry.first, [compare](const ViewOptions& options) { return options.compare == compare; },
            [bench, compare](ViewOptions& options, bool on) {
                options.compare = on ? compare : Compare::Off;
                if (options.otherMode == bench.document.look().mode) {
                    options.otherMode = options.otherMode == Mode::FlatPolygon ? Mode::Gouraud : Mode::FlatPolygon;
                }
            });
    }
    bench.tie(
        ui.actionGrid, [bench](const ViewOptions& options) { return options.showsGrid(bench.document.look()); },
        [bench](ViewOptions& options, bool on) {
            options.grid = on;
            options.gridOverShadow = on && bench.document.look().ground;
        });
    const auto showTools = [bench] {
        const ViewOptions& options = bench.viewport.options();
        bench.ui.actionGrid->setEnabled(options.compare != Compare::Grid);
        bench.ui.actionSelect->setChecked(!options.painting && !options.measuring &&
                                          !bench.ui.actionSimplify->isChecked());
    };
    QObject::connect(viewport, &Viewport::optionsChanged, &bench.window, showTools);
    bench.on(ui.actionSelect, [viewport, showTools] {
        viewport->changeOptions([](ViewOptions& options) { options.painting = options.measuring = false; });
        showTools();
    });
    showTools();
    bench.on(ui.actionSectionAxis, [&document = bench.document] { turnSection(document); });
    bench.on(ui.actionSection, [&document = bench.document](bool on) {
        document.changeView([&](ViewState& view) {
            view.section = on ? std::optional(sectionAcross(document.atRest().scene, document.camera())) : std::nullopt;
        });
    });
    follow(bench.document, &bench.window, Change::View,
           [bench] { bench.ui.actionSection->setChecked(bench.document.view().section.has_value()); });
    bench.on(ui.actionLeave, [viewport, &document = bench.document] {
        document.changeView([](ViewState& view) { view.section.reset(); });
        viewport->changeOptions([](ViewOptions& options) {
            options.painting = false;
            options.measuring = false;

            options.paintView = false;
            options.compare = Compare::Off;
        });
    });
}

void connectCamera(const Workbench& bench) {
    const Ui::MainWindow& ui = bench.ui;
    Document* const document = &bench.document;
    const auto move = [document](const std::function<void(Camera&)>& change) {
        Camera camera = document->camera();
        change(camera);
        document->setCamera(camera);
    };
    bench.on(ui.actionFrameAll, [bench] { bench.viewport.frame(); });
    bench.on(ui.actionFrameSelection, [bench] { bench.viewport.frame(bench.document.selectedNodes()); });
    bench.on(ui.actionOrthographic, [move](bool on) { move([on](Camera& camera) { camera.orthographic = on; }); });
    const std::array<std::pair<QAction*, glm::dvec3>, 6> sides{{{ui.actionFront, {0, 0, 1}},
                                                                {ui.actionBack, {0, 0, -1}},
                                                                {ui.actionRight, {1, 0, 0}},
                                                                {ui.actionLeft, {-1, 0, 0}},
                                                                {ui.actionTop, {0, 1, 0}},
                                                                {ui.actionBottom, {0, -1, 0}}}};
    for (const auto& side : sides) {
        bench.on(side.first, [document, move, from = side.second] {
            move([&](Camera& camera) { camera.lookFrom(document->look().upright(from), document->look().upVector()); });
        });
    }
    bench.on(ui.actionZUp, [document, action = ui.actionZUp](bool on) {
        document->apply(plainTitle(*action), {upAxisEdit(on ? UpAxis::Z : UpAxis::Y)});
    });
    // Undo can change the axis too. A newly opened file brings its own camera, which is upright already.
    QObject::connect(
        document, &Document::changed, &bench.window, [bench, move, up = document->look().up](Changes changes) mutable {
            const Look& look = bench.document.look();
            if (std::exchange(up, look.up) != look.up && !changes.testFlag(Change::Structure)) {
                move([&](Camera& camera) { camera.lookFrom(look.upright(DefaultViewpoint), look.upVector()); });
                bench.viewport.frame();
            }
        });
    const auto show = [bench] {
        bench.ui.actionOrthographic->setChecked(bench.document.camera().orthographic);
        bench.ui.actionZUp->setChecked(bench.document.look().up == UpAxis::Z);
    };
    QObject::connect(document, &Document::cameraChanged, &bench.window, show);
    follow(*document, &bench.window, Change::Look, show);
}

/// Makes the actions a choice that is applied now and remembered.
void connectPreference(const Workbench& bench, const QString& setting,
                       const QList<std::pair<QAction*, QString>>& choices, void (*apply)(const QString&)) {
    auto* const group = new QActionGroup(&bench.window);
    const QString current = QSettings().value(setting).toString();
    for (const auto& choice : choices) {
        group->addAction(choice.first)->setChecked(choice.second == current);
        bench.on(choice.first, [setting, apply, value = choice.second] {
            QSettings().setValue(setting, value);
            apply(value);
        });
    }
}

QList<QAction*> addModeActions(const Workbench& bench) {
    auto* const group = new QActionGroup(&bench.window);
    group->setObjectName("modeActions");
    for (const ModeInfo& info : allModes()) {
        const int number = static_cast<int>(info.mode) + 1;
        QAction* const action = group->addAction(QString());
        action->setCheckable(true);
        action->setShortcut(QString(number > 10 ? "Ctrl+%1" : "%1").arg(number % 10));
        bench.on(action, [bench, mode = info.mode] {
            bench.viewport.changeOptions([](ViewOptions& options) { options.paintView = false; });
            bench.document.switchLook([mode](Look& look) { look.mode = mode; });
        });
    }
    bench.ui.menuShading->insertActions(bench.ui.menuShading->actions().front(), group->actions());
    follow(bench.document, group, Change::Look,
           [bench, group] { group->actions()[static_cast<int>(bench.document.look().mode)]->setChecked(true); });
    return group->actions();
}

} // namespace

QList<QAction*> connectViewMenus(const Workbench& bench) {
    connectOptions(bench);
    connectCamera(bench);
    connectKeypad(bench);
    connectPreference(bench, ThemeSetting, {{bench.ui.actionDark, {}}, {bench.ui.actionLight, "light"}}, applyTheme);
    QList<std::pair<QAction*, QString>> languages{{bench.ui.actionSystemLanguage, {}}};
    for (const Language& language : Languages) {
        QAction* const action = bench.ui.menuLanguage->addAction(language.ownName);
        action->setObjectName(QString("language-") + language.code);
        action->setCheckable(true);
        languages.emplace_back(action, language.code);
    }
    connectPreference(bench, LanguageSetting, languages, applyLanguage);
    return addModeActions(bench);
}

} // namespace facetry
