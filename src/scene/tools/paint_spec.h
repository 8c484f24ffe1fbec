#pragma once

#include "scene/painter.h"
#include "scene/scene.h"

namespace facetry {

/// What one --paint asks for.
struct PaintSpec {
    QString text;
    PaintTool tool = PaintTool::Harden;
    std::optional<QString> node;
    std::optional<QString> material;
    std::optional<glm::dvec3> centre;
    double radius = 0;
    float amount = 1;

    bool operator==(const PaintSpec&) const = default;
};

/// Reads text such as "harden,node=*Helmet*". Throws a UsageError that names what is wrong.
PaintSpec parsePaintSpec(const QString& text);

/// Throws a UsageError if a filter matches nothing.
void applyPaintSpec(Scene& scene, const PaintSpec& spec);

} // namespace facetry
