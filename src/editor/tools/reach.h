#pragma once

#include "editor/tools/brush.h"

namespace facetry {

/// A place on a mesh. Unlike a Hit, it may outlive its Picker and go to another thread.
struct Pick {
    Index mesh = 0;
    GeometryPtr shape;
    Index triangle = 0;
    std::optional<Edge> edge; ///< The nearest.
    ToolFrame frame;

    bool operator==(const Pick&) const = default;
};

std::vector<Pick> picksOf(const Footprint& footprint, PaintTarget target);

/// The faces or edges that a click takes, each once. A fill takes a while on a large mesh.
std::vector<Reach> reachOf(const Scene& scene, std::span<const Pick> picks, const BrushSettings& settings,
                           std::span<const Index> selected);
std::vector<Reach> loopsOf(std::span<const Pick> picks);

/// Adds to the entry of the same mesh and mirror image. What another image has taken is left out.
void merge(std::vector<Reach>& all, Reach more);

/// `shown` is the project in the pose in which they were picked.
void paintReach(Project& project, const Project& shown, std::span<const Reach> reaches, const BrushSettings& settings,
                Progress& progress);
/// Of those under the cursor, without their mirror images.
Box boundsOf(const Scene& shown, std::span<const Reach> reaches);

} // namespace facetry
