#include "scene/tools/layer_choice.h"
#include "scene/tools/tool.h"

#include <unordered_map>

namespace facetry {
namespace {

constexpr ToolKey BlurPasses{"passes", QT_TRANSLATE_NOOP("facetry::Text", "Passes"), KeyKind::Number, {1, 8}, 1, 0};

constexpr ToolKey BlurredLayers = layersKey("blurs", Layers::Normals);
constexpr std::array BlurKeys{BlurPasses, BlurredLayers};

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

template <typename T> using AtPoint = std::function<T(Index point)>;

/// `once` after all further passes. Each asks for a point several times, so the answers of the one before are kept.
template <typename T> AtPoint<T> withMorePasses(AtPoint<T> once, const ToolInput& input) {
    const Neighbours neighbours(input.geometry);
    AtPoint<T> goal = std::move(once);
    for (int pass = 1; pass < numberOf(BlurPasses, input.values); ++pass) {
        goal = [neighbours, earlier = goal, known = std::unordered_map<Index, T>()](Index point) mutable {
            return neighbours.meanAround(point, [&](Index other) {
                const auto found = known.find(other);
                return found != known.end() ? found->second : known[other] = earlier(other);
            });
        };
    }
    return goal;
}

template <typename T>
T blurredAt(const Neighbours& neighbours, const Geometry& geometry, const PaintLayer<T>& layer, Index point) {
    return layer.empty() ? T()
                         : neighbours.meanAround(point, [&](Index other) { return layer.meanAt(geometry, other); });
}

PaintGoal blurredGoal(const ToolInput& input) {
    if (choiceOf<Layers>(BlurredLayers, input.values) == Layers::Colors) {
        return {};
    }
    const auto once = [neighbours = Neighbours(input.geometry), &geometry = input.geometry,
                       &paint = input.paint](Index point) {
        return CornerPaint{blurredAt(neighbours, geometry, paint.weights(), point),
                           blurredAt(neighbours, geometry, paint.aims(), point)};
    };
    return withMorePasses<CornerPaint>(once, input);
}

ColorGoal blurredColorGoal(const ToolInput& input) {
    if (choiceOf<Layers>(BlurredLayers, input.values) == Layers::Normals || input.paint.colors().empty()) {
        return {};
    }
    const auto once = [neighbours = Neighbours(input.geometry), &geometry = input.geometry, &paint = input.paint](
                          Index point) { return blurredAt(neighbours, geometry, paint.colors(), point); };
    return {[blurred = withMorePasses<CornerColor>(once, input), &geometry = input.geometry](
                Index corner, const CornerColor& /*old*/) { return blurred(geometry.pointAtCorner(corner)); },
            true};
}

} // namespace

extern const Tool BlurTool{
    .name = "blur",
    .untranslatedTitle = QT_TRANSLATE_NOOP("facetry::Text", "Blur"),
    .untranslatedTip = QT_TRANSLATE_NOOP("facetry::Text", "Even out neighbouring paint"),
    .shortcut = "B",
    .goal = blurredGoal,
    .colorGoal = blurredColorGoal,
    .buildsUp = true,
    .keys = BlurKeys,
};

} // namespace facetry
