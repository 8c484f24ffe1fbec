#include "io/document/document_fields.h"
#include "io/document/stored_paint.h"
#include "io/document/stored_paths.h"
#include "io/document/version_1.h"
#include "io/formats/gltf/read/gltf_reader.h"
#include "io/images/environment_files.h"
#include "io/images/images.h"
#include "io/import/scene_checks.h"
#include "io/support/files.h"

#include <QDir>

namespace facetry {
namespace {

/// The arrays that a mesh's record names.
struct MeshArrays {
    std::vector<Index> vertices;
    std::vector<Index> corners;
    std::vector<Index> cornerStarts;
    StoredPaint paint;
};

bool isListed(Index accessor, const AccessorReader& accessors) {
    if (accessor != NoIndex && accessor >= accessors.size()) {
        failDocument("meshes");
    }
    return accessor != NoIndex;
}

std::vector<Index> indicesAt(Index accessor, AccessorReader& accessors) {
    return isListed(accessor, accessors) ? accessors.indices(accessor) : std::vector<Index>();
}

std::vector<float> floatsAt(Index accessor, AccessorReader& accessors) {
    const Numbers numbers = isListed(accessor, accessors) ? accessors.numbers(accessor) : Numbers();
    return {numbers.values.begin(), numbers.values.end()};
}

StoredLayer readLayer(const LayerRecord& record, AccessorReader& accessors) {
    return {floatsAt(record.byVertex, accessors), indicesAt(record.corners, accessors),
            floatsAt(record.byCorner, accessors)};
}

MeshArrays readMeshArrays(Index vertices, const PaintRecord& record, int version, AccessorReader& accessors) {
    const StoredLayer colors = readLayer(record.colors, accessors);
    return {indicesAt(vertices, accessors),
            indicesAt(record.corners, accessors),
            indicesAt(record.cornerStarts, accessors),
            {readLayer(record.weights, accessors), readLayer(record.aims, accessors),
             version < 4 ? colorsFromVersion3(colors) : colors, indicesAt(record.sharpEdges, accessors)}};
}

std::pair<GeometryPtr, Paint> withPolygonsAndPaint(Mesh mesh, MeshArrays arrays, const QString& name) {
    mesh.corners = std::move(arrays.corners);
    mesh.cornerStarts = std::move(arrays.cornerStarts);
    const bool whole = isWellFormed(mesh);
    const GeometryPtr geometry = freeze(std::move(mesh));
    const std::optional<Paint> paint = whole ? arrays.paint.on(*geometry) : std::nullopt;
    if (!paint) {
        throw Error(Text::tr("The mesh \"%1\" is damaged.").arg(name));
    }
    return {geometry, *paint};
}

KeptPaint readKeptPaint(const KeptPaintRecord& record, int version, AccessorReader& accessors) {
    Mesh mesh;
    const std::vector<float> coordinates = floatsAt(record.positions, accessors);
    for (size_t at = 0; at + 3 <= coordinates.size(); at += 3) {
        mesh.positions.emplace_back(coordinates[at], coordinates[at + 1], coordinates[at + 2]);
    }
    mesh.triangles = indicesAt(record.triangles, accessors);
    mesh.parts = {{Primitive::Triangles, 0, countOf(mesh.triangles)}};
    const auto [geometry, paint] = withPolygonsAndPaint(
        std::move(mesh), readMeshArrays(NoIndex, record.paint, version, accessors), record.node.name);
    return {record.node, record.world, geometry, paint};
}

/// Joins again the vertices that several primitives share.
void restoreVertices(Mesh& mesh, std::span<const Index> vertexOfStored) {
    if (vertexOfStored.size() != mesh.vertexCount() || std::ranges::max(vertexOfStored) >= mesh.vertexCount()) {
        failDocument("meshes");
    }
    std::vector<Index> stored(std::ranges::max(vertexOfStored) + 1);
    for (Index at = 0; at < vertexOfStored.size(); ++at) {
        stored[vertexOfStored[at]] = at;
    }
    remapIndices(mesh, vertexOfStored);
    gatherVertices(mesh, mesh, stored);
}

void restoreMesh(SceneMesh& entry, const MeshRecord& record, MeshArrays arrays) {
    Mesh mesh = entry.mesh();
    const auto isPadding = [&](const AttributeKey& key) {
        return key.meaning == Meaning::Uv && key.set >= record.uvSets;
    };
    mesh.attributes.removeIf(isPadding);
    entry.removeFromLayouts(isPadding);
    for (Slot& slot : entry.materialSlots) {
        slot = record.fromGltf ? slot : Slot{slot.material};
    }
    if (!arrays.vertices.empty()) {
        restoreVertices(mesh, arrays.vertices);
    }
    mesh.missingNormals = record.missingNormals;
    mesh.colorsStoredAsSrgb = record.colorsStoredAsSrgb;
    std::tie(entry.geometry, entry.paint) = withPolygonsAndPaint(std::move(mesh), std::move(arrays), entry.name);
}

void restoreNode(Node& node, const NodeRecord& record) {
    node.visible = record.visible;
    node.lineage = record.lineage;
    if (record.matrix) {
        node.transform = *record.matrix;
    }
}

/// Gives the images their paths. Returns one for each record.
std::vector<ImagePtr> restoreImages(Kept& kept, const DocumentRecord& record) {
    std::vector<ImagePtr> images;
    for (const auto& [path, place] : record.images) {
        if (place == NoIndex) {
            images.push_back(openImageFile(path, {}));
            continue;
        }
        const ImagePtr stored = recordedImage(kept.images, place);
        const KeptImage json = place < record.counts.images ? stored->kept : std::nullopt;
        kept.images[place] =
            stored->encoded.isEmpty() ? openImageFile(path, {}, json) : openImage(path, stored->encoded, json);
        images.push_back(kept.images[place]);
    }
    return images;
}

void restoreMaterials(Scene& scene, const DocumentRecord& record) {
    const std::vector<ImagePtr> images = restoreImages(scene.kept, record);
    for (size_t index = 0; index < scene.materials.size(); ++index) {
        Material material = record.materials[index].material;
        for (size_t map = 0; map < AllMaps.size(); ++map) {
            material.maps[map].image = recordedImage(images, record.materials[index].images[map]);
        }
        if (material.model != MaterialModel::Phong) {
            material.kept = scene.materials[index].kept;
        }
        scene.materials[index] = material;
    }
}

template <typename T> void keepFirst(std::vector<T>& items, size_t count) {
    if (count > items.size()) {
        failDocument("counts");
    }
    items.resize(count);
}

void restoreLists(Scene& scene, const DocumentRecord& record) {
    keepFirst(scene.stages, record.counts.stages);
    keepFirst(scene.kept.textures, record.counts.textures);
    keepFirst(scene.kept.samplers, record.counts.samplers);
    keepFirst(scene.kept.images, record.counts.images);
    if (scene.stage > 0 && scene.stage >= scene.stages.size()) {
        failDocument("counts");
    }
    for (const char* key : RootKeys) {
        scene.kept.root.insert(QLatin1String(key), record.root.value(QLatin1String(key)));
    }
    scene.fileLights = record.fileLights;
    scene.leftOut = record.leftOut;
}

void restoreLookFiles(GltfFile& file, DocumentRecord& record, const QDir& folder) {
    if (EnvironmentPtr& environment = record.look.environment.map; record.environment != NoIndex) {
        if (!environment || record.environment >= file.viewCount()) {
            failDocument("environment");
        }
        environment =
            openEnvironment(resolvedPath(environment->name, folder), bytesOf(file.view(record.environment).bytes));
    }
    Matcap& matcap = record.look.matcap;
    if (record.matcap < file.viewCount()) {
        matcap.name = resolvedPath(matcap.name, folder);
        matcap.file = openImage(matcap.name, bytesOf(file.view(record.matcap).bytes));
    }
    if (!matcap.image() || (matcap.file && matcap.file->pixels().isNull())) {
        failDocument("matcap");
    }
}

/// A model that is found nowhere is given where it should be.
QString sourceOf(const DocumentRecord& record, const QDir& folder) {
    QString beside = resolvedPath(record.sourceFromDocument, folder);
    if (record.sourceFromDocument.isEmpty() || QFileInfo(beside).isFile()) {
        return beside;
    }
    if (QString remembered = rememberedModel(record.sourceFromDocument, record.sourceRecord);
        QFileInfo(remembered).isFile()) {
        return remembered;
    }
    return QFileInfo(record.source).isFile() ? record.source : beside;
}

/// Later versions add keys to version 2, and version 4 has more numbers to a colour.
Loaded readSinceVersion2(GltfFile& file, const QJsonObject& own, const QString& path) {
    DocumentRecord record;
    readOwnPart(own, [&](JsonReader& json) { documentFields(json, record); });
    if (record.version == 0) {
        failDocument("version");
    }
    AccessorReader accessors(file);
    std::vector<MeshArrays> arrays;
    for (const MeshRecord& mesh : record.meshes) {
        arrays.push_back(readMeshArrays(mesh.vertices, mesh.paint, record.version, accessors));
    }
    for (const KeptPaintRecord& kept : record.keptPaint) {
        record.sourceRecord.keptPaint.push_back(readKeptPaint(kept, record.version, accessors));
    }
    const QDir folder = QFileInfo(path).absoluteDir();
    restoreLookFiles(file, record, folder);
    if (record.exporting) {
        record.exporting->folder = resolvedPath(record.exporting->folder, folder);
    }
    Progress progress;
    Imported gltf = readGltf(file, accessors, progress);
    Scene& scene = gltf.scene;
    if (scene.nodes.size() != record.nodes.size() || scene.meshes.size() != record.meshes.size() ||
        scene.materials.size() != record.materials.size()) {
        failDocument(DocumentKey);
    }
    for (size_t node = 0; node < scene.nodes.size(); ++node) {
        restoreNode(scene.nodes[node], record.nodes[node]);
    }
    for (size_t mesh = 0; mesh < scene.meshes.size(); ++mesh) {
        restoreMesh(scene.meshes[mesh], record.meshes[mesh], std::move(arrays[mesh]));
    }
    restoreMaterials(scene, record);
    restoreLists(scene, record);
    if (std::ranges::any_of(record.view.isolated, [&](Index node) { return node >= scene.nodes.size(); })) {
        failDocument("view");
    }
    return {{std::move(scene), record.look, record.sourceRecord, record.view, record.exporting},
            gltf.warnings,
            true,
            sourceOf(record, folder)};
}

} // namespace

void failDocument(const QString& part) {
    throw Error(Text::tr("The document is damaged or cut off at: %1").arg(part));
}

void readOwnPart(const QJsonObject& own, const std::function<void(JsonReader&)>& fields) {
    try {
        JsonReader json(own);
        fields(json);
        json.finish();
    } catch (const UsageError& error) {
        failDocument(error.message());
    }
}

ImagePtr recordedImage(std::span<const ImagePtr> images, Index record) {
    if (record != NoIndex && record >= images.size()) {
        failDocument("images");
    }
    return record != NoIndex ? images[record] : nullptr;
}

bool mentionsDocument(std::string_view json) {
    return json.find('"' + std::string(DocumentKey) + "\":") != std::string_view::npos;
}

Loaded readDocument(const QByteArray& bytes, const QString& path) {
    GltfFile file(bytes, {});
    const QJsonObject own = file.root()["extras"][DocumentKey].toObject();
    const double version = own["version"].toDouble();
    if (version > DocumentVersion) {
        throw Error(Text::tr("It was saved in format version %1 by a newer Facetry. This one reads up to version %2.")
                        .arg(version)
                        .arg(DocumentVersion));
    }
    Loaded loaded = version == 1 ? readVersion1(file, own) : readSinceVersion2(file, own, path);
    checkScene(loaded.project.scene);
    return loaded;
}

} // namespace facetry
