#include "scene/baking/color_textures.h"

#include "base/parallel.h"
#include "geometry/atlas/atlas.h"
#include "scene/material/palette.h"
#include "scene/material/texture_sampling.h"

#include <bit>
#include <numbers>

namespace facetry {
namespace {

struct ColoredFace {
    const MeshColors* colors;
    const Material* material;
    Index triangle;

    glm::u8vec4 texelAt(const glm::dvec3& barycentrics, double turn) const {
        const glm::vec4 color = colors->at(*material, {triangle, barycentrics}, turn);
        return toBytes({linearToSrgb(glm::vec3(color)), material->alphaMode == AlphaMode::Opaque ? 1 : color.a});
    }
};

std::vector<ColoredFace> coloredFacesOf(std::span<const ColoredPart> parts) {
    std::vector<ColoredFace> faces;
    for (const auto& [colors, part] : parts) {
        for (Index corner = part.first; corner < part.first + part.count; corner += 3) {
            faces.push_back({colors, &colors->materialOf(part), corner / 3});
        }
    }
    return faces;
}

/// With `crisp`, faces share no point where their colours or normals differ, so that no texel lies across a border.
std::vector<AtlasTriangle> atlasTrianglesOf(std::span<const ColoredFace> faces, bool crisp) {
    using Wedge = std::tuple<const MeshColors*, Index, const Material*, std::array<int, 8>>;
    std::map<Wedge, Index> numbers;
    std::vector<AtlasTriangle> triangles;
    for (const auto& [colors, material, triangle] : faces) {
        const Geometry& shape = *colors->placement().geometry;
        AtlasTriangle& own = triangles.emplace_back();
        for (Index at = 0; at < 3; ++at) {
            const Index corner = 3 * triangle + at;
            const auto column = static_cast<int>(at);
            const glm::ivec3 normal = glm::round(colors->normalAt(corner) * 100.0F);
            const glm::ivec3 tint = toBytes(colors->tintAt(corner));
            const Texture& map = material->map(MapKind::Diffuse);
            const glm::ivec2 uv =
                map.usable() ? glm::clamp(imagePlaceOf(map, shape.mesh(), {triangle, glm::dmat3(1)[column]}) * 4096.0F,
                                          -1e9F, 1e9F)
                             : glm::vec2(0);
            const Wedge wedge{colors, shape.pointAtCorner(corner), material,
                              crisp ? std::array{normal.x, normal.y, normal.z, tint.r, tint.g, tint.b, uv.x, uv.y}
                                    : std::array<int, 8>{}};
            own.points[at] = numbers.try_emplace(wedge, countOf(numbers)).first->second;
            own.corners[column] =
                glm::dmat3(colors->placement().world) * glm::dvec3(shape.pointPosition(shape.pointAtCorner(corner)));
        }
    }
    return triangles;
}

/// About as many texels as the diffuse maps have on the faces, and enough for each face.
int usualAtlasSide(std::span<const ColoredFace> faces) {
    constexpr double TexelsForAFace = 600;
    double texels = 0;
    for (const auto& [colors, material, triangle] : faces) {
        if (const Texture& map = material->map(MapKind::Diffuse); map.usable()) {
            const auto [a, b, c] = imagePlacesOf(map, colors->mesh(), triangle);
            // Twice the area, since charts fill about half of an atlas.
            const double share = std::abs((b - a).x * (c - a).y - (b - a).y * (c - a).x);
            texels += std::isfinite(share) ? share * map.image->size().width() * map.image->size().height() : 0;
        }
    }
    const double side = std::sqrt(std::max(texels, TexelsForAFace * static_cast<double>(faces.size())));
    return static_cast<int>(std::bit_ceil(static_cast<unsigned>(std::clamp(side * 0.8, 1024.0, 2048.0))));
}

Atlas atlasFor(std::span<const ColoredFace> faces, std::optional<int> side, const Share& share) {
    // More charts than this would be mostly padding.
    constexpr size_t MostCrispFaces = 50'000;
    const int largest = side.value_or(limits::ImageSide);
    for (int tried = side ? *side : usualAtlasSide(faces); tried <= largest; tried *= 2) {
        for (const bool crisp : {true, false}) {
            share.report(0);
            if (std::optional<Atlas> atlas = crisp && faces.size() > MostCrispFaces
                                                 ? std::nullopt
                                                 : makeAtlas(atlasTrianglesOf(faces, crisp), tried)) {
                return std::move(*atlas);
            }
        }
    }
    throw UsageError(Text::tr("The model has too many separate parts for a texture of %1 pixels. The limit is %2.")
                         .arg(largest)
                         .arg(limits::ImageSide));
}

/// Jimenez's interleaved gradient noise: neighbouring texels are far apart in it.
double turnAt(const glm::ivec2& texel) {
    return 2 * std::numbers::pi * glm::fract(52.9829189 * glm::fract(0.06711056 * texel.x + 0.00583715 * texel.y));
}

class AtlasPainter {
public:
    AtlasPainter(const Atlas& atlas, std::span<const ColoredFace> faces, const Share& share)
        : m_atlas(atlas), m_faces(faces), m_share(share), m_image(atlas.side, atlas.side, QImage::Format_RGBA8888) {
        if (m_image.isNull()) {
            throw std::bad_alloc();
        }
        m_image.fill(Qt::gray);
        m_texels = reinterpret_cast<glm::u8vec4*>(m_image.bits());
        std::ranges::for_each(atlas.cells, [this](const Atlas::Cell& cell) { m_area += areaOf(cell); });
    }

    QImage paint() {
        forEachInParallel(m_atlas.cells.size(), [this](size_t cell) { paintCell(m_atlas.cells[cell]); });
        return m_image;
    }

private:
    static double areaOf(const Atlas::Cell& cell) { return static_cast<double>(cell.size.x) * cell.size.y; }
    glm::u8vec4& texelAt(const glm::ivec2& place) const {
        return m_texels[static_cast<size_t>(place.y) * m_atlas.side + place.x];
    }

    void paintCell(const Atlas::Cell& cell) {
        // One chart, such as the ground, can be most of the work.
        constexpr size_t Batch = 8192;
        std::vector<AtlasTexel> covered;
        std::vector<std::pair<glm::ivec2, glm::ivec2>> padding;
        fillCell(
            m_atlas, cell, [&](const AtlasTexel& texel) { covered.push_back(texel); },
            [&](const glm::ivec2& to, const glm::ivec2& from) { padding.emplace_back(to, from); });
        const size_t batches = covered.size() / Batch + 1;
        forEachInParallel(batches, [&](size_t batch) {
            for (size_t at = batch * Batch; at < std::min((batch + 1) * Batch, covered.size()); ++at) {
                const AtlasTexel& texel = covered[at];
                texelAt(texel.texel) = m_faces[texel.triangle].texelAt(texel.barycentrics, turnAt(texel.texel));
            }
            m_share.report(static_cast<double>(m_done += static_cast<size_t>(areaOf(cell)) / batches) / m_area);
        });
        for (const auto& [to, from] : padding) {
            texelAt(to) = texelAt(from);
        }
    }

    const Atlas& m_atlas;
    std::span<const ColoredFace> m_faces;
    const Share& m_share;
    QImage m_image;
    glm::u8vec4* m_texels = nullptr;
    double m_area = 0;
    std::atomic<size_t> m_done = 0;
};

} // namespace

ColorTexture bakePalette(std::span<const ColoredPart> parts, const Share& share) {
    const std::vector<ColoredFace> faces = coloredFacesOf(parts);
    Welder<glm::uvec1> known(256);
    Palette palette;
    std::vector<Index> swatches;
    for (const ColoredFace& face : faces) {
        share.report(static_cast<double>(swatches.size()) / static_cast<double>(faces.size()));
        const glm::u8vec4 texel = face.texelAt(glm::dvec3(1.0 / 3), 0);
        if (swatches.emplace_back(known.add(glm::uvec1(qRgba(texel.r, texel.g, texel.b, texel.a)))) ==
            palette.colors.size()) {
            palette.colors.push_back(glm::vec4(texel) / 255.0F);
        }
    }
    ColorTexture baked{palette.texture(0), {}};
    for (const Index swatch : swatches) {
        baked.uvs.insert(baked.uvs.end(), 3, palette.uvOf(swatch));
    }
    return baked;
}

ColorTexture bakeAtlas(std::span<const ColoredPart> parts, std::optional<int> side, const Share& share) {
    const std::vector<ColoredFace> faces = coloredFacesOf(parts);
    const Atlas atlas = atlasFor(faces, side, share);
    ColorTexture baked{{Image::ofPixels("colors.png", AtlasPainter(atlas, faces, share).paint()), {}}, {}};
    for (const std::array<glm::vec2, 3>& uvs : atlas.uvs) {
        baked.uvs.insert(baked.uvs.end(), uvs.begin(), uvs.end());
    }
    return baked;
}

} // namespace facetry
