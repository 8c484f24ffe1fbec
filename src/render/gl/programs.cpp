#include "render/gl/programs.h"

#include "base/errors.h"

#include <QFile>

#include <glm/gtc/type_ptr.hpp>

namespace facetry {
namespace {

/// Joins a file with those that it includes. The log names each by its place in `files`.
QByteArray expandIncludes(const QByteArray& name, const QByteArray& mode, QStringList& files) {
    // The override lets a learner try changes to the shaders without a rebuild.
    QFile file(qEnvironmentVariable("FACETRY_SHADERS") + '/' + name);
    if (qEnvironmentVariableIsEmpty("FACETRY_SHADERS") || !file.exists()) {
        file.setFileName(":/shaders/" + name);
    }
    if (!file.open(QIODevice::ReadOnly)) {
        throw Error(Text::tr("Cannot open %1: %2").arg(file.fileName(), file.errorString()));
    }
    files << name;
    const QByteArray number = QByteArray::number(files.size());
    QByteArray source = "#line 1 " + number + '\n';
    for (int line = 1; !file.atEnd(); ++line) {
        const QByteArray text = file.readLine();
        if (!text.startsWith("#include ")) {
            source += text;
        } else if (const QByteArray other = text.contains('"') ? text.split('"')[1] : "modes/" + mode + ".glsl";
                   !files.contains(other)) {
            source +=
                expandIncludes(other, mode, files) + "\n#line " + QByteArray::number(line + 1) + ' ' + number + '\n';
        }
    }
    return source;
}

QByteArray sourceOf(const ProgramKey& key, const QByteArray& name, QStringList& files) {
    const QByteArray stage =
        name == key.vertex ? "VERTEX_STAGE" : (name == key.fragment ? "FRAGMENT_STAGE" : "GEOMETRY_STAGE");
    QByteArray header = "#version 330 core\n";
    for (QByteArray define : (stage + ' ' + key.defines).simplified().split(' ')) {
        header += "#define " + define.replace('=', ' ') + '\n';
    }
    return header + expandIncludes(name, key.mode, files);
}

std::unique_ptr<Program> link(const ProgramKey& key) {
    auto program = std::make_unique<Program>();
    QStringList legend;
    const auto add = [&](QOpenGLShader::ShaderType type, const QByteArray& name) {
        QStringList files;
        const QByteArray source = sourceOf(key, name, files);
        legend << files.join(", ");
        return program->addShaderFromSourceCode(type, source);
    };
    const bool linked = add(QOpenGLShader::Vertex, key.vertex) &&
                        (key.geometry.isEmpty() || add(QOpenGLShader::Geometry, key.geometry)) &&
                        add(QOpenGLShader::Fragment, key.fragment) && program->link();
    if (!linked) {
        throw Error(
            Text::tr("A shader failed to compile or link (%1):\n%2").arg(legend.back(), program->log().trimmed()));
    }
    return program;
}

} // namespace

QByteArray ProgramKey::source(const QByteArray& stageFile) const {
    QStringList files;
    return sourceOf(*this, stageFile, files);
}

int Program::location(const char* name) {
    const auto [entry, added] = m_locations.try_emplace(name);
    if (added) {
        entry->second = uniformLocation(name);
    }
    return entry->second;
}

void Program::set(const char* name, std::span<const glm::vec3> values) {
    m_gl.glUniform3fv(location(name), static_cast<int>(values.size()), reinterpret_cast<const float*>(values.data()));
}

void Program::set(const char* name, std::span<const glm::vec4> values) {
    m_gl.glUniform4fv(location(name), static_cast<int>(values.size()), reinterpret_cast<const float*>(values.data()));
}

void Program::set(const char* name, std::span<const glm::mat3> values) {
    m_gl.glUniformMatrix3fv(location(name), static_cast<int>(values.size()), GL_FALSE, glm::value_ptr(values[0]));
}

void Program::set(const char* name, std::span<const glm::mat4> values) {
    m_gl.glUniformMatrix4fv(location(name), static_cast<int>(values.size()), GL_FALSE, glm::value_ptr(values[0]));
}

Program& Programs::bind(const ProgramKey& key) {
    std::unique_ptr<Program>& program = m_programs[key];
    if (!program) {
        program = link(key);
    }
    program->bind();
    return *program;
}

} // namespace facetry
