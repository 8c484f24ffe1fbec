#include "scene/material/drawn_maps.h"

#include <set>

namespace facetry {

bool isDrawn(const MapInfo& map, const Material& material, Mode mode, const Look& look) {
    const Texture& texture = material.map(map.kind);
    const ModeInfo& info = modeInfo(mode);
    if (!texture.usable() || map.define == nullptr) {
        return false;
    }
    if (map.kind == MapKind::Diffuse) {
        return true;
    }
    if (mode == Mode::Matcap && map.kind != MapKind::Normal) {
        return false;
    }
    if (mode == Mode::Pbr) {
        return texture.channels != Channels::MetalRoughness;
    }
    const bool perPixel = mode != Mode::Gouraud && info.normal != NormalSource::None &&
                          info.normal != NormalSource::Triangle && info.normal != NormalSource::Polygon;
    if (map.kind == MapKind::Normal) {
        return look.normalMaps && perPixel;
    }
    return map.isPhong() && info.model.lit && (map.kind == MapKind::Emissive || (perPixel && mode != Mode::Lambert));
}

std::vector<const MapInfo*> drawnMaps(const Material& material, Mode mode, const Look& look) {
    std::vector<const MapInfo*> maps;
    for (const MapInfo& map : AllMaps) {
        if (isDrawn(map, material, mode, look)) {
            maps.push_back(&map);
        }
    }
    return maps;
}

std::vector<ImagePtr> drawnImages(const Project& project, bool everyMode) {
    std::set<ImagePtr> seen;
    std::vector<ImagePtr> images;
    for (const Material& material : project.scene.materials) {
        for (const MapInfo& map : AllMaps) {
            const ImagePtr& image = material.map(map.kind).image;
            const bool drawn =
                everyMode ? image != nullptr : isDrawn(map, material, project.look.modeOf(material), project.look);
            if (drawn && seen.insert(image).second) {
                images.push_back(image);
            }
        }
    }
    return images;
}

} // namespace facetry
