#pragma once

#include "base/progress.h"
#include "geometry/mesh/mesh.h"

#include <QStringList>

#include <optional>
#include <string_view>

namespace facetry {

/// Faces between two statements that change the object, group, material or smoothing. Indices count from zero.
struct ObjRun {
    std::optional<std::string_view> object;
    std::optional<std::string_view> group;
    std::optional<std::string_view> material;
    std::optional<std::uint32_t> smoothing; ///< 0 is off.
    std::vector<Index> positions;
    std::vector<Index> uvs;     ///< May stop short, and holds NoIndex for a corner without one.
    std::vector<Index> normals; ///< Likewise.
    std::vector<Index> sizes;   ///< Empty while every face is a triangle.
};

/// The statements of an OBJ file. Names point into its text.
struct ObjContents {
    std::vector<glm::dvec3> positions;
    std::vector<glm::vec4> colors;
    std::vector<glm::vec2> uvs;
    std::vector<glm::vec3> normals;
    std::vector<ObjRun> runs;
    std::vector<std::string_view> libraries;
    QByteArray start; ///< The first bytes, which often name the program that wrote it.
    QStringList warnings;
};

/// Parses on all cores. Joins continued lines in `text`, which must have been through cleanText().
ObjContents parseObj(QByteArray& text, Progress& progress);

} // namespace facetry
