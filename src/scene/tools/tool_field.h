#pragma once

#include "base/progress.h"
#include "scene/tools/tool_keys.h"

namespace facetry {

/// The corners of one mesh that a tool is used on.
struct PaintArea {
    Placement placement;       ///< Where, and in which shape, the tool sees the mesh.
    std::vector<bool> corners; ///< Empty for all.
    bool instanced = false;    ///< The mesh stands in other places too.

    const Geometry& shape() const { return *placement.geometry; }
    bool has(Index corner) const { return corners.empty() || corners[corner]; }
    bool touches(Index triangle) const { return has(3 * triangle) || has(3 * triangle + 1) || has(3 * triangle + 2); }
    std::vector<bool> points() const;
    /// In the world.
    Box bounds() const;
};

/// One for each mesh that has faces, where it is first placed.
std::vector<PaintArea> wholeAreas(std::span<const Placement> placements);

/// The places in `areas` of those that make one shape: all together, but each instanced mesh by itself.
std::vector<std::vector<size_t>> shapesAmong(std::span<const PaintArea> areas);

/// What the colour of a corner should become. The area says by how much.
struct ColorGoal {
    std::function<CornerColor(Index corner, const CornerColor& old)> at; ///< Null leaves the colours alone.
    bool sameAtPoint = false; ///< Whether corners at one point that have one colour get one goal.
};

/// What a tool has worked out for one mesh: colours, or the unit vectors that it aims at, in the mesh's own space. It
/// owns what it needs, and threads may share it.
struct ToolField {
    /// Zero where the corners differ, or there is no direction.
    std::function<glm::vec3(Index point)> atPoint;
    /// For those points. Without it, or where it is zero too, a corner gets its face's normal.
    std::function<glm::vec3(Index corner)> atCorner;
    ColorGoal color;
};

struct FieldInput {
    const Project& project; ///< In the pose of the areas.
    std::span<const PaintArea> areas;
    const ToolValues& values;
    Progress& progress;

    const SceneMesh& meshOf(const PaintArea& area) const { return project.scene.meshes[area.placement.mesh]; }
    /// The result of `fieldOf(area)` for each.
    std::vector<ToolField> forEachArea(const std::function<ToolField(const PaintArea&)>& fieldOf) const;
};

/// Goes between the world and the own space of a mesh, through its skin and its morph targets.
class AimSpace {
public:
    AimSpace(const FieldInput& input, const PaintArea& area);

    glm::dvec3 positionOf(Index point) const { return transformPoint(m_world, m_shape->pointPosition(point)); }
    /// The unit vector that ends up along a normal in the world. Zero stays zero.
    glm::vec3 aimFor(Index point, const glm::dvec3& normal) const {
        const glm::dvec3 inShape = m_toLocal * normal;
        return unitOr(m_turns->empty() ? inShape : unturned(point, inShape));
    }

private:
    glm::dvec3 unturned(Index point, const glm::dvec3& normal) const;

    GeometryPtr m_shape;
    glm::dmat4 m_world;
    glm::dmat3 m_toLocal;
    std::shared_ptr<const std::vector<glm::mat3>> m_turns;
};

/// Fields that aim every corner along one direction in the world.
std::vector<ToolField> uniformFields(const FieldInput& input, const glm::dvec3& direction);

/// Calls `aimAt(point)` now, on all cores, for each point of the area. The result only looks the answers up.
std::function<glm::vec3(Index)> tabulated(const PaintArea& area, const std::function<glm::vec3(Index)>& aimAt,
                                          const Progress& progress);

} // namespace facetry
