#pragma once

#include <QString>

#include <cstddef>
#include <cstdio>

/// What differs between operating systems in the worker process.
namespace facetry::platform {

/// Returns the real standard output in binary mode, and points later prints at standard error.
std::FILE* takeStandardOutput();
void makeStandardInputBinary();
double processorSeconds();
size_t memoryBytes();
QString ownExecutable();
/// A crash is reported to the parent, and should leave no core file or dialog.
void silenceCrashes();

} // namespace facetry::platform
