#include "scene/material/flat_faces.h"

#include "scene/material/texture_sampling.h"

namespace facetry {

bool hasFlatMap(const Material& material, const Mesh& mesh, Index triangle) {
    constexpr float WidestSwatch = 256;
    const Texture& map = material.map(MapKind::Diffuse);
    if (!map.usable() || map.image->pixels().isNull()) {
        return true;
    }
    const auto [first, second, third] = imagePlacesOf(map, mesh, triangle);
    const glm::vec2 toSecond = second - first;
    const glm::vec2 toThird = third - first;
    const glm::vec2 size(map.image->size().width(), map.image->size().height());
    const float texels = std::max(glm::length(toSecond * size), glm::length(toThird * size));
    // The corners may lie on the very rim of a swatch.
    constexpr float Inset = 0.05F;
    const int steps = static_cast<int>(std::ceil(texels < WidestSwatch ? texels : WidestSwatch));
    const glm::vec2 middle = (toSecond + toThird) / 3.0F;
    const glm::vec4 color = sampleTexture(map, first + middle);
    for (int a = 0; steps > 0 && a <= steps; ++a) {
        for (int b = 0; a + b <= steps; ++b) {
            const glm::vec2 place =
                (toSecond * static_cast<float>(a) + toThird * static_cast<float>(b)) / static_cast<float>(steps);
            if (glm::distance(sampleTexture(map, first + glm::mix(place, middle, Inset)), color) > 0.5F / 255) {
                return false;
            }
        }
    }
    return true;
}

bool hasFaceColors(const Scene& scene, const SceneMesh& entry) {
    constexpr Index Samples = 64;
    // A larger image would take a while to decode.
    constexpr int LargestPalette = 256;
    const Mesh& mesh = entry.mesh();
    const std::span<const glm::vec4> colors = mesh.colors();
    for (Index triangle = 0; triangle < mesh.triangleCount(); triangle += mesh.triangleCount() / Samples + 1) {
        const Material& material = scene.materials[entry.materialOf(mesh.partOfTriangle(triangle))];
        const Texture& map = material.map(MapKind::Diffuse);
        const auto vertex = mesh.triangle(triangle);
        const bool even =
            colors.empty() || (colors[vertex[0]] == colors[vertex[1]] && colors[vertex[0]] == colors[vertex[2]]);
        const bool colored = map.usable()
                                 ? map.image->size().width() <= LargestPalette && hasFlatMap(material, mesh, triangle)
                                 : !colors.empty();
        if (!even || !colored) {
            return false;
        }
    }
    return !mesh.triangles.empty();
}

} // namespace facetry
