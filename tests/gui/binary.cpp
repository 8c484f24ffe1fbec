#include "gui/binary.h"

#include <QProcess>

namespace facetry::test {

Run runFacetry(const QStringList& arguments, const QStringList& prefix) {
    const QStringList words = prefix + QStringList{qEnvironmentVariable("FACETRY_BINARY")} + arguments;
    QProcess process;
    process.start(words[0], words.mid(1));
    const bool ended = process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

QImage render(const QStringList& arguments, const QString& size) {
    const Scratch scratch;
    const Run run = runFacetry(QStringList{"render", "-o", scratch.path("out.png"), "--size", size} + arguments);
    if (run.status != 0) {
        qWarning().noquote() << run.errors;
    }
    return QImage(scratch.path("out.png"));
}

int distance(QRgb a, QRgb b) {
    return std::max({std::abs(qRed(a) - qRed(b)), std::abs(qGreen(a) - qGreen(b)), std::abs(qBlue(a) - qBlue(b))});
}

Difference compare(const QImage& actual, const QImage& expected, int tolerance) {
    if (actual.isNull() || actual.size() != expected.size()) {
        return {};
    }
    const QRgb background = expected.pixel(0, 0);
    double covered = 0;
    double close = 0;
    double sum = 0;
    for (int y = 0; y < expected.height(); ++y) {
        for (int x = 0; x < expected.width(); ++x) {
            if (expected.pixel(x, y) != background || actual.pixel(x, y) != background) {
                const QRgb a = actual.pixel(x, y);
                const QRgb b = expected.pixel(x, y);
                ++covered;
                close += distance(a, b) <= tolerance ? 1 : 0;
                sum += (std::abs(qRed(a) - qRed(b)) + std::abs(qGreen(a) - qGreen(b)) + std::abs(qBlue(a) - qBlue(b))) /
                       3.0;
            }
        }
    }
    return covered > 0 ? Difference{close / covered, sum / covered} : Difference();
}

} // namespace facetry::test
