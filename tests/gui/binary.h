#pragma once

#include "support/suite.h"

#include <QImage>

namespace facetry::test {

struct Run {
    int status = -1; ///< -1 for a crash.
    QString output;
    QString errors;
};

/// Runs the real program. `prefix` is a command to run it through, such as env or prlimit.
Run runFacetry(const QStringList& arguments, const QStringList& prefix = {});
/// A null image, and a warning with the cause, if it fails.
QImage render(const QStringList& arguments, const QString& size = "480x360");

struct Difference {
    double within = 0; ///< The share of the model's pixels that are within the tolerance on every channel.
    double mean = 255; ///< Of the absolute difference, over those pixels and their three channels.
};

/// Over the pixels that the model covers in either picture. The expected one's corner is the background.
Difference compare(const QImage& actual, const QImage& expected, int tolerance = 2);
int distance(QRgb a, QRgb b);

} // namespace facetry::test
