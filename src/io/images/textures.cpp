#include "io/images/textures.h"

#include "io/images/images.h"
#include "io/images/map_converter.h"
#include "io/support/file_finder.h"
#include "io/support/files.h"
#include "io/support/text_decoding.h"

#include <map>

namespace facetry {
namespace {

class TextureResolver {
public:
    TextureResolver(Imported& imported, const QString& modelPath) : m_imported(imported), m_finder(modelPath) {}

    void resolve(const TextureRequest& request) {
        Material& material = m_imported.scene.materials[request.material];
        ImagePtr image = load(request);
        // Exporters name the diffuse map for its alpha, whichever way they say that it counts.
        if (request.inverted && image->found() && image != material.map(MapKind::Diffuse).image) {
            image = inverseOf(image);
        }
        if (request.role <= TextureRole::Occlusion) {
            material.map(static_cast<MapKind>(request.role)) = {image, request.sampling};
            if (request.role == TextureRole::Diffuse && image->found()) {
                chooseAlphaMode(material, false);
            }
        } else if (request.role == TextureRole::Opacity) {
            if (image->found()) {
                mergeOpacity(material, image, request.sampling);
            }
        } else if (request.role == TextureRole::Bump) {
            Texture& normals = material.map(MapKind::Normal);
            normals = normals.image ? normals : Texture{image->found() ? normalMapOf(image) : image, request.sampling};
        } else if (material.model == MaterialModel::MetalRoughness) {
            if (image->found()) {
                packMetalRoughness(material, image, request);
            }
        } else if (image->found()) {
            convertRoughness(material, image, request);
        } else {
            material.map(MapKind::Gloss) = {image, request.sampling};
        }
    }

private:
    ImagePtr load(const TextureRequest& request) {
        const QString name = decodeName(viewOf(request.name));
        const bool embedded = request.embedded < m_imported.embeddedImages.size();
        const QString path = embedded ? QString() : m_finder.find(viewOf(request.name), request.folder);
        ImagePtr& image = m_images[{request.embedded, path.isEmpty() ? name : path}];
        if (!image) {
            image = embedded ? openImage(name, m_imported.embeddedImages[request.embedded]) : openImageFile(name, path);
        }
        // Converting a map and choosing an alpha mode need the pixels.
        if (request.role > TextureRole::Occlusion) {
            image->pixels();
        } else if (request.role == TextureRole::Diffuse) {
            alphaOf(image);
        }
        if (!image->found()) {
            m_imported.warnings << image->warning();
        }
        return image;
    }

    const AlphaUse& alphaOf(const ImagePtr& image) { return m_alphas.try_emplace(image, *image).first->second; }

    ImagePtr inverseOf(const ImagePtr& image) {
        ImagePtr& inverse = m_inverses[image];
        if (!inverse) {
            inverse = mapPixels(*image, [](const glm::u8vec4& pixel, int /*x*/, int /*y*/) {
                return glm::u8vec4(glm::u8vec3(255) - glm::u8vec3(pixel), pixel.a);
            });
        }
        return inverse;
    }

    /// Unless the file asks for opacity, only alpha that is clearly a cut-out counts: games keep other data there.
    void chooseAlphaMode(Material& material, bool asked) {
        const AlphaUse use = alphaOf(material.map(MapKind::Diffuse).image);
        if (use.isCutOut() && material.opacity == 1) {
            material.alphaMode = AlphaMode::Mask;
        } else if (use.isCutOut() || (asked && !use.isSolid())) {
            material.alphaMode = AlphaMode::Blend;
        }
    }

    void mergeOpacity(Material& material, const ImagePtr& opacity, const Sampling& sampling) {
        Texture& diffuse = material.map(MapKind::Diffuse);
        if (diffuse.image && diffuse.image->pixels().isNull()) {
            return;
        }
        if (diffuse.image != opacity) {
            ImagePtr& merged = m_merged[{diffuse.image, opacity}];
            if (!merged) {
                const int channel = alphaOf(opacity).isSolid() ? 0 : 3;
                const Image& base = diffuse.image ? *diffuse.image : *opacity;
                const QImage alpha = opacity->pixels().scaled(base.pixels().size());
                merged = mapPixels(base, [&](glm::u8vec4 pixel, int x, int y) {
                    return glm::u8vec4(diffuse.image ? glm::u8vec3(pixel) : glm::u8vec3(255),
                                       alpha.constScanLine(y)[x * 4 + channel]);
                });
            }
            diffuse = {merged, diffuse.image ? diffuse.sampling : sampling};
        }
        chooseAlphaMode(material, true);
    }

    /// Programs put normal maps under the name of a bump map. Only a grey one holds heights.
    ImagePtr normalMapOf(const ImagePtr& bumps) {
        ImagePtr& result = m_normalMaps[bumps];
        if (!result) {
            const QImage& heights = bumps->pixels();
            const auto heightAt = [&](int x, int y) {
                return static_cast<float>(heights.constScanLine(
                           (y + heights.height()) % heights.height())[(x + heights.width()) % heights.width() * 4]) /
                       255;
            };
            // White stands a hundredth of the picture's width above black.
            const float steepness = static_cast<float>(heights.width()) / 200;
            const auto slopeAt = [&](const glm::u8vec4& /*pixel*/, int x, int y) {
                const glm::vec2 fall(heightAt(x - 1, y) - heightAt(x + 1, y), heightAt(x, y + 1) - heightAt(x, y - 1));
                return glm::u8vec4(glm::round(glm::normalize(glm::vec3(fall * steepness, 1)) * 127.5F + 127.5F), 255);
            };
            result = heights.allGray() ? mapPixels(*bumps, slopeAt) : bumps;
        }
        return result;
    }

    /// glTF has the roughness in the green of one map, and the metal in its blue.
    void packMetalRoughness(Material& material, const ImagePtr& image, const TextureRequest& request) {
        const bool metal = request.role == TextureRole::Metal;
        const int channel = metal ? 2 : 1;
        Texture& packed = material.map(MapKind::MetalRoughness);
        ImagePtr& merged = m_packed[{packed.image, image, metal}];
        if (!merged) {
            const QSize size = image->size().expandedTo(packed.image ? packed.image->size() : QSize());
            const QImage other = packed.image ? packed.image->pixels().scaled(size) : QImage();
            const ImagePtr own =
                Image::ofPixels((packed.image ? packed.image : image)->path, image->pixels().scaled(size));
            merged = mapPixels(*own, [&](const glm::u8vec4& pixel, int x, int y) {
                glm::u8vec4 both =
                    other.isNull() ? glm::u8vec4(255) : reinterpret_cast<const glm::u8vec4*>(other.constScanLine(y))[x];
                both[channel] = pixel[channel];
                return both;
            });
        }
        packed = {merged, request.sampling};
        // A map takes the place of its value.
        (metal ? material.metallic : material.roughness) = 1;
        deriveHighlight(material);
    }

    void convertRoughness(Material& material, const ImagePtr& image, const TextureRequest& request) {
        const Texture roughness{image, request.sampling, Channels::MetalRoughness};
        material.map(MapKind::Gloss) = m_converter.glossMap(roughness, 1);
    }

    Imported& m_imported;
    FileFinder m_finder;
    std::map<std::pair<Index, QString>, ImagePtr> m_images;
    std::map<ImagePtr, AlphaUse> m_alphas;
    std::map<std::pair<ImagePtr, ImagePtr>, ImagePtr> m_merged;
    std::map<std::tuple<ImagePtr, ImagePtr, bool>, ImagePtr> m_packed;
    std::map<ImagePtr, ImagePtr> m_inverses;
    std::map<ImagePtr, ImagePtr> m_normalMaps;
    MapConverter m_converter;
};

} // namespace

AlphaUse::AlphaUse(const Image& image) {
    const QImage pixels = image.mayHaveAlpha() ? image.pixelsBriefly() : QImage();
    for (int y = 0; y < pixels.height(); ++y) {
        const uchar* const row = pixels.constScanLine(y);
        for (int x = 0; x < pixels.width(); ++x) {
            const uchar alpha = row[x * 4 + 3];
            clear += static_cast<int>(alpha < 8);
            solid += static_cast<int>(alpha > 247);
        }
    }
    partial = qint64{pixels.width()} * pixels.height() - clear - solid;
}

void resolveTextures(Imported& imported, const QString& modelPath, Progress& progress) {
    // Opacity is merged into the diffuse map, which must be there first.
    std::ranges::stable_sort(imported.textures, {}, &TextureRequest::role);
    TextureResolver resolver(imported, modelPath);
    for (const TextureRequest& request : imported.textures) {
        progress.check();
        resolver.resolve(request);
    }
}

} // namespace facetry
