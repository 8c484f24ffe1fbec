#pragma once

#include "geometry/mesh/face_list.h"
#include "scene/material/material.h"

#include <QByteArray>
#include <QString>

#include <map>

namespace facetry {

/// One XML part of a 3MF package, as it is written.
struct ModelPart {
    /// A place in a list of colours, materials or UVs.
    struct Property {
        Index group = NoIndex;
        Index index = 0;
    };
    struct Triangle {
        glm::uvec3 vertices{0};
        Index group = NoIndex;
        glm::uvec3 properties{0};
    };
    struct Use {
        Index object = 0;
        QString path; ///< Of another part, or empty.
        glm::dmat4 transform{1};
    };
    struct Object {
        QString name;
        std::vector<glm::dvec3> positions;
        std::vector<Triangle> triangles;
        std::vector<Use> components;
        std::map<Index, QByteArray> paint; ///< A slicer's codes, by triangle.
        bool isHelper = false;             ///< A support, or what only steers a slicer.
    };
    /// One of the groups that a group of layers combines.
    struct Layer {
        Index group = NoIndex;
        bool multiplies = false; ///< Otherwise it covers what is under it, as far as it is opaque.
    };
    struct Group {
        enum class Kind { Materials, Colors, Uvs, Layers };
        Kind kind = Kind::Colors;
        std::vector<glm::vec4> values; ///< sRGB colours, or UVs.
        std::vector<QString> names;
        Index texture = NoIndex;
        std::vector<Layer> layers;                  ///< The lowest first.
        std::vector<std::vector<Index>> selections; ///< In place of values: a place in each layer.
    };
    struct Texture {
        QString path;
        Sampling sampling;
    };

    double millimetres = 1; ///< In its unit.
    std::map<Index, Object> objects;
    std::map<Index, Group> groups;
    std::map<Index, Texture> textures;
    std::vector<Use> build;
    bool hasBeams = false;
};

/// Throws an Error with the cause.
ModelPart parseModelPart(const QByteArray& xml);

} // namespace facetry
