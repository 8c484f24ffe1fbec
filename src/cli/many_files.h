#pragma once

#include "cli/arguments.h"
#include "io/batch/batch.h"

namespace facetry {

QList<QCommandLineOption> batchOptions();

/// Whether there are several inputs or a folder, or `output` is a pattern.
bool isBatch(const Arguments& arguments, const QString& output);

/// What to print for a file that did not fail.
using ResultText = std::function<QString(const BatchResult&)>;

/// Runs the command on each input, with a progress bar on a terminal. It goes on after a failure, and throws an Error
/// at the end if there was any.
void runOnEach(const QString& command, const Arguments& arguments, const OutputPattern& output,
               const ResultText& text = {});

} // namespace facetry
