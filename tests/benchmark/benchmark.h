#pragma once

#include <QStringList>

#include <vector>

namespace facetry::benchmark {

/// A bumpy torus of 2 * side * side triangles, written once into the folder as obj, ply, stl or glb.
QString torusFile(const QString& folder, int side, const QString& format);
/// A glTF file that places one sphere of 224 triangles `count` times.
QString instancesFile(const QString& folder, int count);

constexpr int TwoMillion = 1000;

void measureFiles(const QString& folder);
void measureScaling(const QString& folder);
void measureWindow(const QString& folder);
void measureBrush(const QString& folder);

double percentile(std::vector<double> values, double share);
void printRow(const QStringList& cells);
void printHeader(const QStringList& cells);

inline QString fixed(double value, int decimals) {
    return QString::number(value, 'f', decimals);
}

} // namespace facetry::benchmark
