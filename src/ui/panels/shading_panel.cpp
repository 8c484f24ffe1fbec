#include "ui/panels/shading_panel.h"

#include "io/images/images.h"
#include "scene/paint/mode_to_paint.h"
#include "ui/dialogs/prompts.h"
#include "ui/widgets/picture_button.h"

#include <QGridLayout>

#include <set>

namespace facetry {

ShadingPanel::ShadingPanel(const Workbench& bench, const QList<QAction*>& modes, QWidget* parent)
    : Form(parent), m_bench(bench), m_document(bench.document), m_viewport(bench.viewport),
      m_look(lookBinder(m_document)) {
    constexpr int Columns = 4;
    auto* const grid = new QGridLayout(ui().modes);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setSpacing(1);
    for (int at = 0; at < modes.size(); ++at) {
        const ModeInfo& info = allModes()[at];
        auto* const button = new PictureButton(
            QString(":/resources/modes/%1.png").arg(info.name), {48, 48}, [&info] { return info.title(); }, ui().modes);
        button->setObjectName(QString("mode-") + info.name);
        button->setDefaultAction(modes[at]);
        grid->addWidget(button, at / Columns, at % Columns);
        ui().otherMode->addItem({});
    }
    ui().summary->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    connect(ui().otherMode, &QComboBox::activated, this, [this](int row) {
        m_viewport.changeOptions([row](ViewOptions& options) { options.otherMode = static_cast<Mode>(row); });
    });
    connect(&m_viewport, &Viewport::optionsChanged, this, &ShadingPanel::refresh);
    tieToCommand(*ui().modeToPaint, bench.ui.actionModeToPaint);
    bindFields();
    bindEnvironment();
    bindToonAndMatcap();
    follow(m_document, this, Change::Look | Change::Materials, [this] { refresh(); });
    ShadingPanel::retranslate();
}

void ShadingPanel::bindFields() {
    ui().creaseAngle->setRanges(ranges::CreaseAngle, ranges::CreaseAngle, 0);
    ui().wireWidth->setRanges({0.5, 16}, ranges::WireWidth, 1);
    ui().glow->setRanges({0, 2}, ranges::Glow, 2);
    m_look.bind(ui().blend, &Look::blend);
    m_look.bind(ui().blendFrom, &Look::blendFrom);
    m_look.bind(ui().faces, &Look::faces);
    m_look.bind(ui().creaseAngle, &Look::creaseAngle);
    m_look.bind(ui().colorSpace, &Look::colorSpace);
    m_look.bind(ui().antialiasing, &Look::antialiasing);
    const auto wire = [](auto member) {
        return [member](Look & look) -> auto& {
            return look.wire.*member;
        };
    };
    m_look.bind(ui().wireWidth, wire(&Wire::width));
    m_look.bind(ui().wireColor, wire(&Wire::color));
    m_look.bind(ui().wireHighlight, wire(&Wire::highlight));
    m_look.bind(ui().wireFace, wire(&Wire::face));
    m_look.bind(ui().glow, wire(&Wire::glow));
    m_look.bind(ui().wireOverlay, wire(&Wire::overlay));
}

void ShadingPanel::bindEnvironment() {
    ui().environmentIntensity->setRanges({0, 3}, ranges::Intensity, 2);
    ui().environmentRotation->setRanges({-180, 180}, ranges::Rotation, 0);
    ui().exposure->setRanges({0.125, 8}, ranges::Intensity, 2, SliderField::Scale::Logarithmic);
    m_look.bind(ui().environmentIntensity, [](Look& look) -> float& { return look.environment.intensity; });
    m_look.bind(ui().environmentRotation, [](Look& look) -> float& { return look.environment.rotation; });
    m_look.bind(ui().environmentVisible, [](Look& look) -> bool& { return look.environment.visible; });
    m_look.bind(ui().exposure, &Look::exposure);
    m_look.bind(ui().toneMapping, &Look::toneMapping);
    m_look.bind(ui().normalMaps, &Look::normalMaps);
    ignoreStrayWheel(*ui().environment);
    connect(ui().environment, &QComboBox::activated, this, [this](int row) {
        const QString name = ui().environment->itemData(row).toString();
        if (row == ui().environment->count() - 1) {
            askOpenPath(this, ui().environment->accessibleName(), {fileFilter(Text::tr("Images"), {"*.hdr", "*.exr"})},
                        std::bind_front(useEnvironmentFile, m_bench));
        } else if (row == 0 || builtInEnvironment(name)) {
            m_document.switchLook([&](Look& look) { look.environment.map = builtInEnvironment(name); });
        }
        showChoices();
    });
}

void ShadingPanel::showChoices() {
    const auto fill = [](QComboBox* box, const QStringList& titles, const QStringList& names, const QString& chosen) {
        box->clear();
        for (qsizetype at = 0; at < titles.size(); ++at) {
            box->addItem(titles[at], names[at]);
        }
        if (!names.contains(chosen)) {
            box->addItem(QFileInfo(chosen).fileName(), chosen);
        }
        box->addItem(Text::tr("From a File…"));
        box->setCurrentIndex(box->findData(chosen));
    };
    const Look& look = m_document.look();
    fill(ui().environment, {Text::tr("None"), Text::tr("Studio"), Text::tr("Daylight"), Text::tr("Sunset")},
         QStringList{"none"} + QStringList(BuiltInEnvironments.begin(), BuiltInEnvironments.end()),
         look.environment.map ? look.environment.map->name : "none");
    fill(ui().matcap, {Text::tr("Clay"), Text::tr("Plaster"), Text::tr("Wax"), Text::tr("Jade"), Text::tr("Chrome")},
         {BuiltInMatcaps.begin(), BuiltInMatcaps.end()}, look.matcap.name);
}

void ShadingPanel::bindToonAndMatcap() {
    ui().toonBands->setRanges(ranges::Bands, ranges::Bands, 0);
    ui().toonOutline->setRanges({0, 8}, ranges::WireWidth, 1);
    m_look.bind(ui().toonBands, [](Look& look) -> int& { return look.toon.bands; });
    m_look.bind(ui().toonRim, [](Look& look) -> float& { return look.toon.rim; });
    m_look.bind(ui().toonOutline, [](Look& look) -> float& { return look.toon.outline; });
    m_look.bind(ui().toonOutlineColor, [](Look& look) -> glm::vec3& { return look.toon.outlineColor; });
    m_look.bind(ui().matcapColors, [](Look& look) -> bool& { return look.matcap.colors; });
    const auto useFile = [this](const QString& path) {
        const auto use = [this, path](const ImagePtr& image) {
            m_document.switchLook([&](Look& look) { look.matcap = {path, image, look.matcap.colors}; });
        };
        m_bench.jobs.run(
            Text::tr("Opening %1").arg(QFileInfo(path).fileName()),
            [path](Progress& /*progress*/) { return loadImage(path); }, use);
    };
    ignoreStrayWheel(*ui().matcap);
    connect(ui().matcap, &QComboBox::activated, this, [this, useFile](int row) {
        const QString name = ui().matcap->itemData(row).toString();
        if (row == ui().matcap->count() - 1) {
            askOpenPath(this, ui().matcap->accessibleName(), {fileFilter(Text::tr("Images"), imagePatterns())},
                        useFile);
        } else if (builtInMatcap(name)) {
            m_document.switchLook([&](Look& look) { look.matcap = {name, nullptr, look.matcap.colors}; });
        }
        showChoices();
    });
}

void ShadingPanel::retranslate() {
    for (const ModeInfo& info : allModes()) {
        ui().otherMode->setItemText(static_cast<int>(info.mode), info.title());
    }
    refresh();
}

void ShadingPanel::refresh() {
    const Look& look = m_document.look();
    const Scene& scene = m_document.scene();
    const bool split = m_viewport.options().compare == Compare::Split;
    // A setting shows if anything on screen uses it: the mode, the one beside it, or a material's own.
    std::set<Mode> modes{look.mode, split ? m_viewport.options().otherMode : look.mode};
    for (const Material& material : scene.materials) {
        modes.insert(look.modeOf(material));
    }
    const auto uses = [&](NormalSource source) {
        return std::ranges::any_of(modes, [&](Mode mode) { return look.normalSourceOf(mode) == source; });
    };
    const bool blended = uses(NormalSource::Blended);
    const bool neon = modes.contains(Mode::Neon);

    QFormLayout* const rows = ui().settings;
    rows->setRowVisible(ui().otherMode, split);
    rows->setRowVisible(ui().modeToPaint, canBecomePaint(look.mode));
    rows->setRowVisible(ui().blend, blended);
    rows->setRowVisible(ui().blendFrom, blended);
    rows->setRowVisible(ui().faces, blended || neon || look.wire.overlay);
    rows->setRowVisible(ui().creaseAngle,
                        uses(NormalSource::Shading) || (blended && look.blendFrom == BlendFrom::File));
    const bool classic =
        std::ranges::any_of(modes, [](Mode mode) { return modeInfo(mode).model.lit && mode != Mode::Pbr; });
    const bool pbr = modes.contains(Mode::Pbr);
    rows->setRowVisible(ui().colorSpace, classic);
    rows->setRowVisible(ui().normalMaps, classic && std::ranges::any_of(scene.materials, [](const Material& material) {
                                             return material.map(MapKind::Normal).usable();
                                         }));
    for (QWidget* field : QList<QWidget*>{ui().environment, ui().environmentIntensity, ui().environmentRotation,
                                          ui().environmentVisible}) {
        rows->setRowVisible(field, pbr || look.environment.visible);
    }
    for (QWidget* field : QList<QWidget*>{ui().exposure, ui().toneMapping}) {
        rows->setRowVisible(field, pbr || look.exposure != 1 || look.toneMapping != ToneMapping::None);
    }
    showChoices();
    for (QWidget* field : QList<QWidget*>{ui().toonBands, ui().toonRim, ui().toonOutline, ui().toonOutlineColor}) {
        rows->setRowVisible(field, modes.contains(Mode::Toon));
    }
    for (QWidget* field : QList<QWidget*>{ui().matcap, ui().matcapColors}) {
        rows->setRowVisible(field, modes.contains(Mode::Matcap));
    }
    rows->setRowVisible(ui().wireColor, neon || look.wire.overlay);
    rows->setRowVisible(ui().wireOverlay, look.mode != Mode::Neon);
    for (QWidget* field :
         std::initializer_list<QWidget*>{ui().wireWidth, ui().wireHighlight, ui().wireFace, ui().glow}) {
        rows->setRowVisible(field, neon);
    }
    ui().creaseAngle->setEnabled(std::ranges::any_of(scene.meshes, [](const SceneMesh& entry) {
        return entry.mesh().normals().empty() && entry.mesh().missingNormals == MissingNormals::Creased;
    }));
    ui().otherMode->setCurrentIndex(static_cast<int>(m_viewport.options().otherMode));
    ui().summary->setText(modeInfo(look.mode).summary());
    m_look.refresh();
}

} // namespace facetry
