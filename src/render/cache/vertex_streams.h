#pragma once

#include "geometry/mesh/geometry.h"
#include "scene/look/look.h"
#include "scene/paint/paint.h"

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
    bool points = false;  ///< To look up the paint.
    bool corners = false; ///< Paint is looked up by corner too.
    bool paintedNormals = false;
    bool tangents = false;
    std::optional<Index> tangentUvSet;  ///< To make them from, if the mesh has none.
    std::shared_ptr<const Edges> sharp; ///< Where soft normals stop.
    bool deformed = false;              ///< The vertex stage applies a skin or morph targets.

    bool operator==(const StreamSpec&) const = default;
    bool operator<(const StreamSpec& other) const { return tied() < other.tied(); }
    /// Data of a face gives each corner its own vertex. That draws faster than a geometry shader would.
    bool perCorner() const { return faces || edges || corners; }

private:
    using Tied = std::tuple<SmoothNormals, float, std::optional<Faces>, std::optional<Faces>, bool, bool, bool, bool,
                            std::optional<Index>, const Edges*, bool>;
    Tied tied() const {
        return {smooth,         creaseAngle, faces,        edges,       points,  corners,
                paintedNormals, tangents,    tangentUvSet, sharp.get(), deformed};
    }
};

StreamSpec streamSpecFor(const Mesh& mesh, const Paint& paint, Mode mode, const Look& look);

/// Bytes to upload, and whatever keeps them alive.
struct Stream {
    std::span<const std::byte> bytes;
    std::shared_ptr<const void> owner;
    bool borrowed = false; ///< From the geometry.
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
    SoftAttribute,
    TangentAttribute,
    VertexAttribute,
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
