#pragma once

#include "editor/brush.h"

namespace facetry {

/// A place on a mesh. Unlike a Hit, it may outlive its Picker and go to another thread.
struct Aim {
    Index mesh = 0;
    GeometryPtr shape;
    Index triangle = 0;
    std::optional<Edge> edge; ///< The nearest.

    bool operator==(const Aim&) const = default;
};

std::vector<Aim> aimsOf(const Footprint& footprint, PaintTarget target);

/// The faces or edges that a click takes, each mesh once. A fill takes a while on a large mesh.
std::vector<Reach> reachOf(const Scene& scene, std::span<const Aim> aims, const BrushSettings& settings,
                           std::span<const Index> selected);
std::vector<Reach> loopsOf(std::span<const Aim> aims);

/// Adds to the entry of the same mesh.
void merge(std::vector<Reach>& all, Reach more);

/// Also turns the look's paint on, if that changes any.
void paintReach(Project& project, std::span<const Reach> reaches, PaintTool tool, float amount);

} // namespace facetry
