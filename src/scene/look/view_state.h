#pragma once

#include "base/index.h"
#include "scene/look/section.h"

#include <vector>

namespace facetry {

/// What the window keeps out of sight for a while. Only the window obeys it.
struct ViewState {
    bool before = false;         ///< The model is shown without its paint.
    std::vector<Index> isolated; ///< If there are any, only these nodes and those under them are shown.
    std::optional<Section> section;

    bool operator==(const ViewState&) const = default;
};

} // namespace facetry
