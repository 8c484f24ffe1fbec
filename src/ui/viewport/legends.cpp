#include "ui/viewport/legends.h"

#include "ui/tools/viewport_tool.h"

namespace facetry {

void paintPaintLegend(QPainter& painter, int height) {
    const std::array entries{
        std::pair(paint_colors::Unpainted, Text::tr("Unpainted")), std::pair(paint_colors::Soft, Text::tr("Soft")),
        std::pair(paint_colors::Hard, Text::tr("Hard")), std::pair(paint_colors::Aimed, Text::tr("Aimed")),
        std::pair(paint_colors::SharpEdge, Text::tr("Sharp edge"))};
    const int line = painter.fontMetrics().height() + 3;
    int widest = 0;
    for (const auto& [color, text] : entries) {
        widest = std::max(widest, painter.fontMetrics().horizontalAdvance(text));
    }
    const int rows = static_cast<int>(entries.size());
    const QRectF panel(12, height - rows * line - 24, widest + 42, rows * line + 12);
    painter.setPen(Qt::NoPen);
    painter.setBrush(overlay_colors::Panel);
    painter.drawRoundedRect(panel, 6, 6);
    QRectF row(panel.x() + 30, panel.y() + 6, widest + 4, line);
    for (const auto& [color, text] : entries) {
        const double thickness = color == paint_colors::SharpEdge ? 3 : 12;
        painter.setPen(Qt::NoPen);
        painter.setBrush(QColor(color));
        painter.drawRoundedRect(QRectF(panel.x() + 10, row.center().y() - thickness / 2, 12, thickness), 2, 2);
        painter.setPen(Qt::white);
        painter.drawText(row, Qt::AlignVCenter, text);
        row.translate(0, line);
    }
}

void paintWeightLegend(QPainter& painter, int height) {
    const int line = painter.fontMetrics().height();
    const QRectF panel(12, height - 2 * line - 26, 220, 2 * line + 14);
    const QRectF bar(panel.x() + 10, panel.y() + 9, panel.width() - 20, line * 0.7);
    QLinearGradient ramp(bar.topLeft(), bar.topRight());
    for (size_t stop = 0; stop < WeightRamp.size(); ++stop) {
        ramp.setColorAt(static_cast<double>(stop) / (WeightRamp.size() - 1), QColor(WeightRamp[stop]));
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(overlay_colors::Panel);
    painter.drawRoundedRect(panel, 6, 6);
    painter.setBrush(ramp);
    painter.drawRoundedRect(bar, 3, 3);
    painter.setPen(Qt::white);
    const QRectF words(bar.x(), bar.bottom() + 4, bar.width(), line);
    painter.drawText(words, Qt::AlignLeft, Text::tr("0 soft"));
    painter.drawText(words, Qt::AlignRight, Text::tr("faceted 1"));
}

} // namespace facetry
