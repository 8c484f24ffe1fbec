#include "ui/menus/file_menu.h"

#include "io/document/document_format.h"
#include "io/import/model_lists.h"
#include "io/support/raw_names.h"
#include "scene/animation/adopt_clips.h"
#include "scene/animation/skeleton.h"
#include "scene/samples/sample.h"
#include "scene/steps/steps.h"
#include "ui/dialogs/prompts.h"
#include "ui/gallery.h"
#include "ui_open_options.h"

#include <QInputDialog>
#include <QPushButton>
#include <QSettings>
#include <QStandardPaths>

namespace facetry {
namespace {

constexpr auto RecentSetting = "files/recent";

void remember(const QString& path) {
    constexpr qsizetype Kept = 10;
    QStringList recent = QSettings().value(RecentSetting).toStringList();
    recent.removeAll(path);
    recent.prepend(path);
    QSettings().setValue(RecentSetting, recent.mid(0, Kept));
    QSettings().setValue(FolderSetting, QFileInfo(path).absolutePath());
}

class OpenOptions : public Form<Ui::OpenOptions> {
public:
    OpenOptions() : Form(nullptr) {}

    std::vector<Step> steps() const {
        const int row = ui().facet->currentIndex();
        return row > 0 ? stepsFromFlags({{"facet", {row == 1 ? "polygons" : "triangles"}}}) : std::vector<Step>();
    }
};

LoadRequest withSamplePaint(LoadRequest request) {
    std::vector<PaintSpec> own = samplePaint();
    // A step such as Simplify may leave nothing for a filter to match.
    std::erase_if(own, [&](const PaintSpec& spec) { return !request.steps.empty() && spec.filter != AreaFilter(); });
    request.paint.insert(request.paint.begin(), own.begin(), own.end());
    return request;
}

/// From here on, the look has no say in the export, and only Before hides the paint.
void separateViewFromExport(Project& project, bool isDocument) {
    Look& look = project.look;
    const bool painted = !std::ranges::all_of(project.scene.meshes, &Paint::fresh, &SceneMesh::paint);
    if (!project.exporting) {
        Baking& baking = project.exporting.emplace().baking;
        baking = isDocument ? Baking::of(look) : Baking();
        // Paint is off in a look until there is some.
        baking.paint = baking.paint || !painted;
    }
    // The normals mode would show another picture with it on.
    if (!look.paint && look.mode != Mode::Normals) {
        project.view.before = painted && modeInfo(look.mode).normal == NormalSource::Shading;
        look.paint = true;
    }
}

Look firstLookOf(const QString& input, const Project& project) {
    if (input.isEmpty()) {
        return Gallery[0].appliedTo(project.look);
    }
    return isShapeInput(input) ? project.look : firstLookFor(project);
}

QString titleOf(const QString& input) {
    if (input.isEmpty() || input == SampleInput) {
        return Text::tr("Sample");
    }
    return isShapeInput(input) ? input.section(':', 1).section(',', 0, 0) : QFileInfo(input).fileName();
}

} // namespace

FileMenu::FileMenu(const Workbench& bench, AfterSave afterSave)
    : m_bench(bench), m_afterSave(std::move(afterSave)),
      m_autosave(bench.document, QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"),
      m_memory(bench.document) {
    const Ui::MainWindow& ui = bench.ui;
    bench.on(ui.actionNew, [this] {
        confirmDiscard([this] { show({}, {Text::tr("Untitled"), {}, {}}, {"shape:"}); });
    });
    bench.on(ui.actionOpen, [this] { browse(false); });
    bench.on(ui.actionImport, [this] { browse(true); });
    bench.on(ui.actionSample, [this] { open({}); });
    bench.on(ui.actionSave, [this] { save(false); });
    bench.on(ui.actionSaveAs, [this] { save(true); });
    bench.on(ui.actionResetView, [this] { m_memory.reset(m_bench.viewport.aspect()); });
    // Reading ahead waits until the open model has been drawn.
    m_aheadSoon.setSingleShot(true);
    m_aheadSoon.setInterval(60);
    connect(&m_aheadSoon, &QTimer::timeout, this,
            [this] { m_bench.jobs.running() ? m_aheadSoon.start() : m_ahead.keepOnly(m_likelyNext); });
    connect(ui.menuRecent, &QMenu::aboutToShow, this, &FileMenu::fillRecent);
    connect(&m_autosave, &Autosave::failed, this, [this](const QString& message) { m_bench.warnings.add({message}); });
}

void FileMenu::loadAhead(const QStringList& paths) {
    m_likelyNext = paths;
    m_aheadSoon.start();
}

void FileMenu::fillRecent() {
    QMenu* const menu = m_bench.ui.menuRecent;
    menu->clear();
    for (const QString& path : QSettings().value(RecentSetting).toStringList()) {
        menu->addAction(
            plainMenuText(menu->fontMetrics().elidedText(QDir::toNativeSeparators(path), Qt::ElideMiddle, 480)), this,
            [this, path] { open({path}); });
    }
    const bool any = !menu->isEmpty();
    menu->addSeparator();
    menu->addAction(Text::tr("Clear List"), this, [] { QSettings().remove(RecentSetting); })->setEnabled(any);
}

void FileMenu::browse(bool importing) {
    auto* const options = new OpenOptions;
    const QStringList filters{fileFilter(Text::tr("Models and documents"), modelPatterns()),
                              fileFilter(Text::tr("Facetry documents"), {QString("*.") + DocumentExtension})};
    const auto chosen = [this, options, importing](const QStringList& paths) {
        LoadRequest request{paths.value(0)};
        request.steps = options->steps();
        if (paths.size() > 1) {
            emit severalChosen(paths, request);
        } else {
            importing ? import(request) : open(request);
        }
    };
    askOpenPaths(&m_bench.window, importing ? Text::tr("Import") : Text::tr("Open"), filters,
                 importing ? QFileDialog::ExistingFile : QFileDialog::ExistingFiles, chosen, options);
}

void FileMenu::load(const LoadRequest& request, const std::function<void(Loaded)>& loaded) {
    const QString label = Text::tr("Opening %1").arg(titleOf(request.input));
    const auto read = [this, label, loaded](const LoadRequest& chosen) {
        const auto work = [loader = m_ahead.loader(chosen), prepare = m_memory.preparation()](Progress& progress) {
            prepare();
            return loader(progress);
        };
        m_bench.jobs.run(label, work, loaded);
    };
    if (std::optional<Loaded> ready = m_ahead.ready(request); ready && !m_bench.jobs.writing()) {
        m_bench.jobs.cancel();
        loaded(std::move(*ready));
        return;
    }
    if (!request.input.endsWith(".zip", Qt::CaseInsensitive) || !request.member.isEmpty()) {
        read(request);
        return;
    }
    const auto list = [request](Progress& /*progress*/) {
        try {
            return modelsInArchive(request.input);
        } catch (const Error&) {
            // Reading it will say what is wrong.
            return QStringList();
        }
    };
    m_bench.jobs.run(label, list, [this, request, read](const QStringList& models) {
        models.size() > 1 ? askForMember(request, models, read) : read(request);
    });
}

void FileMenu::askForMember(LoadRequest request, const QStringList& models,
                            const std::function<void(const LoadRequest&)>& chosen) {
    auto* const dialog = new QInputDialog(&m_bench.window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(titleOf(request.input));
    dialog->setLabelText(Text::tr("The archive holds several models. Which one do you want?"));
    dialog->setOption(QInputDialog::UseListViewForComboBoxItems);
    dialog->setComboBoxItems(models);
    connect(dialog, &QInputDialog::textValueSelected, this, [request, chosen](const QString& member) mutable {
        request.member = member;
        chosen(request);
    });
    dialog->open();
}

void FileMenu::show(Loaded loaded, const Origin& origin, const LoadRequest& request) {
    using Subject = LookMemory::Subject;
    m_memory.note();
    m_bench.warnings.clear();
    m_bench.warnings.add(loaded.warnings);
    // The list of warnings changes the viewport's shape, which the framing must know.
    m_bench.window.layout()->activate();
    const double aspect = m_bench.viewport.aspect();
    Project& project = loaded.project;
    if (!project.look.environment.chosen) {
        project.look.environment.map = plainLook().environment.map;
        project.look.environment.chosen = true;
    }
    const bool hasOwnLook = !request.lookFile.isEmpty() || !request.settings.isEmpty();
    const Subject ofModel = hasOwnLook ? Subject::ModelWithItsOwnLook : Subject::Model;
    const Subject subject = loaded.isDocument ? Subject::Document : ofModel;
    if (subject == Subject::Model) {
        m_memory.dress(project, firstLookOf(request.input, project), origin.source, aspect);
    }
    separateViewFromExport(project, loaded.isDocument);
    m_bench.document.reset(std::move(project), origin, aspect);
    m_memory.follow(subject);
    emit replaced();
    if (const size_t lights = m_bench.document.scene().fileLights.size(); lights > 0 && !loaded.isDocument) {
        m_bench.say(Text::tr("This file has lights of its own. Choose them under Rigs in the Lights panel."));
    }
}

void FileMenu::open(const LoadRequest& request) {
    confirmDiscard([this, request] { replaceWith(request); });
}

void FileMenu::replaceWith(const LoadRequest& request) {
    load(request.input.isEmpty() ? withSamplePaint(request) : request, [this, request](Loaded loaded) {
        Origin origin{titleOf(request.input), loaded.source, {}, request.input.isEmpty(), loaded.stamp};
        // Save and Save Look are meant to replace the document and the look.
        origin.inputs = loaded.inputs;
        origin.inputs.removeIf(
            [&](const QString& input) { return input == request.input || input == request.lookFile; });
        const bool isFile = !request.input.isEmpty() && !isShapeInput(request.input);
        const QString path = isFile ? QDir::cleanPath(QFileInfo(request.input).absoluteFilePath()) : QString();
        if (isFile && !isTemporaryLink(path)) {
            origin.savePath = loaded.isDocument ? path : QString();
            remember(path);
        }
        const bool altered = loaded.isDocument && request != LoadRequest{request.input};
        show(std::move(loaded), origin, request);
        if (altered) {
            m_bench.document.undoStack().resetClean();
        }
        emit opened(path);
    });
}

void FileMenu::import(const LoadRequest& request) {
    load(request, [this, request](const Loaded& loaded) {
        Project project = m_bench.document.project();
        const Scene& other = loaded.project.scene;
        const QString name = QFileInfo(request.input).completeBaseName();
        const AdoptedClips clips = isSkeletonOnly(other) ? adoptClips(project.scene, other, name) : AdoptedClips();
        m_bench.warnings.add(loaded.warnings + clips.warnings);
        m_bench.document.addInputs(loaded.inputs);
        if (!clips.names.isEmpty()) {
            project.source.adoptedClips << clips.names;
            m_bench.document.replace(Text::tr("Import"), std::move(project));
            m_bench.say(Text::tr("Added clips: %1").arg(clips.names.join(", ")));
            return;
        }
        if (isSkeletonOnly(other) && !other.clips.empty() && !project.scene.skins.empty()) {
            m_bench.warnings.add(
                {Text::tr("The joints of %1 have other names, so its clips do not move the model.").arg(name)});
        }
        const Index root = project.scene.append(other, name);
        m_bench.document.replace(Text::tr("Import"), std::move(project));
        m_bench.document.select({Selection::Kind::Node, root});
        m_bench.viewport.frame();
    });
}

void FileMenu::save(bool askForPath, const std::function<void()>& then) {
    const Origin& origin = m_bench.document.origin();
    if (askForPath || origin.savePath.isEmpty()) {
        const QString ending = QString(".") + DocumentExtension;
        askSavePath(&m_bench.window, Text::tr("Save"), {fileFilter(Text::tr("Facetry documents"), {'*' + ending})},
                    suggestedPath(origin, ending), [this, then](const QString& path) { write(path, then); });
    } else if (const FileStamp now = FileStamp::of(origin.savePath); now != FileStamp() && now != origin.savedStamp) {
        askAboutNewerFile(then);
    } else {
        write(origin.savePath, then);
    }
}

void FileMenu::askAboutNewerFile(const std::function<void()>& then) {
    const Origin& origin = m_bench.document.origin();
    QMessageBox* const box =
        newMessage(&m_bench.window, QMessageBox::Warning,
                   Text::tr("Another window or program has saved \"%1\" meanwhile. Replacing it loses those changes.")
                       .arg(origin.title));
    QPushButton* const saveAs = box->addButton(Text::tr("Save As…"), QMessageBox::AcceptRole);
    const QPushButton* const replace = box->addButton(Text::tr("Replace"), QMessageBox::DestructiveRole);
    box->addButton(QMessageBox::Cancel);
    box->setDefaultButton(saveAs);
    connect(box, &QDialog::finished, this, [this, box, saveAs, replace, then, path = origin.savePath] {
        if (box->clickedButton() == saveAs) {
            save(true, then);
        } else if (box->clickedButton() == replace) {
            write(path, then);
        }
    });
    box->open();
}

void FileMenu::write(const QString& path, const std::function<void()>& then) {
    if (refuseToOverwriteInput(m_bench, {path})) {
        return;
    }
    const QString name = QFileInfo(path).fileName();
    const auto work = [project = m_bench.document.snapshot(), path,
                       source = m_bench.document.origin().source](Progress& progress) {
        saveDocument(project, path, progress, source);
        return FileStamp::of(path);
    };
    const auto done = [this, then, path, name](const FileStamp& stamp) {
        m_bench.document.markSaved(path, stamp);
        m_bench.say(Text::tr("Saved %1").arg(name));
        remember(path);
        m_afterSave(then ? then : [] {});
    };
    m_bench.jobs.run(Text::tr("Writing %1").arg(name), work, done, JobRunner::Kind::Writing);
}

void FileMenu::confirmDiscard(const std::function<void()>& proceed) {
    if (!m_bench.document.modified()) {
        proceed();
        return;
    }
    const Origin& origin = m_bench.document.origin();
    const QString question = origin.savePath.isEmpty() && !origin.source.isEmpty()
                                 ? Text::tr("Keep your work in a new Facetry document? \"%1\" itself stays as it is.")
                                 : Text::tr("Save the changes to \"%1\"?");
    QMessageBox* const box = newMessage(&m_bench.window, QMessageBox::Question, question.arg(origin.title));
    box->setStandardButtons(QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    box->setDefaultButton(QMessageBox::Save);
    connect(box, &QDialog::finished, this, [this, proceed](int button) {
        if (button == QMessageBox::Save) {
            m_bench.document.finishPendingEdit([this, proceed] { save(false, proceed); });
        } else if (button == QMessageBox::Discard) {
            proceed();
        }
    });
    box->open();
}

void FileMenu::offerRecovery() {
    const std::vector<Leftover> leftovers = m_autosave.leftovers();
    if (leftovers.empty()) {
        return;
    }
    const Leftover& leftover = leftovers.front();
    QMessageBox* const box =
        newMessage(&m_bench.window, QMessageBox::Question,
                   Text::tr("Facetry did not close normally. Unsaved work on \"%1\" was kept, from %2.")
                       .arg(leftover.origin.title, QLocale().toString(leftover.time, QLocale::ShortFormat)));
    QPushButton* const recover = box->addButton(Text::tr("Recover"), QMessageBox::AcceptRole);
    const QPushButton* const discard = box->addButton(QMessageBox::Discard);
    box->setEscapeButton(box->addButton(Text::tr("Later"), QMessageBox::RejectRole));
    box->setDefaultButton(recover);
    connect(box, &QDialog::finished, this, [this, box, recover, discard, leftover] {
        if (box->clickedButton() == discard) {
            Autosave::discard(leftover);
            offerRecovery();
        } else if (box->clickedButton() == recover) {
            load({leftover.path}, [this, leftover](Loaded loaded) {
                show(std::move(loaded), leftover.origin, {leftover.path});
                m_autosave.adopt(leftover);
            });
        }
    });
    box->open();
}

} // namespace facetry
