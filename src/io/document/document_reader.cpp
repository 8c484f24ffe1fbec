#include "geometry/weight_maps.h"
#include "io/document/document_fields.h"
#include "io/images/images.h"
#include "io/scene_checks.h"
#include "io/sniff.h"
#include "io/support/files.h"

#include <QJsonDocument>

#include <cstring>

namespace facetry {
namespace {

[[noreturn]] void failDocument(const QString& part) {
    throw Error(Text::tr("The document is damaged or cut off at: %1").arg(part));
}

/// The arrays of a GLB as GltfWriter lays them out. They are read in place, each range checked, which
/// tinygltf's loader does not do.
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

SceneMesh readSceneMesh(const MeshRecord& record, const QJsonArray& primitives, GlbArrays& arrays) {
    const QJsonValue attributes = primitives.at(0)["attributes"];
    Mesh mesh;
    mesh.positions = arrays.array<glm::vec3>(attributes["POSITION"].toInteger(-1));
    mesh.normals = arrays.array<glm::vec3>(attributes["NORMAL"].toInteger(NoIndex));
    mesh.colors = arrays.array<glm::vec4>(attributes["COLOR_0"].toInteger(NoIndex));
    for (Index set = 0; set < std::min<size_t>(record.uvSets, limits::UvSets); ++set) {
        mesh.uvSets.push_back(arrays.array<glm::vec2>(attributes[QString("TEXCOORD_%1").arg(set)].toInteger(-1)));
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
        mesh.parts.push_back({kind, countOf(target), countOf(indices),
                              static_cast<Index>(primitive["material"].toInt()) - record.materialBase});
        target.insert(target.end(), indices.begin(), indices.end());
    }
    const std::vector<float> weights = arrays.array<float>(record.weights);
    if (!isWellFormed(mesh) || (!weights.empty() && weights.size() != mesh.positions.size())) {
        throw Error(Text::tr("The mesh \"%1\" is damaged.").arg(record.name));
    }
    SceneMesh entry{record.name, freeze(std::move(mesh)), {}, record.materialBase};
    if (!weights.empty()) {
        entry.weights = Weights(weightsFromVertices(entry.geometry->points(), weights));
    }
    return entry;
}

DocumentRecord readRecord(const QJsonObject& extras) {
    if (extras["version"].toDouble() > DocumentVersion) {
        throw Error(Text::tr("It was saved in format version %1 by a newer Facetry. This one reads up to version %2.")
                        .arg(extras["version"].toDouble())
                        .arg(DocumentVersion));
    }
    DocumentRecord record;
    try {
        JsonReader json(extras);
        documentFields(json, record);
        json.finish();
    } catch (const UsageError& error) {
        failDocument(error.message());
    }
    if (record.version == 0) {
        failDocument("version");
    }
    return record;
}

} // namespace

bool mentionsDocument(std::string_view json) {
    return json.find('"' + std::string(DocumentKey) + "\":") != std::string_view::npos;
}

Loaded readDocument(const QByteArray& bytes) {
    constexpr size_t HeaderAndTwoChunkHeaders = 28;
    const std::string_view all = viewOf(bytes);
    const std::string_view text = glbJson(all);
    const QJsonObject root = QJsonDocument::fromJson(bytesOf(text)).object();
    DocumentRecord record = readRecord(root["extras"][DocumentKey].toObject());
    GlbArrays arrays(root, all.substr(std::min(text.size() + HeaderAndTwoChunkHeaders, all.size())));

    Loaded loaded{{std::move(record.scene), record.look}, {}, true};
    Scene& scene = loaded.project.scene;
    for (const MeshRecord& mesh : record.meshes) {
        scene.meshes.push_back(
            readSceneMesh(mesh, root["meshes"][std::ssize(scene.meshes)]["primitives"].toArray(), arrays));
    }
    std::vector<ImagePtr> images;
    for (const ImageRecord& image : record.images) {
        if (image.image == NoIndex) {
            images.push_back(std::make_shared<const Image>(Image{image.path, {}, {}}));
            loaded.warnings
                << Text::tr("The texture \"%1\" is missing: %2").arg(image.path, Text::tr("The file was not found."));
        } else {
            images.push_back(
                decodeImage(image.path, bytesOf(arrays.view(root["images"][image.image]["bufferView"].toInteger(-1)))));
        }
    }
    for (MaterialRecord& entry : record.materials) {
        for (size_t map = 0; map < entry.images.size(); ++map) {
            if (entry.images[map] != NoIndex && entry.images[map] >= images.size()) {
                failDocument("images");
            }
            entry.material.maps[map].image = entry.images[map] == NoIndex ? nullptr : images[entry.images[map]];
        }
        scene.materials.push_back(entry.material);
    }
    checkScene(scene);
    return loaded;
}

} // namespace facetry
