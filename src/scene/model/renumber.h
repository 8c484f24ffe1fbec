#pragma once

#include "scene/model/references.h"

namespace facetry {

/// Moves each item to its new place, or removes it for NoIndex, and makes every reference follow.
void renumber(Scene& scene, const PerItem<Index>& newIndex);

/// The numbering that removes the items that do not stay.
PerItem<Index> compacted(const PerItem<bool>& stays);

/// Removes what `before` used and `scene` no longer does, and the marked nodes that nothing needs. What had no
/// user before stays, since an extension may know of it.
void removeUnused(Scene& scene, const Scene& before, const std::vector<bool>& markedNodes = {});

/// Makes the references of a scene right for when its items come after those of `first`.
void renumberAfter(Scene& scene, const Scene& first);

} // namespace facetry
