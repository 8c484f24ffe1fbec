#include "render/gpu_mesh.h"

namespace facetry {

GpuMesh::GpuMesh(Gl& gl, const VertexStreams& streams) : m_gl(gl), m_array(GlName::vertexArray(gl)) {
    gl.glBindVertexArray(m_array.id());
    for (GLuint location = 0; location < streams.attributes.size(); ++location) {
        m_attributes.push_back(upload(GL_ARRAY_BUFFER, streams.attributes[location]));
        if (m_attributes.back().id() == 0 || location >= UvAttribute) {
            continue;
        }
        gl.glEnableVertexAttribArray(location);
        if (location == PointAttribute) {
            gl.glVertexAttribIPointer(location, 1, GL_INT, 0, nullptr);
        } else if (location == BarycentricAttribute) {
            gl.glVertexAttribPointer(location, 4, GL_UNSIGNED_BYTE, GL_TRUE, 0, nullptr);
        } else {
            const int width = location == ColorAttribute || location == TangentAttribute ? 4 : 3;
            gl.glVertexAttribPointer(location, width, GL_FLOAT, GL_FALSE, 0, nullptr);
        }
    }
    m_triangles = upload(GL_ELEMENT_ARRAY_BUFFER, streams.triangles);
    m_loose = upload(GL_ELEMENT_ARRAY_BUFFER, streams.loose);
}

GlName GpuMesh::upload(GLenum target, const Stream& stream) {
    if (stream.bytes.empty()) {
        return {};
    }
    GlName buffer = GlName::buffer(m_gl);
    m_gl.glBindBuffer(target, buffer.id());
    m_gl.glBufferData(target, std::ssize(stream.bytes), stream.bytes.data(), GL_STATIC_DRAW);
    m_byteSize += stream.bytes.size();
    return buffer;
}

void GpuMesh::bind(std::span<const int> uvSets) const {
    m_gl.glBindVertexArray(m_array.id());
    for (GLuint map = 0; map < uvSets.size() && m_attributes.size() > UvAttribute; ++map) {
        // A set that the mesh lacks falls back to its first.
        const size_t wanted = UvAttribute + static_cast<size_t>(uvSets[map]);
        m_gl.glBindBuffer(GL_ARRAY_BUFFER,
                          m_attributes[wanted < m_attributes.size() ? wanted : size_t{UvAttribute}].id());
        m_gl.glEnableVertexAttribArray(UvAttribute + map);
        m_gl.glVertexAttribPointer(UvAttribute + map, 2, GL_FLOAT, GL_FALSE, 0, nullptr);
    }
}

void GpuMesh::draw(const Part& part) const {
    const GLuint indices = (part.primitive == Primitive::Triangles ? m_triangles : m_loose).id();
    const GLenum mode =
        std::array<GLenum, 3>{GL_POINTS, GL_LINES, GL_TRIANGLES}[static_cast<size_t>(part.primitive) - 1];
    m_gl.glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices);
    // A software renderer holds every triangle until it is drawn, and a GPU's watchdog dislikes one long call.
    // So a large part goes in slices, with at most two under way.
    constexpr Index Slice = 6 * 50'000;
    GLsync previous = nullptr;
    for (Index first = part.first; first < part.first + part.count; first += Slice) {
        const auto count = static_cast<GLsizei>(std::min(Slice, part.first + part.count - first));
        if (indices == 0) {
            m_gl.glDrawArrays(mode, static_cast<GLint>(first), count);
        } else {
            // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes the offset as a pointer.
            m_gl.glDrawElements(mode, count, GL_UNSIGNED_INT, reinterpret_cast<void*>(first * sizeof(Index)));
        }
        if (count == Slice) {
            GLsync done = std::exchange(previous, m_gl.glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0));
            m_gl.glFlush();
            if (done != nullptr) {
                constexpr GLuint64 Second = 1'000'000'000;
                m_gl.glClientWaitSync(done, 0, Second);
                m_gl.glDeleteSync(done);
            }
        }
    }
    m_gl.glDeleteSync(previous);
}

} // namespace facetry
