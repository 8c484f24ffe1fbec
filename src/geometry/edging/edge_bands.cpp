#include "geometry/edging/edge_bands.h"

#include "geometry/math/transform.h"
#include "geometry/mesh/interpolation.h"

#include <algorithm>

namespace facetry {
namespace {

/// A convex piece of a triangle, in barycentrics.
using Piece = std::vector<glm::dvec3>;

/// What is left where a linear function, given by its values at the triangle's corners, is not negative.
Piece clippedBy(const Piece& piece, const glm::dvec3& function) {
    Piece left;
    for (size_t at = 0; at < piece.size(); ++at) {
        const glm::dvec3& next = piece[(at + 1) % piece.size()];
        const double here = glm::dot(piece[at], function);
        const double there = glm::dot(next, function);
        if (here >= 0) {
            left.push_back(piece[at]);
        }
        if (here * there < 0) {
            left.push_back(glm::mix(piece[at], next, here / (here - there)));
        }
    }
    return left;
}

class BandCutter {
public:
    BandCutter(const Mesh& mesh, const glm::dmat3& toWorld, double width)
        : m_mesh(mesh), m_toWorld(toWorld), m_width(width) {}

    /// Returns triangles, whose indices count from the first of places().
    std::vector<Index> cut(const Part& part, Faces faces) {
        m_mesh.forEachFace(part, faces, [this](const Polygon& face) {
            for (Index triangle = face.firstTriangle; triangle < face.endTriangle(); ++triangle) {
                cutTriangle(triangle, distancesToEdges(face, triangle));
            }
        });
        return std::exchange(m_triangles, {});
    }

    const std::vector<SurfacePoint>& places() const { return m_places; }

private:
    glm::dvec3 positionOf(Index vertex) const { return m_toWorld * glm::dvec3(m_mesh.positions[vertex]); }

    /// For each edge of the face that touches the triangle and has all of it on the inside: how far its corners are.
    std::vector<glm::dvec3> distancesToEdges(const Polygon& face, Index triangle) const {
        const auto vertex = m_mesh.triangle(triangle);
        const glm::dmat3 corners(positionOf(vertex[0]), positionOf(vertex[1]), positionOf(vertex[2]));
        const glm::dvec3 normal = unitOr(glm::cross(corners[1] - corners[0], corners[2] - corners[0]));
        const double rounding = 1e-6 * (glm::distance(corners[0], corners[1]) + glm::distance(corners[0], corners[2]));
        std::vector<glm::dvec3> all;
        for (size_t at = 0; at < face.corners.size(); ++at) {
            const Index from = face.corners[at];
            const Index to = face.corners[(at + 1) % face.corners.size()];
            if (std::ranges::count(vertex, from) + std::ranges::count(vertex, to) == 0) {
                continue;
            }
            const glm::dvec3 inward = unitOr(glm::cross(normal, positionOf(to) - positionOf(from)));
            const glm::dvec3 distances =
                inward * corners - glm::dot(inward, positionOf(std::ranges::count(vertex, from) > 0 ? from : to));
            const auto isSame = [&](const glm::dvec3& other) { return glm::distance(other, distances) <= rounding; };
            if (inward != glm::dvec3(0) && glm::all(glm::greaterThanEqual(distances, glm::dvec3(-rounding))) &&
                std::ranges::none_of(all, isSame)) {
                all.push_back(glm::max(distances, 0.0));
            }
        }
        return all.empty() ? std::vector{glm::dvec3(m_width)} : all;
    }

    void cutTriangle(Index triangle, const std::vector<glm::dvec3>& edges) {
        // What is left of an edge that only touches the triangle.
        constexpr double NoArea = 1e-7;
        for (const glm::dvec3& own : edges) {
            Piece piece{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
            for (const glm::dvec3& other : edges) {
                piece = clippedBy(piece, other - own);
            }
            const Index first = countOf(m_places);
            for (const glm::dvec3& place : piece) {
                m_places.push_back({triangle, place, glm::dot(place, own) / m_width});
            }
            for (Index at = 2; at < piece.size(); ++at) {
                if (glm::determinant(glm::dmat3(piece[0], piece[at - 1], piece[at])) > NoArea) {
                    m_triangles.insert(m_triangles.end(), {first, first + at - 1, first + at});
                }
            }
        }
    }

    const Mesh& m_mesh;
    glm::dmat3 m_toWorld;
    double m_width;
    std::vector<SurfacePoint> m_places; ///< With their distances to the nearest edge.
    std::vector<Index> m_triangles;
};

} // namespace

Mesh withEdgeBands(Mesh mesh, const glm::dmat4& world, double width, Faces faces, const PartTest& isBanded) {
    // Beyond this, floats could not tell where the line ends.
    constexpr double Farthest = 1e6;
    BandCutter cutter(mesh, glm::dmat3(world), width);
    std::vector<std::pair<Index, std::vector<Index>>> banded;
    for (const Part& part : mesh.parts) {
        if (part.primitive == Primitive::Triangles && isBanded(part)) {
            banded.emplace_back(part.slot, cutter.cut(part, faces));
        }
    }
    const Index oldCorners = countOf(mesh.triangles);
    const Index first = appendVertices(mesh, cutter.places());
    std::ranges::transform(
        cutter.places(), mesh.edit<glm::vec2>({Meaning::Uv}).begin() + first,
        [&](const SurfacePoint& place) { return glm::vec2(std::min(place.distance, Farthest), 0.5F); });
    for (auto& [slot, triangles] : banded) {
        std::ranges::for_each(triangles, [first](Index& vertex) { vertex += first; });
        appendTriangles(mesh, triangles, slot);
    }
    removeTriangleParts(mesh, [&](const Part& part) { return part.first < oldCorners && isBanded(part); });
    return mesh;
}

} // namespace facetry
