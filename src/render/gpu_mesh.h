#pragma once

#include "render/gl.h"
#include "render/vertex_streams.h"
#include "scene/weights.h"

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

/// Weights by point in a buffer texture, which every layout of a mesh shares.
class GpuWeights {
public:
    explicit GpuWeights(Gl& gl) : m_gl(gl), m_buffer(GlName::buffer(gl)), m_texture(GlName::texture(gl)) {}

    /// Sends only the blocks that differ from the last call's. Returns how many bytes that was.
    size_t update(const Weights& weights);
    void bind(int unit) const;

private:
    Gl& m_gl;
    GlName m_buffer;
    GlName m_texture;
    std::vector<quint64> m_stamps;
};

} // namespace facetry
