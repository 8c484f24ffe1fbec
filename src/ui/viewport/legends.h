#pragma once

#include <QPainter>

namespace facetry {

// Each is drawn in the bottom left corner of a view of that height.

void paintPaintLegend(QPainter& painter, int height);
void paintWeightLegend(QPainter& painter, int height);

} // namespace facetry
