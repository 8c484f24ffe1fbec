#pragma once

#include "editor/document/document.h"
#include "editor/tools/screen.h"

class QPainter;

namespace facetry {

/// To four digits, with the model's unit if its format has one.
QString lengthText(const Document& document, std::initializer_list<double> lengths);
/// The point of the surface at a place, or a corner of its face if one is close by.
std::optional<glm::dvec3> rulerPointAt(const Scene& scene, const Screen& screen, const QPointF& place);
/// One end, or two with the distance between them.
void paintRuler(QPainter& painter, const Document& document, const Screen& screen, std::span<const glm::dvec3> ends);

} // namespace facetry
