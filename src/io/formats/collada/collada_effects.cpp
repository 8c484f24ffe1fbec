#include "io/formats/collada/collada_effects.h"

namespace facetry {
namespace {

pugi::xml_node descendantNamed(pugi::xml_node top, std::string_view name) {
    return top.find_node([name](pugi::xml_node element) { return element.name() == name; });
}

template <typename Enum> std::optional<Enum> enumOfText(std::span<const char* const> names, pugi::xml_node element) {
    const auto found = std::find(names.begin(), names.end(), QByteArray(element.child_value()).trimmed());
    return found != names.end() ? std::optional(static_cast<Enum>(found - names.begin())) : std::nullopt;
}

void readSampler(pugi::xml_node profile, const char* slot, Sampling& sampling) {
    const char* const name = descendantNamed(profile, slot).child("texture").attribute("texture").value();
    const pugi::xml_node sampler = profile.find_child_by_attribute("newparam", "sid", name).child("sampler2D");
    const auto readWrap = [&](const char* key, Wrap& wrap) {
        const bool stops = QByteArrayList{"BORDER", "NONE"}.contains(QByteArray(sampler.child_value(key)).trimmed());
        wrap = stops ? Wrap::Clamp : enumOfText<Wrap>(ColladaWraps, sampler.child(key)).value_or(wrap);
    };
    readWrap("wrap_s", sampling.wrapU);
    readWrap("wrap_t", sampling.wrapV);
    if (enumOfText<Minify>(ColladaMinifiers, sampler.child("magfilter")) == Minify::Nearest) {
        sampling.filter = Filter::Pixelated;
    }
    if (const auto minify = enumOfText<Minify>(ColladaMinifiers, sampler.child("minfilter"));
        minify != sampling.chosenMinify()) {
        sampling.minify = minify;
    }
}

const char* slotOfRole(TextureRole role, bool constant) {
    switch (role) {
    case TextureRole::Diffuse: return constant ? "emission" : "diffuse";
    case TextureRole::Specular: return "specular";
    case TextureRole::Emissive: return "emission";
    case TextureRole::Opacity: return "transparent";
    default: return "bump";
    }
}

/// By "Determining Transparency" in the specification.
double opacityOfEffect(pugi::xml_node profile) {
    const pugi::xml_node transparent = descendantNamed(profile, "transparent");
    const QString mode = colladaAttribute(transparent, "opaque");
    const double factor = descendantNamed(profile, "transparency").child("float").text().as_double(1);
    if (!transparent.child("texture").empty()) {
        return mode.endsWith("ZERO") ? 1 : factor;
    }
    std::vector<double> color = colladaNumbers(transparent.child("color"));
    color.resize(4, 1);
    const double amount =
        mode.startsWith("RGB") ? 0.212671 * color[0] + 0.715160 * color[1] + 0.072169 * color[2] : color[3];
    return mode.endsWith("ZERO") ? 1 - amount * factor : amount * factor;
}

} // namespace

void completeColladaMaterial(const ColladaDocument& document, Material& material, std::span<TextureRequest> textures) {
    const pugi::xml_node effect = document.follow(document.find(material.name).child("instance_effect"), "url");
    const pugi::xml_node profile = effect.child("profile_COMMON");
    material.name = document.nameOf(material.name);
    // Exporters disagree on which end is opaque, and nobody else means a model to be invisible.
    const bool exact =
        descendantNamed(document.root().child("asset"), "authoring_tool").child_value() == std::string_view("Facetry");
    const double opacity = opacityOfEffect(profile);
    material.opacity = opacity > 1e-4 || exact ? saturate(static_cast<float>(opacity)) : 1;
    const bool constant = material.mode == Mode::Unlit && descendantNamed(profile, "diffuse").empty();
    for (TextureRequest& texture : textures) {
        readSampler(profile, slotOfRole(texture.role, constant), texture.sampling);
        texture.inverted = texture.role == TextureRole::Opacity &&
                           colladaAttribute(descendantNamed(profile, "transparent"), "opaque") == "RGB_ZERO";
    }
}

} // namespace facetry
