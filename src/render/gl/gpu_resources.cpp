#include "render/gl/gpu_resources.h"

#include "base/errors.h"

namespace facetry {

QOpenGLFramebufferObjectFormat withDepth(int samples) {
    QOpenGLFramebufferObjectFormat format;
    format.setAttachment(QOpenGLFramebufferObject::Depth);
    format.setSamples(samples);
    return format;
}

QOpenGLFramebufferObjectFormat withChannels(GLenum internalFormat) {
    QOpenGLFramebufferObjectFormat format;
    format.setInternalTextureFormat(internalFormat);
    return format;
}

void GpuResources::begin(Framebuffer& framebuffer, const QSize& size, const glm::vec4& color,
                         const QOpenGLFramebufferObjectFormat& format) {
    if (!framebuffer || framebuffer->size() != size) {
        // Qt binds the new texture to the active unit.
        gl.glActiveTexture(GL_TEXTURE0);
        framebuffer.reset();
        framebuffer = std::make_unique<QOpenGLFramebufferObject>(size, format);
    }
    if (!framebuffer->bind()) {
        framebuffer.reset();
        throw noRoomFor(size);
    }
    gl.glViewport(0, 0, size.width(), size.height());
    gl.glDepthMask(GL_TRUE);
    gl.glClearColor(color.r, color.g, color.b, color.a);
    gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    gl.glEnable(GL_DEPTH_TEST);
    gl.glDepthFunc(GL_LEQUAL);
    gl.glEnable(GL_PROGRAM_POINT_SIZE);
    gl.glDisable(GL_BLEND);
    gl.glDisable(GL_CULL_FACE);
}

void GpuResources::bindPicture(int unit, const Framebuffer& source) {
    gl.glActiveTexture(GL_TEXTURE0 + unit);
    gl.glBindSampler(unit, 0);
    gl.glBindTexture(GL_TEXTURE_2D, source->texture());
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
}

Program& GpuResources::beginScreenPass(const char* shader, const Framebuffer& source, const Framebuffer& target) {
    target->bind();
    gl.glViewport(0, 0, target->width(), target->height());
    gl.glDisable(GL_DEPTH_TEST);
    bindPicture(0, source);
    return programs.bind({"screen.vert", shader});
}

void GpuResources::coverViewport() {
    gl.glBindVertexArray(noVertices.id());
    gl.glDrawArrays(GL_TRIANGLES, 0, 3);
}

void GpuResources::blendOver() {
    gl.glEnable(GL_BLEND);
    gl.glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
}

SampleGrid GpuResources::sampleGrid() {
    std::array<GLint, 4> viewport{};
    GLint samples = 0;
    gl.glGetIntegerv(GL_VIEWPORT, viewport.data());
    gl.glGetIntegerv(GL_SAMPLES, &samples);
    SampleGrid grid{{viewport[2], viewport[3]}, std::vector(std::max(samples, 1), glm::vec2(0.5F))};
    for (GLint sample = 0; sample < samples; ++sample) {
        gl.glGetMultisamplefv(GL_SAMPLE_POSITION, sample, &grid.samples[sample].x);
    }
    return grid;
}

Steps GpuResources::uploadArrivals() {
    while (meshes.uploadSlice() || textures.uploadSlice()) {
        co_yield Steps::Pause();
    }
}

bool GpuResources::spend(size_t triangles) {
    if (!software) {
        return std::exchange(preparedAtLastPause, preparations()) != preparations();
    }
    spent += triangles;
    return spent >= TrianglesToAPause && std::exchange(spent, 0) > 0;
}

void GpuResources::waitForOlderStretch() {
    constexpr GLuint64 Second = 1'000'000'000;
    const auto forget = [this](GLsync fence) { gl.glDeleteSync(fence); };
    const Fence older = std::exchange(lastStretch, Fence(gl.glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0), forget));
    gl.glFlush();
    if (older) {
        gl.glClientWaitSync(older.get(), 0, Second);
    }
}

bool GpuResources::run(Steps& steps, QDeadlineTimer deadline) {
    while (steps.next()) {
        if (software) {
            waitForOlderStretch();
        }
        if (deadline.hasExpired()) {
            return false;
        }
    }
    return true;
}

} // namespace facetry
