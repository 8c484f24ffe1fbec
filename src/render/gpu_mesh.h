#pragma once

#include "render/gl.h"
#include "render/vertex_streams.h"

namespace facetry {

class GpuMesh {
public:
    GpuMesh(Gl& gl, const VertexStreams& streams);

    /// Points the shader's UV attributes at these sets.
    void bind(std::span<const int> uvSets) const;
    void draw(const Part& part) const;
    size_t byteSize() const { return m_byteSize; }

private:
    GlName upload(GLenum target, const Stream& stream);

    Gl& m_gl;
    GlName m_array;
    std::vector<GlName> m_attributes;
    GlName m_triangles;
    GlName m_loose;
    size_t m_byteSize = 0;
};

} // namespace facetry
