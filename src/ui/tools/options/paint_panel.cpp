#include "ui/tools/options/paint_panel.h"

#include "editor/tools/whole_mesh.h"
#include "scene/model/mesh_edits.h"
#include "ui/tools/options/tool_key_rows.h"

namespace facetry {

PaintPanel::PaintPanel(const Workbench& bench, QWidget* parent)
    : Form(parent), m_bench(bench),
      m_options(
          bench.document, [this] { return &m_bench.viewport.options(); },
          [this](const QString& /*text*/, const auto& change, Document::Gesture /*gesture*/) {
              m_bench.viewport.changeOptions(change);
          }),
      m_backFaces(bench, *ui().backFaces) {
    ui().paintMode->setDefaultAction(bench.ui.actionPaint);
    ui().scope->setForegroundRole(QPalette::PlaceholderText);
    std::ranges::for_each(allTools(), [this](const Tool* tool) { addTool(*tool); });
    const QList<QAbstractButton*> targets{ui().onBrush, ui().onFaces,    ui().onEdges,
                                          ui().onPiece, ui().onMaterial, ui().onRegion};
    for (QAbstractButton* button : targets) {
        bindChoice(button, &BrushSettings::target, static_cast<PaintTarget>(targets.indexOf(button)));
    }
    bindFields();
    connectApply();
    connectWholeMesh();
    connect(ui().showPaint, &QAbstractButton::clicked, bench.ui.actionShowPaint, &QAction::trigger);
    connect(&bench.viewport, &Viewport::optionsChanged, this, &PaintPanel::refresh);
    follow(bench.document, this, Change::Nodes | Change::Look | Change::View, [this] { refresh(); });
}

template <typename T> void PaintPanel::bindChoice(QAbstractButton* button, T BrushSettings::*member, T value) {
    connect(button, &QAbstractButton::clicked, this, [this, member, value] {
        m_bench.viewport.changeOptions([&](ViewOptions& options) {
            options.brush.*member = value;
            options.painting = true;
        });
        refresh();
    });
    m_options.show(
        [button, member, value](const ViewOptions& options) { button->setChecked(options.brush.*member == value); });
}

void PaintPanel::addTool(const Tool& tool) {
    QGridLayout* const grid =
        std::array{ui().tools, ui().aimTools, ui().colorTools}.at(static_cast<size_t>(tool.group));
    const int columns = tool.group == ToolGroup::Aims ? 3 : 4;
    auto* const button = new QToolButton;
    button->setObjectName(tool.name);
    button->setIcon(glyph(tool.name));
    button->setIconSize({22, 22});
    button->setCheckable(true);
    button->setAutoRaise(true);
    button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    grid->addWidget(button, grid->count() / columns, grid->count() % columns);
    bindChoice(button, &BrushSettings::tool, &tool);
    m_options.show([button, &tool](const ViewOptions& /*options*/) {
        button->setText(tool.title());
        button->setToolTip(QString("%1 (%2)").arg(tool.tip(), tool.shortcut));
    });
    addToolKeyRows(m_bench, tool, *ui().toolKeys, m_options);
}

void PaintPanel::connectApply() {
    m_options.bind(ui().previewTool, &ViewOptions::previewsTool);
    connect(ui().applyTool, &QAbstractButton::clicked, this, [this] {
        Document& document = m_bench.document;
        m_bench.viewport.changeOptions([](ViewOptions& options) { options.previewsTool = false; });
        document.showPaint();
        m_bench.jobs.edit(Text::tr("Paint"),
                          [shown = document.shown(), selected = document.selectedNodes(),
                           brush = m_bench.viewport.options().brush](Project& project, Progress& progress) {
                              paintShown(project, shown, selected, brush, progress);
                          });
    });
    m_options.show([this](const ViewOptions& options) {
        ui().toolActions->setVisible(options.brush.tool->group != ToolGroup::Normals);
        ui().previewTool->setEnabled(options.painting);
        ui().applyTool->setText(m_bench.document.selectedNodes().empty() ? Text::tr("Apply to All")
                                                                         : Text::tr("Apply to Selection"));
    });
}

void PaintPanel::bindFields() {
    const auto brush = [](auto member) {
        return [member](ViewOptions & options) -> auto& {
            return options.brush.*member;
        };
    };
    ui().radius->setRanges(ranges::BrushRadius, ranges::BrushRadius, 0, SliderField::Scale::Logarithmic);
    ui().angle->setRanges(ranges::CreaseAngle, ranges::CreaseAngle, 0);
    m_options.bind(ui().radius, brush(&BrushSettings::radius));
    m_options.bind(ui().strength, brush(&BrushSettings::strength));
    m_options.bind(ui().falloff, brush(&BrushSettings::falloff));
    m_options.bind(ui().angle, brush(&BrushSettings::angle));
    m_options.bind(ui().usePressure, brush(&BrushSettings::usePressure));
    m_options.bind(ui().reachHidden, brush(&BrushSettings::reachHidden));
    m_options.bind(ui().brushNormals, &ViewOptions::brushNormals);
    m_options.bind(ui().paintView, &ViewOptions::paintView);
    const std::array mirrors{ui().mirrorX, ui().mirrorY, ui().mirrorZ};
    for (int axis = 0; axis < 3; ++axis) {
        m_options.bind(mirrors[axis], [axis](ViewOptions& options) -> bool& { return options.brush.mirror[axis]; });
    }
    m_options.show([this](const ViewOptions& options) {
        for (QWidget* field : QList<QWidget*>{ui().radius, ui().falloff, ui().usePressure, ui().reachHidden}) {
            field->setEnabled(options.brush.target == PaintTarget::Brush);
        }
        ui().strength->setEnabled(options.brush.usesStrength());
    });
}

void PaintPanel::connectWholeMesh() {
    using Meshes = std::span<const Index>;
    const auto run = [this](const std::function<void(Project&, Meshes)>& change) {
        m_bench.document.showPaint();
        m_bench.jobs.edit(Text::tr("Paint"),
                          [change, roots = m_bench.document.selectedNodes()](Project& project, Progress& /*progress*/) {
                              change(project, meshesUnder(project.scene, roots));
                          });
    };
    const auto on = [this, run](QAbstractButton* button, const std::function<void(Project&, Meshes)>& change) {
        connect(button, &QAbstractButton::clicked, this, [run, change] { run(change); });
    };
    for (const auto& entry :
         {std::pair(ui().softenAll, toolNamed("soften")), std::pair(ui().hardenAll, toolNamed("harden")),
          std::pair(ui().eraseAll, toolNamed("erase"))}) {
        on(entry.first,
           [tool = entry.second](Project& project, Meshes meshes) { paintMeshes(project, meshes, *tool); });
    }
    on(ui().invert, invertPaint);
    on(ui().fromSharpness, paintBySharpness);
    on(ui().sharpFromFile, markSplitEdges);
    on(ui().clearSharp, clearSharpEdges);
    connect(ui().sharpByAngle, &QAbstractButton::clicked, this, [this, run] {
        run([degrees = m_bench.viewport.options().brush.angle](Project& project, Meshes meshes) {
            markEdgesByAngle(project, meshes, degrees);
        });
    });
}

void PaintPanel::refresh() {
    const Document& document = m_bench.document;
    QStringList names;
    for (const Index node : document.selectedNodes()) {
        names << document.scene().nodes[node].name;
    }
    constexpr qsizetype Longest = 48;
    const QString list = names.join(", ");
    ui().scope->setText(
        names.isEmpty() ? Text::tr("Painting every mesh. Ctrl+click confines it.")
                        : Text::tr("Painting only: %1").arg(list.size() > Longest ? list.left(Longest) + "…" : list));
    ui().showPaint->setChecked(m_bench.ui.actionShowPaint->isChecked());
    m_options.refresh();
}

} // namespace facetry
