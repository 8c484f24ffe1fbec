#pragma once

#include "base/progress.h"

#include <QStringList>

namespace facetry {

/// The program that has the commands.
QString commandProgram();

/// Runs one of Facetry's commands in a process of its own, at low priority. It has its own OpenGL context, so the
/// window can have pictures drawn without drawing them itself. Each number that it prints is reported as progress.
/// Throws an Error with what it said, if it fails.
void runOwnCommand(const QStringList& arguments, Progress& progress);

} // namespace facetry
