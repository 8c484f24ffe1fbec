#pragma once

#include "io/formats/amf/amf_document.h"
#include "io/import/imported.h"

namespace facetry {

/// The colours, materials and textures of an AMF file. Colours are sRGB.
class AmfMaterials {
public:
    AmfMaterials(const AmfDocument& document, Imported& imported) : m_document(document), m_imported(imported) {}

    /// Of an element's own `<color>`.
    std::optional<glm::vec4> colorOf(pugi::xml_node element);
    /// Its own, or else its object's, or else its material's.
    std::optional<glm::vec4> colorOfVolume(pugi::xml_node volume, const std::optional<glm::vec4>& ofObject);

    /// These add the material if it is new. The vertices or a `<texmap>` give the colour of a white one.
    Index plain(pugi::xml_node volume, const std::optional<glm::vec4>& color);
    Index white(bool translucent, pugi::xml_node textureMap);

private:
    std::optional<glm::vec4> mixtureOf(pugi::xml_node material);
    std::optional<float> constantIn(pugi::xml_node element);
    void addTexture(Index material, const std::array<pugi::xml_node, 4>& channels);

    const AmfDocument& m_document;
    Imported& m_imported;
    std::map<pugi::xml_node, std::optional<glm::vec4>> m_materialColors;
    std::map<std::pair<pugi::xml_node, std::optional<std::array<float, 4>>>, Index> m_plain;
    std::map<std::pair<bool, std::array<pugi::xml_node, 4>>, Index> m_white;
};

} // namespace facetry
