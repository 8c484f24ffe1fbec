#include "scene/face_colors.h"

#include "geometry/facet.h"
#include "geometry/parallel.h"

namespace facetry {
namespace {

int wrappedTexel(double place, int size, Wrap wrap) {
    if (wrap == Wrap::Mirror) {
        place = 1 - std::abs(glm::mod(place, 2.0) - 1);
    } else if (wrap == Wrap::Repeat) {
        place = glm::fract(place);
    }
    return std::min(static_cast<int>(saturate(static_cast<float>(place)) * static_cast<float>(size)), size - 1);
}

/// Linear.
glm::vec4 colorAt(const Scene& scene, const SceneMesh& entry, const SurfacePoint& place) {
    const Mesh& mesh = entry.mesh();
    const auto between = [&](const auto& values) {
        const auto vertex = mesh.triangle(place.triangle);
        const glm::vec3 shares = place.shares;
        return values[vertex[0]] * shares.x + values[vertex[1]] * shares.y + values[vertex[2]] * shares.z;
    };
    const glm::vec4 tint = mesh.colors().empty() ? glm::vec4(1) : between(mesh.colors());
    const Texture& texture =
        scene.materials[entry.materialOf(mesh.partOfTriangle(place.triangle))].map(MapKind::Diffuse);
    if (!texture.image || texture.image->pixels().isNull()) {
        return tint;
    }
    const Sampling& sampling = texture.sampling;
    const auto uvs = mesh.uvs(static_cast<Index>(sampling.uvSet) < mesh.uvSetCount() ? sampling.uvSet : 0);
    const glm::vec2 uv = sampling.matrix() * glm::vec3(uvs.empty() ? glm::vec2(0) : between(uvs), 1);
    const QImage& pixels = texture.image->pixels();
    const QRgb texel = pixels.pixel(wrappedTexel(uv.x, pixels.width(), sampling.wrapU),
                                    wrappedTexel(uv.y, pixels.height(), sampling.wrapV));
    return tint * glm::vec4(srgbToLinear(rgb(texel)), static_cast<float>(qAlpha(texel)) / 255);
}

/// The middles of the small triangles that point the same way, when each side is cut into `cuts`.
std::vector<glm::dvec3> evenShares(int cuts) {
    std::vector<glm::dvec3> shares;
    for (int a = 0; a < cuts; ++a) {
        for (int b = 0; a + b < cuts; ++b) {
            shares.push_back((glm::dvec3(a, b, cuts - 1 - a - b) + 1.0 / 3) / static_cast<double>(cuts));
        }
    }
    return shares;
}

} // namespace

SceneMesh withFaceColors(const Scene& scene, const SceneMesh& original, const SceneMesh& simplified) {
    Mesh mesh = facet(simplified.mesh(), Faces::Triangles).mesh;
    const std::span<glm::vec4> colors = mesh.edit<glm::vec4>({Meaning::Color});
    const std::vector<glm::dvec3> samples = evenShares(5);
    const Bvh& tree = original.geometry->bvh();
    parallelRanges(
        mesh.triangleCount(),
        [&](size_t begin, size_t end) {
            for (auto triangle = static_cast<Index>(begin); triangle < end; ++triangle) {
                const auto vertex = mesh.triangle(triangle);
                const glm::dmat3 corners(mesh.positions[vertex[0]], mesh.positions[vertex[1]],
                                         mesh.positions[vertex[2]]);
                glm::vec4 sum(0);
                for (const glm::dvec3& shares : samples) {
                    sum += colorAt(scene, original,
                                   tree.nearest(original.mesh(), corners * shares, mesh.areaVector(triangle)));
                }
                for (const Index own : vertex) {
                    colors[own] = glm::clamp(sum / static_cast<float>(samples.size()), 0.0F, 1.0F);
                }
            }
        },
        500);
    SceneMesh result = simplified.replacedBy(std::move(mesh));
    result.addToLayouts({Meaning::Color});
    return result;
}

void removeDiffuseMaps(Scene& scene, std::span<const Index> meshes) {
    std::vector<bool> usedElsewhere(scene.materials.size());
    for (Index mesh = 0; mesh < scene.meshes.size(); ++mesh) {
        for (const Slot& slot : scene.meshes[mesh].materialSlots) {
            usedElsewhere[slot.material] = usedElsewhere[slot.material] || std::ranges::count(meshes, mesh) == 0;
        }
    }
    std::map<Index, Index> plainOf;
    for (const Index mesh : meshes) {
        for (Slot& slot : scene.meshes[mesh].materialSlots) {
            const auto [plain, added] = plainOf.try_emplace(slot.material, slot.material);
            if (added && usedElsewhere[slot.material] && scene.materials[slot.material].map(MapKind::Diffuse).image) {
                plain->second = countOf(scene.materials);
                Material copy = scene.materials[slot.material];
                scene.materials.push_back(std::move(copy));
            }
            slot.material = plain->second;
            scene.materials[slot.material].map(MapKind::Diffuse) = {};
        }
    }
}

} // namespace facetry
