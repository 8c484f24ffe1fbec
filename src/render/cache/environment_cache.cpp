#include "render/cache/environment_cache.h"

#include "base/threads.h"
#include "render/gl/texture_units.h"
#include "scene/material/pbr.h"

namespace facetry {
namespace {

GlName smoothTexture(Gl& gl, int unit, GLenum target, GLint wrapU) {
    GlName texture = GlName::texture(gl);
    gl.glActiveTexture(GL_TEXTURE0 + unit);
    gl.glBindTexture(target, texture.id());
    gl.glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    gl.glTexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    gl.glTexParameteri(target, GL_TEXTURE_WRAP_S, wrapU);
    gl.glTexParameteri(target, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    gl.glTexParameteri(target, GL_TEXTURE_WRAP_R, GL_CLAMP_TO_EDGE);
    return texture;
}

/// The light that GGX reflects from an even surround is F0 * x + F90 * y.
glm::vec2 reflectedShares(float roughness, float facing) {
    constexpr int Samples = 512;
    const float alpha = roughness * roughness;
    const glm::vec3 view(std::sqrt(1 - facing * facing), 0, facing);
    const auto masking = [alpha](float cosine) {
        return std::sqrt(alpha * alpha + (1 - alpha * alpha) * cosine * cosine);
    };
    glm::vec2 sum(0);
    for (int sample = 0; sample < Samples; ++sample) {
        const glm::vec3 half = pbr::ggxSample(sample, Samples, alpha);
        const float along = glm::dot(view, half);
        if (const float lit = 2 * along * half.z - facing; lit > 0) {
            const float visibility = 0.5F / (lit * masking(facing) + facing * masking(lit));
            const float fresnel = std::pow(1 - along, 5.0F);
            sum += glm::vec2(1 - fresnel, fresnel) * (4 * visibility * lit * along / half.z);
        }
    }
    return sum / static_cast<float>(Samples);
}

} // namespace

bool EnvironmentCache::prepare(const Look& look, bool wait) {
    const EnvironmentPtr& wanted = look.environment.map;
    if (wanted && wanted != m_uploaded) {
        if (wait || wanted->ready() || !m_whenReady) {
            upload(wanted->filtered());
            m_uploaded = wanted;
        } else if (!std::exchange(m_filtering, true)) {
            runInBackground(
                &m_jobOwner, [wanted] { return wanted->filtered().layers.size(); },
                [this](auto& /*outcome*/) {
                    m_filtering = false;
                    m_whenReady();
                });
        }
    }
    return wanted && m_uploaded;
}

void EnvironmentCache::upload(const Environment::Filtered& filtered) {
    const RadianceMap& sharp = filtered.sharp;
    m_sharp = smoothTexture(m_gl, SharpEnvironmentUnit, GL_TEXTURE_2D, GL_REPEAT);
    m_gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB16F, sharp.width, sharp.height, 0, GL_RGB, GL_FLOAT, sharp.texels.data());
    std::vector<glm::vec3> texels;
    for (const RadianceMap& layer : filtered.layers) {
        texels.insert(texels.end(), layer.texels.begin(), layer.texels.end());
    }
    m_layers = smoothTexture(m_gl, RoughEnvironmentUnit, GL_TEXTURE_3D, GL_REPEAT);
    m_gl.glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB16F, Environment::LayerWidth, Environment::LayerWidth / 2,
                      Environment::Layers, 0, GL_RGB, GL_FLOAT, texels.data());
}

void EnvironmentCache::bind(Program& program, const Look& look) {
    m_gl.glActiveTexture(GL_TEXTURE0 + SharpEnvironmentUnit);
    m_gl.glBindTexture(GL_TEXTURE_2D, m_sharp.id());
    m_gl.glActiveTexture(GL_TEXTURE0 + RoughEnvironmentUnit);
    m_gl.glBindTexture(GL_TEXTURE_3D, m_layers.id());
    program.set("toEnvironment", glm::mat3(look.toEnvironment()));
    program.set("environmentIntensity", look.environment.intensity);
    program.set("sharpEnvironment", SharpEnvironmentUnit);
    program.set("roughEnvironment", RoughEnvironmentUnit);
}

void EnvironmentCache::bindReflectionTable(Program& program) {
    if (m_table.id() == 0) {
        constexpr int Side = 16;
        std::vector<glm::vec2> shares;
        for (int y = 0; y < Side; ++y) {
            for (int x = 0; x < Side; ++x) {
                const glm::vec2 place = (glm::vec2(x, y) + 0.5F) / static_cast<float>(Side);
                shares.push_back(reflectedShares(place.x, place.y));
            }
        }
        m_table = smoothTexture(m_gl, ReflectionTableUnit, GL_TEXTURE_2D, GL_CLAMP_TO_EDGE);
        m_gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RG32F, Side, Side, 0, GL_RG, GL_FLOAT, shares.data());
    }
    m_gl.glActiveTexture(GL_TEXTURE0 + ReflectionTableUnit);
    m_gl.glBindTexture(GL_TEXTURE_2D, m_table.id());
    program.set("reflectionTable", ReflectionTableUnit);
}

} // namespace facetry
