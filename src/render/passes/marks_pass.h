#pragma once

#include "render/gl/programs.h"
#include "render/view.h"

namespace facetry {

/// Draws sharp edges, and what a click would paint, over the surfaces in the bound framebuffer.
class MarksPass {
public:
    MarksPass(Gl& gl, Programs& programs) : m_gl(gl), m_programs(programs), m_array(GlName::vertexArray(gl)) {}

    void draw(const Scene& scene, std::span<const Placement> placements, const View& view, const RenderSpace& space,
              const QSize& tile);
    /// Call before each frame.
    void collectGarbage();

private:
    /// The corners of triangles, or the ends of edges, in one shape of a mesh.
    struct Positions {
        std::shared_ptr<const void> source; ///< With `shape`, it keeps the key from being used again.
        GeometryPtr shape;
        GlName buffer;
        GLsizei count = 0;
        bool used = false;
    };
    using Gather = std::function<std::vector<glm::vec3>()>;

    const Positions& positionsOf(const std::shared_ptr<const void>& source, const GeometryPtr& shape,
                                 const Gather& gather);
    void drawEdges(const std::shared_ptr<const Edges>& edges, const Placement& placement, unsigned color, float width);
    void drawFaces(const std::shared_ptr<const std::vector<Index>>& triangles, const Placement& placement,
                   unsigned color);
    Program& begin(const char* defines, const Placement& placement, const glm::vec4& color);

    Gl& m_gl;
    Programs& m_programs;
    GlName m_array;
    std::map<std::pair<const void*, const Geometry*>, Positions> m_positions;
    const RenderSpace* m_space = nullptr;
    glm::vec2 m_pixel{0}; ///< One unit of the widget, in normalised device coordinates.
    float m_lift = 0;
    glm::vec4 m_section{0};
};

} // namespace facetry
