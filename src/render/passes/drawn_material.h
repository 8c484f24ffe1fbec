#pragma once

#include "render/cache/texture_cache.h"
#include "render/gl/programs.h"
#include "scene/look/look.h"

namespace facetry {

/// A material as one mode draws it: what the shader must be compiled with, and what it must be given.
class DrawnMaterial {
public:
    /// Maps that `hasArrived` denies are left out, and so are those that would need more than `mostUnits` texture
    /// units.
    DrawnMaterial(const Material& material, Mode mode, const Look& look, size_t mostUnits,
                  const std::function<bool(const TextureUse&)>& hasArrived);

    /// As an export with copied back faces looks.
    void lightBacksAsFronts();

    Mode mode() const { return m_mode; }
    const Material& values() const { return m_material; }
    bool transmits() const { return m_mode == Mode::Pbr && m_material.factors.transmission > 0; }
    bool translucent() const { return m_material.translucent() || transmits(); }
    bool hasNormalMap() const { return m_normalMap; }
    /// Whether colours are lit as the sRGB values that they are.
    bool gamma() const { return m_gamma; }
    const QByteArray& defines() const { return m_defines; }
    /// The mesh's UV set for each of the shader's.
    const std::vector<int>& uvSets() const { return m_uvSets; }

    const std::vector<const MapInfo*>& maps() const { return m_maps; }
    /// Those for which there was no texture unit.
    const std::vector<const MapInfo*>& droppedMaps() const { return m_dropped; }
    TextureUse useOf(const MapInfo& map) const {
        return {m_material.map(map.kind).image, map.values == MapValues::Colors && !m_gamma};
    }
    void bind(Program& program, TextureCache& textures) const;

private:
    /// Maps that lie alike share their UVs.
    size_t uvPlaceOf(const Sampling& sampling);

    /// Maps that read one image alike share a texture unit. Nothing if it would be one too many.
    std::optional<size_t> unitOf(const MapInfo& map, size_t mostUnits);

    Material m_material;
    Mode m_mode;
    bool m_gamma;
    float m_blend;
    std::vector<const MapInfo*> m_maps;
    std::vector<const MapInfo*> m_dropped;
    std::vector<const MapInfo*> m_units; ///< The first map that reads each.
    bool m_normalMap = false;
    std::vector<int> m_uvSets;
    std::vector<glm::mat3> m_uvMatrices;
    QByteArray m_defines;
};

} // namespace facetry
