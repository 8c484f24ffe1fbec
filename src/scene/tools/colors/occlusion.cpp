#include "scene/baking/corner_sites.h"
#include "scene/model/measure.h"
#include "scene/tools/tool.h"

namespace facetry {
namespace {

constexpr ToolKey OcclusionDistance{"distance", QT_TRANSLATE_NOOP("facetry::Text", "Distance"), KeyKind::Distance};

std::vector<float> opennessOf(const FieldInput& input, const PaintArea& area, const Occluders& occluders,
                              double distance, const Share& share) {
    const CornerSites sites(input.project, area.placement);
    std::vector<float> openness(area.shape().mesh().triangles.size(), 1);
    sites.forEachFan(share, [&](std::span<const Index> fan) {
        if (std::ranges::none_of(fan, [&](Index corner) { return area.has(corner); })) {
            return;
        }
        const float open = occluders.openness(sites.sitesAround(fan, occluders), distance, Occluders::RaysAtACorner);
        std::ranges::for_each(fan, [&](Index corner) { openness[corner] = open; });
    });
    return openness;
}

std::vector<ToolField> occlusionFields(const FieldInput& input) {
    const Scene& scene = input.project.scene;
    const Occluders occluders(scene);
    const double distance =
        givenValue<double>(OcclusionDistance, input.values).value_or(usualDistance(outlineBounds(scene.placements())));
    size_t triangles = 0;
    std::ranges::for_each(input.areas,
                          [&](const PaintArea& area) { triangles += area.shape().mesh().triangleCount(); });
    Shares shares(input.progress, triangles);
    return input.forEachArea([&](const PaintArea& area) {
        const auto openness = std::make_shared<const std::vector<float>>(
            opennessOf(input, area, occluders, distance, shares.next(area.shape().mesh().triangleCount())));
        const auto goal = [openness, distance](Index corner, CornerColor color) {
            color.occluded = 1 - (1 - color.occluded) * (*openness)[corner];
            color.occlusionAmount = 1;
            color.occlusionReach = static_cast<float>(distance);
            return color;
        };
        return ToolField{.color = {goal}};
    });
}

} // namespace

extern const Tool OcclusionTool{
    .name = "occlusion",
    .untranslatedTitle = QT_TRANSLATE_NOOP("facetry::Text", "Occlusion"),
    .untranslatedTip = QT_TRANSLATE_NOOP("facetry::Text", "Darken creases, and where parts meet"),
    .shortcut = "Shift+O",
    .group = ToolGroup::Colors,
    .fields = occlusionFields,
    .readsModel = true,
    .color = paint_colors::Colored,
    .keys = {&OcclusionDistance, 1},
};

} // namespace facetry
