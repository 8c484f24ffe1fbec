#include "render/cache/gpu_rig.h"

#include "render/gl/texture_units.h"

#include <numeric>

namespace facetry {
namespace {

/// What an entry does. deform.glsl has the same numbers.
enum RigEntry : GLuint { HeldByJoint, MovesPosition, TurnsNormal, TurnsTangent };

/// Calls `visit(vertex, entry)`. An entry has three floats' bits, and four times its joint or target plus its kind.
template <typename Visit> void forEachRigEntry(const Mesh& mesh, const Visit& visit) {
    const Influences influences(mesh);
    for (Index vertex = 0; vertex < mesh.vertexCount(); ++vertex) {
        influences.forEachOn(vertex, [&](Index joint, float weight) {
            visit(vertex, glm::uvec4(glm::floatBitsToUint(weight), 0, 0, 4 * joint + HeldByJoint));
        });
    }
    for (const auto& [key, offsets] : mesh.attributes.all()) {
        if (key.target == NoIndex || key.meaning > Meaning::Tangent) {
            continue;
        }
        const GLuint label = 4 * key.target + MovesPosition + static_cast<GLuint>(key.meaning);
        offsets.forEachStored([&](Index vertex, std::span<const float> own) {
            if (const glm::vec3 offset(own[0], own[1], own[2]); offset != glm::vec3(0)) {
                visit(vertex, glm::uvec4(glm::floatBitsToUint(offset), label));
            }
        });
    }
}

/// First a texel for each vertex, which says where its entries begin and end.
std::vector<glm::uvec4> rigTexelsOf(const Mesh& mesh) {
    std::vector<glm::uvec4> texels(mesh.vertexCount(), glm::uvec4(0));
    forEachRigEntry(mesh, [&](Index vertex, const glm::uvec4& /*entry*/) { ++texels[vertex].y; });
    GLuint end = mesh.vertexCount();
    for (glm::uvec4& span : texels) {
        span.x = end;
        end += std::exchange(span.y, end);
    }
    texels.resize(end);
    forEachRigEntry(mesh, [&](Index vertex, const glm::uvec4& entry) { texels[texels[vertex].y++] = entry; });
    return texels;
}

} // namespace

bool GpuRig::fits(Gl& gl, const Mesh& mesh) {
    size_t texels = mesh.vertexCount();
    for (const auto& [key, values] : mesh.attributes.all()) {
        texels +=
            isRigging(key) ? values.byteSize() / (key.target != NoIndex ? sizeof(glm::vec3) : 2 * sizeof(float)) : 0;
    }
    return texels <= static_cast<size_t>(limitOf(gl, GL_MAX_TEXTURE_BUFFER_SIZE));
}

GpuRig::GpuRig(Gl& gl, const Mesh& mesh)
    : m_gl(gl), m_targets(mesh.morphTargets), m_rig(newBufferTexture(RigUnit, GL_RGBA32UI)),
      m_pose(newBufferTexture(PoseUnit, GL_RGBA32F)) {
    const std::vector<glm::uvec4> texels = rigTexelsOf(mesh);
    gl.glBindBuffer(GL_TEXTURE_BUFFER, m_rig.buffer.id());
    gl.glBufferData(GL_TEXTURE_BUFFER, static_cast<GLsizeiptr>(std::span(texels).size_bytes()), texels.data(),
                    GL_STATIC_DRAW);
}

GpuRig::BufferTexture GpuRig::newBufferTexture(int unit, GLenum format) {
    BufferTexture made{GlName::buffer(m_gl), GlName::texture(m_gl)};
    m_gl.glBindBuffer(GL_TEXTURE_BUFFER, made.buffer.id());
    m_gl.glActiveTexture(GL_TEXTURE0 + unit);
    m_gl.glBindTexture(GL_TEXTURE_BUFFER, made.texture.id());
    m_gl.glTexBuffer(GL_TEXTURE_BUFFER, format, made.buffer.id());
    return made;
}

/// A texel for the weight of each target, and then the three rows of each joint.
void GpuRig::sendPose(const Deformation& pose) {
    std::vector<glm::vec4> texels(m_targets + 1, glm::vec4(0));
    for (size_t target = 0; target < std::min<size_t>(m_targets, pose.morphWeights.size()); ++target) {
        texels[target].x = pose.morphWeights[target];
    }
    for (const glm::dmat4& joint : pose.joints) {
        const glm::mat4 rows = glm::transpose(joint);
        texels.insert(texels.end(), {rows[0], rows[1], rows[2]});
    }
    m_gl.glBindBuffer(GL_TEXTURE_BUFFER, m_pose.buffer.id());
    m_gl.glBufferData(GL_TEXTURE_BUFFER, static_cast<GLsizeiptr>(std::span(texels).size_bytes()), texels.data(),
                      GL_STREAM_DRAW);
}

void GpuRig::bind(Program& program, const std::shared_ptr<const Deformation>& pose) {
    if (std::exchange(m_sent, pose) != pose) {
        sendPose(*pose);
    }
    for (const auto& [unit, own] : {std::pair(RigUnit, &m_rig), std::pair(PoseUnit, &m_pose)}) {
        m_gl.glActiveTexture(GL_TEXTURE0 + unit);
        m_gl.glBindTexture(GL_TEXTURE_BUFFER, own->texture.id());
    }
    program.set("rig", RigUnit);
    program.set("pose", PoseUnit);
    program.set("firstJoint", static_cast<int>(m_targets) + 1);
    program.set("jointCount", static_cast<int>(pose->joints.size()));
}

} // namespace facetry
