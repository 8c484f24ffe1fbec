#pragma once

#include "geometry/geometry.h"
#include "scene/look.h"

#include <optional>
#include <tuple>

namespace facetry {

enum class SmoothNormals { None, Shading, Soft };

/// What one way of drawing needs of a mesh. Nothing else is computed or uploaded.
struct StreamSpec {
    SmoothNormals smooth = SmoothNormals::None;
    float creaseAngle = 0;
    std::optional<Faces> faces; ///< Normals and centres.
    std::optional<Faces> edges;
    bool points = false;

    bool operator<(const StreamSpec& other) const {
        return std::tie(smooth, creaseAngle, faces, edges, points) <
               std::tie(other.smooth, other.creaseAngle, other.faces, other.edges, other.points);
    }
    /// Data of a face gives each corner its own vertex. That draws faster than a geometry shader would.
    bool perCorner() const { return faces || edges; }
};

StreamSpec streamSpecFor(const Mesh& mesh, Mode mode, const Look& look);

/// Bytes to upload, and whatever keeps them alive.
struct Stream {
    std::span<const std::byte> bytes;
    std::shared_ptr<const void> owner;
};

/// In the order of the attribute locations in surface.vert. UV sets follow.
enum AttributeLocation {
    PositionAttribute,
    SmoothAttribute,
    FaceNormalAttribute,
    FaceCentreAttribute,
    BarycentricAttribute,
    ColorAttribute,
    PointAttribute,
    UvAttribute
};

struct VertexStreams {
    std::vector<Stream> attributes;
    Stream triangles; ///< Empty when each corner has its own vertex.
    Stream loose;
};

/// Needs no OpenGL, so it may run on any thread. `pointOfVertex` replaces the mesh's own points, if given.
VertexStreams buildStreams(const GeometryPtr& geometry, const StreamSpec& spec,
                           std::span<const Index> pointOfVertex = {});

} // namespace facetry
