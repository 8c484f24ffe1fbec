#include "render/cache/vertex_streams.h"

#include "geometry/normals/tangents.h"

#include <algorithm>
#include <numeric>

namespace facetry {
namespace {

template <typename T> Stream owning(std::vector<T> values) {
    const auto owner = std::make_shared<const std::vector<T>>(std::move(values));
    return {std::as_bytes(std::span(*owner)), owner};
}

Stream cornerStream(const Mesh& mesh, const SplitNormals& split) {
    return owning(gather(split.normals, split.triangles.empty() ? mesh.triangles : split.triangles));
}

void addFaceStreams(const Mesh& mesh, Faces faces, VertexStreams& streams) {
    std::vector<glm::vec3> normals;
    std::vector<glm::vec3> centres;
    normals.reserve(mesh.triangles.size());
    centres.reserve(mesh.triangles.size());
    for (const Part& part : mesh.parts) {
        mesh.forEachFace(part, faces, [&](const Polygon& face) {
            normals.insert(normals.end(), size_t{face.triangleCount()} * 3, mesh.normal(face));
            centres.insert(centres.end(), size_t{face.triangleCount()} * 3, mesh.centroid(face));
        });
    }
    streams.attributes[FaceNormalAttribute] = owning(std::move(normals));
    streams.attributes[FaceCentreAttribute] = owning(std::move(centres));
}

/// Coordinate i is zero along the edge opposite corner i, unless that edge is inside the face.
Stream barycentricStream(const Mesh& mesh, Faces faces) {
    std::vector<glm::u8vec4> coordinates;
    coordinates.reserve(mesh.triangles.size());
    std::vector<std::pair<Index, Index>> outline;
    for (const Part& part : mesh.parts) {
        mesh.forEachFace(part, faces, [&](const Polygon& face) {
            outline.clear();
            for (size_t at = 0; at < face.corners.size(); ++at) {
                outline.emplace_back(face.corners[at], face.corners[(at + 1) % face.corners.size()]);
            }
            std::ranges::sort(outline);
            for (Index triangle = face.firstTriangle; triangle < face.endTriangle(); ++triangle) {
                const auto vertex = mesh.triangle(triangle);
                glm::u8vec4 inner(0);
                for (int corner = 0; corner < 3; ++corner) {
                    const std::pair edge(vertex[(corner + 1) % 3], vertex[(corner + 2) % 3]);
                    inner[corner] = std::ranges::binary_search(outline, edge) ? 0 : 255;
                }
                for (int corner = 0; corner < 3; ++corner) {
                    coordinates.emplace_back(inner)[corner] = 255;
                }
            }
        });
    }
    return owning(std::move(coordinates));
}

/// A tangent for each vertex of `smooth`, which gets more copies where the corners of one vertex differ.
std::vector<glm::vec4> splitByTangents(const Mesh& mesh, std::span<const glm::vec4> ofCorners, SplitNormals& smooth) {
    if (smooth.triangles.empty()) {
        smooth.triangles = mesh.triangles;
    }
    std::vector<glm::vec4> tangents(mesh.vertexCount() + smooth.copiedVertices.size(), glm::vec4(0));
    for (size_t corner = 0; corner < ofCorners.size(); ++corner) {
        Index& vertex = smooth.triangles[corner];
        if (tangents[vertex].w != 0 && tangents[vertex] != ofCorners[corner]) {
            smooth.copiedVertices.push_back(mesh.triangles[corner]);
            if (!smooth.normals.empty()) {
                smooth.normals.emplace_back(glm::vec3(smooth.normals[vertex]));
            }
            vertex = countOf(tangents);
            tangents.emplace_back();
        }
        tangents[vertex] = ofCorners[corner];
    }
    return tangents;
}

/// A triangle's own normal is the derivative normal, which costs no memory.
std::optional<Faces> facesWithNormals(const Mesh& mesh, NormalSource source, Faces shown) {
    if ((source == NormalSource::Blended && shown == Faces::Polygons) ||
        (source == NormalSource::Polygon && mesh.hasPolygons())) {
        return Faces::Polygons;
    }
    const bool flat = source == NormalSource::Triangle || source == NormalSource::Polygon;
    return flat ? std::optional(Faces::Triangles) : std::nullopt;
}

/// For each vertex that is drawn, the mesh's own.
Stream sourceVertexStream(const Mesh& mesh, const StreamSpec& spec, const SplitNormals& smooth) {
    std::vector<Index> vertices(spec.perCorner() ? 0 : mesh.vertexCount());
    std::iota(vertices.begin(), vertices.end(), Index{0});
    const std::vector<Index>& more = spec.perCorner() ? mesh.triangles : smooth.copiedVertices;
    vertices.insert(vertices.end(), more.begin(), more.end());
    return owning(std::move(vertices));
}

} // namespace

StreamSpec streamSpecFor(const Mesh& mesh, const Paint& paint, Mode mode, const Look& look) {
    const NormalSource source = look.normalSourceOf(mode);
    const Faces faces = mesh.hasPolygons() ? look.faces : Faces::Triangles;
    StreamSpec spec;
    if (source == NormalSource::Blended && look.blendFrom == BlendFrom::Soft) {
        spec.smooth = SmoothNormals::Soft;
    } else if (source == NormalSource::Blended || source == NormalSource::Shading) {
        // Where a file means flat faces, a mode that lights each pixel has their normals for free.
        const bool flat = mesh.normals().empty() && mesh.missingNormals == MissingNormals::Flat;
        spec.smooth = flat && mode != Mode::Gouraud ? SmoothNormals::None : SmoothNormals::Shading;
        spec.creaseAngle = mesh.normals().empty() ? look.creaseAngle : 0;
    }
    spec.faces = facesWithNormals(mesh, source, faces);
    if (mode == Mode::Neon || look.wire.overlay) {
        spec.edges = faces;
    }
    spec.paintedNormals = source == NormalSource::Shading && look.paint && paint.turnsNormals();
    if (spec.paintedNormals) {
        spec.faces = faces;
    }
    const bool weighs = spec.paintedNormals || source == NormalSource::Blended || mode == Mode::Weights;
    const bool aimed = source != NormalSource::None && look.paint && !paint.aims().empty();
    const bool colored = look.paint && !paint.colors().empty();
    spec.points = weighs || aimed || colored;
    spec.corners = (weighs && !paint.weights().byCorner().empty()) || (aimed && !spec.perCorner()) ||
                   (colored && !paint.colors().byCorner().empty());
    if (spec.paintedNormals || spec.smooth == SmoothNormals::Soft) {
        spec.sharp = paint.sharedSharpEdges();
    }
    return spec;
}

VertexStreams buildStreams(const GeometryPtr& geometry, const StreamSpec& spec, std::span<const Index> pointOfVertex) {
    const Mesh& mesh = geometry->mesh();
    const auto soft = [&] {
        return spec.sharp ? softCornerNormals(*geometry, *spec.sharp) : softCornerNormals(*geometry);
    };
    SplitNormals smooth;
    if (spec.smooth != SmoothNormals::None) {
        smooth = spec.smooth == SmoothNormals::Soft ? soft() : shadingNormals(*geometry, spec.creaseAngle);
    }
    std::vector<glm::vec4> tangents;
    if (spec.tangentUvSet) {
        tangents = spec.smooth == SmoothNormals::None
                       ? cornerTangents(*geometry, shadingNormals(*geometry, 0), *spec.tangentUvSet)
                       : cornerTangents(*geometry, smooth, *spec.tangentUvSet);
        if (!spec.perCorner()) {
            tangents = splitByTangents(mesh, tangents, smooth);
        }
    }
    const auto borrowed = [&](const auto& values) { return Stream{std::as_bytes(std::span(values)), geometry, true}; };
    const auto perVertex = [&](const auto& values) {
        if (spec.perCorner()) {
            return owning(gather(values, mesh.triangles));
        }
        if (smooth.copiedVertices.empty()) {
            return borrowed(values);
        }
        auto all = gather(values, smooth.copiedVertices);
        all.insert(all.begin(), values.begin(), values.end());
        return owning(std::move(all));
    };

    VertexStreams streams;
    streams.attributes.resize(UvAttribute);
    streams.attributes[PositionAttribute] = perVertex(mesh.positions);
    streams.attributes[ColorAttribute] = perVertex(mesh.colors());
    for (Index set = 0; set < mesh.uvSetCount(); ++set) {
        streams.attributes.push_back(perVertex(mesh.uvs(set)));
    }
    if (spec.tangentUvSet) {
        streams.attributes[TangentAttribute] = owning(std::move(tangents));
    } else if (spec.tangents) {
        streams.attributes[TangentAttribute] = perVertex(mesh.attributes.get<glm::vec4>({Meaning::Tangent}));
    }
    if (spec.points) {
        const std::span<const Index> source = pointOfVertex.empty() ? geometry->points().ofVertex : pointOfVertex;
        const auto points = std::make_shared<const std::vector<Index>>(source.begin(), source.end());
        streams.attributes[PointAttribute] = perVertex(*points);
        if (streams.attributes[PointAttribute].owner == geometry) {
            streams.attributes[PointAttribute].owner = points;
        }
    }
    if (spec.deformed) {
        streams.attributes[VertexAttribute] = sourceVertexStream(mesh, spec, smooth);
    }
    if (spec.faces) {
        addFaceStreams(mesh, *spec.faces, streams);
    }
    if (spec.edges) {
        streams.attributes[BarycentricAttribute] = barycentricStream(mesh, *spec.edges);
    }
    if (spec.paintedNormals) {
        streams.attributes[SoftAttribute] = cornerStream(mesh, soft());
    }
    if (spec.perCorner()) {
        streams.attributes[SmoothAttribute] = cornerStream(mesh, smooth);
    } else {
        streams.attributes[SmoothAttribute] = owning(std::move(smooth.normals));
        streams.triangles = smooth.triangles.empty() ? borrowed(mesh.triangles) : owning(std::move(smooth.triangles));
        streams.loose = borrowed(mesh.loose);
    }
    return streams;
}

} // namespace facetry
