#pragma once

#include "support/suite.h"

namespace facetry::test {

/// A small Collada file on which Assimp works until it is stopped.
QString writeEndlessModel(const Scratch& scratch);

/// The process id of this process's Assimp worker, or 0 if none is running.
int findWorker();
/// Throws if there is none: a signal to process 0 would go to the whole group.
void killWorker();

} // namespace facetry::test
