#pragma once

#include "geometry/normals.h"
#include "scene/paint.h"

namespace facetry {

enum class PaintTool { Soften, Harden, Erase, Blur };

/// Faces and edges of one mesh that a click would change.
struct Reach {
    Index mesh = 0;
    std::vector<Index> triangles; ///< In order.
    Edges edges;

    bool operator==(const Reach&) const = default;
};

/// Applies a tool to the paint of one mesh. The brush, the buttons and the command line all paint through it.
/// An amount is from 0 to 1, and the results do not depend on the order of the calls.
class Painter {
public:
    Painter(const Geometry& geometry, const Paint& paint, PaintTool tool)
        : m_geometry(geometry), m_before(paint), m_paint(paint), m_tool(tool) {}

    /// All corners there.
    void paintPoint(Index point, float amount);
    void paintCorners(Index point, const std::function<float(Index corner)>& amountOf);
    /// No corner of another face changes, so the border is crisp.
    void paintTriangles(std::span<const Index> triangles, float amount);
    void paintAll(float amount);

    /// Harden marks them sharp, and Soften smooth. So that this shows, what is unpainted at their ends becomes soft,
    /// and the other edges there that the file's `normals` split are marked sharp. Erase takes the mark and the
    /// paint at the ends away.
    void paintEdges(const Edges& edges, const SplitNormals& normals);

    /// Erasing most of the paint at both ends of a sharp edge takes its mark away too.
    Paint finish();

private:
    Amounts goalAt(Index point) const;
    void noteErased(Index point, float amount);

    const Geometry& m_geometry;
    Paint m_before;
    Paint m_paint;
    PaintTool m_tool;
    std::vector<Index> m_erasedPoints;
};

} // namespace facetry
