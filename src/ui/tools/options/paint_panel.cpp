#include "ui/tools/options/paint_panel.h"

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
    ui().scope->setForegroundRole(QPalette::Link);
    for (const Tool* tool : allTools()) {
        addToolKeyRows(bench, *tool, *ui().toolKeys, m_options);
    }
    tieCommands();
    bindFields();
    connect(&bench.document, &Document::lockedChanged, this, &QWidget::setDisabled);
    connect(&bench.viewport, &Viewport::optionsChanged, this, &PaintPanel::refresh);
    follow(bench.document, this, Change::Nodes | Change::Look | Change::View, [this] { refresh(); });
}

void PaintPanel::tieCommands() {
    // Each has the name of its action.
    for (QAbstractButton* button :
         QList<QAbstractButton*>{ui().onBrush, ui().onFaces, ui().onEdges, ui().onPiece, ui().onMaterial, ui().onRegion,
                                 ui().mirrorX, ui().mirrorY, ui().mirrorZ, ui().sharpFromFile, ui().sharpByAngle,
                                 ui().clearSharp, ui().previewTool, ui().applyTool}) {
        const QString name = button->objectName();
        tieToCommand(*button, m_bench.actionNamed(QString("action") + name.front().toUpper() + name.mid(1)));
    }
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
}

void PaintPanel::showRows(const BrushSettings& brush) {
    QFormLayout& rows = *ui().brushRows;
    const bool marksEdges = brush.target == PaintTarget::Edges && !brush.usesStrength();
    for (QWidget* field : QList<QWidget*>{ui().radius, ui().falloff, ui().usePressure, ui().reachHidden}) {
        rows.setRowVisible(field, brush.target == PaintTarget::Brush);
    }
    rows.setRowVisible(ui().strength, brush.usesStrength());
    rows.setRowVisible(ui().angle, marksEdges || brush.target == PaintTarget::Region);
    rows.setRowVisible(ui().brushNormals, brush.tool->group != ToolGroup::Colors);
    ui().sharpEdgeRow->setVisible(marksEdges);
}

void PaintPanel::refresh() {
    const Document& document = m_bench.document;
    QStringList names;
    for (const Index node : document.selectedNodes()) {
        names << document.scene().nodes[node].name;
    }
    constexpr qsizetype Longest = 48;
    const QString list = names.join(", ");
    ui().scope->setText(Text::tr("Painting only: %1").arg(list.size() > Longest ? list.left(Longest) + "…" : list));
    ui().scope->setVisible(!names.isEmpty());
    ui().applyTool->setText(names.isEmpty() ? Text::tr("Apply to All") : Text::tr("Apply to Selection"));
    const BrushSettings& brush = m_bench.viewport.options().brush;
    ui().toolTitle->setText(brush.tool->title());
    ui().toolSummary->setText(brush.tool->tip());
    showRows(brush);
    m_options.refresh();
}

} // namespace facetry
