#include "render/cache/gpu_mesh.h"

namespace facetry {

GpuMesh::GpuMesh(Gl& gl, const VertexStreams& streams) : m_gl(gl), m_array(GlName::vertexArray(gl)) {
    gl.glBindVertexArray(m_array.id());
    for (GLuint location = 0; location < streams.attributes.size(); ++location) {
        m_attributes.push_back(bufferFor(streams.attributes[location]));
        if (m_attributes.back().id() == 0 || location >= UvAttribute) {
            continue;
        }
        gl.glBindBuffer(GL_ARRAY_BUFFER, m_attributes.back().id());
        gl.glEnableVertexAttribArray(location);
        if (location == PointAttribute || location == VertexAttribute) {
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
    m_loose = bufferFor(streams.loose);
    if (!isSoftware(gl)) {
        m_triangles = bufferFor(streams.triangles);
    }
}

GlName GpuMesh::bufferFor(const Stream& stream) {
    if (stream.bytes.empty()) {
        return {};
    }
    GlName buffer = GlName::buffer(m_gl);
    if (stream.bytes.size() > UploadSliceBytes) {
        m_unsent.push_back({buffer.id(), stream});
        m_byteSize += stream.bytes.size();
    } else {
        sendWhole(buffer, stream.bytes);
    }
    return buffer;
}

void GpuMesh::sendWhole(const GlName& buffer, std::span<const std::byte> bytes) const {
    m_gl.glBindBuffer(GL_COPY_WRITE_BUFFER, buffer.id());
    m_gl.glBufferData(GL_COPY_WRITE_BUFFER, std::ssize(bytes), bytes.data(), GL_STATIC_DRAW);
    m_byteSize += bytes.size();
}

bool GpuMesh::uploadSlice() {
    if (m_unsent.empty()) {
        return false;
    }
    auto& [buffer, stream, sent] = m_unsent.back();
    m_gl.glBindBuffer(GL_COPY_WRITE_BUFFER, buffer);
    if (!sent) {
        m_gl.glBufferData(GL_COPY_WRITE_BUFFER, std::ssize(stream.bytes), nullptr, GL_STATIC_DRAW);
        sent = 0;
        return true;
    }
    const size_t size = std::min(UploadSliceBytes, stream.bytes.size() - *sent);
    m_gl.glBufferSubData(GL_COPY_WRITE_BUFFER, static_cast<GLintptr>(*sent), static_cast<GLsizeiptr>(size),
                         &stream.bytes[*sent]);
    if ((*sent += size) == stream.bytes.size()) {
        m_unsent.pop_back();
    }
    return true;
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
    if (triangles && m_triangles.id() == 0 && !m_indices.empty()) {
        m_triangles = GlName::buffer(m_gl);
        sendWhole(m_triangles, std::as_bytes(m_indices));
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
