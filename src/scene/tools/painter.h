#pragma once

#include "geometry/normals/normals.h"
#include "scene/tools/tool.h"

namespace facetry {

/// How a tool with fields sees a mesh that the user points at.
struct ToolFrame {
    /// In a mirror image, it stands where the mirror shows it, so that it gets the mirror image of the aims.
    Placement placement;
    Index image = 0; ///< A bit for each axis that it is mirrored across.

    /// Whether it is the same view. Its matrix varies a little with the cursor.
    bool operator==(const ToolFrame& other) const {
        return placement.node == other.placement.node && image == other.image;
    }
};

/// Faces and edges of one mesh that a click would change.
struct Reach {
    Index mesh = 0;
    std::vector<Index> triangles; ///< In order.
    Edges edges;
    std::optional<ToolFrame> frame; ///< By default, where the mesh is first placed.

    bool operator==(const Reach&) const = default;
};

/// Applies a tool to the paint of one mesh. The brush, the buttons and the command line all paint through it.
/// An amount is from 0 to 1, and the results do not depend on the order of the calls.
class Painter {
public:
    Painter(const Geometry& geometry, const Paint& paint, const Tool& tool, ToolValues values = {});
    ~Painter() = default;
    Q_DISABLE_COPY_MOVE(Painter)

    /// For a tool that has fields, before it paints. The field must last as long as it is in use.
    void useField(const ToolField& field) { m_field = &field; }
    /// Takes the goals of colours from the paint at the start of a stroke, so that its dabs do not multiply.
    void startColorsFrom(const Paint& paint) { m_colorsAtStart = paint.colors(); }

    /// All corners there.
    void paintPoint(Index point, float amount);
    void paintCorners(Index point, const std::function<float(Index corner)>& amountOf);
    /// No corner of another face changes, so the border is crisp.
    void paintTriangles(std::span<const Index> triangles, float amount);
    void paintAll(float amount);
    void paintArea(const PaintArea& area, float amount);

    /// Does the tool's EdgeEffect. So that a mark shows, what is unpainted at its ends becomes soft, and the other
    /// edges there that the file's `normals` split are marked sharp.
    void paintEdges(const Edges& edges, const SplitNormals& normals, float amount);

    /// Erasing most of the paint at both ends of a sharp edge takes its mark away too.
    Paint finish();

private:
    /// Nothing where the corners have different goals.
    std::optional<CornerPaint> goalAt(Index point) const;
    CornerPaint goalOfCorner(Index corner) const;
    bool turnsNormals() const { return m_field != nullptr ? m_field->atPoint != nullptr : m_goal != nullptr; }
    const ColorGoal& colorGoal() const { return m_field != nullptr ? m_field->color : m_colorGoal; }
    void turnPoint(Index point, float amount);
    void turnCorners(Index point, const std::function<float(Index corner)>& amountOf);
    void colorPoint(Index point, float amount);
    void colorCorners(Index point, const std::function<float(Index corner)>& amountOf);
    CornerColor movedColor(Index corner, float amount) const;
    void noteErased(Index point, float amount);

    const Geometry& m_geometry;
    Paint m_before;
    Paint m_paint;
    ToolValues m_values;
    EdgeEffect m_onEdges;
    PaintGoal m_goal;
    ColorGoal m_colorGoal;
    PaintLayer<CornerColor> m_colorsAtStart;
    const ToolField* m_field = nullptr;
    std::vector<Index> m_erasedPoints;
};

/// Paints areas of `scene`, which are of `input.project`: the same scene, perhaps in a pose.
void paintAreas(Scene& scene, const Tool& tool, const FieldInput& input, float amount);

} // namespace facetry
