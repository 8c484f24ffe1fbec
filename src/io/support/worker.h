#pragma once

#include "io/import/imported.h"

namespace facetry {

// Assimp and the glTF decoders run in a child process, so that a file that crashes or hangs them costs nothing,
// and Cancel is immediate. The child is this same program, whose main() must call runWorkerIfAsked() early.
// Scenes come back as documents.

/// `format` is the extension that the file should have. Throws an Error with the cause.
Imported importWithAssimp(const QString& path, const QString& format, Progress& progress);

Imported importCompressedGltf(const QString& path, Progress& progress);

QStringList assimpPatterns();

/// Does not return if the arguments are a worker's.
void runWorkerIfAsked(int argc, char** argv);

} // namespace facetry
