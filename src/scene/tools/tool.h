#pragma once

#include "scene/tools/tool_field.h"

namespace facetry {

/// What a tool works on. It outlives the goal that is made from it.
struct ToolInput {
    const Geometry& geometry;
    const Paint& paint;
    const ToolValues& values;
};

/// What the corners at a point should become. The area says by how much.
using PaintGoal = std::function<CornerPaint(Index point)>;

enum class ToolGroup { Normals, Aims, Colors };

/// What a tool does when it is used on edges.
enum class EdgeEffect {
    PaintsEnds,
    MarksSharp,
    MarksSmooth,
    Unmarks ///< It paints the ends, and takes the mark from any edge of which it paints both.
};

/// All that --paint, --help, the menu and the panel know of a tool.
struct Tool {
    const char* name; ///< In --paint. Also that of its icon and its button.
    const char* untranslatedTitle;
    const char* untranslatedTip;
    const char* shortcut;
    ToolGroup group = ToolGroup::Normals;
    /// A tool has one or both of these goals, or else `fields`. A goal that is null changes nothing.
    PaintGoal (*goal)(const ToolInput&) = nullptr;
    ColorGoal (*colorGoal)(const ToolInput&) = nullptr;
    /// A field for each area. Throws an Error that says what is missing.
    std::vector<ToolField> (*fields)(const FieldInput&) = nullptr;
    /// Whether that takes a while. Its fields then come from the model, and a mirror does not reflect them.
    bool readsModel = false;
    /// Fixes values for a whole stroke, from the area-weighted mean normal of its first dab, in the world.
    void (*beginStroke)(ToolValues&, const glm::dvec3& normal) = nullptr;
    unsigned color = 0xffffffU; ///< Of its hover preview.
    EdgeEffect onEdges = EdgeEffect::PaintsEnds;
    const char* opposite = nullptr; ///< The tool that Ctrl switches to.
    bool buildsUp = false;          ///< Whether a stroke that passes a point twice does more there.
    std::span<const ToolKey> keys;

    QString title() const { return Text::tr(untranslatedTitle); }
    QString tip() const { return Text::tr(untranslatedTip); }
    /// Null if it has none.
    const ToolKey* keyOf(KeyKind kind) const {
        const auto found = std::ranges::find(keys, kind, &ToolKey::kind);
        return found != keys.end() ? &*found : nullptr;
    }
};

/// In the order of the panel.
std::span<const Tool* const> allTools();
/// Null for any other name.
const Tool* toolNamed(const QString& name);

/// Blue and orange stay apart for colour-blind people.
namespace paint_colors {
constexpr unsigned Unpainted = 0xb4b4bcU;
constexpr unsigned Soft = 0x3d9bffU;
constexpr unsigned Hard = 0xff9e26U;
constexpr unsigned Aimed = 0x2ee6a8U;
constexpr unsigned Colored = 0xffe45cU;
constexpr unsigned SharpEdge = 0xff2e7eU;
} // namespace paint_colors

} // namespace facetry
