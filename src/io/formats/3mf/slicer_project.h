#pragma once

#include "base/index.h"
#include "io/support/zip_file.h"

#include <glm/glm.hpp>

#include <optional>
#include <vector>

namespace facetry {

/// What PrusaSlicer, Bambu Studio and their forks keep beside the model. Filaments count from 1, and 0 is none.
struct SlicerProject {
    struct Volume {
        QString name;
        bool isHelper = false;
        Index filament = 0;
    };
    struct TriangleRun {
        Index first = 0;
        Index last = 0;
        Volume volume;
    };
    struct Object {
        Volume whole;
        std::vector<TriangleRun> runs; ///< PrusaSlicer's volumes, in order.
        std::map<Index, Volume> parts; ///< Bambu Studio's, by the id of their own object.

        /// Null if no run holds it.
        const Volume* volumeOfTriangle(Index triangle) const;
    };

    std::map<Index, Object> objects; ///< By their ids in the main part.
    std::vector<std::optional<glm::vec3>> filamentColors;

    /// sRGB. One that the project does not give is a hue of its own, so that the paint still shows.
    glm::vec3 colorOf(Index filament) const;
};

/// Empty for a package that no slicer wrote. Throws an Error with the cause.
SlicerProject readSlicerProject(ZipFile& zip);

} // namespace facetry
