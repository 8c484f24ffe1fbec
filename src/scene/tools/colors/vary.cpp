#include "scene/tools/tool.h"

namespace facetry {
namespace {

constexpr ToolKey VarySeed{"seed", QT_TRANSLATE_NOOP("facetry::Text", "Seed"), KeyKind::Number, {0, 9999}, 1, 0};

/// SplitMix64's finaliser, which is the same on every system.
std::uint64_t scrambled(std::uint64_t bits) {
    bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9ULL;
    bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebULL;
    return bits ^ (bits >> 31U);
}

std::vector<ToolField> varyingFields(const FieldInput& input) {
    constexpr float Darkest = 0.7F;
    const auto seed = static_cast<std::uint64_t>(numberOf(VarySeed, input.values));
    return input.forEachArea([seed](const PaintArea& area) {
        const std::uint64_t ofMesh = scrambled((seed << 32U) + area.placement.mesh + 1);
        const auto goal = [ofMesh, shape = area.placement.geometry](Index corner, const CornerColor& old) {
            const std::uint64_t bits = scrambled(ofMesh + shape->mesh().polygonOfTriangle(corner / 3));
            return old.times(glm::vec3(glm::mix(Darkest, 1.0F, static_cast<float>(bits >> 48U) / 65535)));
        };
        return ToolField{.color = {goal}};
    });
}

} // namespace

extern const Tool VaryTool{
    .name = "vary",
    .untranslatedTitle = QT_TRANSLATE_NOOP("facetry::Text", "Vary"),
    .untranslatedTip = QT_TRANSLATE_NOOP("facetry::Text", "Give each face a slightly different shade"),
    .shortcut = "Shift+V",
    .group = ToolGroup::Colors,
    .fields = varyingFields,
    .color = paint_colors::Colored,
    .keys = {&VarySeed, 1},
};

} // namespace facetry
