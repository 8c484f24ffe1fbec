#include "scene/look/environment.h"

namespace facetry {

const Environment::Filtered& Environment::filtered() const {
    return m_filtered.get([this] {
        Filtered result{resolved() ? m_source() : RadianceMap{2, 1, {{}, {}}}, {}};
        const RadianceMap base = result.sharp.resized(LayerWidth);
        for (int layer = 1; layer <= Layers; ++layer) {
            // A wide lobe leaves no detail to compute.
            const int width = std::max(LayerWidth >> (layer / 2), 64);
            result.layers.push_back(base.blurred(static_cast<float>(layer) / Layers, width).resized(LayerWidth));
        }
        return result;
    });
}

bool EnvironmentSetup::operator==(const EnvironmentSetup& other) const {
    const bool sameMap =
        map == other.map || (map && other.map && map->name == other.map->name && map->file == other.map->file);
    return sameMap && chosen == other.chosen && intensity == other.intensity && rotation == other.rotation &&
           visible == other.visible;
}

} // namespace facetry
