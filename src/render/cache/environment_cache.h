#pragma once

#include "render/gl/gl.h"
#include "render/gl/programs.h"
#include "scene/look/look.h"

#include <QObject>

namespace facetry {

/// The look's environment on the GPU, and the table of how much a rough surface reflects.
class EnvironmentCache {
public:
    /// With `whenReady`, filtering runs in the background and calls it afterwards.
    EnvironmentCache(Gl& gl, std::function<void()> whenReady) : m_gl(gl), m_whenReady(std::move(whenReady)) {}

    /// Returns whether there is an environment to draw with. While a new one is filtered, the old one stays.
    bool prepare(const Look& look, bool wait);
    /// Binds the textures, and sets the uniforms of environment.glsl.
    void bind(Program& program, const Look& look);
    void bindReflectionTable(Program& program);
    bool busy() const { return m_filtering; }

private:
    void upload(const Environment::Filtered& filtered);

    Gl& m_gl;
    std::function<void()> m_whenReady;
    EnvironmentPtr m_uploaded;
    GlName m_sharp;
    GlName m_layers;
    GlName m_table;
    bool m_filtering = false;
    QObject m_jobOwner;
};

} // namespace facetry
