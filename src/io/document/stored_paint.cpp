#include "io/document/stored_paint.h"

#include "geometry/math/color.h"
#include "geometry/math/transform.h"

#include <utility>

namespace facetry {
namespace {

constexpr float StoredRounding = 1e-5F;

void appendFloats(std::vector<float>& floats, const PaintWeights& weights) {
    floats.insert(floats.end(), {weights.soft, weights.hard});
}

void appendFloats(std::vector<float>& floats, const Aim& aim) {
    floats.insert(floats.end(), {aim.vector.x, aim.vector.y, aim.vector.z, aim.amount});
}

void appendFloats(std::vector<float>& floats, const CornerColor& color) {
    floats.insert(floats.end(),
                  {color.absorbed.r, color.absorbed.g, color.absorbed.b, color.cover, color.occluded,
                   color.occlusionAmount, color.occlusionReach, color.added.r, color.added.g, color.added.b});
}

CornerColor storedColor(std::span<const float> floats, size_t index) {
    const std::span<const float> own = floats.subspan(StoredPaint::ColorFloats * index);
    return CornerColor{{own[0], own[1], own[2]}, own[3], own[4], own[5], own[6], 0, {own[7], own[8], own[9]}}.clamped();
}

PaintWeights storedWeights(std::span<const float> floats, size_t index) {
    const float soft = saturate(floats[StoredPaint::WeightFloats * index]);
    const float hard = saturate(floats[StoredPaint::WeightFloats * index + 1]);
    return {soft, soft + hard <= 1 + StoredRounding ? hard : 1 - soft};
}

Aim storedAim(std::span<const float> floats, size_t index) {
    const std::span<const float> own = floats.subspan(StoredPaint::AimFloats * index);
    const glm::vec3 vector(own[0], own[1], own[2]);
    const float amount = saturate(own[3]);
    const bool plausible = amount > 0 && glm::length(vector) <= amount + StoredRounding;
    return {plausible ? vector : unitOr(vector) * amount, amount};
}

template <typename T> StoredLayer storedLayerOf(const Geometry& geometry, const PaintLayer<T>& layer) {
    StoredLayer stored;
    if (layer.empty()) {
        return stored;
    }
    for (const Index point : geometry.points().ofVertex) {
        appendFloats(stored.byVertex, layer.byPoint()[point].isSplit() ? T() : layer.byPoint()[point]);
    }
    layer.byCorner().forEachDifference({}, [&](Index corner) {
        stored.corners.push_back(corner);
        appendFloats(stored.byCorner, layer.byCorner()[corner]);
    });
    return stored;
}

bool allBelow(const std::vector<Index>& indices, size_t end) {
    return indices.empty() || std::ranges::max(indices) < end;
}

bool fitsMesh(const StoredLayer& stored, size_t width, const Mesh& mesh) {
    return (stored.byVertex.empty() || stored.byVertex.size() == width * mesh.positions.size()) &&
           stored.byCorner.size() == width * stored.corners.size() && allBelow(stored.corners, mesh.triangles.size()) &&
           std::ranges::is_sorted(stored.corners);
}

template <typename T>
PaintLayer<T> layerOn(const Geometry& geometry, const StoredLayer& stored,
                      T (*valueAt)(std::span<const float>, size_t)) {
    PaintLayer<T> layer;
    for (Index vertex = 0; !stored.byVertex.empty() && vertex < geometry.mesh().vertexCount(); ++vertex) {
        layer.setPoint(geometry, geometry.points().ofVertex[vertex], valueAt(stored.byVertex, vertex));
    }
    std::vector<Index> splitPoints;
    std::ranges::transform(stored.corners, std::back_inserter(splitPoints),
                           [&](Index corner) { return geometry.pointAtCorner(corner); });
    sortUnique(splitPoints);
    std::vector<T> values;
    for (const Index point : splitPoints) {
        values.clear();
        for (const Index corner : geometry.cornersAtPoint()[point]) {
            const auto found = std::ranges::lower_bound(stored.corners, corner);
            const bool listed = found != stored.corners.end() && *found == corner;
            values.push_back(listed ? valueAt(stored.byCorner, found - stored.corners.begin())
                                    : layer.byPoint()[point]);
        }
        layer.setCorners(geometry, point, values);
    }
    return layer;
}

} // namespace

StoredLayer colorsFromVersion3(StoredLayer colors) {
    constexpr size_t OldFloats = 7;
    for (std::vector<float>* floats : {&colors.byVertex, &colors.byCorner}) {
        const std::vector<float> old = std::exchange(*floats, {});
        size_t at = 0;
        for (; at + OldFloats <= old.size(); at += OldFloats) {
            const std::span<const float> own = std::span(old).subspan(at);
            appendFloats(*floats,
                         CornerColor{{own[0], own[1], own[2]}, own[3], own[4], own[5], own[6]}.evenlyCovering());
        }
        // What is left over in a damaged file stays, so that it is noticed.
        floats->resize(floats->size() + old.size() - at);
    }
    return colors;
}

StoredPaint StoredPaint::of(const Geometry& geometry, const Paint& paint) {
    StoredPaint stored{storedLayerOf(geometry, paint.weights()), storedLayerOf(geometry, paint.aims()),
                       storedLayerOf(geometry, paint.colors())};
    for (const Edge& edge : paint.sharpEdges()) {
        const std::vector<Index>& firstVertex = geometry.points().firstVertex;
        stored.sharpEdges.insert(stored.sharpEdges.end(), {firstVertex[edge.low()], firstVertex[edge.high()]});
    }
    return stored;
}

std::optional<Paint> StoredPaint::on(const Geometry& geometry) const {
    const Mesh& mesh = geometry.mesh();
    if (!fitsMesh(weights, WeightFloats, mesh) || !fitsMesh(aims, AimFloats, mesh) ||
        !fitsMesh(colors, ColorFloats, mesh) || sharpEdges.size() % 2 != 0 ||
        !allBelow(sharpEdges, mesh.vertexCount())) {
        return std::nullopt;
    }
    Paint paint(layerOn(geometry, weights, storedWeights), layerOn(geometry, aims, storedAim),
                layerOn(geometry, colors, storedColor));
    Edges sharp;
    for (size_t at = 0; at < sharpEdges.size(); at += 2) {
        sharp.emplace_back(geometry.points().ofVertex[sharpEdges[at]], geometry.points().ofVertex[sharpEdges[at + 1]]);
    }
    paint.setSharpEdges(std::move(sharp));
    return paint;
}

} // namespace facetry
