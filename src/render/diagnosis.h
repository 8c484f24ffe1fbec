#pragma once

#include <QStringList>

namespace facetry {

struct Diagnosis {
    QStringList lines; ///< For a report to the developers, so in English.
    bool passed = true;
};

/// Names the driver of the current context, draws pictures whose colours are known, and times some frames.
Diagnosis diagnose();

} // namespace facetry
