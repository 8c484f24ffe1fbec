#include "io/images/textures.h"

#include "io/images/images.h"
#include "io/images/map_converter.h"
#include "io/support/file_finder.h"
#include "io/support/files.h"
#include "io/support/text_decoding.h"

#include <map>

namespace facetry {
namespace {

struct AlphaUse {
    qint64 clear = 0;
    qint64 partial = 0;
    qint64 solid = 0;
};

AlphaUse alphaUse(const QImage& pixels) {
    AlphaUse use;
    for (int y = 0; y < pixels.height(); ++y) {
        const uchar* const row = pixels.constScanLine(y);
        for (int x = 0; x < pixels.width(); ++x) {
            const uchar alpha = row[x * 4 + 3];
            use.clear += static_cast<int>(alpha < 8);
            use.solid += static_cast<int>(alpha > 247);
        }
    }
    use.partial = qint64{pixels.width()} * pixels.height() - use.clear - use.solid;
    return use;
}

class TextureResolver {
public:
    TextureResolver(Imported& imported, const QString& modelPath) : m_imported(imported), m_finder(modelPath) {}

    void resolve(const TextureRequest& request) {
        Material& material = m_imported.scene.materials[request.material];
        const ImagePtr image = load(request);
        if (request.role <= TextureRole::Normal) {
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
                packMetalRoughness(material, *image, request);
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
        const bool isRead =
            request.role > TextureRole::Normal || (request.role == TextureRole::Diffuse && image->mayHaveAlpha());
        if (isRead ? image->pixels().isNull() : !image->found()) {
            m_imported.warnings << image->warning();
        }
        return image;
    }

    const AlphaUse& alphaOf(const ImagePtr& image) {
        const auto [entry, added] = m_alphas.try_emplace(image);
        if (added && image->mayHaveAlpha()) {
            entry->second = alphaUse(image->pixels());
        }
        return entry->second;
    }

    /// Unless the file asks for opacity, only alpha that is clearly a cut-out counts: games keep other data there.
    void chooseAlphaMode(Material& material, bool asked) {
        const AlphaUse use = alphaOf(material.map(MapKind::Diffuse).image);
        const bool cutOut = use.clear > 0 && use.solid > 0 && use.partial < (use.clear + use.solid) / 4;
        if (cutOut && material.opacity == 1) {
            material.alphaMode = AlphaMode::Mask;
        } else if (cutOut || (asked && use.clear + use.partial > 0)) {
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
                const int channel = alphaOf(opacity).clear + alphaOf(opacity).partial > 0 ? 3 : 0;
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
    static void packMetalRoughness(Material& material, const Image& image, const TextureRequest& request) {
        Texture& packed = material.map(MapKind::MetalRoughness);
        const QImage own = packed.image ? image.pixels().scaled(packed.image->pixels().size()) : image.pixels();
        const ImagePtr merged = mapPixels(packed.image ? *packed.image : image, [&](glm::u8vec4 pixel, int x, int y) {
            pixel = packed.image ? pixel : glm::u8vec4(255);
            pixel[request.role == TextureRole::Metal ? 2 : 1] = own.constScanLine(y)[x * 4 + 1];
            return pixel;
        });
        packed = {merged, request.sampling};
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
    std::map<ImagePtr, ImagePtr> m_normalMaps;
    MapConverter m_converter;
};

} // namespace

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
