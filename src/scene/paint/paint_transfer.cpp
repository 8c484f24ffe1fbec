#include "scene/paint/paint_transfer.h"

#include "base/parallel.h"
#include "geometry/math/transform.h"
#include "geometry/topology/edges.h"

namespace facetry {
namespace {

class PaintTransfer {
public:
    PaintTransfer(const Geometry& from, const Paint& paint, const Geometry& to, const glm::dmat4& toOld)
        : m_from(from), m_paint(paint), m_to(to), m_toOld(toOld), m_aimsToNew(glm::transpose(glm::dmat3(toOld))),
          m_nearest(to.points().count()), m_oldPoint(to.points().count(), NoIndex) {
        // Twice the rounding, since each mesh may have joined positions that far apart.
        const double rounding = 2 * roundingOf(from.bounds());
        from.prepareForPainting();
        parallelRanges(
            m_nearest.size(),
            [&](size_t begin, size_t end) {
                for (auto point = static_cast<Index>(begin); point < end; ++point) {
                    m_nearest[point] = nearestTo(placeOf(point));
                    for (Index corner = m_nearest[point].triangle * 3; corner < m_nearest[point].triangle * 3 + 3;
                         ++corner) {
                        if (glm::distance(glm::dvec3(from.pointPosition(from.pointAtCorner(corner))), placeOf(point)) <=
                            rounding) {
                            m_oldPoint[point] = from.pointAtCorner(corner);
                        }
                    }
                }
            },
            2000);
    }

    Paint transfer(TransferCounts& counts) {
        for (Index point = 0; point < m_nearest.size(); ++point) {
            (m_oldPoint[point] != NoIndex ? counts.exact : counts.approximate) += m_to.cornersAtPoint()[point].size();
            takeNormals(point);
            if (!m_paint.colors().empty()) {
                takeColors(point);
            }
        }
        if (m_paint.sharedSharpEdges()) {
            takeSharpEdges();
        }
        return m_result;
    }

private:
    glm::dvec3 placeOf(Index point) const { return transformPoint(m_toOld, m_to.pointPosition(point)); }

    /// Finds a place that is nearly the nearest, and goes on from triangle to triangle while that gets nearer.
    SurfacePoint nearestTo(const glm::dvec3& position) const {
        constexpr double Slack = 0.03;
        // The tip of a cone has very many corners.
        constexpr size_t MostNeighbours = 32;
        SurfacePoint best = m_from.bvh().nearest(m_from.mesh(), position, {}, {}, Slack);
        for (Index last = NoIndex; best.distance > 0 && std::exchange(last, best.triangle) != best.triangle;) {
            const glm::dvec3& barycentrics = best.barycentrics;
            const Index closest = barycentrics.x >= std::max(barycentrics.y, barycentrics.z)
                                      ? 0
                                      : 1 + static_cast<Index>(barycentrics.z > barycentrics.y);
            const auto around = m_from.cornersAtPoint()[m_from.pointAtCorner(3 * last + closest)];
            for (const Index corner : around.first(std::min(around.size(), MostNeighbours))) {
                const SurfacePoint other = nearestOnTriangle(m_from.mesh(), corner / 3, position);
                best = other.distance < best.distance ? other : best;
            }
        }
        return best;
    }

    /// Corners go by their polygon, so that its triangles agree.
    static Polygon polygonOf(const Mesh& mesh, Index corner) { return mesh.faceOf(corner / 3); }
    glm::dvec3 centreOf(Index corner) const {
        return transformPoint(m_toOld, m_to.mesh().centroid(polygonOf(m_to.mesh(), corner)));
    }
    glm::dvec3 normalOf(Index corner) const {
        return unitOr(normalMatrix(m_toOld) * glm::dvec3(m_to.mesh().normal(polygonOf(m_to.mesh(), corner))));
    }

    CornerPaint inNewSpace(const CornerPaint& paint) const {
        return {paint.weights, m_aimsToNew == glm::dmat3(1) ? paint.aim : paint.aim.turnedBy(m_aimsToNew)};
    }

    /// The corner at the old point whose face lies most like that of a new corner.
    Index likestCorner(Index point, Index corner) const {
        const glm::dvec3 inward = unitOr(centreOf(corner) - placeOf(point));
        const auto likeness = [&](Index other) {
            const Polygon face = polygonOf(m_from.mesh(), other);
            return glm::dot(inward, unitOr(glm::dvec3(m_from.mesh().centroid(face)) - placeOf(point))) +
                   glm::dot(normalOf(corner), glm::dvec3(m_from.mesh().normal(face)));
        };
        return std::ranges::max(m_from.cornersAtPoint()[m_oldPoint[point]], {}, likeness);
    }

    /// Near a crisp border, each corner looks a little way into its own face to find its side.
    SurfacePoint placeOnOwnSide(Index point, Index corner) const {
        const SurfacePoint inside =
            m_from.bvh().nearest(m_from.mesh(), glm::mix(placeOf(point), centreOf(corner), 0.5), normalOf(corner));
        return nearestOnTriangle(m_from.mesh(), inside.triangle, placeOf(point));
    }

    template <typename IsSplit> bool isNearBorder(Index point, const IsSplit& isSplit) const {
        return std::ranges::any_of(m_from.mesh().triangle(m_nearest[point].triangle),
                                   [&](Index vertex) { return isSplit(m_from.points().ofVertex[vertex]); });
    }

    /// `source` is a Paint or one of its layers.
    template <typename Source> auto valueAt(const Source& source, const SurfacePoint& place) const {
        const Index first = place.triangle * 3;
        const std::array corners{source.at(m_from, first), source.at(m_from, first + 1), source.at(m_from, first + 2)};
        const glm::vec3 barycentrics = place.barycentrics;
        return corners[0] == corners[1] && corners[0] == corners[2]
                   ? corners[0]
                   : (corners[0] * barycentrics.x + corners[1] * barycentrics.y + corners[2] * barycentrics.z)
                         .clamped();
    }

    void takeNormals(Index point) {
        const Index old = m_oldPoint[point];
        if (const std::optional<CornerPaint> shared = old != NoIndex ? m_paint.sharedAt(old) : std::nullopt) {
            m_result.setPoint(m_to, point, inNewSpace(*shared));
        } else if (old == NoIndex && !isNearBorder(point, [this](Index other) { return !m_paint.sharedAt(other); })) {
            m_result.setPoint(m_to, point, inNewSpace(valueAt(m_paint, m_nearest[point])));
        } else {
            m_result.changeCorners(m_to, point, [&](Index corner, const CornerPaint& /*none*/) {
                return inNewSpace(old != NoIndex ? m_paint.at(m_from, likestCorner(point, corner))
                                                 : valueAt(m_paint, placeOnOwnSide(point, corner)));
            });
        }
    }

    void takeColors(Index point) {
        const PaintLayer<CornerColor>& colors = m_paint.colors();
        const Index old = m_oldPoint[point];
        const auto isSplit = [&](Index other) { return colors.byPoint()[other].isSplit(); };
        if (old != NoIndex ? !isSplit(old) : !isNearBorder(point, isSplit)) {
            m_result.colors().setPoint(m_to, point,
                                       old != NoIndex ? colors.byPoint()[old] : valueAt(colors, m_nearest[point]));
            return;
        }
        m_result.colors().computeCorners(m_to, point, [&](Index corner) {
            return old != NoIndex ? colors.at(m_from, likestCorner(point, corner))
                                  : valueAt(colors, placeOnOwnSide(point, corner));
        });
    }

    bool wasSharp(const Edge& edge) const {
        constexpr double Alongside = 0.85;
        constexpr double Close = 0.2;
        if (m_oldPoint[edge.low()] != NoIndex && m_oldPoint[edge.high()] != NoIndex) {
            const Edge old(m_oldPoint[edge.low()], m_oldPoint[edge.high()]);
            bool existed = false;
            m_from.forEachTriangleOn(old, [&](Index /*atLow*/, Index /*atHigh*/) { existed = true; });
            if (existed) {
                return contains(m_paint.sharpEdges(), old);
            }
        }
        const glm::dvec3 along = placeOf(edge.high()) - placeOf(edge.low());
        const glm::dvec3 middle = placeOf(edge.low()) + along / 2.0;
        const Index triangle = nearestTo(middle).triangle;
        for (Index corner = triangle * 3; corner < triangle * 3 + 3; ++corner) {
            const Edge old = m_from.edgeAfter(corner);
            const glm::dvec3 oldAlong = m_from.pointPosition(old.high()) - m_from.pointPosition(old.low());
            if (contains(m_paint.sharpEdges(), old) &&
                std::abs(glm::dot(unitOr(along), unitOr(oldAlong))) > Alongside &&
                distanceToEdge(m_from, old, middle) < Close * glm::length(along)) {
                return true;
            }
        }
        return false;
    }

    void takeSharpEdges() {
        Edges sharp;
        for (Index point = 0; point < m_nearest.size(); ++point) {
            std::ranges::copy_if(edgesAt(m_to, point), std::back_inserter(sharp),
                                 [&](const Edge& edge) { return edge.low() == point && wasSharp(edge); });
        }
        m_result.setSharpEdges(std::move(sharp));
    }

    const Geometry& m_from;
    const Paint& m_paint;
    const Geometry& m_to;
    glm::dmat4 m_toOld;
    glm::dmat3 m_aimsToNew;
    std::vector<SurfacePoint> m_nearest;
    std::vector<Index> m_oldPoint; ///< NoIndex where the old mesh has none.
    Paint m_result;
};

} // namespace

Paint paintByCorners(const Geometry& from, const Paint& paint, const Geometry& to) {
    Paint result;
    if (paint.empty()) {
        return result;
    }
    std::vector<Index> newPoint(from.points().count(), NoIndex);
    for (Index point = 0; point < to.points().count(); ++point) {
        result.changeCorners(to, point, [&](Index corner, const CornerPaint& /*none*/) {
            newPoint[from.pointAtCorner(corner)] = point;
            return paint.at(from, corner);
        });
        if (!paint.colors().empty()) {
            result.colors().computeCorners(to, point, [&](Index corner) { return paint.colors().at(from, corner); });
        }
    }
    Edges sharp;
    for (const Edge& edge : paint.sharpEdges()) {
        if (newPoint[edge.low()] != NoIndex && newPoint[edge.high()] != NoIndex) {
            sharp.emplace_back(newPoint[edge.low()], newPoint[edge.high()]);
        }
    }
    result.setSharpEdges(std::move(sharp));
    return result;
}

Paint paintByPosition(const Geometry& from, const Paint& paint, const Geometry& to, const glm::dmat4& toOld,
                      TransferCounts& counts) {
    if (paint.empty() || from.mesh().triangles.empty()) {
        return {};
    }
    if (toOld == glm::dmat4(1) && from.mesh().positions == to.mesh().positions &&
        from.mesh().triangles == to.mesh().triangles) {
        counts.exact += to.mesh().triangles.size();
        return paint;
    }
    return PaintTransfer(from, paint, to, toOld).transfer(counts);
}

} // namespace facetry
