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
            // Converting a map and choosing an alpha mode need the pixels anyway.
            if (image->pixels().isNull()) {
                m_imported.warnings << imageWarning(*image);
            }
        }
        return image;
    }

    const AlphaUse& alphaOf(const ImagePtr& image) {
        const auto [entry, added] = m_alphas.try_emplace(image);
        if (added) {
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
        if (diffuse.image && !diffuse.usable()) {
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

    void convertRoughness(Material& material, const ImagePtr& image, const TextureRequest& request) {
        const Texture roughness{image, request.sampling, Channels::MetalRoughness};
        material.map(MapKind::Gloss) = m_converter.glossMap(roughness, 1);
    }

    Imported& m_imported;
    FileFinder m_finder;
    std::map<std::pair<Index, QString>, ImagePtr> m_images;
    std::map<ImagePtr, AlphaUse> m_alphas;
    std::map<std::pair<ImagePtr, ImagePtr>, ImagePtr> m_merged;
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
