#include "ui/panels/shading_panel.h"

#include "ui/dialogs/prompts.h"

#include <QGridLayout>
#include <QStylePainter>

#include <set>

namespace facetry {
namespace {

/// A picture over a name that may take two lines, which a tool button's own label cannot.
class ModeButton : public QToolButton {
public:
    ModeButton(QAction* action, const ModeInfo& info, QWidget* parent)
        : QToolButton(parent), m_info(info), m_picture(QString(":/resources/modes/%1.png").arg(info.name)) {
        setObjectName(QString("mode-") + info.name);
        setDefaultAction(action);
        setAutoRaise(true);
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    }

    QSize sizeHint() const override {
        return {PictureSide + 12, PictureSide + 6 + 2 * QFontMetrics(labelFont()).height()};
    }
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QStylePainter painter(this);
        QStyleOptionToolButton option;
        initStyleOption(&option);
        option.text.clear();
        option.icon = {};
        painter.drawComplexControl(QStyle::CC_ToolButton, option);
        m_picture.paint(&painter, QRect(0, 4, width(), PictureSide), Qt::AlignCenter,
                        isEnabled() ? QIcon::Normal : QIcon::Disabled);
        painter.setFont(labelFont());
        painter.drawText(rect().adjusted(1, PictureSide + 4, -1, 0), Qt::AlignHCenter | Qt::AlignTop | Qt::TextWordWrap,
                         m_info.title());
    }

private:
    static constexpr int PictureSide = 48;

    QFont labelFont() const {
        QFont smaller = font();
        smaller.setPixelSize(QFontInfo(font()).pixelSize() * 9 / 10);
        return smaller;
    }

    const ModeInfo& m_info;
    QIcon m_picture;
};

} // namespace

ShadingPanel::ShadingPanel(const Workbench& bench, const QList<QAction*>& modes, QWidget* parent)
    : Form(parent), m_bench(bench), m_document(bench.document), m_viewport(bench.viewport),
      m_look(lookBinder(m_document)) {
    constexpr int Columns = 4;
    auto* const grid = new QGridLayout(ui().modes);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setSpacing(1);
    for (int at = 0; at < modes.size(); ++at) {
        grid->addWidget(new ModeButton(modes[at], allModes()[at], ui().modes), at / Columns, at % Columns);
        ui().otherMode->addItem({});
    }
    // The sentence takes the room that the last row leaves.
    const int used = static_cast<int>(modes.size()) % Columns;
    grid->addWidget(ui().summary, grid->rowCount() - (used > 0 ? 1 : 0), used, 1, Columns - used);
    ui().summary->setContentsMargins(6, 0, 0, 0);
    ui().summary->setAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    ui().summary->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    connect(ui().loadLook, &QAbstractButton::clicked, bench.ui.actionLoadLook, &QAction::trigger);
    connect(ui().saveLook, &QAbstractButton::clicked, bench.ui.actionSaveLook, &QAction::trigger);
    connect(ui().otherMode, &QComboBox::activated, this, [this](int row) {
        m_viewport.changeOptions([row](ViewOptions& options) { options.otherMode = static_cast<Mode>(row); });
    });
    connect(&m_viewport, &Viewport::optionsChanged, this, &ShadingPanel::refresh);
    bindFields();
    bindEnvironment();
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
            m_document.editLook(Text::tr("Change Environment"),
                                [&](Look& look) { look.environment.map = builtInEnvironment(name); });
        }
        showEnvironment();
    });
}

void ShadingPanel::showEnvironment() {
    QComboBox* const box = ui().environment;
    const EnvironmentPtr& map = m_document.look().environment.map;
    const std::array titles{Text::tr("Studio"), Text::tr("Daylight"), Text::tr("Sunset")};
    box->clear();
    box->addItem(Text::tr("None"));
    for (size_t at = 0; at < titles.size(); ++at) {
        box->addItem(titles[at], BuiltInEnvironments.at(at));
    }
    if (map && box->findData(map->name) < 0) {
        box->addItem(QFileInfo(map->name).fileName(), map->name);
    }
    box->addItem(Text::tr("From a File…"));
    box->setCurrentIndex(map ? box->findData(map->name) : 0);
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
        return std::ranges::any_of(modes, [&](Mode mode) { return modeInfo(mode).normal == source; });
    };
    const bool blended = uses(NormalSource::Blended);
    const bool neon = modes.contains(Mode::Neon);

    QFormLayout* const rows = ui().settings;
    rows->setRowVisible(ui().otherMode, split);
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
    showEnvironment();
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
