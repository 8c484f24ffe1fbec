#include "geometry/normals/normals.h"

#include "base/parallel.h"
#include "geometry/math/transform.h"

#include <algorithm>
#include <numbers>

namespace facetry {
namespace {

/// A sum shorter than this fraction of its terms has cancelled.
constexpr float CancelledShare = 1e-4F;

struct TriangleShape {
    glm::vec3 normal{0};
    glm::vec3 angles{0};
};

/// The angles, from 0 to pi, whose cosines and sine are in these proportions. Abramowitz and Stegun's 4.4.49 is as
/// exact as a float, and has no branch to mispredict.
inline glm::vec2 anglesOf(const glm::dvec2& cosines, double sine) {
    constexpr float Eighth = std::numbers::pi_v<float> / 4;
    const glm::dvec2 sizes(std::abs(cosines.x), std::abs(cosines.y));
    const glm::vec2 x = (sizes - sine) / (sizes + sine);
    const glm::vec2 x2 = x * x;
    const glm::vec2 x4 = x2 * x2;
    const glm::vec2 low = (1.0F - 0.3333314528F * x2) + x4 * (0.1999355085F - 0.1420889944F * x2);
    const glm::vec2 high =
        (0.1065626393F - 0.07528964F * x2) + x4 * (0.0429096138F - 0.0161657367F * x2 + 0.0028662257F * x4);
    const glm::vec2 offRight = Eighth + x * (low + x4 * x4 * high);
    return 2 * Eighth - glm::vec2(std::copysign(offRight.x, static_cast<float>(cosines.x)),
                                  std::copysign(offRight.y, static_cast<float>(cosines.y)));
}

inline TriangleShape shapeOf(const Mesh& mesh, Index triangle) {
    const glm::dvec3 area = mesh.areaVector(triangle);
    const double length = glm::length(area);
    if (length == 0) {
        return {};
    }
    const auto vertex = mesh.triangle(triangle);
    const glm::dvec3 a = mesh.positions[vertex[0]];
    const glm::dvec3 b = mesh.positions[vertex[1]];
    const glm::dvec3 c = mesh.positions[vertex[2]];
    const glm::vec2 angles = anglesOf({glm::dot(b - a, c - a), glm::dot(a - b, c - b)}, length);
    return {area * (1 / length), {angles, std::max(std::numbers::pi_v<float> - angles.x - angles.y, 0.0F)}};
}

/// xyz is the weighted sum and w the sum of the weights.
glm::vec3 directionOfSum(const glm::vec4& sum) {
    const float length = glm::length(glm::vec3(sum));
    return length > CancelledShare * sum.w ? glm::vec3(sum) / length : glm::vec3(0);
}

/// Calls `visit(triangle, points, owned)` on all cores. Each thread owns a range of points and sees every
/// triangle that touches it, so no two write to one point and the result does not depend on their number.
template <typename Visit> void forEachTriangleByPoint(const Mesh& mesh, const Points& points, const Visit& visit) {
    parallelRanges(points.count(), [&](size_t begin, size_t end) {
        const auto owns = [&](Index point) { return point >= begin && point < end; };
        for (Index triangle = 0; triangle < mesh.triangleCount(); ++triangle) {
            const auto vertex = mesh.triangle(triangle);
            const glm::uvec3 at(points.ofVertex[vertex[0]], points.ofVertex[vertex[1]], points.ofVertex[vertex[2]]);
            const glm::bvec3 owned(owns(at.x), owns(at.y), owns(at.z));
            if (glm::any(owned)) {
                visit(triangle, at, owned);
            }
        }
    });
}

/// Gives the corners around chosen points normals of their own, one for each fan of softly joined faces.
class FanSplitter {
public:
    /// Whether two triangles with these normals are softly joined at `point`, along its edge to `end`.
    using Joins = std::function<bool(Index point, Index end, const glm::vec3&, const glm::vec3&)>;

    FanSplitter(const Geometry& geometry, Joins joins)
        : m_geometry(geometry), m_mesh(geometry.mesh()), m_joins(std::move(joins)) {}

    SplitNormals split(const std::vector<std::uint8_t>& chosen) {
        m_result.normals = gather(m_geometry.softNormals(), m_geometry.points().ofVertex);
        std::ranges::replace(m_result.normals, glm::vec3(0), AnyNormal);
        if (std::ranges::find(chosen, 1) == chosen.end()) {
            return std::move(m_result);
        }
        const Buckets corners(countOf(chosen), countOf(m_mesh.triangles), [&](Index corner) {
            const Index point = m_geometry.pointAtCorner(corner);
            return chosen[point] != 0 ? point : NoIndex;
        });
        m_result.triangles = m_mesh.triangles;
        for (Index point = 0; point < chosen.size(); ++point) {
            if (chosen[point] != 0) {
                joinFans(point, corners[point]);
                assign(corners[point]);
            }
        }
        if (m_result.copiedVertices.empty()) {
            m_result.triangles = {};
        }
        return std::move(m_result);
    }

private:
    void joinFans(Index point, std::span<const Index> corners) {
        // No real edge has more faces than this, and it keeps a pile of copies from taking quadratic time.
        constexpr size_t FacesOnAnEdge = 8;
        m_shapes.clear();
        m_links.clear();
        m_fans.reset(corners.size());

        for (Index at = 0; at < corners.size(); ++at) {
            m_shapes.push_back(shapeOf(m_mesh, corners[at] / 3));
            m_links.emplace_back(m_geometry.pointAtCorner(cornerAfter(corners[at], 1)), at);
            m_links.emplace_back(m_geometry.pointAtCorner(cornerAfter(corners[at], 2)), at);
        }
        std::ranges::sort(m_links);
        for (size_t a = 0; a < m_links.size(); ++a) {
            const size_t end = std::min(m_links.size(), a + FacesOnAnEdge);
            for (size_t b = a + 1; b < end && m_links[b].first == m_links[a].first; ++b) {
                const Index first = m_links[a].second;
                const Index second = m_links[b].second;
                if (m_joins(point, m_links[a].first, m_shapes[first].normal, m_shapes[second].normal)) {
                    m_fans.join(first, second);
                }
            }
        }
    }

    void assign(std::span<const Index> corners) {
        m_sums.assign(corners.size(), glm::vec4(0));
        m_links.clear();
        for (Index at = 0; at < corners.size(); ++at) {
            m_sums[m_fans.find(at)] +=
                glm::vec4(m_shapes[at].normal, 1) * m_shapes[at].angles[static_cast<int>(corners[at] % 3)];
            m_links.emplace_back(m_mesh.triangles[corners[at]], at);
        }
        std::ranges::sort(m_links, {},
                          [&](const auto& link) { return std::pair(link.first, m_fans.find(link.second)); });
        Index lastVertex = NoIndex;
        Index target = NoIndex;
        for (const auto& [vertex, at] : m_links) {
            const glm::vec3 normal =
                unitOr(directionOfSum(m_sums[m_fans.find(at)]), unitOr(m_shapes[at].normal, AnyNormal));
            if (vertex != lastVertex) {
                target = lastVertex = vertex;
                m_result.normals[target] = normal;
            } else if (normal != m_result.normals[target]) {
                target = countOf(m_result.normals);
                m_result.normals.push_back(normal);
                m_result.copiedVertices.push_back(vertex);
            }
            m_result.triangles[corners[at]] = target;
        }
    }

    const Geometry& m_geometry;
    const Mesh& m_mesh;
    Joins m_joins;
    SplitNormals m_result;
    std::vector<TriangleShape> m_shapes;
    std::vector<std::pair<Index, Index>> m_links;
    std::vector<glm::vec4> m_sums;
    DisjointSets m_fans;
};

SplitNormals fileNormalsOrFlat(const Mesh& mesh) {
    const std::span<const glm::vec3> given = mesh.normals();
    SplitNormals result{{given.begin(), given.end()}, {}, {}};
    result.normals.resize(mesh.vertexCount(), glm::vec3(0));
    if (std::ranges::find(result.normals, glm::vec3(0)) == result.normals.end()) {
        return result;
    }
    result.triangles = mesh.triangles;
    for (Index corner = 0; corner < mesh.triangles.size(); ++corner) {
        const Index vertex = mesh.triangles[corner];
        if (!given.empty() && given[vertex] != glm::vec3(0)) {
            continue;
        }
        const glm::vec3 flat = unitOr(mesh.areaVector(corner / 3), glm::dvec3(AnyNormal));
        if (result.normals[vertex] == glm::vec3(0)) {
            result.normals[vertex] = flat;
        } else if (result.normals[vertex] != flat) {
            result.triangles[corner] = countOf(result.normals);
            result.normals.push_back(flat);
            result.copiedVertices.push_back(vertex);
        }
    }
    std::ranges::replace(result.normals, glm::vec3(0), AnyNormal);
    return result;
}

} // namespace

std::vector<glm::vec3> computeSoftNormals(const Mesh& mesh, const Points& points) {
    std::vector<glm::vec4> sums(points.count(), glm::vec4(0));
    forEachTriangleByPoint(mesh, points, [&](Index triangle, const glm::uvec3& at, const glm::bvec3& owned) {
        const TriangleShape shape = shapeOf(mesh, triangle);
        for (int corner = 0; corner < 3; ++corner) {
            if (owned[corner]) {
                sums[at[corner]] += glm::vec4(shape.normal, 1) * shape.angles[corner];
            }
        }
    });
    std::vector<glm::vec3> normals(sums.size());
    std::ranges::transform(sums, normals.begin(), directionOfSum);
    return normals;
}

SplitNormals softCornerNormals(const Geometry& geometry, const Edges& sharp) {
    const std::vector<glm::vec3>& soft = geometry.softNormals();
    std::vector<std::uint8_t> chosen(soft.size());
    std::ranges::transform(soft, chosen.begin(), [](const glm::vec3& n) { return n == glm::vec3(0); });
    for (const Edge& edge : sharp) {
        chosen[edge.low()] = 1;
        chosen[edge.high()] = 1;
    }
    const auto joins = [&](Index point, Index end, const glm::vec3& /*one*/, const glm::vec3& /*other*/) {
        return soft[point] != glm::vec3(0) && !contains(sharp, {point, end});
    };
    return FanSplitter(geometry, joins).split(chosen);
}

SplitNormals shadingNormals(const Geometry& geometry, float creaseDegrees) {
    const Mesh& mesh = geometry.mesh();
    if (!mesh.normals().empty() || mesh.missingNormals == MissingNormals::Flat) {
        return fileNormalsOrFlat(mesh);
    }
    // Faces within half the angle of the soft normal are within the whole angle of each other.
    const double halfCosine = std::max(std::cos(glm::radians(creaseDegrees) / 2), CancelledShare);
    const std::vector<glm::vec3>& soft = geometry.softNormals();
    std::vector<std::uint8_t> maybeCreased(soft.size());
    forEachTriangleByPoint(mesh, geometry.points(), [&](Index triangle, const glm::uvec3& at, const glm::bvec3& owned) {
        const glm::dvec3 area = mesh.areaVector(triangle);
        const double least = halfCosine * glm::length(area);
        for (int corner = 0; corner < 3; ++corner) {
            if (owned[corner] && glm::dot(area, glm::dvec3(soft[at[corner]])) < least) {
                maybeCreased[at[corner]] = 1;
            }
        }
    });
    // An edge of exactly the crease angle, as on a hexagonal prism, must not depend on rounding.
    constexpr float Rounding = 1e-5F;
    const float cosine = std::cos(glm::radians(creaseDegrees)) - Rounding;
    const auto joins = [cosine](Index /*point*/, Index /*end*/, const glm::vec3& one, const glm::vec3& other) {
        return glm::dot(one, other) >= cosine;
    };
    return FanSplitter(geometry, joins).split(maybeCreased);
}

void repairNormals(Mesh& mesh) {
    if (mesh.normals().empty()) {
        return;
    }
    const std::span<glm::vec3> normals = mesh.edit<glm::vec3>({Meaning::Normal});
    size_t junk = 0;
    for (glm::vec3& normal : normals) {
        normal = unitOr(normal);
        junk += static_cast<size_t>(normal == glm::vec3(0));
    }
    if (junk == normals.size()) {
        removeNormals(mesh);
    } else if (junk > 0) {
        const Points points = findPoints(mesh);
        const std::vector<glm::vec3> soft = computeSoftNormals(mesh, points);
        for (Index vertex = 0; vertex < mesh.vertexCount(); ++vertex) {
            if (normals[vertex] == glm::vec3(0)) {
                normals[vertex] = unitOr(soft[points.ofVertex[vertex]], AnyNormal);
            }
        }
    }
}

void removeNormals(Mesh& mesh) {
    mesh.attributes.removeIf(
        [](const AttributeKey& key) { return key.meaning == Meaning::Normal || key.meaning == Meaning::Tangent; });
}

} // namespace facetry
