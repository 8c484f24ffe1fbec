#include "render/cache/texture_needs.h"

#include "base/parallel.h"
#include "render/passes/drawn_material.h"

#include <mutex>
#include <numeric>

namespace facetry {
namespace {

/// Past the last level of any map.
constexpr int NoLevel = 15;

/// Finds the mipmaps that OpenGL will choose for one map on one placed mesh.
class LevelSurvey {
public:
    LevelSurvey(const Frame& frame, const Placement& placement, const Texture& texture)
        : m_mesh(placement.geometry->mesh()),
          m_toClip(frame.space.viewProjection * glm::mat4(frame.space.fromWorld * placement.world)),
          m_halfSize(toVec2(frame.view.size) / 2.0F), m_uvs(m_mesh.uvs(static_cast<Index>(texture.sampling.uvSet))) {
        const glm::vec2 texels = toVec2(texture.image->size());
        m_toTexels = glm::mat2(texels.x, 0, 0, texels.y) * glm::mat2(texture.sampling.matrix());
    }

    /// The largest mipmap that a part may read.
    int firstLevelOf(const Part& part) const {
        if (m_uvs.empty() || part.primitive != Primitive::Triangles) {
            return 0;
        }
        std::mutex mutex;
        int first = NoLevel;
        parallelRanges(part.count / 3, [&](size_t begin, size_t end) {
            int own = NoLevel;
            for (size_t triangle = begin; triangle < end && own > 0; ++triangle) {
                own = std::min(own, levelOf(m_mesh.triangle(static_cast<Index>(part.first / 3 + triangle))));
            }
            const std::scoped_lock lock(mutex);
            first = std::min(first, own);
        });
        return first;
    }

private:
    int levelOf(std::span<const Index, 3> vertices) const {
        std::array<glm::vec2, 3> seen{};
        glm::vec3 depths;
        for (int corner = 0; corner < 3; ++corner) {
            const glm::vec4 clip = m_toClip * glm::vec4(m_mesh.positions[vertices[corner]], 1);
            seen[corner] = glm::vec2(clip) / clip.w * m_halfSize;
            depths[corner] = clip.w;
        }
        const float nearest = std::min({depths.x, depths.y, depths.z});
        const float farthest = std::max({depths.x, depths.y, depths.z});
        if (nearest <= 0) {
            return farthest > 0 ? 0 : NoLevel;
        }
        const glm::vec2 least = glm::min(seen[0], glm::min(seen[1], seen[2]));
        const glm::vec2 most = glm::max(seen[0], glm::max(seen[1], seen[2]));
        const glm::mat2 onScreen(seen[1] - seen[0], seen[2] - seen[0]);
        if (glm::determinant(onScreen) == 0 || glm::any(glm::greaterThan(least, m_halfSize)) ||
            glm::any(glm::lessThan(most, -m_halfSize))) {
            return NoLevel;
        }
        const glm::mat2 onMap(m_uvs[vertices[1]] - m_uvs[vertices[0]], m_uvs[vertices[2]] - m_uvs[vertices[0]]);
        const glm::mat2 steps = m_toTexels * onMap * glm::inverse(onScreen);
        // Perspective stretches the map at the near end of a face, by no more than this.
        const float stretch = nearest * nearest / (farthest * farthest);
        const float texels = std::max(glm::length(steps[0]), glm::length(steps[1])) * stretch;
        return texels >= 2 ? std::min(std::ilogb(texels), NoLevel) : 0;
    }

    const Mesh& m_mesh;
    glm::mat4 m_toClip;
    glm::vec2 m_halfSize;
    std::span<const glm::vec2> m_uvs;
    glm::mat2 m_toTexels{1};
};

bool isWorthASurvey(const Texture& texture) {
    const QSize size = texture.image->size();
    return texture.sampling.chosenMinify() > Minify::Linear && qint64{size.width()} * size.height() > 1024LL * 1024;
}

} // namespace

TextureNeeds textureNeedsOf(const Frame& frame, const TextureCache& cache) {
    const Scene& scene = frame.project.scene;
    const Look& look = frame.project.look;
    std::vector<DrawnMaterial> materials;
    materials.reserve(scene.materials.size());
    for (const Material& material : scene.materials) {
        materials.emplace_back(material, frame.view.mode.value_or(look.modeOf(material)), look, AllMaps.size(),
                               [&](const TextureUse& use) { return !cache.hasAllOf(use); });
    }
    TextureNeeds needs;
    for (const Placement& placement : frame.placements) {
        for (const Part& part : placement.geometry->mesh().parts) {
            const DrawnMaterial& material = materials[scene.meshes[placement.mesh].materialOf(part)];
            for (const MapInfo* map : material.maps()) {
                int& first = needs.try_emplace(material.useOf(*map), NoLevel).first->second;
                const Texture& texture = material.values().map(map->kind);
                const bool surveys = first > 0 && isWorthASurvey(texture);
                first = surveys ? std::min(first, LevelSurvey(frame, placement, texture).firstLevelOf(part)) : 0;
            }
        }
    }
    return needs;
}

} // namespace facetry
