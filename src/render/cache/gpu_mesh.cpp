#include "render/cache/gpu_mesh.h"

namespace facetry {

GpuMesh::GpuMesh(Gl& gl, const VertexStreams& streams) : m_gl(gl), m_array(GlName::vertexArray(gl)) {
    gl.glBindVertexArray(m_array.id());
    for (GLuint location = 0; location < streams.attributes.size(); ++location) {
        m_attributes.push_back(upload(GL_ARRAY_BUFFER, streams.attributes[location].bytes));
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
    m_indices = {reinterpret_cast<const Index*>(streams.triangles.bytes.data()),
                 streams.triangles.bytes.size() / sizeof(Index)};
    m_ownIndices = streams.triangles.borrowed ? nullptr : streams.triangles.owner;
    m_loose = upload(GL_ELEMENT_ARRAY_BUFFER, streams.loose.bytes);
}

GlName GpuMesh::upload(GLenum target, std::span<const std::byte> bytes) const {
    if (bytes.empty()) {
        return {};
    }
    GlName buffer = GlName::buffer(m_gl);
    m_gl.glBindBuffer(target, buffer.id());
    m_gl.glBufferData(target, std::ssize(bytes), bytes.data(), GL_STATIC_DRAW);
    m_byteSize += bytes.size();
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
    const bool triangles = part.primitive == Primitive::Triangles;
    if (triangles && m_triangles.id() == 0) {
        m_triangles = upload(GL_ELEMENT_ARRAY_BUFFER, std::as_bytes(m_indices));
    }
    const GLuint indices = (triangles ? m_triangles : m_loose).id();
    const GLenum mode =
        std::array<GLenum, 3>{GL_POINTS, GL_LINES, GL_TRIANGLES}[static_cast<size_t>(part.primitive) - 1];
    m_gl.glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices);
    if (indices == 0) {
        m_gl.glDrawArrays(mode, static_cast<GLint>(part.first), static_cast<GLsizei>(part.count));
    } else {
        // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes the offset as a pointer.
        const auto* const offset = reinterpret_cast<const void*>(part.first * sizeof(Index));
        m_gl.glDrawElements(mode, static_cast<GLsizei>(part.count), GL_UNSIGNED_INT, offset);
    }
}

void GpuMesh::drawCorners(std::vector<Index> corners, const GlName& buffer) const {
    if (corners.empty()) {
        return;
    }
    if (!m_indices.empty()) {
        std::ranges::transform(corners, corners.begin(), [this](Index corner) { return m_indices[corner]; });
    }
    m_gl.glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffer.id());
    m_gl.glBufferData(GL_ELEMENT_ARRAY_BUFFER, static_cast<GLsizeiptr>(corners.size() * sizeof(Index)), corners.data(),
                      GL_STREAM_DRAW);
    m_gl.glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(corners.size()), GL_UNSIGNED_INT, nullptr);
}

} // namespace facetry
