#include "ui/viewport/viewport_overlay.h"

#include "render/mode_sheet.h"
#include "scene/animation/skeleton.h"
#include "ui/viewport/legends.h"
#include "ui/viewport/skeleton_overlay.h"

#include <QVBoxLayout>

namespace facetry {

ViewportOverlay::ViewportOverlay(Document& document, Viewport& viewport, const ViewportTools& tools)
    : QWidget(&viewport.surface()), m_document(document), m_viewport(viewport), m_tools(tools) {
    setAttribute(Qt::WA_TransparentForMouseEvents);
    auto* const filling = new QVBoxLayout(parentWidget());
    filling->setContentsMargins(0, 0, 0, 0);
    filling->addWidget(this);
    auto* const badges = new QVBoxLayout(this);
    m_before->setObjectName("beforeBadge");
    m_isolated->setObjectName("isolatedBadge");
    for (QLabel* badge : {m_before, m_isolated}) {
        badge->setStyleSheet("background: #ff9e26; color: #1c1408; border-radius: 5px; padding: 3px 8px");
        badges->addWidget(badge, 0, Qt::AlignLeft);
    }
    badges->addStretch();
    connect(&viewport, &Viewport::optionsChanged, this, qOverload<>(&QWidget::update));
    connect(&viewport, &Viewport::overlayChanged, this, qOverload<>(&QWidget::update));
    connect(&document, &Document::changed, this, &ViewportOverlay::showBadges);
    showBadges();
}

void ViewportOverlay::showBadges() {
    m_before->setText(Text::tr("Original: A shows your paint"));
    m_before->setVisible(m_document.view().before);
    m_isolated->setText(Text::tr("Isolated: Shift+H shows all"));
    m_isolated->setVisible(!m_document.view().isolated.empty());
}

void ViewportOverlay::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    if (!m_viewport.failure().isEmpty()) {
        painter.fillRect(rect(), palette().window());
        painter.drawText(rect().adjusted(30, 30, -30, -30), Qt::AlignCenter | Qt::TextWordWrap, m_viewport.failure());
        return;
    }
    if (m_document.shown().scene.meshes.empty() && !isSkeletonOnly(m_document.shown().scene) && !m_document.locked()) {
        drawLabel(painter, rect(), Qt::AlignCenter, Text::tr("Drop a model here, or choose File > Open."));
    }
    const ViewOptions& options = m_viewport.options();
    if (m_document.origin().isSample && !m_document.modified() && !options.painting &&
        options.compare == Compare::Off) {
        drawLabel(painter, rect().adjusted(0, 0, 0, -8), Qt::AlignHCenter | Qt::AlignBottom,
                  Text::tr("Drop a model here, or press P and paint on this island."));
    }
    if (options.compare != Compare::Grid) {
        if (options.skeleton) {
            paintSkeleton(painter, m_document.shown().scene, m_viewport.screenAt({}));
        }
        if (options.paintView) {
            paintPaintLegend(painter, height());
        } else if (m_document.look().mode == Mode::Weights) {
            paintWeightLegend(painter, height());
        }
    }
    // The tool that is asked first lies on top.
    std::for_each(m_tools.rbegin(), m_tools.rend(), [&](const auto& tool) {
        painter.save();
        tool->paint(painter);
        painter.restore();
    });
}

} // namespace facetry
