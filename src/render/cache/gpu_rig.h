#pragma once

#include "geometry/rig/deform.h"
#include "render/gl/programs.h"

namespace facetry {

/// The joints and morph targets of one mesh, as deform.glsl reads them. A pose then costs only its matrices and
/// weights.
class GpuRig {
public:
    GpuRig(Gl& gl, const Mesh& mesh);

    /// Whether the graphics card has room for that.
    static bool fits(Gl& gl, const Mesh& mesh);

    /// Sends the pose, unless it is the last that was sent.
    void bind(Program& program, const std::shared_ptr<const Deformation>& pose);

private:
    struct BufferTexture {
        GlName buffer;
        GlName texture;
    };

    BufferTexture newBufferTexture(int unit, GLenum format);
    void sendPose(const Deformation& pose);

    Gl& m_gl;
    Index m_targets;
    BufferTexture m_rig;
    BufferTexture m_pose;
    std::shared_ptr<const Deformation> m_sent;
};

} // namespace facetry
