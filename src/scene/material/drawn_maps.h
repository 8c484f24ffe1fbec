#pragma once

#include "scene/model/scene.h"

namespace facetry {

bool isDrawn(const MapInfo& map, const Material& material, Mode mode, const Look& look);

/// The material's maps that a mode reads, in the order of the table.
std::vector<const MapInfo*> drawnMaps(const Material& material, Mode mode, const Look& look);

/// The images that the look's modes read, each once. With `everyMode`, those that any could.
std::vector<ImagePtr> drawnImages(const Project& project, bool everyMode);

} // namespace facetry
