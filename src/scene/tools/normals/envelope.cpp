#include "geometry/normals/envelope.h"
#include "scene/tools/tool.h"

namespace facetry {
namespace {

constexpr ToolKey EnvelopeSize{"size", QT_TRANSLATE_NOOP("facetry::Text", "Size"), KeyKind::Length};

std::vector<ToolField> aimOutOfEnvelope(const FieldInput& input) {
    std::vector<ToolField> fields(input.areas.size());
    for (const std::vector<size_t>& shape : shapesAmong(input.areas)) {
        std::vector<PlacedFaces> faces;
        Box bounds;
        for (const size_t at : shape) {
            const PaintArea& area = input.areas[at];
            faces.push_back({&area.shape(), area.placement.world, std::bind_front(&PaintArea::touches, &area)});
            bounds.add(area.bounds());
        }
        const double size = givenValue<double>(EnvelopeSize, input.values).value_or(usualLength(bounds));
        const Envelope envelope(faces, size, input.progress);
        for (const size_t at : shape) {
            const AimSpace space(input, input.areas[at]);
            const auto aimAt = [&](Index point) {
                return space.aimFor(point, envelope.outward(space.positionOf(point)));
            };
            fields[at].atPoint = tabulated(input.areas[at], aimAt, input.progress);
        }
    }
    return fields;
}

} // namespace

extern const Tool EnvelopeTool{
    .name = "envelope",
    .untranslatedTitle = QT_TRANSLATE_NOOP("facetry::Text", "Envelope"),
    .untranslatedTip =
        QT_TRANSLATE_NOOP("facetry::Text", "Shade it as its blurred outline: foliage, hair, a lumpy scan"),
    .shortcut = "V",
    .group = ToolGroup::Aims,
    .fields = aimOutOfEnvelope,
    .readsModel = true,
    .color = paint_colors::Aimed,
    .keys = {&EnvelopeSize, 1},
};

} // namespace facetry
