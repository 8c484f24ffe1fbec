#include "io/document/stored_paint.h"

#include "geometry/color.h"

namespace facetry {
namespace {

Amounts storedAmounts(std::span<const float> values, size_t index) {
    const float soft = saturate(values[2 * index]);
    const float hard = saturate(values[2 * index + 1]);
    constexpr float Rounding = 1e-6F;
    return {soft, soft + hard <= 1 + Rounding ? hard : 1 - soft};
}

} // namespace

StoredPaint StoredPaint::of(const Geometry& geometry, const Paint& paint) {
    StoredPaint stored;
    for (const Edge& edge : paint.sharpEdges()) {
        const std::vector<Index>& firstVertex = geometry.points().firstVertex;
        stored.sharpEdges.insert(stored.sharpEdges.end(), {firstVertex[edge.low()], firstVertex[edge.high()]});
    }
    if (paint.fresh()) {
        return stored;
    }
    for (const Index point : geometry.points().ofVertex) {
        const Amounts shared = paint.byPoint()[point] != Paint::Split ? paint.byPoint()[point] : Amounts();
        stored.byVertex.insert(stored.byVertex.end(), {shared.soft, shared.hard});
    }
    for (Index corner = 0; corner < paint.byCorner().pageCount() * AmountPages::PageSize; ++corner) {
        if (const Amounts own = paint.byCorner()[corner]; own != Amounts()) {
            stored.corners.push_back(corner);
            stored.byCorner.insert(stored.byCorner.end(), {own.soft, own.hard});
        }
    }
    return stored;
}

std::optional<Paint> StoredPaint::on(const Geometry& geometry) const {
    const Mesh& mesh = geometry.mesh();
    const auto below = [](const std::vector<Index>& indices, size_t end) {
        return indices.empty() || std::ranges::max(indices) < end;
    };
    const bool fits = (byVertex.empty() || byVertex.size() == 2 * mesh.positions.size()) &&
                      byCorner.size() == 2 * corners.size() && below(corners, mesh.triangles.size()) &&
                      std::ranges::is_sorted(corners) && sharpEdges.size() % 2 == 0 &&
                      below(sharpEdges, mesh.vertexCount());
    if (!fits) {
        return std::nullopt;
    }
    Paint paint;
    for (size_t vertex = 0; vertex < byVertex.size() / 2; ++vertex) {
        paint.setPoint(geometry, geometry.points().ofVertex[vertex], storedAmounts(byVertex, vertex));
    }
    std::vector<Index> splitPoints;
    std::ranges::transform(corners, std::back_inserter(splitPoints),
                           [&](Index corner) { return geometry.pointAtCorner(corner); });
    sortUnique(splitPoints);
    for (const Index point : splitPoints) {
        paint.changeCorners(geometry, point, [&](Index corner, const Amounts& shared) {
            const auto listed = std::ranges::lower_bound(corners, corner);
            return listed != corners.end() && *listed == corner ? storedAmounts(byCorner, listed - corners.begin())
                                                                : shared;
        });
    }
    Edges sharp;
    for (size_t at = 0; at < sharpEdges.size(); at += 2) {
        sharp.emplace_back(geometry.points().ofVertex[sharpEdges[at]], geometry.points().ofVertex[sharpEdges[at + 1]]);
    }
    paint.setSharpEdges(std::move(sharp));
    return paint;
}

} // namespace facetry
