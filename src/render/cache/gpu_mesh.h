#pragma once

#include "render/cache/vertex_streams.h"
#include "render/gl/gl.h"

namespace facetry {

class GpuMesh {
public:
    /// It may be drawn only while the geometry that the streams came from lives.
    GpuMesh(Gl& gl, const VertexStreams& streams);

    /// Points the shader's UV attributes at these sets.
    void bind(std::span<const int> uvSets) const;
    void draw(const Part& part) const;
    /// Some of the triangles, by their places in Mesh::triangles. `buffer` takes their indices.
    void drawCorners(std::vector<Index> corners, const GlName& buffer) const;
    size_t byteSize() const { return m_byteSize; }

private:
    GlName upload(GLenum target, std::span<const std::byte> bytes) const;

    Gl& m_gl;
    GlName m_array;
    std::vector<GlName> m_attributes;
    /// It is uploaded only when it is needed whole.
    mutable GlName m_triangles;
    std::span<const Index> m_indices;
    std::shared_ptr<const void> m_ownIndices;
    GlName m_loose;
    mutable size_t m_byteSize = 0;
};

} // namespace facetry
