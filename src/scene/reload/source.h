#pragma once

#include "geometry/mesh.h"

#include <QStringList>

namespace facetry {

enum class WeightSource { Red, Uv1, Uv2, Angle };
enum class Coloring { Textured, OneColorAFace };

/// Something that was done to meshes, and is done again when their file is reloaded.
struct Step {
    enum class Kind { Simplify, Facet, TakeWeights };

    Kind kind = Kind::Simplify;
    Index triangles = 0;
    Coloring coloring = Coloring::Textured;
    Faces faces = Faces::Polygons;
    WeightSource weights = WeightSource::Red;
    QStringList nodes; ///< The ids of those whose meshes it took.
    bool takesNewNodes = false;

    bool operator==(const Step&) const = default;

    static Step simplify(Index triangles, Coloring coloring) { return {.triangles = triangles, .coloring = coloring}; }
    static Step facet(Faces faces) { return {.kind = Kind::Facet, .faces = faces}; }
    static Step takeWeights(WeightSource source) { return {.kind = Kind::TakeWeights, .weights = source}; }
};

/// What a project knows of the model file that it came from.
struct Source {
    QString member;        ///< The model that was taken from a zip archive.
    QStringList sideFiles; ///< From the model's folder.
    QStringList nodes;     ///< The ids of all that it had. One that the scene lacks was deleted.
    std::vector<Step> steps;

    bool operator==(const Source&) const = default;
};

} // namespace facetry
