#include "scene/tools/tool.h"

#include <unordered_map>

namespace facetry {
namespace {

constexpr ToolKey BlurPasses{"passes", QT_TRANSLATE_NOOP("facetry::Text", "Passes"), KeyKind::Number, {1, 8}, 1, 0};

class Neighbours {
public:
    explicit Neighbours(const Geometry& geometry)
        : m_pointOfVertex(geometry.points().ofVertex), m_triangles(geometry.mesh().triangles),
          m_cornersAtPoint(&geometry.cornersAtPoint()) {}

    /// The mean of `valueAt` over a point and its neighbours.
    template <typename ValueAt> auto meanAround(Index point, const ValueAt& valueAt) const {
        const std::span<const Index> corners = (*m_cornersAtPoint)[point];
        auto sum = valueAt(point);
        for (const Index corner : corners) {
            sum = sum + valueAt(m_pointOfVertex[m_triangles[cornerAfter(corner)]]);
        }
        return sum / static_cast<float>(corners.size() + 1);
    }

private:
    std::span<const Index> m_pointOfVertex;
    std::span<const Index> m_triangles;
    const Buckets* m_cornersAtPoint;
};

/// The next pass asks for each point several times, so the answers of this one are kept.
PaintGoal blurredAgain(const Neighbours& neighbours, PaintGoal pass) {
    return [neighbours, pass = std::move(pass), known = std::unordered_map<Index, CornerPaint>()](Index point) mutable {
        return neighbours.meanAround(point, [&](Index other) {
            const auto found = known.find(other);
            return found != known.end() ? found->second : known[other] = pass(other);
        });
    };
}

PaintGoal blurredGoal(const ToolInput& input) {
    const Neighbours neighbours(input.geometry);
    PaintGoal goal = [neighbours, &geometry = input.geometry, &paint = input.paint](Index point) {
        const auto blurred = [&]<typename T>(const PaintLayer<T>& layer) {
            return layer.empty()
                       ? T()
                       : neighbours.meanAround(point, [&](Index other) { return layer.meanAt(geometry, other); });
        };
        return CornerPaint{blurred(paint.weights()), blurred(paint.aims())};
    };
    for (int pass = 1; pass < numberOf(BlurPasses, input.values); ++pass) {
        goal = blurredAgain(neighbours, std::move(goal));
    }
    return goal;
}

} // namespace

extern const Tool BlurTool{
    .name = "blur",
    .untranslatedTitle = QT_TRANSLATE_NOOP("facetry::Text", "Blur"),
    .untranslatedTip = QT_TRANSLATE_NOOP("facetry::Text", "Even out neighbouring paint"),
    .shortcut = "B",
    .goal = blurredGoal,
    .buildsUp = true,
    .keys = {&BlurPasses, 1},
};

} // namespace facetry
