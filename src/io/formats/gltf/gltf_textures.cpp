#include "io/formats/gltf/gltf_textures.h"

#include "base/json_paths.h"
#include "base/limits.h"
#include "io/formats/gltf/gltf_object.h"

namespace facetry {
namespace {

// OpenGL's numbers, in the order of the enums.
constexpr std::array WrapCodes{10497, 33071, 33648};
constexpr std::array FilterCodes{9729, 9728};
constexpr std::array MinifyCodes{9728, 9729, 9984, 9985, 9986, 9987};

constexpr QStringView TextureTransformPath = u"extensions/KHR_texture_transform";

template <typename Enum> Enum enumOfCode(std::span<const int> codes, const QJsonValue& code, Enum usual) {
    const auto found = std::ranges::find(codes, code.toInt());
    return found != codes.end() ? static_cast<Enum>(found - codes.begin()) : usual;
}

template <typename T> T itemAt(const std::vector<T>& items, const QJsonValue& index) {
    const auto at = static_cast<size_t>(index.toInteger(-1));
    return at < items.size() ? items[at] : T();
}

template <typename T> Index placeIn(std::vector<T>& items, const T& item) {
    const auto at = static_cast<Index>(std::ranges::find(items, item) - items.begin());
    if (at == items.size()) {
        items.push_back(item);
    }
    return at;
}

/// The one that an extension names, such as a WebP, unless only the fallback can be read.
ImagePtr imageOf(const QJsonObject& texture, const Kept& kept) {
    ImagePtr chosen = itemAt(kept.images, texture.value(u"source"));
    for (const auto& extension : texture.value(u"extensions").toObject()) {
        const ImagePtr other = itemAt(kept.images, extension.toObject().value(u"source"));
        if (other && (other->found() || !chosen)) {
            chosen = other;
        }
    }
    return chosen;
}

float floatOf(const QJsonValue& value, double usual) {
    return static_cast<float>(std::clamp(value.toDouble(usual), ranges::Coordinate.min, ranges::Coordinate.max));
}

} // namespace

Texture readGltfTexture(const QJsonValue& reference, const Kept& kept) {
    const QJsonObject json = itemAt(kept.textures, reference[u"index"]);
    Texture texture{imageOf(json, kept)};
    if (!texture.image) {
        return texture;
    }
    const QJsonObject sampler = itemAt(kept.samplers, json.value(u"sampler"));
    Sampling& sampling = texture.sampling;
    sampling.wrapU = enumOfCode(WrapCodes, sampler.value(u"wrapS"), Wrap::Repeat);
    sampling.wrapV = enumOfCode(WrapCodes, sampler.value(u"wrapT"), Wrap::Repeat);
    sampling.filter = enumOfCode(FilterCodes, sampler.value(u"magFilter"), Filter::Smooth);
    if (const Minify minify = enumOfCode(MinifyCodes, sampler.value(u"minFilter"), sampling.chosenMinify());
        minify != sampling.chosenMinify()) {
        sampling.minify = minify;
    }
    const QJsonValue transform = valueAt(reference.toObject(), TextureTransformPath);
    const int uvSet = transform[u"texCoord"].toInt(reference[u"texCoord"].toInt());
    sampling.uvSet = std::clamp(uvSet, 0, static_cast<int>(limits::UvSets) - 1);
    sampling.offset = {floatOf(transform[u"offset"][0], 0), floatOf(transform[u"offset"][1], 0)};
    sampling.scale = {floatOf(transform[u"scale"][0], 1), floatOf(transform[u"scale"][1], 1)};
    sampling.rotation = floatOf(transform[u"rotation"], 0);
    return texture;
}

Index keepImage(const ImagePtr& image, Kept& kept) {
    return placeIn(kept.images, image);
}

QJsonObject writeGltfTexture(QJsonObject reference, const Texture& texture, Kept& kept) {
    const Sampling& sampling = texture.sampling;
    const auto code = [](std::span<const int> codes, auto value) { return codes[static_cast<size_t>(value)]; };
    const QJsonObject sampler{{"wrapS", code(WrapCodes, sampling.wrapU)},
                              {"wrapT", code(WrapCodes, sampling.wrapV)},
                              {"magFilter", code(FilterCodes, sampling.filter)},
                              {"minFilter", code(MinifyCodes, sampling.chosenMinify())}};
    QJsonObject json = itemAt(kept.textures, reference.value(u"index"));
    if (imageOf(json, kept) != texture.image) {
        json = {};
        setIndex(json, u"source", keepImage(texture.image, kept));
    }
    setIndex(json, u"sampler", placeIn(kept.samplers, sampler));
    setIndex(reference, u"index", placeIn(kept.textures, json));

    const QJsonValue none(QJsonValue::Undefined);
    const QJsonObject transform{{"offset", QJsonArray{sampling.offset.x, sampling.offset.y}},
                                {"scale", QJsonArray{sampling.scale.x, sampling.scale.y}},
                                {"rotation", sampling.rotation}};
    reference.insert(u"texCoord", sampling.uvSet != 0 ? sampling.uvSet : none);
    setValueAt(reference, TextureTransformPath, sampling.transforms() ? transform : none);
    if (sampling.transforms()) {
        listExtension(kept.root, u"extensionsUsed", "KHR_texture_transform");
    }
    return reference;
}

} // namespace facetry
