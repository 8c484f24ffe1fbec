#pragma once

#include "render/cache/vertex_streams.h"
#include "render/gl/gl.h"

namespace facetry {

class GpuMesh {
public:
    /// It may be drawn only while the geometry that the streams came from lives.
    GpuMesh(Gl& gl, const VertexStreams& streams);

    /// Large streams go to the GPU in slices. It can be drawn once this has returned false.
    bool uploadSlice();

    /// Points the shader's UV attributes at these sets.
    void bind(std::span<const int> uvSets) const;
    void draw(const Part& part) const;
    /// Some of the triangles, by their places in Mesh::triangles. `buffer` takes their indices.
    void drawCorners(std::vector<Index> corners, const GlName& buffer) const;
    size_t byteSize() const { return m_byteSize; }

private:
    struct Unsent {
        GLuint buffer;
        Stream stream;
        std::optional<size_t> sent; ///< Nothing until the buffer has room.
    };

    GlName bufferFor(const Stream& stream);
    void sendWhole(const GlName& buffer, std::span<const std::byte> bytes) const;

    Gl& m_gl;
    GlName m_array;
    std::vector<GlName> m_attributes;
    std::vector<Unsent> m_unsent;
    /// A software renderer gets it only when it is needed whole.
    mutable GlName m_triangles;
    std::span<const Index> m_indices;
    std::shared_ptr<const void> m_ownIndices;
    GlName m_loose;
    mutable size_t m_byteSize = 0;
};

} // namespace facetry
