#pragma once

#include "editor/tools/brush.h"

namespace facetry {

/// By mesh: the fields of a tool that reads the model, which take too long to work out under the brush.
using PreparedAims = std::shared_ptr<const std::map<Index, AimField>>;

/// For all that is shown under the `selected` nodes.
PreparedAims prepareAims(const Project& shown, std::span<const Index> selected, const BrushSettings& settings,
                         Progress& progress);

/// The fields that one stroke aims with, for each mesh and mirror image that it comes to.
class StrokeAims {
public:
    /// If a tool needs `prepared` and there is none, this waits for it.
    StrokeAims(Project shown, std::span<const Index> selected, BrushSettings settings, const Footprint& first,
               PreparedAims prepared);

    const AimField& at(const Brush& brush, const Footprint& footprint, const Touch& touch);
    const AimField& in(const AimFrame& frame);

private:
    Project m_shown;
    BrushSettings m_settings;
    PreparedAims m_prepared;
    std::map<std::pair<Index, unsigned>, AimField> m_fields; ///< By mesh and Touch::images.
};

} // namespace facetry
