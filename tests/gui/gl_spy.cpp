#include "gui/gl_spy.h"

#include "render/gl/gl.h"

#include <dlfcn.h>

#include <map>

namespace facetry::test {
namespace {

using GlFunction = void (*)();

GlFunction realFunction(const char* name) {
    static const auto find =
        reinterpret_cast<GlFunction (*)(const char*)>(dlsym(dlopen("libGLX.so.0", RTLD_LAZY), "glXGetProcAddressARB"));
    return find(name);
}

template <typename Result = void, typename... Arguments> Result callReal(const char* name, Arguments... arguments) {
    return reinterpret_cast<Result (*)(Arguments...)>(realFunction(name))(arguments...);
}

/// What other contexts do is counted apart.
GlSpy& counts() {
    static GlSpy others;
    return QOpenGLContext::currentContext() == GlSpy::current().context ? GlSpy::current() : others;
}

void noteUpload(const void* data, GLsizeiptr bytes) {
    const size_t size = data != nullptr ? static_cast<size_t>(bytes) : 0;
    counts().uploadedBytes += size;
    counts().largestUpload = std::max(counts().largestUpload, size);
}

void spiedBufferData(GLenum target, GLsizeiptr bytes, const void* data, GLenum usage) {
    noteUpload(data, bytes);
    callReal("glBufferData", target, bytes, data, usage);
}

void spiedBufferSubData(GLenum target, GLintptr offset, GLsizeiptr bytes, const void* data) {
    noteUpload(data, bytes);
    callReal("glBufferSubData", target, offset, bytes, data);
}

void spiedTexImage2D(GLenum target, GLint level, GLint stored, GLsizei width, GLsizei height, GLint border,
                     GLenum format, GLenum type, const void* data) {
    noteUpload(data, GLsizeiptr{4} * width * height);
    callReal("glTexImage2D", target, level, stored, width, height, border, format, type, data);
}

void spiedTexSubImage2D(GLenum target, GLint level, GLint x, GLint y, GLsizei width, GLsizei height, GLenum format,
                        GLenum type, const void* data) {
    noteUpload(data, GLsizeiptr{4} * width * height);
    callReal("glTexSubImage2D", target, level, x, y, width, height, format, type, data);
}

void spiedDrawArrays(GLenum mode, GLint first, GLsizei count) {
    counts().triangles += mode == GL_TRIANGLES ? count / 3 : 0;
    callReal("glDrawArrays", mode, first, count);
}

void spiedDrawElements(GLenum mode, GLsizei count, GLenum type, const void* offset) {
    counts().triangles += mode == GL_TRIANGLES ? count / 3 : 0;
    callReal("glDrawElements", mode, count, type, offset);
}

GLenum spiedClientWaitSync(GLsync fence, GLbitfield flags, GLuint64 timeout) {
    ++counts().waits;
    return callReal<GLenum>("glClientWaitSync", fence, flags, timeout);
}

void spiedFinish() {
    ++counts().waits;
    callReal("glFinish");
}

GLenum spiedGetError() {
    const auto error = callReal<GLenum>("glGetError");
    counts().errors += error != GL_NO_ERROR ? 1 : 0;
    return error;
}

void spiedGetIntegerv(GLenum name, GLint* value) {
    callReal("glGetIntegerv", name, value);
    if (name == GL_MAX_TEXTURE_IMAGE_UNITS && counts().pretendedUnits > 0) {
        *value = counts().pretendedUnits;
    }
}

void spiedLinkProgram(GLuint program) {
    callReal("glLinkProgram", program);
    GLint uniforms = 0;
    callReal("glGetProgramiv", program, GL_ACTIVE_UNIFORMS, &uniforms);
    int samplers = 0;
    for (GLint uniform = 0; uniform < uniforms; ++uniform) {
        GLint size = 0;
        GLenum type = 0;
        char name = 0;
        callReal("glGetActiveUniform", program, uniform, 1, static_cast<GLsizei*>(nullptr), &size, &type, &name);
        samplers += type == GL_SAMPLER_2D || type == GL_SAMPLER_3D || type == GL_SAMPLER_2D_ARRAY_SHADOW ? size : 0;
    }
    counts().mostSamplers = std::max(counts().mostSamplers, samplers);
}

template <typename Function> GlFunction erased(Function* function) {
    return reinterpret_cast<GlFunction>(function);
}

} // namespace

GlSpy& GlSpy::current() {
    static GlSpy spy;
    return spy;
}

extern "C" GlFunction glXGetProcAddress(const char* name) {
    static const std::map<std::string_view, GlFunction> spied{{"glBufferData", erased(spiedBufferData)},
                                                              {"glBufferSubData", erased(spiedBufferSubData)},
                                                              {"glTexImage2D", erased(spiedTexImage2D)},
                                                              {"glTexSubImage2D", erased(spiedTexSubImage2D)},
                                                              {"glDrawArrays", erased(spiedDrawArrays)},
                                                              {"glDrawElements", erased(spiedDrawElements)},
                                                              {"glClientWaitSync", erased(spiedClientWaitSync)},
                                                              {"glFinish", erased(spiedFinish)},
                                                              {"glGetError", erased(spiedGetError)},
                                                              {"glGetIntegerv", erased(spiedGetIntegerv)},
                                                              {"glLinkProgram", erased(spiedLinkProgram)}};
    return spied.contains(name) ? spied.at(name) : realFunction(name);
}

extern "C" GlFunction glXGetProcAddressARB(const char* name) {
    return glXGetProcAddress(name);
}

} // namespace facetry::test
