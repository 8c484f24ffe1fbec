#pragma once

#include <QSize>
#include <QStringList>

#include <vector>

namespace facetry::benchmark {

/// A bumpy torus of 2 * side * side triangles, written once into the folder as obj, ply, stl or glb.
QString torusFile(const QString& folder, int side, const QString& format);
/// A glTF file that places one sphere of 224 triangles `count` times.
QString instancesFile(const QString& folder, int count);

/// A GLB of tori with normals and UVs, as a game or a scanner would make it.
struct Asset {
    int meshes;
    QSize quads; ///< Of each mesh.
    int materials;
    int mapSide = 0;            ///< Each material has a colour JPEG, unless this is zero.
    bool roughnessMaps = false; ///< And a PNG of its metal and roughness.
    int clips = 0;
};
constexpr Asset Textured{6, {100, 100}, 6, 2048, true};
constexpr Asset Scan{1, {1000, 500}, 1, 8192};
constexpr Asset Bare{1, {1000, 500}, 1};
constexpr Asset Dense{1, {1000, 1000}, 1};
constexpr Asset ManyMeshes{5000, {12, 8}, 50};
/// It too is written once.
QString assetFile(const QString& folder, const Asset& asset);
/// A folder of small textured models.
QString propsFolder(const QString& folder);
/// Empty without FACETRY_MODELS.
QString knightFile();

/// The arguments of `facetry` for a kind of work whose cost could run away. Its inputs are written once.
struct GrowthCase {
    QString name;
    QStringList smaller; ///< Empty for a case that has one size.
    QStringList larger;
};
QList<GrowthCase> growthCases(const QString& folder);

constexpr int TwoMillion = 1000;
constexpr int TwentyMillion = 3163;

/// Writes the inputs that take memory to make. A child's peak memory starts at its parent's, so this runs alone.
void makeInputs(const QString& folder);
void measureStart(const QString& folder);
void measureExport(const QString& folder);

void measureFiles(const QString& folder);
void measureScaling(const QString& folder);
void measureGrowth(const QString& folder);
void measureWindow(const QString& folder);
void measureBrush(const QString& folder);
void measureAiming(const QString& folder);
void measureSimplify(const QString& folder);
void measureBaking(const QString& folder);

/// Of a program, from its start to its end. It must succeed.
double secondsOf(const QString& command, const QStringList& arguments);
/// The same for `facetry convert`.
double convertSeconds(const QStringList& arguments);

double percentile(std::vector<double> values, double share);
void printRow(const QStringList& cells);
void printHeader(const QStringList& cells);

inline QString fixed(double value, int decimals) {
    return QString::number(value, 'f', decimals);
}

} // namespace facetry::benchmark
