#include "scene/lowpoly/unsimplified.h"

#include "scene/reload/user_edits.h"

namespace facetry {

void rememberOriginals(Scene& scene, std::span<const Index> meshes, const std::optional<SimplifySettings>& settings) {
    for (const Index mesh : meshes) {
        SceneMesh& entry = scene.meshes[mesh];
        const bool known = entry.original && entry.original->entry.geometry == entry.geometry;
        Unsimplified original{known ? entry.original->surface : std::make_shared<const SourceSurface>(entry.geometry),
                              entry};
        original.entry.original.reset();
        original.settings = settings;
        for (const Slot& slot : entry.materialSlots) {
            original.materials.push_back(scene.materials[slot.material]);
        }
        entry.original = std::make_shared<const Unsimplified>(std::move(original));
    }
}

void restoreOriginals(Scene& scene, std::span<const Index> meshes) {
    for (const Index mesh : meshes) {
        SceneMesh& entry = scene.meshes[mesh];
        if (!entry.original) {
            continue;
        }
        entry.geometry = entry.original->entry.geometry;
        entry.paint = entry.original->entry.paint;
        for (size_t slot = 0; slot < entry.materialSlots.size(); ++slot) {
            entry.materialSlots[slot].layout = entry.original->entry.materialSlots[slot].layout;
            const Material& before = entry.original->materials[slot];
            Material& material = scene.materials[entry.materialSlots[slot].material];
            const Material simplified = material;
            material.maps = before.maps;
            // A palette takes the material's colour into itself.
            material.color = material.color == glm::vec3(1) ? before.color : material.color;
            noteDerived(material, simplified);
        }
    }
}

} // namespace facetry
