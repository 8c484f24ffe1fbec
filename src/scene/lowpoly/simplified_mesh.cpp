#include "scene/lowpoly/simplified_mesh.h"

namespace facetry {
namespace {

int countTextures(const QJsonObject& json) {
    int count = 0;
    for (auto member = json.begin(); member != json.end(); ++member) {
        const QJsonObject inner = member.value().toObject();
        if (member.key().endsWith("Texture") && inner.contains("index")) {
            const auto isMap = [&](const MapInfo& map) {
                return map.gltfPath != nullptr && QString(map.gltfPath).section('/', -1) == member.key();
            };
            count += member.key() == "diffuseTexture" || std::ranges::any_of(AllMaps, isMap) ? 0 : 1;
        } else if (member.key() != "extras") {
            count += countTextures(inner);
        }
    }
    return count;
}

} // namespace

Index ownMaterial(Scene& scene, std::span<const SimplifiedMesh> meshes, Index material) {
    std::vector<bool> simplified(scene.meshes.size());
    std::ranges::for_each(meshes, [&](const SimplifiedMesh& own) { simplified[own.mesh] = true; });
    bool shared = false;
    for (Index mesh = 0; mesh < scene.meshes.size(); ++mesh) {
        shared = shared || (!simplified[mesh] &&
                            std::ranges::count(scene.meshes[mesh].materialSlots, material, &Slot::material) > 0);
    }
    if (!shared) {
        return material;
    }
    const Index copy = countOf(scene.materials);
    scene.materials.push_back(scene.materials[material]);
    for (const SimplifiedMesh& own : meshes) {
        for (Slot& slot : scene.meshes[own.mesh].materialSlots) {
            slot.material = slot.material == material ? copy : slot.material;
        }
    }
    return copy;
}

std::vector<Index> materialsOf(const Scene& scene, std::span<const SimplifiedMesh> meshes) {
    std::vector<Index> materials;
    for (const SimplifiedMesh& own : meshes) {
        for (const Part& part : scene.meshes[own.mesh].mesh().parts) {
            if (part.primitive == Primitive::Triangles) {
                materials.push_back(scene.meshes[own.mesh].materialOf(part));
            }
        }
    }
    sortUnique(materials);
    return materials;
}

bool readsOtherTextures(const Scene& scene, const Material& material) {
    return !scene.kept.variants.empty() || countTextures(material.kept) > 0;
}

std::vector<glm::dvec3> evenBarycentrics(int cuts) {
    std::vector<glm::dvec3> places;
    for (int a = 0; a < cuts; ++a) {
        for (int b = 0; a + b < cuts; ++b) {
            places.push_back((glm::dvec3(a, b, cuts - 1 - a - b) + 1.0 / 3) / static_cast<double>(cuts));
        }
    }
    return places;
}

} // namespace facetry
