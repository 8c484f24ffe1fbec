#include "scene/lowpoly/face_colors.h"

#include "base/limits.h"
#include "base/parallel.h"
#include "geometry/math/color_clusters.h"
#include "geometry/normals/facet.h"
#include "scene/material/palette.h"
#include "scene/material/texture_sampling.h"

namespace facetry {
namespace {

/// Colours closer than this are shades of one.
constexpr float SameColor = 0.15F;

/// The mean of the samples that are like the one which most others are like. A plain mean would be a colour that the
/// face has nowhere.
glm::vec4 commonestTint(const Material& material, const SimplifiedMesh& own, Index triangle,
                        std::span<const glm::dvec3> places) {
    std::vector<glm::vec4> tints;
    std::vector<glm::vec4> shown;
    for (const glm::dvec3& place : places) {
        tints.push_back(tintAt(material, own.source->mesh(), own.sourcePlace(triangle, place)));
        shown.push_back(shownColorOf(material, tints.back()));
    }
    const auto likeness = [&](const glm::vec4& color) {
        return std::accumulate(shown.begin(), shown.end(), 0.0F, [&](float sum, const glm::vec4& other) {
            return sum + std::max(2 * SameColor - contrastOf(color, other), 0.0F);
        });
    };
    const glm::vec4 commonest = std::ranges::max(shown, {}, likeness);
    glm::vec4 sum(0);
    float count = 0;
    for (size_t at = 0; at < tints.size(); ++at) {
        const float counts = contrastOf(shown[at], commonest) < SameColor ? 1 : 0;
        sum += tints[at] * counts;
        count += counts;
    }
    return glm::clamp(sum / std::max(count, 1.0F), 0.0F, 1.0F);
}

/// Calls `visit(triangle, its shown colour)`.
template <typename Visit> void forEachFaceColor(const Scene& scene, const SceneMesh& entry, const Visit& visit) {
    const Mesh& mesh = entry.mesh();
    for (Index triangle = 0; triangle < mesh.triangleCount(); ++triangle) {
        visit(triangle, shownColorOf(scene.materials[entry.materialOf(mesh.partOfTriangle(triangle))],
                                     mesh.colors()[mesh.triangle(triangle)[0]]));
    }
}

/// The first set, unless other maps still read the old UVs.
Index paletteUvSet(const Scene& scene, std::span<const SimplifiedMesh> meshes) {
    const auto needsUvs = [&](Index index) {
        const Material& material = scene.materials[index];
        return readsOtherTextures(scene, material) || std::ranges::any_of(material.maps, &Texture::usable);
    };
    Index set = 0;
    for (const SimplifiedMesh& own :
         std::ranges::any_of(materialsOf(scene, meshes), needsUvs) ? meshes : meshes.first(0)) {
        set = std::max(set, scene.meshes[own.mesh].mesh().uvSetCount());
    }
    return std::min<Index>(set, limits::UvSets - 1);
}

} // namespace

std::vector<glm::vec4> mainColorsOf(std::span<const SimplifyInput> inputs, int palette) {
    constexpr double Samples = 20'000;
    // More would be the soft rims of spots, whose borders take triangles from the spots themselves.
    constexpr int UsualColors = 8;
    std::vector<WeightedColor> samples;
    for (const SimplifyInput& input : inputs) {
        const Mesh& mesh = input.surface->mesh();
        const double perTriangle = Samples / static_cast<double>(inputs.size()) / mesh.triangleCount();
        const std::vector<glm::dvec3> places =
            evenBarycentrics(static_cast<int>(std::clamp(std::sqrt(2 * perTriangle), 1.0, 40.0)));
        const auto stride = static_cast<Index>(std::max(1 / perTriangle, 1.0));
        for (Index triangle = 0; triangle < mesh.triangleCount(); triangle += stride) {
            const double area =
                glm::length(mesh.areaVector(triangle)) * std::pow(std::abs(glm::determinant(input.world)), 2.0 / 3);
            for (const glm::dvec3& place : places) {
                samples.push_back(
                    {input.colorAt({triangle, place}), area * stride / static_cast<double>(places.size())});
            }
        }
    }
    return clusterColors(samples, palette > 0 ? std::min(palette, UsualColors) : UsualColors, SameColor);
}

void giveFacesColors(Scene& scene, std::span<const SimplifiedMesh> meshes) {
    for (const SimplifiedMesh& own : meshes) {
        SceneMesh& entry = scene.meshes[own.mesh];
        Mesh mesh = facet(entry.mesh(), Faces::Triangles).mesh;
        const std::span<glm::vec4> colors = mesh.edit<glm::vec4>({Meaning::Color});
        const std::vector<glm::dvec3> places = evenBarycentrics(mesh.triangleCount() < 5000 ? 6 : 3);
        parallelRanges(
            mesh.triangleCount(),
            [&](size_t begin, size_t end) {
                for (auto triangle = static_cast<Index>(begin); triangle < end; ++triangle) {
                    const Material& material = scene.materials[entry.materialOf(mesh.partOfTriangle(triangle))];
                    const glm::vec4 tint = commonestTint(material, own, triangle, places);
                    std::ranges::for_each(mesh.triangle(triangle), [&](Index vertex) { colors[vertex] = tint; });
                }
            },
            100);
        entry = entry.replacedBy(std::move(mesh));
        entry.addToLayouts({Meaning::Color});
    }
    for (const Index material : materialsOf(scene, meshes)) {
        if (scene.materials[material].map(MapKind::Diffuse).image) {
            const Index own = ownMaterial(scene, meshes, material);
            scene.materials[own].map(MapKind::Diffuse) = {};
        }
    }
}

void moveColorsToPalette(Scene& scene, std::span<const SimplifiedMesh> meshes, int colors) {
    constexpr float Indistinguishable = 0.02F;
    std::vector<WeightedColor> samples;
    for (const SimplifiedMesh& own : meshes) {
        const SceneMesh& entry = scene.meshes[own.mesh];
        // Each face counts the same: small ones are where the detail is.
        forEachFaceColor(scene, entry, [&](Index /*triangle*/, const glm::vec4& color) {
            samples.push_back({color, 1});
        });
    }
    const Palette palette{clusterColors(samples, colors, Indistinguishable)};
    const Index set = paletteUvSet(scene, meshes);
    const auto isColor = [](const AttributeKey& key) { return key.meaning == Meaning::Color && key.set == 0; };
    for (const SimplifiedMesh& own : meshes) {
        SceneMesh& entry = scene.meshes[own.mesh];
        Mesh mesh = entry.mesh();
        for (Index lower = 0; lower < set; ++lower) {
            mesh.edit<glm::vec2>({Meaning::Uv, lower});
        }
        const std::span<glm::vec2> uvs = mesh.edit<glm::vec2>({Meaning::Uv, set});
        forEachFaceColor(scene, entry, [&](Index triangle, const glm::vec4& color) {
            std::ranges::for_each(mesh.triangle(triangle), [&](Index vertex) {
                uvs[vertex] = palette.uvOf(nearestColor(palette.colors, color));
            });
        });
        mesh.attributes.removeIf(isColor);
        entry = entry.replacedBy(std::move(mesh));
        entry.removeFromLayouts(isColor);
        entry.addToLayouts({Meaning::Uv, set});
    }
    const Texture texture = palette.texture(set);
    for (const Index shared : materialsOf(scene, meshes)) {
        const Index own = ownMaterial(scene, meshes, shared);
        scene.materials[own].map(MapKind::Diffuse) = texture;
        scene.materials[own].color = glm::vec3(1);
    }
}

} // namespace facetry
