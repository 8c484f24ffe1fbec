#include "scene/material/texture_sampling.h"

#include "geometry/math/color.h"
#include "geometry/math/transform.h"

namespace facetry {
namespace {

int wrappedTexel(int texel, int size, Wrap wrap) {
    if (wrap == Wrap::Clamp) {
        return std::clamp(texel, 0, size - 1);
    }
    const int period = wrap == Wrap::Mirror ? 2 * size : size;
    const int within = (texel % period + period) % period;
    return within < size ? within : period - 1 - within;
}

} // namespace

glm::vec2 imagePlaceOf(const Texture& texture, const Mesh& mesh, const SurfacePoint& place) {
    const Sampling& sampling = texture.sampling;
    const auto uvs = mesh.uvs(static_cast<Index>(sampling.uvSet) < mesh.uvSetCount() ? sampling.uvSet : 0);
    const glm::vec2 uv = uvs.empty() ? glm::vec2(0) : interpolate(mesh, uvs, place);
    return sampling.transforms() ? glm::vec2(sampling.matrix() * glm::vec3(uv, 1)) : uv;
}

glm::vec4 sampleTexture(const Texture& texture, const glm::vec2& imagePlace) {
    constexpr float Farthest = 1e9F;
    if (!texture.image || texture.image->pixels().isNull()) {
        return glm::vec4(1);
    }
    const QImage& pixels = texture.image->pixels();
    const auto texelAt = [&](const glm::ivec2& texel) {
        const auto* const row = reinterpret_cast<const glm::u8vec4*>(
            pixels.constScanLine(wrappedTexel(texel.y, pixels.height(), texture.sampling.wrapV)));
        return glm::vec4(row[wrappedTexel(texel.x, pixels.width(), texture.sampling.wrapU)]) / 255.0F;
    };
    glm::vec2 place = imagePlace * glm::vec2(pixels.width(), pixels.height());
    place = std::abs(place.x) < Farthest && std::abs(place.y) < Farthest ? place : glm::vec2(0);
    if (texture.sampling.filter == Filter::Pixelated) {
        return texelAt(glm::floor(place));
    }
    const glm::ivec2 first = glm::floor(place - 0.5F);
    const glm::vec2 between = glm::fract(place - 0.5F);
    return glm::mix(glm::mix(texelAt(first), texelAt(first + glm::ivec2(1, 0)), between.x),
                    glm::mix(texelAt(first + glm::ivec2(0, 1)), texelAt(first + 1), between.x), between.y);
}

glm::dmat3 tangentFrame(const glm::dmat3& corners, const std::array<glm::vec2, 3>& uvs, const glm::dvec3& normal) {
    const glm::dvec2 first = uvs[1] - uvs[0];
    const glm::dvec2 second = uvs[2] - uvs[0];
    const double winding = first.x * second.y - first.y * second.x < 0 ? -1 : 1;
    const glm::dvec3 alongU = winding * ((corners[1] - corners[0]) * second.y - (corners[2] - corners[0]) * first.y);
    const glm::dvec3 alongV = winding * ((corners[2] - corners[0]) * first.x - (corners[1] - corners[0]) * second.x);
    const glm::dvec3 tangent = unitOr(alongU - normal * glm::dot(normal, alongU));
    const glm::dvec3 bitangent = glm::cross(normal, tangent);
    return {tangent, glm::dot(bitangent, alongV) > 0 ? -bitangent : bitangent, normal};
}

std::array<glm::vec2, 3> imagePlacesOf(const Texture& texture, const Mesh& mesh, Index triangle) {
    return {imagePlaceOf(texture, mesh, {triangle, {1, 0, 0}}), imagePlaceOf(texture, mesh, {triangle, {0, 1, 0}}),
            imagePlaceOf(texture, mesh, {triangle, {0, 0, 1}})};
}

glm::vec4 tintAt(const Material& material, const Mesh& mesh, const SurfacePoint& place) {
    const Texture& texture = material.map(MapKind::Diffuse);
    const glm::vec4 texel = sampleTexture(texture, imagePlaceOf(texture, mesh, place));
    const glm::vec4 own = mesh.colors().empty() ? glm::vec4(1) : interpolate(mesh, mesh.colors(), place);
    return own * glm::vec4(srgbToLinear(glm::vec3(texel)), texel.a);
}

glm::vec4 shownColorOf(const Material& material, const glm::vec4& tint) {
    const glm::vec3 color = linearToSrgb(glm::clamp(srgbToLinear(material.color) * glm::vec3(tint), 0.0F, 1.0F));
    return {color, material.alphaMode == AlphaMode::Opaque ? 1 : saturate(tint.a)};
}

} // namespace facetry
