#include "render/passes/marks_pass.h"

namespace facetry {

void MarksPass::collectGarbage() {
    std::erase_if(m_positions, [](const auto& entry) { return !entry.second.used; });
    for (auto& [key, positions] : m_positions) {
        positions.used = false;
    }
}

const MarksPass::Positions& MarksPass::positionsOf(const std::shared_ptr<const void>& source, const GeometryPtr& shape,
                                                   const Gather& gather) {
    Positions& positions = m_positions[{source.get(), shape.get()}];
    if (!positions.source) {
        const std::vector<glm::vec3> values = gather();
        positions = {source, shape, GlName::buffer(m_gl), static_cast<GLsizei>(values.size())};
        m_gl.glBindBuffer(GL_ARRAY_BUFFER, positions.buffer.id());
        m_gl.glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(std::span(values).size_bytes()), values.data(),
                          GL_STATIC_DRAW);
    }
    positions.used = true;
    m_gl.glBindBuffer(GL_ARRAY_BUFFER, positions.buffer.id());
    return positions;
}

Program& MarksPass::begin(const char* defines, const Placement& placement, const glm::vec4& color) {
    Program& program = m_programs.bind({"marks.vert", "marks.frag", {}, {}, defines});
    program.set("model", glm::mat4(m_space->fromWorld * placement.world));
    program.set("viewProjection", m_space->viewProjection);
    program.set("eye", m_space->eye);
    program.set("lift", m_lift);
    program.set("ink", color);
    program.set("section", m_section);
    return program;
}

void MarksPass::drawEdges(const std::shared_ptr<const Edges>& edges, const Placement& placement, unsigned color,
                          float width) {
    if (!edges || edges->empty()) {
        return;
    }
    const Positions& ends = positionsOf(edges, placement.geometry, [&] {
        std::vector<glm::vec3> values;
        for (const Edge& edge : *edges) {
            values.push_back(placement.geometry->pointPosition(edge.low()));
            values.push_back(placement.geometry->pointPosition(edge.high()));
        }
        return values;
    });
    begin("EDGES", placement, {rgb(color), 1}).set("halfWidth", m_pixel * width / 2.0F);
    for (const GLuint end : {0U, 1U}) {
        m_gl.glEnableVertexAttribArray(end);
        m_gl.glVertexAttribDivisor(end, 1);
        // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes the offset as a pointer.
        auto* const offset = reinterpret_cast<void*>(end * sizeof(glm::vec3));
        m_gl.glVertexAttribPointer(end, 3, GL_FLOAT, GL_FALSE, 2 * sizeof(glm::vec3), offset);
    }
    m_gl.glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, ends.count / 2);
}

void MarksPass::drawFaces(const std::shared_ptr<const std::vector<Index>>& triangles, const Placement& placement,
                          unsigned color) {
    if (triangles->empty()) {
        return;
    }
    const Positions& corners = positionsOf(triangles, placement.geometry, [&] {
        const Mesh& mesh = placement.geometry->mesh();
        std::vector<glm::vec3> values;
        values.reserve(triangles->size() * 3);
        for (const Index triangle : *triangles) {
            for (const Index vertex : mesh.triangle(triangle)) {
                values.push_back(mesh.positions[vertex]);
            }
        }
        return values;
    });
    begin("FACES", placement, {rgb(color), 0.45F});
    m_gl.glEnableVertexAttribArray(0);
    m_gl.glDisableVertexAttribArray(1);
    m_gl.glVertexAttribDivisor(0, 0);
    m_gl.glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, 0, nullptr);
    m_gl.glDrawArrays(GL_TRIANGLES, 0, corners.count);
}

void MarksPass::draw(const Scene& scene, std::span<const Placement> placements, const View& view,
                     const RenderSpace& space, const QSize& tile) {
    constexpr double LiftInPixels = 3;
    constexpr size_t TooManyForADraft = 50'000;
    m_space = &space;
    m_section = space.planeOf(view.section);
    const Switch clipping(m_gl, GL_CLIP_DISTANCE0, view.section.has_value());
    m_pixel = static_cast<float>(2 * view.pixelRatio) / glm::vec2(tile.width(), tile.height());
    m_lift = static_cast<float>(LiftInPixels * view.pixelRatio * space.scale * 2 *
                                view.camera.halfHeightAt(view.camera.distance()) / view.size.height());
    m_gl.glBindVertexArray(m_array.id());
    m_gl.glEnable(GL_BLEND);
    m_gl.glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    m_gl.glDepthMask(GL_FALSE);
    const auto& [reaches, color] = view.highlight;
    for (const Placement& placement : placements) {
        if (view.sharpEdges) {
            drawEdges(scene.meshes[placement.mesh].paint.sharedSharpEdges(), placement, paint_colors::SharpEdge, 1.8F);
        }
        for (const Reach& reach : reaches ? std::span(*reaches) : std::span<const Reach>()) {
            if (reach.mesh == placement.mesh && (!view.draft || reach.triangles.size() < TooManyForADraft)) {
                drawFaces({reaches, &reach.triangles}, placement, color);
                drawEdges({reaches, &reach.edges}, placement, color, 4);
            }
        }
    }
    m_gl.glDepthMask(GL_TRUE);
    m_gl.glDisable(GL_BLEND);
}

} // namespace facetry
