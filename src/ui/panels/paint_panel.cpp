#include "ui/panels/paint_panel.h"

#include "editor/stroke.h"
#include "scene/mesh_edits.h"

namespace facetry {

PaintPanel::PaintPanel(Document& document, Viewport& viewport, JobRunner& jobs, QAction* paintMode, QWidget* parent)
    : Form(parent), m_document(document), m_viewport(viewport), m_jobs(jobs),
      m_options(
          document, [&viewport] { return &viewport.options(); },
          [&viewport](const QString& /*text*/, const auto& change, Document::Gesture /*gesture*/) {
              viewport.changeOptions(change);
          }) {
    ui().paintMode->setDefaultAction(paintMode);
    ui().scope->setForegroundRole(QPalette::PlaceholderText);
    // In the order of BrushTool.
    const std::array buttons{ui().soften, ui().harden, ui().set, ui().blur, ui().fillPolygon, ui().fillPiece};
    for (size_t at = 0; at < buttons.size(); ++at) {
        const auto tool = static_cast<BrushTool>(at);
        connect(buttons[at], &QAbstractButton::clicked, this, [this, tool] {
            m_viewport.changeOptions([tool](ViewOptions& options) {
                options.brush.tool = tool;
                options.painting = true;
            });
            refresh();
        });
        m_options.show([button = buttons[at], tool](const ViewOptions& options) {
            button->setChecked(options.brush.tool == tool);
        });
    }
    bindFields();
    connectWholeMesh();
    connect(&viewport, &Viewport::optionsChanged, this, &PaintPanel::refresh);
    follow(document, this, Change::Nodes, [this] { refresh(); });
}

void PaintPanel::bindFields() {
    const auto brush = [](auto member) {
        return [member](ViewOptions & options) -> auto& {
            return options.brush.*member;
        };
    };
    ui().radius->setRanges(ranges::BrushRadius, ranges::BrushRadius, 0, SliderField::Scale::Logarithmic);
    m_options.bind(ui().radius, brush(&BrushSettings::radius));
    m_options.bind(ui().strength, brush(&BrushSettings::strength));
    m_options.bind(ui().falloff, brush(&BrushSettings::falloff));
    m_options.bind(ui().value, brush(&BrushSettings::value));
    m_options.bind(ui().usePressure, brush(&BrushSettings::usePressure));
    m_options.bind(ui().reachHidden, brush(&BrushSettings::reachHidden));
    m_options.bind(ui().weightRamp, &ViewOptions::weightRamp);
    const std::array mirrors{ui().mirrorX, ui().mirrorY, ui().mirrorZ};
    for (int axis = 0; axis < 3; ++axis) {
        m_options.bind(mirrors[axis], [axis](ViewOptions& options) -> bool& { return options.brush.mirror[axis]; });
    }
    m_options.show([this](const ViewOptions& options) {
        for (QWidget* field : {ui().radius, ui().strength, ui().falloff}) {
            field->setEnabled(!options.brush.fills());
        }
    });
}

void PaintPanel::connectWholeMesh() {
    const auto reweigh = [this](const QString& text, const std::function<float(float)>& change, bool fromSharpness) {
        m_jobs.edit(text, [change, fromSharpness, root = m_document.selection().node()](Project& project,
                                                                                        Progress& /*progress*/) {
            const std::vector<Index> meshes = meshesUnder(project.scene, root);
            if (fromSharpness) {
                takeWeights(project.scene, meshes, WeightSource::Angle, project.look.creaseAngle);
            }
            project = withWeights(project, meshes, change);
        });
    };
    connect(ui().fillMesh, &QAbstractButton::clicked, this, [this, reweigh] {
        reweigh(
            Text::tr("Fill Weights"), [value = m_viewport.options().brush.value](float /*weight*/) { return value; },
            false);
    });
    connect(ui().invert, &QAbstractButton::clicked, this, [reweigh] {
        reweigh(
            Text::tr("Invert Weights"), [](float weight) { return 1 - weight; }, false);
    });
    connect(ui().fromSharpness, &QAbstractButton::clicked, this,
            [reweigh] { reweigh(Text::tr("Weights from Sharpness"), std::identity(), true); });
}

void PaintPanel::refresh() {
    const Index node = m_document.selection().node();
    ui().scope->setText(node == NoIndex
                            ? Text::tr("Applies to every mesh. Select one in the Scene panel to narrow it.")
                            : Text::tr("Applies to \"%1\".").arg(m_document.scene().nodes[node].name.left(40)));
    m_options.refresh();
}

} // namespace facetry
