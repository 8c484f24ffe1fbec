#pragma once

#include <QStringList>

namespace facetry {

/// What main() was given, for the Qt application that each command makes for itself.
struct Invocation {
    int& argc;
    char** argv;
    QStringList words; ///< Without the command's name.
};

// Each throws a UsageError or an Error if it fails.
void runInfo(const Invocation& invocation);
void runConvert(const Invocation& invocation);
void runRender(const Invocation& invocation);
void runDiagnosis(const Invocation& invocation);
void runWindow(const Invocation& invocation);

} // namespace facetry
