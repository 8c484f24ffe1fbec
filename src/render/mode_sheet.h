#pragma once

#include "render/renderer.h"

class QPainter;

namespace facetry {

/// One cell for each mode, in the grid that shows them largest. All have the same size.
std::vector<QRect> modeCells(const QSize& size);

/// Draws a name on a dark tag that reads on any picture. Returns the tag's outline.
QRect drawLabel(QPainter& painter, const QRect& area, Qt::Alignment alignment, const QString& text);

/// One labelled picture of every mode.
QImage renderModeSheet(Renderer& renderer, const Project& project, const QSize& size);

} // namespace facetry
