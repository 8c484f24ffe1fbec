#include "io/export/material_losses.h"

#include "base/json_paths.h"
#include "io/export/flat_scene.h"

namespace facetry {
namespace {

constexpr QStringView UnlitExtension = u"KHR_materials_unlit";

QString gltfNameOf(const FactorInfo& factor) {
    const QString path = factor.gltfPath;
    return path.startsWith("extensions/") ? path.section('/', 1, 1) : factor.key;
}

class MaterialLossList {
public:
    MaterialLossList(const Material& material, const Capacity& holds) : m_material(material), m_holds(holds) {}

    /// It unpacks the material whole, so that a new member does not compile until it is dealt with here.
    MaterialLosses list() {
        const auto& [name, color, emissive, specular, gloss, opacity, alphaMode, alphaCutoff, maps, mode, blend, model,
                     metallic, roughness, factors, doubleSided, kept, lineage] = m_material;
        const bool keepsModel = m_holds.allOfGltf || (m_holds.metalRoughness && model == MaterialModel::MetalRoughness);
        note(model != MaterialModel::Phong && !keepsModel, Text::tr("Metal and roughness become specular and gloss."));
        note(!doubleSided && !m_holds.allOfGltf, Text::tr("This format cannot say that a face is single-sided."));
        note(emissive != glm::vec3(0) && !m_holds.materials, Text::tr("Emission is left out."));
        if (mode == Mode::Unlit && !m_holds.unlit) {
            m_losses.values << UnlitExtension.toString();
        }
        for (const FactorInfo& factor : AllFactors) {
            if (!m_holds.factor(factor.member) && matters(factor.member)) {
                m_losses.values << gltfNameOf(factor);
            }
        }
        std::ranges::for_each(AllMaps, std::bind_front(&MaterialLossList::addMap, this));
        return m_losses;
    }

private:
    void note(bool applies, const QString& sentence) {
        if (applies) {
            m_losses.sentences << sentence;
        }
    }

    bool matters(float Factors::*member) const {
        const Factors& factors = m_material.factors;
        const bool changed = factors.*member != Factors().*member;
        if (member == &Factors::emissiveStrength) {
            // A weaker one goes into the colour.
            return factors.emissiveStrength > 1 && m_material.emissive != glm::vec3(0);
        }
        if (member == &Factors::reflectance) {
            // It then only stands for a Phong highlight, which the export has.
            const bool derived = valueAt(m_material.kept, HighlightPath).isObject();
            return !derived && (changed || factors.reflectanceColor != glm::vec3(1));
        }
        if (member == &Factors::normalScale || member == &Factors::occlusionStrength) {
            return changed &&
                   m_material.map(member == &Factors::normalScale ? MapKind::Normal : MapKind::Occlusion).usable();
        }
        return changed && (member != &Factors::clearcoatRoughness || factors.clearcoat > 0);
    }

    void addMap(const MapInfo& map) {
        const bool gltf = m_holds.allOfGltf;
        const Texture& texture = m_material.map(map.kind);
        if (!texture.image || (texture.channels != Channels::Own && (gltf || m_holds.metalRoughness))) {
            return;
        }
        if (!texture.usable()) {
            const bool carried = gltf && texture.image->kept;
            note(!carried, Text::tr("Missing textures are left out."));
            note(carried && texture.image->encoded.isEmpty(),
                 Text::tr("Missing textures keep their file names, but are not in the export."));
            return;
        }
        const bool converted = map.kind == MapKind::MetalRoughness || map.kind == MapKind::SpecularGlossiness;
        const bool hasNoPlace =
            gltf && map.gltfPath == nullptr && m_material.model == MaterialModel::SpecularGlossiness;
        if (!m_holds.map(map) || hasNoPlace) {
            note(!converted, Text::tr("%1 are left out.").arg(map.title()));
            return;
        }
        note(m_holds.metalRoughness && map.kind == MapKind::Gloss && m_material.map(MapKind::MetalRoughness).usable(),
             Text::tr("A gloss map takes the place of a metal and roughness map."));
        addSampling(texture.sampling);
    }

    void addSampling(const Sampling& sampling) {
        note(!m_holds.wrap(sampling.wrapU, sampling.wrapV),
             Text::tr("This format cannot say how some textures wrap, so they repeat."));
        note(!m_holds.pixelated && sampling.filter == Filter::Pixelated,
             Text::tr("This format cannot say that a texture is pixelated."));
        const Sampling leading = leadingSampling(m_material);
        note(!m_holds.placedMaps && (sampling.uvSet != leading.uvSet || sampling.matrix() != leading.matrix()),
             Text::tr("The maps of a material share one UV set and transform in this format, so some lie wrongly."));
    }

    const Material& m_material;
    const Capacity& m_holds;
    MaterialLosses m_losses;
};

} // namespace

MaterialLosses materialLosses(const Material& material, const Capacity& holds) {
    return MaterialLossList(material, holds).list();
}

bool isMaterialValueExtension(const QString& name) {
    return name == UnlitExtension ||
           std::ranges::any_of(AllFactors, [&](const FactorInfo& factor) { return gltfNameOf(factor) == name; });
}

} // namespace facetry
