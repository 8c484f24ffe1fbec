#pragma once

#include "geometry/mesh/face_list.h"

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
    };
    struct Group {
        enum class Kind { Materials, Colors, Uvs };
        Kind kind = Kind::Colors;
        std::vector<glm::vec4> values; ///< sRGB colours, or UVs.
        std::vector<QString> names;
        Index texture = NoIndex;
    };

    double millimetres = 1; ///< In its unit.
    std::map<Index, Object> objects;
    std::map<Index, Group> groups;
    std::map<Index, QString> textures;
    std::vector<Use> build;
    bool hasBeams = false;
};

/// Throws an Error with the cause.
ModelPart parseModelPart(const QByteArray& xml);

} // namespace facetry
