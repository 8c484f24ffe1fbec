#include "ui/widgets/status_line.h"

#include "scene/measure.h"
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
    bar->addPermanentWidget(m_counts);
    bar->addPermanentWidget(m_frameTime);
    bench.jobs.hide();

    connect(
        &bench.viewport, &Viewport::frameDrawn, this,
        [this](double milliseconds) {
            m_frameTime->setText(Text::tr("%1 ms").arg(QLocale().toString(milliseconds, 'f', 1)));
        },
        Qt::QueuedConnection);
    connect(&bench.viewport, &Viewport::optionsChanged, this, &StatusLine::refresh);
    connect(&bench.document, &Document::previewChanged, this, &StatusLine::refresh);
    follow(bench.document, this, Change::Structure | Change::Nodes, [this] { refresh(); });
}

void StatusLine::refresh() {
    const Scene& scene = m_bench.document.shown().scene;
    const Counts counts = count(scene.placements());
    const auto number = [](size_t value) { return QLocale().toString(qulonglong{value}); };
    m_counts->setText(Text::tr("Faces %1   Triangles %2   Vertices %3")
                          .arg(number(counts.polygons), number(counts.triangles), number(counts.vertices)));
    m_frameTime->setToolTip(Text::tr("How long the last frame took to draw"));
    const ViewOptions& options = m_bench.viewport.options();
    if (options.painting) {
        m_hint->setText(
            Text::tr("Drag on the model to paint, beside it to orbit. Ctrl inverts, Shift blurs, [ and ] resize."));
    } else if (options.compare == Compare::Grid) {
        m_hint->setText(Text::tr("Click a picture to choose its mode. Drag to orbit them all."));
    } else {
        m_hint->setText(Text::tr(
            "Drag to orbit, right-drag to pan, scroll to zoom, click to select. Keys 1 to 0 switch the mode."));
    }
}

} // namespace facetry
