#pragma once

#include "io/document/document_format.h"
#include "io/document/scene_fields.h"

namespace facetry {

struct ImageRecord {
    QString path;
    Index image = NoIndex; ///< In the glTF; none for a missing file.
};

struct MaterialRecord {
    Material material;
    std::array<Index, AllMaps.size()> images{NoIndex, NoIndex, NoIndex, NoIndex}; ///< ImageRecords.
};

struct MeshRecord {
    QString name;
    Index materialBase = 0;
    Index uvSets = 0; ///< The glTF may have more, to satisfy its textures.
    bool colorsStoredAsSrgb = true;
    Index corners = NoIndex; ///< This and the rest are accessors.
    Index cornerStarts = NoIndex;
    Index weights = NoIndex; ///< One for each vertex.
};

/// The extras of a document.
struct DocumentRecord {
    int version = 0;
    Look look;
    Scene scene; ///< Without its meshes and materials.
    std::vector<MeshRecord> meshes;
    std::vector<MaterialRecord> materials;
    std::vector<ImageRecord> images;
};

template <typename Json> void documentFields(Json& json, DocumentRecord& record) {
    json("version", record.version, Range{1, DocumentVersion});
    json.group("look", [&](Json& look) { lookFields(look, record.look); });
    json.list("nodes", record.scene.nodes, [](Json& item, Node& node) {
        item("name", node.name);
        item("parent", node.parent);
        item("mesh", node.mesh);
        item("matrix", node.transform);
        item("visible", node.visible);
    });
    json.list("meshes", record.meshes, [](Json& item, MeshRecord& mesh) {
        item("name", mesh.name);
        item("materialBase", mesh.materialBase);
        item("uvSets", mesh.uvSets);
        item("colorsStoredAsSrgb", mesh.colorsStoredAsSrgb);
        item("corners", mesh.corners);
        item("cornerStarts", mesh.cornerStarts);
        item("weights", mesh.weights);
    });
    json.list("materials", record.materials, [](Json& item, MaterialRecord& entry) {
        materialFields(item, entry.material);
        for (size_t map = 0; map < MapKeys.size(); ++map) {
            item.group(MapKeys[map], [&](Json& texture) {
                texture("image", entry.images[map]);
                samplingFields(texture, entry.material.maps[map].sampling);
            });
        }
    });
    json.list("images", record.images, [](Json& item, ImageRecord& image) {
        item("path", image.path);
        item("image", image.image);
    });
    json.list("fileLights", record.scene.fileLights, lightFields<Json>);
    json.group("leftOut", [&](Json& item) {
        LeftOut& leftOut = record.scene.leftOut;
        item("animation", leftOut.animation);
        item("skinning", leftOut.skinning);
        item("morphTargets", leftOut.morphTargets);
        item("cameras", leftOut.cameras);
        item("otherMaps", leftOut.otherMaps);
    });
}

} // namespace facetry
