#pragma once

#include "cli/arguments.h"

namespace facetry {

QList<QCommandLineOption> lookBakingOptions();

/// Lays the flags over what a document brought. Throws a UsageError for a bad value.
LookBaking withLookFlags(LookBaking baking, const Arguments& arguments);

} // namespace facetry
