#pragma once

#include "base/progress.h"
#include "io/support/platform.h"

#include <QStringList>

namespace facetry {

/// Starts one of Facetry's commands, which takes its input and output as the names of single files.
void startOwnCommand(QProcess& process, const QStringList& arguments, platform::Priority priority);
/// Whether this process was started in that way.
bool isOwnCommand();

/// Runs one of Facetry's commands in a process of its own, at low priority. It has its own OpenGL context, so the
/// window can have pictures drawn without drawing them itself. Each number that it prints is reported as progress.
/// Throws an Error with what it said, if it fails.
void runOwnCommand(const QStringList& arguments, Progress& progress);

} // namespace facetry
