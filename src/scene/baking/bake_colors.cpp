#include "scene/baking/bake_colors.h"

#include "geometry/mesh/split_vertices.h"
#include "scene/baking/color_textures.h"
#include "scene/lowpoly/simplified_mesh.h"
#include "scene/material/texture_sampling.h"

namespace facetry {
namespace {

bool isVertexColor(const AttributeKey& key) {
    return key.meaning == Meaning::Color && key.set == 0;
}

bool goesToVertices(ColorRoute route) {
    return route == ColorRoute::TintedVertices || route == ColorRoute::WholeVertices ||
           route == ColorRoute::LitVertices;
}

/// An unlit material has no transmission, so glass becomes about as see-through as pbr.glsl draws it.
void turnTransmissionIntoOpacity(Material& material) {
    // Without its reflections, clear glass would not be seen at all.
    constexpr float MostSeeThrough = 0.8F;
    const glm::vec3 color = srgbToLinear(material.color);
    const float clear = glm::mix(std::min({color.r, color.g, color.b}), 1.0F, 0.4F);
    if (const float seeThrough = material.factors.transmission * (1 - material.metallic) * clear; seeThrough > 0) {
        material.opacity *= 1 - std::min(seeThrough, MostSeeThrough);
        material.alphaMode = AlphaMode::Blend;
    }
}

class ColorBaker {
public:
    ColorBaker(Scene& out, const Project& source, const LookBaking& options, std::vector<ColorRoute> routes)
        : m_out(out), m_source(source.scene), m_bake(source, options), m_routes(std::move(routes)),
          m_materials(out.materials), m_placements(firstPlacements(source.scene)) {}

    void bake(Progress& progress) {
        std::vector<ColoredPart> textured;
        std::vector<Index> tinted;
        size_t corners = 0;
        forEachTrianglePart(m_source, [&](Index mesh, const Part& part, Index material) {
            progress.check();
            if (m_routes[material] == ColorRoute::Texture) {
                textured.push_back({&colorsOf(mesh), part});
            } else if (goesToVertices(m_routes[material])) {
                tinted.push_back(mesh);
            }
        });
        sortUnique(tinted);
        std::ranges::for_each(tinted, [&](Index mesh) { corners += m_source.meshes[mesh].mesh().triangles.size(); });
        // Writing the file takes the rest.
        constexpr double BakingShare = 0.9;
        Shares shares(progress, corners + cornersOf(textured), BakingShare);
        for (const Index mesh : tinted) {
            bakeVertices(mesh, shares.next(m_source.meshes[mesh].mesh().triangles.size()));
        }
        bakeTextures(textured, shares);
        for (SceneMesh& entry : m_out.meshes) {
            dropSpentVertexColors(entry);
        }
        for (Index material = 0; material < m_routes.size(); ++material) {
            finishMaterial(material);
        }
    }

private:
    static size_t cornersOf(std::span<const ColoredPart> parts) {
        return std::accumulate(parts.begin(), parts.end(), size_t{0},
                               [](size_t sum, const ColoredPart& own) { return sum + own.part.count; });
    }

    MeshColors& colorsOf(Index mesh) { return m_colors.try_emplace(mesh, m_bake, m_placements[mesh]).first->second; }

    static glm::vec4 vertexColorAt(const MeshColors& colors, const Material& material, ColorRoute route, Index corner) {
        // Tone mapping bends the light on each colour differently. A map is taken to be about this bright.
        constexpr glm::vec3 UsualMapColor(0.3F);
        const glm::vec4 tint = colors.tintAt(corner);
        if (route == ColorRoute::WholeVertices) {
            const Texture& map = material.map(MapKind::Diffuse);
            const glm::vec4 texel =
                sampleTexture(map, imagePlaceOf(map, colors.mesh(), {corner / 3, glm::dvec3(1.0 / 3)}));
            return {colors.atCorner(material, corner, srgbToLinear(glm::vec3(texel))),
                    tint.a * (material.alphaMode == AlphaMode::Opaque ? 1 : texel.a)};
        }
        if (route == ColorRoute::LitVertices) {
            return {colors.atCorner(material, corner, UsualMapColor) / UsualMapColor, tint.a};
        }
        return route == ColorRoute::TintedVertices ? tint : colors.ownAt(corner);
    }

    void bakeVertices(Index mesh, const Share& share) {
        MeshColors& colors = colorsOf(mesh);
        colors.exposeCorners(share);
        std::vector<glm::vec4> byCorner;
        for (const Part& part : colors.mesh().parts) {
            share.report(1);
            const ColorRoute route = m_routes[colors.materialIndexOf(part)];
            for (Index corner = part.first; part.primitive == Primitive::Triangles && corner < part.first + part.count;
                 ++corner) {
                byCorner.push_back(
                    glm::clamp(vertexColorAt(colors, colors.materialOf(part), route, corner), 0.0F, 1.0F));
            }
        }
        setAttribute(m_out.meshes[mesh], {Meaning::Color}, byCorner);
    }

    template <typename T>
    static void setAttribute(SceneMesh& entry, const AttributeKey& key, const std::vector<T>& byCorner) {
        Mesh mesh = withCornerValues(entry.mesh(), key, byCorner);
        for (Index lower = 0; lower < key.set; ++lower) {
            mesh.edit<T>({key.meaning, lower});
        }
        entry.geometry = freeze(std::move(mesh));
        entry.paint = {};
        entry.addToLayouts(key);
    }

    void bakeTextures(std::span<const ColoredPart> parts, Shares& shares) {
        std::vector<bool> uneven(m_routes.size());
        for (const auto& [colors, part] : parts) {
            const Index material = colors->materialIndexOf(part);
            for (Index corner = part.first; !uneven[material] && corner < part.first + part.count; corner += 3) {
                uneven[material] = !colors->isFlat(colors->materialOf(part), corner / 3);
            }
            m_freeUvSet = std::max(m_freeUvSet, m_out.meshes[colors->placement().mesh].mesh().uvSetCount());
        }
        m_freeUvSet = std::min<Index>(m_freeUvSet, limits::UvSets - 1);
        for (const bool atlas : {false, true}) {
            std::vector<ColoredPart> own;
            std::ranges::copy_if(parts, std::back_inserter(own), [&](const ColoredPart& one) {
                return uneven[one.colors->materialIndexOf(one.part)] == atlas;
            });
            if (!own.empty()) {
                const Share share = shares.next(cornersOf(own));
                adopt(own, atlas ? bakeAtlas(own, m_bake.options().textureSize, share) : bakePalette(own, share));
            }
        }
    }

    void adopt(std::span<const ColoredPart> parts, const ColorTexture& baked) {
        std::map<std::pair<Index, Index>, std::vector<glm::vec2>> uvsOfMeshAndSet;
        auto next = baked.uvs.begin();
        for (const auto& [colors, part] : parts) {
            const Material& material = colors->materialOf(part);
            const Index set = m_bake.lightOn(material) == nullptr && needsOldUvs(m_source, material) ? m_freeUvSet : 0;
            Texture& map = m_materials[colors->materialIndexOf(part)].map(MapKind::Diffuse) = baked.texture;
            map.sampling.uvSet = static_cast<int>(set);

            const Mesh& mesh = m_out.meshes[colors->placement().mesh].mesh();
            std::vector<glm::vec2>& uvs = uvsOfMeshAndSet[{colors->placement().mesh, set}];
            if (uvs.empty()) {
                uvs = gather(mesh.uvs(set), mesh.triangles);
                uvs.resize(mesh.triangles.size(), glm::vec2(0));
            }
            std::copy_n(next, part.count, uvs.begin() + part.first);
            next += part.count;
        }
        for (const auto& [place, uvs] : uvsOfMeshAndSet) {
            setAttribute(m_out.meshes[place.first], {Meaning::Uv, place.second}, uvs);
        }
    }

    /// A texture has them now.
    void dropSpentVertexColors(SceneMesh& entry) const {
        const auto isTextured = [&](const Part& part) {
            return part.primitive == Primitive::Triangles && m_routes[entry.materialOf(part)] == ColorRoute::Texture;
        };
        const std::vector<Part>& parts = entry.mesh().parts;
        if (entry.mesh().colors().empty() ||
            (m_bake.options().colors != ExportColors::Texture && std::ranges::none_of(parts, isTextured))) {
            return;
        }
        std::vector<glm::vec4> byCorner = gather(entry.mesh().colors(), entry.mesh().triangles);
        for (const Part& part : parts) {
            std::fill_n(byCorner.begin() + (isTextured(part) ? part.first : 0), isTextured(part) ? part.count : 0,
                        glm::vec4(1));
        }
        if (!entry.mesh().loose.empty() ||
            std::ranges::any_of(byCorner, [](const glm::vec4& color) { return color != glm::vec4(1); })) {
            setAttribute(entry, {Meaning::Color}, byCorner);
            return;
        }
        Mesh mesh = entry.mesh();
        // Sets are numbered without a gap, so a first one that has others after it stays, in white.
        if (mesh.attributes.setCount(Meaning::Color) > 1) {
            std::ranges::fill(mesh.edit<glm::vec4>({Meaning::Color}), glm::vec4(1));
        } else {
            mesh.attributes.removeIf(isVertexColor);
            entry.removeFromLayouts(isVertexColor);
        }
        entry.geometry = freeze(std::move(mesh));
    }

    void finishMaterial(Index index) {
        const ColorRoute route = m_routes[index];
        Material material = m_materials[index];
        if (route == ColorRoute::Unchanged || route == ColorRoute::TintedVertices || route == ColorRoute::Wire) {
            return;
        }
        if (m_bake.lightOn(material) != nullptr && m_bake.project().look.modeOf(material) == Mode::Pbr) {
            turnTransmissionIntoOpacity(material);
        }
        material.color = glm::vec3(1);
        if (route == ColorRoute::WholeVertices) {
            material.map(MapKind::Diffuse) = {};
        }
        changeFaceMaterial(m_out, index, m_bake.lightOn(material) != nullptr ? unlitMaterial(material) : material);
    }

    Scene& m_out;
    const Scene& m_source;
    ColorBake m_bake;
    std::vector<ColorRoute> m_routes;
    std::vector<Material> m_materials; ///< With their new maps.
    std::vector<Placement> m_placements;
    std::map<Index, MeshColors> m_colors;
    Index m_freeUvSet = 0;
};

} // namespace

std::vector<Placement> firstPlacements(const Scene& scene) {
    std::vector<Placement> first;
    for (Index mesh = 0; mesh < scene.meshes.size(); ++mesh) {
        first.push_back({NoIndex, mesh, glm::dmat4(1), scene.meshes[mesh].geometry});
    }
    for (const Placement& placement : scene.placements(Include::All)) {
        if (first[placement.mesh].node == NoIndex) {
            first[placement.mesh] = placement;
        }
    }
    return first;
}

bool needsOldUvs(const Scene& scene, const Material& material) {
    return readsOtherTextures(scene, material) || std::ranges::any_of(AllMaps, [&](const MapInfo& map) {
               return map.kind != MapKind::Diffuse && material.map(map.kind).usable();
           });
}

void changeFaceMaterial(Scene& scene, Index material, Material changed) {
    const Material old = std::exchange(scene.materials[material], std::move(changed));
    Index copy = NoIndex;
    for (SceneMesh& entry : scene.meshes) {
        for (const Part& part : entry.mesh().loose.empty() ? std::span<const Part>() : entry.mesh().parts) {
            if (part.primitive == Primitive::Triangles || entry.materialOf(part) != material) {
                continue;
            }
            if (copy == NoIndex) {
                copy = countOf(scene.materials);
                scene.materials.push_back(old);
            }
            entry.materialSlots[part.slot].material = copy;
        }
    }
}

bool bakeColors(Scene& out, const Project& source, const LookBaking& options, Progress& progress) {
    std::vector<ColorRoute> routes = colorRoutes(source, options);
    if (options.colors == ExportColors::Vertex &&
        std::ranges::all_of(routes, [](ColorRoute route) { return route == ColorRoute::Unchanged; })) {
        return false;
    }
    ColorBaker(out, source, options, std::move(routes)).bake(progress);
    return true;
}

} // namespace facetry
