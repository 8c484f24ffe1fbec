#include "ui/widgets/status_line.h"

#include "io/export/exporter.h"
#include "scene/model/measure.h"
#include "ui/tools/ruler.h"
#include "ui/widgets/binder.h"

namespace facetry {

StatusLine::StatusLine(const Workbench& bench, std::function<QString()> hint)
    : m_bench(bench), m_hintText(std::move(hint)) {
    QStatusBar* const bar = bench.ui.statusBar;
    m_counts->setObjectName("counts");
    m_frameTime->setObjectName("frameTime");
    m_hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_hint->setForegroundRole(QPalette::PlaceholderText);
    m_hint->setIndent(4);
    // Always room for two lines, or the view would change its size with the hint.
    m_hint->setWordWrap(true);
    m_hint->setFixedHeight(2 * bar->fontMetrics().lineSpacing());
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
        if (changes != Change::View) {
            m_counting.cancel();
            m_countSoon.start();
        }
        if (changes.testAnyFlags(Change::Structure | Change::Nodes)) {
            m_exported.reset();
            showCounts();
        }
        m_hint->setText(m_hintText());
    };
    connect(&bench.document, &Document::changed, this, changed);
    connect(&bench.document, &Document::previewChanged, this, [changed] { changed(Change::All); });
    connect(&bench.viewport, &Viewport::optionsChanged, this, [this] { m_hint->setText(m_hintText()); });
}

void StatusLine::refresh() {
    m_frameTime->setToolTip(Text::tr("How long the last frame took to draw"));
    m_size->setToolTip(Text::tr("The size of the selection, or of everything, along X, Y and Z"));
    m_counts->setToolTip(Text::tr("An export has more vertices where its normals are split"));
    m_hint->setText(m_hintText());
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
    ExportOptions options = ExportOptions::of(m_bench.document.exportSettings());
    // That would take too long after every edit. The export dialog counts it.
    options.look = {};
    m_counting.request(std::bind_front(exportedVertexCount, m_bench.document.atRest(), options),
                       [this](size_t vertices) {
                           m_exported = vertices;
                           showCounts();
                       });
}

} // namespace facetry
