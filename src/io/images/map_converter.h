#pragma once

#include "scene/material/material.h"

#include <map>

namespace facetry {

/// Turns the maps of one material model into those of another. Each image is converted once.
class MapConverter {
public:
    /// Gives the material specular and gloss maps of its own, in place of those that stand in.
    void makePhongMaps(Material& material);
    /// `roughness` is the material's factor.
    Texture glossMap(const Texture& derived, float roughness);
    /// A glTF metal and roughness map that leaves the metal to its factor.
    Texture roughnessMap(const Texture& gloss, float specular);
    /// glTF has it in the alpha.
    Texture reflectanceMap(const Texture& specular);
    /// Multiplied by an sRGB colour, in linear light.
    Texture tinted(const Texture& map, const glm::vec3& color);
    /// Solid where its alpha is at least `cutoff`, and clear elsewhere.
    Texture cutOut(const Texture& map, float cutoff);
    /// One channel times a factor, as a grey image whose name ends in `suffix`.
    Texture greyMap(const Texture& map, int channel, float factor, const QString& suffix);

private:
    enum class Conversion { Gloss, Roughness, Reflectance, Specular, Tint, CutOut, Grey };
    using Key = std::tuple<ImagePtr, Conversion, Channels, float, float, float>;
    template <typename Change>
    Texture convert(const Texture& from, Conversion conversion, const glm::vec3& factors, const Change& change);

    std::map<Key, ImagePtr> m_converted;
};

} // namespace facetry
