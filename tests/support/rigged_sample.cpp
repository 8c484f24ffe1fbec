#include "support/rigged_sample.h"

namespace facetry::test {

QByteArray riggedSample(const QByteArray& members) {
    // The square has taken accessors 0 to 2.
    GltfSample gltf;
    gltf.addArray<float>({0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1}, "VEC3", 4);
    gltf.addArray<quint8>({0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0}, "VEC4", 4, 5121);
    gltf.addArray<float>({1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0}, "VEC4", 4);
    gltf.addArray<float>({0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2}, "VEC3", 4);
    gltf.addArray<float>(std::vector<float>(12), "VEC3", 4);
    gltf.addArray<float>({0, 2}, "SCALAR", 2);
    gltf.addArray<float>({0, 0, 0, 4, 0, 0}, "VEC3", 2);
    gltf.addArray<float>({0, 0, 0, 1, 0, 0, 1, 0}, "VEC4", 2);
    gltf.set(R"("asset": {"version": "2.0", "copyright": "The smith"}, "scenes": [{"nodes": [1, 2, 4]}],
        "nodes": [{"name": "Tip", "children": [3]}, {"name": "Cape", "mesh": 0, "skin": 0}, {"name": "Hips", "children": [0]},
                  {"name": "Shield", "mesh": 1, "scale": [0.5, 0.5, 0.5], "extras": {"armour": 3}}, {"name": "Stand"}],
        "skins": [{"joints": [2, 0]}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "TEXCOORD_0": 1, "NORMAL": 3, "JOINTS_0": 4, "WEIGHTS_0": 5},
                                    "targets": [{"POSITION": 6, "NORMAL": 7}], "indices": 2, "material": 1}]},
                   {"primitives": [{"attributes": {"POSITION": 0, "TEXCOORD_0": 1, "_WEAR": 3}, "indices": 2, "material": 0}]}],
        "materials": [{"name": "Gold", "pbrMetallicRoughness": {"roughnessFactor": 0.25}, "normalTexture": {"index": 0}},
                      {"name": "Cloth", "extensions": {"KHR_materials_sheen": {"sheenColorTexture": {"index": 1}}}}],
        "extensionsUsed": ["KHR_materials_sheen"],
        "textures": [{"source": 0}, {"source": 1}], "images": [{"uri": "shield.png"}, {"uri": "cape.png"}],
        "animations": [
            {"name": "Spin", "samplers": [{"input": 8, "output": 10}], "channels": [{"sampler": 0, "target": {"node": 3, "path": "rotation"}}]},
            {"name": "Slide", "samplers": [{"input": 8, "output": 9}], "channels": [{"sampler": 0, "target": {"node": 0, "path": "translation"}}]}])");
    return members.isEmpty() ? gltf.text() : gltf.set(members).text();
}

} // namespace facetry::test
