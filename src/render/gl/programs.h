#pragma once

#include "render/gl/gl.h"

#include <QOpenGLShaderProgram>

#include <glm/glm.hpp>

#include <map>
#include <memory>
#include <span>

namespace facetry {

class Program : public QOpenGLShaderProgram {
public:
    void set(const char* name, int value) { m_gl.glUniform1i(location(name), value); }
    void set(const char* name, std::span<const int> values) {
        m_gl.glUniform1iv(location(name), static_cast<int>(values.size()), values.data());
    }
    void set(const char* name, float value) { m_gl.glUniform1f(location(name), value); }
    void set(const char* name, const glm::vec2& value) { setUniformValueArray(location(name), &value.x, 1, 2); }
    void set(const char* name, const glm::vec3& value) { set(name, std::span(&value, 1)); }
    void set(const char* name, const glm::vec4& value) { set(name, std::span(&value, 1)); }
    void set(const char* name, std::span<const glm::vec3> values);
    void set(const char* name, std::span<const glm::vec4> values);
    void set(const char* name, const glm::mat3& value) { set(name, std::span(&value, 1)); }
    void set(const char* name, std::span<const glm::mat3> values);
    void set(const char* name, const glm::mat4& value) { set(name, std::span(&value, 1)); }
    void set(const char* name, std::span<const glm::mat4> values);

private:
    /// Names are string literals, so their address will do as a key.
    int location(const char* name);

    Gl& m_gl = currentGl();
    std::map<const char*, int> m_locations;
};

struct ProgramKey {
    QByteArray vertex;
    QByteArray fragment;
    QByteArray geometry;
    QByteArray mode;    ///< The file that `#include MODE` stands for.
    QByteArray defines; ///< Separated by spaces: NAME or NAME=VALUE.

    /// Of one of its three files, as the compiler gets it.
    QByteArray source(const QByteArray& stageFile) const;

    bool operator<(const ProgramKey& other) const {
        return std::tie(defines, mode, fragment, vertex, geometry) <
               std::tie(other.defines, other.mode, other.fragment, other.vertex, other.geometry);
    }
};

/// Compiles each program when it is first used, and keeps it.
class Programs {
public:
    /// Throws an Error with the compiler's log.
    Program& bind(const ProgramKey& key);
    size_t count() const { return m_programs.size(); }

private:
    std::map<ProgramKey, std::unique_ptr<Program>> m_programs;
};

} // namespace facetry
