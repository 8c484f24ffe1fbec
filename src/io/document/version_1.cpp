#include "io/document/version_1.h"

#include "geometry/normals/weight_maps.h"
#include "io/document/document_fields.h"
#include "io/images/images.h"
#include "io/support/files.h"

#include <cstring>

namespace facetry {
namespace {

/// In the order of MapKind.
constexpr std::array OldMapKeys{"diffuseMap", "specularMap", "glossMap", "emissiveMap"};

struct OldImageRecord {
    QString path;
    Index image = NoIndex; ///< In the glTF; none for a missing file.
};

struct OldMaterialRecord {
    Material material;
    std::array<Index, OldMapKeys.size()> images{NoIndex, NoIndex, NoIndex, NoIndex}; ///< OldImageRecords.
};

struct OldMeshRecord {
    QString name;
    Index materialBase = 0;
    Index uvSets = 0; ///< The glTF may have more, to satisfy its textures.
    bool colorsStoredAsSrgb = true;
    Index corners = NoIndex; ///< This and the rest are accessors.
    Index cornerStarts = NoIndex;
    Index weights = NoIndex; ///< One for each vertex.
};

/// The extras of a document.
struct OldDocumentRecord {
    int version = 0;
    Look look;
    Scene scene; ///< Without its meshes and materials.
    std::vector<OldMeshRecord> meshes;
    std::vector<OldMaterialRecord> materials;
    std::vector<OldImageRecord> images;
};

void oldDocumentFields(JsonReader& json, OldDocumentRecord& record) {
    json("version", record.version, Range{1, 1});
    json.group("look", [&](JsonReader& look) { lookFields(look, record.look); });
    json.list("nodes", record.scene.nodes, [](JsonReader& item, Node& node) {
        item("name", node.name);
        item("parent", node.parent);
        item("mesh", node.mesh);
        glm::dmat4 matrix(1);
        item("matrix", matrix);
        node.transform = matrix;
        item("visible", node.visible);
    });
    json.list("meshes", record.meshes, [](JsonReader& item, OldMeshRecord& mesh) {
        item("name", mesh.name);
        item("materialBase", mesh.materialBase);
        item("uvSets", mesh.uvSets);
        item("colorsStoredAsSrgb", mesh.colorsStoredAsSrgb);
        item("corners", mesh.corners);
        item("cornerStarts", mesh.cornerStarts);
        item("weights", mesh.weights);
    });
    json.list("materials", record.materials, [](JsonReader& item, OldMaterialRecord& entry) {
        phongFields(item, entry.material);
        for (size_t map = 0; map < OldMapKeys.size(); ++map) {
            item.group(OldMapKeys[map], [&](JsonReader& texture) {
                texture("image", entry.images[map]);
                samplingFields(texture, entry.material.maps[map].sampling);
            });
        }
    });
    json.list("images", record.images, [](JsonReader& item, OldImageRecord& image) {
        item("path", image.path);
        item("image", image.image);
    });
    json.list("fileLights", record.scene.fileLights, lightFields<JsonReader>);
    json.group("leftOut", [&](JsonReader& item) {
        LeftOut& leftOut = record.scene.leftOut;
        item("animation", leftOut.animation);
        item("skinning", leftOut.skinning);
        item("morphTargets", leftOut.morphTargets);
        item("cameras", leftOut.cameras);
        item("otherMaps", leftOut.otherMaps);
    });
}

/// Each array has a view of its own, and is read in place.
class GlbArrays {
public:
    GlbArrays(const QJsonObject& root, std::string_view binary)
        : m_accessors(root["accessors"].toArray()), m_views(root["bufferViews"].toArray()), m_binary(binary) {}

    std::string_view view(qint64 index) const {
        const QJsonValue view = m_views.at(index);
        const auto offset = static_cast<size_t>(view["byteOffset"].toInteger());
        const auto length = static_cast<size_t>(view["byteLength"].toInteger(-1));
        if (offset > m_binary.size() || length > m_binary.size() - offset) {
            failDocument("bufferViews");
        }
        return m_binary.substr(offset, length);
    }

    /// Empty for NoIndex.
    template <typename T> std::vector<T> array(qint64 index) {
        if (index == NoIndex) {
            return {};
        }
        const QJsonValue accessor = m_accessors.at(index);
        const std::string_view bytes = view(accessor["bufferView"].toInteger(-1));
        // No array is used twice, so a small file cannot ask for much memory.
        m_used += bytes.size();
        if (bytes.empty() || bytes.size() % sizeof(T) != 0 || m_used > m_binary.size() ||
            static_cast<qint64>(bytes.size() / sizeof(T)) != accessor["count"].toInteger()) {
            failDocument("accessors");
        }
        std::vector<T> values(bytes.size() / sizeof(T));
        std::memcpy(values.data(), bytes.data(), bytes.size());
        return values;
    }

private:
    QJsonArray m_accessors;
    QJsonArray m_views;
    std::string_view m_binary;
    size_t m_used = 0;
};

SceneMesh readSceneMesh(const OldMeshRecord& record, const QJsonArray& primitives, GlbArrays& arrays) {
    const QJsonValue attributes = primitives.at(0)["attributes"];
    Mesh mesh;
    mesh.positions = arrays.array<glm::vec3>(attributes["POSITION"].toInteger(-1));
    mesh.attributes.set({Meaning::Normal}, arrays.array<glm::vec3>(attributes["NORMAL"].toInteger(NoIndex)));
    mesh.attributes.set({Meaning::Color}, arrays.array<glm::vec4>(attributes["COLOR_0"].toInteger(NoIndex)));
    for (Index set = 0; set < std::min<size_t>(record.uvSets, limits::UvSets); ++set) {
        mesh.attributes.set({Meaning::Uv, set},
                            arrays.array<glm::vec2>(attributes[QString("TEXCOORD_%1").arg(set)].toInteger(-1)));
    }
    mesh.colorsStoredAsSrgb = record.colorsStoredAsSrgb;
    mesh.corners = arrays.array<Index>(record.corners);
    mesh.cornerStarts = arrays.array<Index>(record.cornerStarts);
    for (const auto& entry : primitives) {
        const QJsonValue primitive = entry;
        const int mode = primitive["mode"].toInt(4);
        const Primitive kind = mode == 0 || mode == 1 ? static_cast<Primitive>(mode + 1) : Primitive::Triangles;
        std::vector<Index>& target = kind == Primitive::Triangles ? mesh.triangles : mesh.loose;
        const std::vector<Index> indices = arrays.array<Index>(primitive["indices"].toInteger(-1));
        mesh.parts.push_back(
            {kind, countOf(target), countOf(indices), static_cast<Index>(primitive["material"].toInt())});
        target.insert(target.end(), indices.begin(), indices.end());
    }
    const std::vector<float> weights = arrays.array<float>(record.weights);
    if (!isWellFormed(mesh) || (!weights.empty() && weights.size() != mesh.positions.size())) {
        throw Error(Text::tr("The mesh \"%1\" is damaged.").arg(record.name));
    }
    SceneMesh entry = SceneMesh::of(record.name, std::move(mesh));
    if (!weights.empty()) {
        entry.paint = Paint::ofWeights(*entry.geometry, weightsFromVertices(entry.geometry->points(), weights));
    }
    return entry;
}

} // namespace

Loaded readVersion1(const GltfFile& file, const QJsonObject& own) {
    OldDocumentRecord record;
    readOwnPart(own, [&](JsonReader& json) { oldDocumentFields(json, record); });
    const QJsonObject& root = file.root();
    GlbArrays arrays(root, file.binaryChunk());
    Loaded loaded{{std::move(record.scene), record.look}, {}, true};
    Scene& scene = loaded.project.scene;
    for (const OldMeshRecord& mesh : record.meshes) {
        scene.meshes.push_back(
            readSceneMesh(mesh, root["meshes"][std::ssize(scene.meshes)]["primitives"].toArray(), arrays));
    }
    std::vector<ImagePtr> images;
    for (const OldImageRecord& image : record.images) {
        if (image.image == NoIndex) {
            images.push_back(openImageFile(image.path, {}));
        } else {
            images.push_back(
                openImage(image.path, bytesOf(arrays.view(root["images"][image.image]["bufferView"].toInteger(-1)))));
        }
    }
    for (OldMaterialRecord& entry : record.materials) {
        for (size_t map = 0; map < entry.images.size(); ++map) {
            entry.material.maps[map].image = recordedImage(images, entry.images[map]);
        }
        scene.materials.push_back(entry.material);
    }
    return loaded;
}

} // namespace facetry
