#pragma once

#include "scene/model/scene.h"

namespace facetry {

enum class ShapeKind { Quad, Cube, Sphere, Terrain };

struct ShapeSpec {
    ShapeKind kind = ShapeKind::Sphere;
    int density = 8;
    int size = 36;
    int seed = 1;
    int octaves = 4;
    float height = 0.3F;
    QString heightmap;
};

/// Reads text such as "sphere,density=8". Throws a UsageError that names what is wrong.
ShapeSpec parseShapeSpec(const QString& text);

/// Throws an Error if the heightmap cannot be read.
Scene makeShape(const ShapeSpec& spec);

} // namespace facetry
