#include "ui/panels/player_panel.h"

#include <QLabel>
#include <QSettings>

namespace facetry {
namespace {

constexpr int ScrubSteps = 1000;
constexpr auto LoopSetting = "player/loop";
constexpr auto SpeedSetting = "player/speed";
/// In the order of the form's items.
constexpr std::array PlaySpeeds{0.1, 0.25, 0.5, 1.0, 2.0};
constexpr int UsualSpeed = 3;

} // namespace

PlayerPanel::PlayerPanel(const Workbench& bench, QWidget* parent)
    : Form(parent), m_bench(bench), m_document(bench.document), m_player(bench.document) {
    connectTransport();
    connectChoices();
    connect(&m_document, &Document::playheadChanged, this, &PlayerPanel::showPlayhead);
    connect(&m_document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Structure)) {
            listAll();
        }
    });
    connect(bench.ui.actionPaint, &QAction::toggled, this, [this](bool painting) {
        if (painting) {
            m_player.setPlaying(false);
        }
    });
}

void PlayerPanel::connectTransport() {
    const Ui::MainWindow& window = m_bench.ui;
    ui().play->setDefaultAction(window.actionPlay);
    ui().stepBack->setDefaultAction(window.actionStepBack);
    ui().stepForward->setDefaultAction(window.actionStepForward);
    ui().skeleton->setDefaultAction(window.actionSkeleton);
    ui().loop->setDefaultAction(window.actionLoop);
    connect(window.actionPlay, &QAction::triggered, this, &PlayerPanel::play);
    connect(window.actionStepBack, &QAction::triggered, this, [this] { m_player.step(-1); });
    connect(window.actionStepForward, &QAction::triggered, this, [this] { m_player.step(1); });
    connect(window.actionLoop, &QAction::toggled, this, [this](bool looping) {
        m_player.setLooping(looping);
        QSettings().setValue(LoopSetting, looping);
    });
    connect(ui().speed, &QComboBox::currentIndexChanged, this, [this](int row) {
        m_player.setSpeed(PlaySpeeds.at(row));
        QSettings().setValue(SpeedSetting, row);
    });
    window.actionLoop->setChecked(QSettings().value(LoopSetting, true).toBool());
    m_player.setLooping(window.actionLoop->isChecked());
    ui().speed->setCurrentIndex(
        std::clamp(QSettings().value(SpeedSetting, UsualSpeed).toInt(), 0, ui().speed->count() - 1));
    connect(window.actionResetView, &QAction::triggered, this, [this] {
        m_player.choose(NoIndex);
        m_bench.ui.actionLoop->setChecked(true);
        ui().speed->setCurrentIndex(UsualSpeed);
    });
    ui().scrub->setMaximum(ScrubSteps);
    connect(ui().scrub, &QSlider::valueChanged, this,
            [this](int value) { m_player.seek(m_player.length() * value / ScrubSteps); });
}

/// Only a clip that the search has left in the list starts.
void PlayerPanel::play(bool playing) {
    const QListWidget& clips = *ui().clips;
    int row = clips.currentRow();
    if (playing && (row < 1 || clips.isRowHidden(row))) {
        for (row = 1; row < clips.count() && clips.isRowHidden(row);) {
            ++row;
        }
        playing = row < clips.count();
        m_player.choose(playing ? static_cast<Index>(row - 1) : m_document.playhead().clip);
    }
    m_player.setPlaying(playing);
    showPlayhead();
}

void PlayerPanel::connectChoices() {
    connect(ui().clips, &QListWidget::currentRowChanged, this, [this](int row) {
        m_player.choose(static_cast<Index>(row - 1));
        m_player.setPlaying(row > 0 && !m_bench.viewport.options().painting);
    });
    connect(ui().clipSearch, &QLineEdit::textChanged, this, [this](const QString& text) {
        for (int row = 1; row < ui().clips->count(); ++row) {
            ui().clips->setRowHidden(row, !ui().clips->item(row)->text().contains(text, Qt::CaseInsensitive));
        }
    });
    connect(ui().variants, &QComboBox::activated, this, [this](int row) {
        Playhead playhead = m_document.playhead();
        playhead.variant = static_cast<Index>(row - 1);
        m_document.setPlayhead(playhead);
    });
    connect(ui().cameras, &QComboBox::activated, this, &PlayerPanel::followCamera);
    connect(&m_document, &Document::cameraChanged, this, [this] {
        if (m_document.camera() != m_followed) {
            ui().cameras->setCurrentIndex(0);
        }
    });
}

void PlayerPanel::followCamera() {
    const auto row = static_cast<size_t>(ui().cameras->currentIndex() - 1);
    if (row < m_cameras.size() && !m_document.previewing() && m_cameras == cameraNodes(m_document.scene())) {
        m_followed = cameraAt(m_document.shown().scene, m_cameras[row]);
        m_document.setCamera(m_followed);
    }
}

void PlayerPanel::listAll() {
    const Scene& scene = m_document.scene();
    m_cameras = cameraNodes(scene);
    ui().cameras->clear();
    ui().cameras->addItem(Text::tr("Free"));
    for (const Index node : m_cameras) {
        const QString& name = scene.nodes[node].name;
        ui().cameras->addItem(name.isEmpty() ? QString::number(ui().cameras->count()) : name);
    }
    ui().variants->clear();
    ui().variants->addItem(Text::tr("Default"));
    for (const QJsonObject& variant : scene.kept.variants) {
        ui().variants->addItem(variant[u"name"].toString());
    }
    ui().choices->setRowVisible(ui().cameras, !m_cameras.empty());
    ui().choices->setRowVisible(ui().variants, !scene.kept.variants.empty());
    listClips();
    listMorphs();
    m_bench.ui.actionSkeleton->setEnabled(!scene.skins.empty());
    const bool hasContent =
        !scene.clips.empty() || !m_morphs.empty() || !m_cameras.empty() || !scene.kept.variants.empty();
    if (std::exchange(m_hadContent, hasContent) != hasContent) {
        m_bench.docks.offer(m_bench.ui.playerDock, hasContent);
    }
    showPlayhead();
}

void PlayerPanel::listClips() {
    const std::vector<Clip>& clips = m_document.scene().clips;
    const QSignalBlocker blocker(ui().clips);
    ui().clips->clear();
    ui().clips->addItem(Text::tr("Rest pose"));
    for (const Clip& clip : clips) {
        ui().clips->addItem(clip.name.isEmpty() ? Text::tr("Clip %1").arg(ui().clips->count()) : clip.name);
    }
    ui().clipSearch->clear();
    ui().clipSearch->setVisible(clips.size() > 5);
    ui().clipControls->setVisible(!clips.empty());
    for (QAction* action : {m_bench.ui.actionPlay, m_bench.ui.actionStepBack, m_bench.ui.actionStepForward}) {
        action->setEnabled(!clips.empty());
    }
}

void PlayerPanel::listMorphs() {
    // More sliders than this would take seconds to make.
    constexpr size_t MostSliders = 300;
    const std::vector<SceneMesh>& meshes = m_document.scene().meshes;
    m_morphs.clear();
    while (ui().morphs->rowCount() > 0) {
        ui().morphs->removeRow(0);
    }
    for (Index mesh = 0; mesh < meshes.size(); ++mesh) {
        for (Index target = 0; target < meshes[mesh].mesh().morphTargets && m_morphs.size() < MostSliders; ++target) {
            const QString title = morphTitle(meshes[mesh], target);
            auto* const label =
                new QLabel(fontMetrics().elidedText(title, Qt::ElideMiddle, 5 * fontMetrics().height()));
            label->setTextFormat(Qt::PlainText);
            label->setToolTip(plainTip(title));
            auto* const field = new SliderField;
            field->setObjectName(QString("morph-%1").arg(m_morphs.size()));
            field->setAccessibleName(title);
            field->setRanges(ranges::Fraction, {-10, 10}, 2);
            connect(field, &SliderField::edited, this, [this, mesh, target](double weight) {
                Playhead playhead = m_document.playhead();
                playhead.morphs[{mesh, target}] = weight;
                m_document.setPlayhead(playhead);
            });
            ui().morphs->addRow(label, field);
            m_morphs.push_back({mesh, target, field});
        }
    }
    ui().morphArea->setVisible(!m_morphs.empty());
}

void PlayerPanel::showPlayhead() {
    const Playhead& playhead = m_document.playhead();
    const QSignalBlocker clipBlocker(ui().clips);
    const QSignalBlocker scrubBlocker(ui().scrub);
    ui().clips->setCurrentRow(static_cast<int>(playhead.clip + 1));
    ui().scrub->setValue(
        m_player.length() > 0 ? static_cast<int>(std::lround(playhead.seconds / m_player.length() * ScrubSteps)) : 0);
    ui().clock->setText(Text::tr("%1 s").arg(QLocale().toString(playhead.seconds, 'f', 2)));
    ui().variants->setCurrentIndex(static_cast<int>(playhead.variant + 1));
    if (QAction* const play = m_bench.ui.actionPlay; play->property("glyph") != (playhead.playing ? "pause" : "play")) {
        play->setProperty("glyph", playhead.playing ? "pause" : "play");
        play->setIcon(glyph(playhead.playing ? "pause" : "play"));
    }
    m_bench.ui.actionPlay->setChecked(playhead.playing);
    for (const auto& [mesh, target, field] : m_morphs) {
        field->setValue(morphWeightOf(m_document.shown().scene, mesh, target));
    }
    followCamera();
}

} // namespace facetry
