#include "render/mode_sheet.h"

#include "base/errors.h"
#include "scene/model/measure.h"

#include <QPainter>

namespace facetry {

std::vector<QRect> modeCells(const QSize& size) {
    const int count = static_cast<int>(allModes().size());
    const auto cellFor = [&](int columns) {
        return QSize(size.width() / columns, size.height() / ((count + columns - 1) / columns));
    };
    const auto side = [&](int columns) { return std::min(cellFor(columns).width(), cellFor(columns).height()); };
    int best = 1;
    for (int columns = 2; columns <= count; ++columns) {
        best = side(columns) > side(best) ? columns : best;
    }
    const QSize cell = cellFor(best).expandedTo({1, 1});
    std::vector<QRect> cells;
    for (int at = 0; at < count; ++at) {
        const int inRow = std::min(best, count - at / best * best);
        const int left = (size.width() - inRow * cell.width()) / 2;
        cells.emplace_back(QPoint(left + at % best * cell.width(), at / best * cell.height()), cell);
    }
    return cells;
}

QRect drawLabel(QPainter& painter, const QRect& area, Qt::Alignment alignment, const QString& text) {
    const int pad = painter.fontMetrics().height() / 2;
    const QRect words =
        painter.boundingRect(area.adjusted(2 * pad, pad, -2 * pad, -pad), static_cast<int>(alignment), text);
    const QRect tag = words.adjusted(-pad, -pad / 3, pad, pad / 3);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(14, 14, 20, 185));
    painter.drawRoundedRect(tag, pad * 0.7, pad * 0.7);
    painter.setPen(QColor(240, 240, 246));
    painter.drawText(words, Qt::AlignCenter | Qt::TextDontClip, text);
    painter.restore();
    return tag;
}

QImage renderModeSheet(Renderer& renderer, const Project& project, const QSize& size) {
    const glm::vec4 background = project.look.background;
    QImage sheet(size, background.a == 1 ? QImage::Format_RGB32 : QImage::Format_ARGB32_Premultiplied);
    if (sheet.isNull()) {
        throw Error(Text::tr("There is not enough memory."));
    }
    sheet.fill(QColor::fromRgbF(background.r, background.g, background.b, background.a));
    const std::vector<QRect> cells = modeCells(size);
    QPainter painter(&sheet);
    QFont font = painter.font();
    font.setPixelSize(std::max(std::min(cells[0].width(), cells[0].height()) / 18, 8));
    painter.setFont(font);

    const int labelHeight = std::min(painter.fontMetrics().height() * 3 / 2, cells[0].height() - 1);
    View view;
    view.size = cells[0].size() - QSize(0, labelHeight);
    view.camera = resolveCamera(project, view.aspect());
    // Lines keep their proportion to the model, or neon would fill a small cell.
    view.pixelRatio = std::max(0.4, static_cast<double>(view.size.height()) / size.height());
    for (const ModeInfo& info : allModes()) {
        const QRect cell = cells[static_cast<size_t>(info.mode)];
        view.mode = info.mode;
        renderer.beginFrame();
        painter.drawImage(cell.topLeft(), renderer.picture(project, view));
        drawLabel(painter, cell, Qt::AlignHCenter | Qt::AlignBottom, info.name);
    }
    return sheet;
}

} // namespace facetry
