#include "ui/widgets/status_line.h"

#include "io/exporter.h"
#include "scene/measure.h"
#include "ui/viewport/ruler.h"
#include "ui/widgets/binder.h"

namespace facetry {

StatusLine::StatusLine(const Workbench& bench) : m_bench(bench) {
    QStatusBar* const bar = bench.ui.statusBar;
    m_counts->setObjectName("counts");
    m_frameTime->setObjectName("frameTime");
    m_hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_hint->setForegroundRole(QPalette::PlaceholderText);
    m_hint->setIndent(4);
    m_frameTime->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_frameTime->setFixedWidth(bar->fontMetrics().horizontalAdvance("0000.0 ms") + 8);
    bar->addWidget(m_hint, 1);
    bar->addPermanentWidget(&bench.jobs);
    m_size->setObjectName("modelSize");
    m_size->setContentsMargins(0, 0, 10, 0);
    bar->addPermanentWidget(m_size);
    bar->addPermanentWidget(m_counts);
    connect(&bench.document, &Document::selectionChanged, this, &StatusLine::showSize);
    bar->addPermanentWidget(m_frameTime);
    bench.jobs.hide();

    connect(
        &bench.viewport, &Viewport::frameDrawn, this,
        [this](double milliseconds) {
            m_frameTime->setText(Text::tr("%1 ms").arg(QLocale().toString(milliseconds, 'f', 1)));
        },
        Qt::QueuedConnection);
    // Counting takes as long as baking, so it waits for a pause.
    m_countSoon.setSingleShot(true);
    m_countSoon.setInterval(500);
    connect(&m_countSoon, &QTimer::timeout, this, &StatusLine::countExported);
    const auto changed = [this](Changes changes) {
        m_counting.cancel();
        m_countSoon.start();
        if (changes.testAnyFlags(Change::Structure | Change::Nodes)) {
            m_exported.reset();
            showCounts();
        }
        m_hint->setText(hint());
    };
    connect(&bench.document, &Document::changed, this, changed);
    connect(&bench.document, &Document::previewChanged, this, [changed] { changed(Change::All); });
    connect(&bench.viewport, &Viewport::optionsChanged, this, [this] { m_hint->setText(hint()); });
}

void StatusLine::refresh() {
    m_frameTime->setToolTip(Text::tr("How long the last frame took to draw"));
    m_size->setToolTip(Text::tr("The size of the selection, or of everything, along X, Y and Z"));
    m_counts->setToolTip(Text::tr("An export has more vertices where its normals are split"));
    m_hint->setText(hint());
    showCounts();
}

void StatusLine::showSize() {
    const Document& document = m_bench.document;
    const std::vector<Placement> placements = document.atRest().scene.placementsUnder(
        document.previewing() ? std::vector<Index>() : document.selectedNodes());
    const glm::dvec3 size = outlineBounds(placements).size();
    m_size->setText(placements.empty() ? QString() : lengthText(document, {size.x, size.y, size.z}));
}

void StatusLine::showCounts() {
    showSize();
    const Counts counts = count(m_bench.document.atRest().scene.placements());
    const QString own = Text::tr("Faces %1   Triangles %2   Vertices %3")
                            .arg(countText(counts.polygons), countText(counts.triangles), countText(counts.vertices));
    m_counts->setText(m_exported ? Text::tr("%1 (%2 exported)").arg(own, countText(*m_exported)) : own);
}

void StatusLine::countExported() {
    m_counting.request(std::bind_front(exportedVertexCount, m_bench.document.atRest(), ExportOptions()),
                       [this](size_t vertices) {
                           m_exported = vertices;
                           showCounts();
                       });
}

QString StatusLine::hint() const {
    const ViewOptions& options = m_bench.viewport.options();
    if (options.measuring) {
        return Text::tr("Click two points to measure. They snap to corners.");
    }
    if (options.section && !options.painting) {
        return Text::tr("Drag the grip to move the cut. Click it for the next axis.");
    }
    if (!options.painting) {
        return options.compare == Compare::Grid
                   ? Text::tr("Click a picture to choose its mode. Drag to orbit them all.")
                   : Text::tr("Drag to orbit, right-drag to pan, scroll to zoom. Keys 1 to 0 switch the mode.");
    }
    const ModeInfo& mode = modeInfo(m_bench.document.look().mode);
    const bool showsPaint =
        mode.normal == NormalSource::Shading || mode.normal == NormalSource::Blended || mode.mode == Mode::Weights;
    if (!showsPaint && !options.paintView) {
        return Text::tr("Paint does not show in this mode. Press 7 for Blinn-Phong, or W for the paint view.");
    }
    if (options.brush.target == PaintTarget::Edges) {
        return Text::tr("Click or drag along edges, double-click for a loop. Harden marks them sharp, Soften smooth.");
    }
    return options.brush.fills()
               ? Text::tr("Click to fill what is lit up. Ctrl+click selects, and a selection confines the paint.")
               : Text::tr("Drag on the model to paint, beside it to orbit. Ctrl inverts, Shift blurs, [ and ] resize.");
}

} // namespace facetry
