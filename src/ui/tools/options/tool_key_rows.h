#pragma once

#include "ui/widgets/binder.h"
#include "ui/workbench.h"

class QFormLayout;

namespace facetry {

/// Adds a row for each of the tool's keys, which shows while that tool is in use.
void addToolKeyRows(const Workbench& bench, const Tool& tool, QFormLayout& rows, Binder<ViewOptions>& options);

} // namespace facetry
