#pragma once

#include "scene/material.h"

#include <map>

namespace facetry {

/// Turns the maps of one material model into those of another. Each image is converted once.
class MapConverter {
public:
    /// Gives the material specular and gloss maps of its own, in place of those that stand in.
    void makePhongMaps(Material& material);
    /// `roughness` is the material's factor.
    Texture glossMap(const Texture& standIn, float roughness);
    /// A glTF metal and roughness map that leaves the metal to its factor.
    Texture roughnessMap(const Texture& gloss, float specular);
    /// glTF has it in the alpha.
    Texture reflectanceMap(const Texture& specular);

private:
    using Key = std::tuple<ImagePtr, MapKind, Channels, float, float>;
    template <typename Change>
    Texture convert(const Texture& from, MapKind to, const glm::vec2& factors, const Change& change);

    std::map<Key, ImagePtr> m_converted;
};

} // namespace facetry
