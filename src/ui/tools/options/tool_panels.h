#pragma once

#include "ui/workbench.h"

namespace facetry {

/// Fills the Tool dock. It shows the options of the tool that is in use, and otherwise the way from opening to export.
/// Simplify adds a panel of its own while it is open.
void addToolPanels(const Workbench& bench);

} // namespace facetry
