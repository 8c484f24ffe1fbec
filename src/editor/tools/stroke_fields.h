#pragma once

#include "editor/tools/brush.h"

namespace facetry {

/// By mesh: the fields of a tool that reads the model, which take too long to work out under the brush.
using PreparedFields = std::shared_ptr<const std::map<Index, ToolField>>;

/// For all that is shown under the `selected` nodes.
PreparedFields prepareFields(const Project& shown, std::span<const Index> selected, const BrushSettings& settings,
                             Progress& progress);

/// The fields that one stroke paints with, for each mesh and mirror image that it comes to.
class StrokeFields {
public:
    /// If a tool needs `prepared` and there is none, this waits for it.
    StrokeFields(Project shown, std::span<const Index> selected, BrushSettings settings, const Footprint& first,
                 PreparedFields prepared);

    const ToolField& at(const Brush& brush, const Footprint& footprint, const Touch& touch);
    const ToolField& in(const ToolFrame& frame);

private:
    Project m_shown;
    BrushSettings m_settings;
    PreparedFields m_prepared;
    std::map<std::pair<Index, unsigned>, ToolField> m_fields; ///< By mesh and Touch::images.
};

} // namespace facetry
