#include "render/passes/drawn_material.h"

#include "render/cache/vertex_streams.h"
#include "scene/material/drawn_maps.h"

namespace facetry {
namespace {

Material materialForPbr(const Material& material) {
    // Its export names no material, for which glTF prescribes white, rough metal.
    if (isGltfDefault(material)) {
        return {.color = glm::vec3(1), .model = MaterialModel::MetalRoughness, .metallic = 1, .doubleSided = false};
    }
    Material result = nearestGltf(material);
    if (result.model == MaterialModel::SpecularGlossiness) {
        result.factors.reflectanceColor = glm::vec3(result.specular / 0.04F);
    }
    if (const Texture& gloss = result.map(MapKind::Gloss); gloss.usable() && gloss.channels == Channels::Own) {
        result.map(MapKind::MetalRoughness) = {};
    }
    return result;
}

} // namespace

DrawnMaterial::DrawnMaterial(const Material& material, Mode mode, const Look& look, size_t mostUnits,
                             const std::function<bool(const TextureUse&)>& hasArrived)
    : m_material(mode == Mode::Pbr ? materialForPbr(material) : material), m_mode(mode),
      m_gamma(look.colorSpace == ColorSpace::Gamma && mode != Mode::Pbr), m_blend(look.blendOf(material)),
      m_maps(drawnMaps(m_material, mode, look)) {
    std::erase_if(m_maps, [&](const MapInfo* map) { return !hasArrived(useOf(*map)); });
    // The colour multiplies its map, and would glow all over without it.
    if (m_material.map(MapKind::Emissive).usable() &&
        std::ranges::count(m_maps, MapKind::Emissive, &MapInfo::kind) == 0) {
        m_material.emissive = glm::vec3(0);
    }
    uvPlaceOf(material.map(MapKind::Diffuse).sampling);
    for (const MapInfo* map : std::exchange(m_maps, {})) {
        const std::optional<size_t> unit = unitOf(*map, mostUnits);
        (unit ? m_maps : m_dropped).push_back(map);
        if (!unit) {
            continue;
        }
        // See TEXEL in surface.glsl.
        m_defines += ' ' + QByteArray(map->define) + '=' +
                     QByteArray::number(8 * *unit + uvPlaceOf(m_material.map(map->kind).sampling));
        m_normalMap = m_normalMap || map->kind == MapKind::Normal || map->kind == MapKind::ClearcoatNormal;
    }
    m_defines += " UVS=" + QByteArray::number(m_uvSets.size()) +
                 " MAPS=" + QByteArray::number(std::max<size_t>(m_units.size(), 1));
    const auto add = [this](bool wanted, const char* name) { m_defines += wanted ? name : ""; };
    const Channels gloss = m_material.map(MapKind::Gloss).channels;
    add(gloss == Channels::MetalRoughness, " GLOSS_FROM_ROUGHNESS");
    add(gloss == Channels::SpecularGlossiness, " GLOSS_FROM_GLOSSINESS");
    add(m_material.map(MapKind::Specular).channels == Channels::MetalRoughness, " SPECULAR_FROM_ROUGHNESS");
    add(m_gamma, " GAMMA");
    add(mode == Mode::Pbr && m_material.factors.clearcoat > 0, " CLEARCOAT");
    add(transmits(), " TRANSMISSION");
}

void DrawnMaterial::lightBacksAsFronts() {
    m_material.doubleSided = true;
    m_defines += " SAME_BACKS";
}

size_t DrawnMaterial::uvPlaceOf(const Sampling& sampling) {
    // What is left of the 16 vertex attributes that OpenGL promises.
    constexpr size_t MostUvs = 16 - UvAttribute;
    for (size_t place = 0; place < m_uvSets.size(); ++place) {
        if (m_uvSets[place] == sampling.uvSet && m_uvMatrices[place] == sampling.matrix()) {
            return place;
        }
    }
    if (m_uvSets.size() == MostUvs) {
        return 0;
    }
    m_uvSets.push_back(sampling.uvSet);
    m_uvMatrices.push_back(sampling.matrix());
    return m_uvSets.size() - 1;
}

std::optional<size_t> DrawnMaterial::unitOf(const MapInfo& map, size_t mostUnits) {
    const auto readingOf = [this](const MapInfo* info) {
        const Sampling& sampling = m_material.map(info->kind).sampling;
        return std::tuple(useOf(*info).image, useOf(*info).srgb, sampling.wrapU, sampling.wrapV, sampling.filter,
                          sampling.chosenMinify());
    };
    const auto unit = static_cast<size_t>(std::ranges::find(m_units, readingOf(&map), readingOf) - m_units.begin());
    if (unit >= mostUnits) {
        return std::nullopt;
    }
    if (unit == m_units.size()) {
        m_units.push_back(&map);
    }
    return unit;
}

void DrawnMaterial::bind(Program& program, TextureCache& textures) const {
    const auto toLit = [this](const glm::vec3& srgb) { return m_gamma ? srgb : srgbToLinear(srgb); };
    const NormalSource source = modeInfo(m_mode).normal;
    const bool flat = source != NormalSource::None && source != NormalSource::Shading;
    program.set("materialColor", glm::vec4(toLit(m_material.color), m_material.opacity));
    program.set("materialEmissive", toLit(m_material.emissive));
    program.set("materialSpecular", m_material.specular);
    program.set("materialGloss", m_material.gloss);
    program.set("materialRoughness", m_material.roughness);
    program.set("materialMetallic", m_material.metallic);
    program.set("alphaCutoff", m_material.alphaCutoff);
    program.set("blend", m_blend);
    program.set("faceShare", source == NormalSource::Blended ? m_blend : static_cast<float>(flat));
    for (const FactorInfo& factor : AllFactors) {
        program.set(factor.key, m_material.factors.*factor.member);
    }
    program.set("reflectanceColor", m_material.factors.reflectanceColor);
    program.set("uvMatrix", m_uvMatrices);
    std::vector<int> units;
    for (const MapInfo* map : m_units) {
        textures.bind(units.emplace_back(static_cast<int>(units.size())), m_material.map(map->kind), useOf(*map).srgb);
    }
    program.set("maps", units);
}

} // namespace facetry
