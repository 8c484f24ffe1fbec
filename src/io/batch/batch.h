#pragma once

#include "base/progress.h"
#include "io/batch/batch_plan.h"

#include <functional>

namespace facetry {

/// One command on many files.
struct Batch {
    QStringList command; ///< Its name and options, without input and output.
    std::vector<BatchFile> files;
    int processes = 0; ///< How many may run at once. By default, one for each core.
    size_t memory = 0; ///< How many bytes those may hold together. By default, half of the machine's.
};

struct BatchResult {
    BatchFile file;
    bool failed = false;
    QByteArray printed;
    QStringList messages; ///< Warnings, and the cause of a failure. Each names the file.
};

/// Runs the command on each file in a process of its own, so that a result is that of a single call, and a failure
/// stops no other. Makes the folders of the outputs. Calls `done` in the order of the files.
/// A file that needs more memory than the bound runs alone.
void runBatch(const Batch& batch, Progress& progress, const std::function<void(const BatchResult&)>& done);

/// For a process of a batch: returns once the files before its own are done. Otherwise it returns at once.
void awaitTurnInBatch();

} // namespace facetry
