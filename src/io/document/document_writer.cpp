#include "io/document/document_fields.h"
#include "io/document/stored_paint.h"
#include "io/document/stored_paths.h"
#include "io/formats/gltf/gltf_materials.h"
#include "io/formats/gltf/write/gltf_writer.h"
#include "io/formats/gltf/write/mesh_writer.h"
#include "io/support/files.h"
#include "io/support/raw_names.h"
#include "scene/model/measure.h"

#include <QDir>

namespace facetry {
namespace {

Index storeIndices(std::span<const Index> values, BufferWriter& buffers) {
    return values.empty() ? NoIndex : buffers.addIndices(values, {}, ArrayUse::Other);
}

LayerRecord recordOf(const StoredLayer& layer, Index width, BufferWriter& buffers) {
    const auto storeFloats = [&](std::span<const float> values) {
        return values.empty() ? NoIndex
                              : buffers.add(values, width, {NumberType::Float, width, false, true}, ArrayUse::Other);
    };
    return {storeFloats(layer.byVertex), storeIndices(layer.corners, buffers), storeFloats(layer.byCorner)};
}

PaintRecord recordOf(const Geometry& geometry, const Paint& paint, BufferWriter& buffers) {
    const StoredPaint stored = StoredPaint::of(geometry, paint);
    return {storeIndices(geometry.mesh().corners, buffers),
            storeIndices(geometry.mesh().cornerStarts, buffers),
            recordOf(stored.weights, StoredPaint::WeightFloats, buffers),
            recordOf(stored.aims, StoredPaint::AimFloats, buffers),
            recordOf(stored.colors, 1, buffers), // No type of accessor is that wide.
            storeIndices(stored.sharpEdges, buffers)};
}

KeptPaintRecord recordOf(const KeptPaint& kept, BufferWriter& buffers) {
    const Mesh& mesh = kept.geometry->mesh();
    const Index positions =
        buffers.add({&mesh.positions[0].x, mesh.positions.size() * 3}, 3, {NumberType::Float, 3}, ArrayUse::Other);
    return {kept.node, kept.world, positions, storeIndices(mesh.triangles, buffers),
            recordOf(*kept.geometry, kept.paint, buffers)};
}

MeshRecord recordOf(const SceneMesh& entry, BufferWriter& buffers) {
    const Mesh& mesh = entry.mesh();
    MeshRecord record{entry.materialSlots[0].isFromGltf(), mesh.missingNormals, mesh.colorsStoredAsSrgb};
    for (const auto& [key, values] : mesh.attributes.all()) {
        record.uvSets = std::max(record.uvSets, key.meaning == Meaning::Uv ? key.set + 1 : 0);
    }
    std::vector<Index> stored;
    for (const Part& part : mesh.parts) {
        std::ranges::copy(verticesOf(mesh, part), std::back_inserter(stored));
    }
    if (stored.size() != mesh.vertexCount() || !std::ranges::is_sorted(stored)) {
        record.vertices = storeIndices(stored, buffers);
    }
    record.paint = recordOf(*entry.geometry, entry.paint, buffers);
    return record;
}

void recordMaterials(const Scene& scene, GltfWriter& gltf, DocumentRecord& record) {
    std::map<ImagePtr, Index> imageRecords{{nullptr, NoIndex}};
    for (const std::vector<ImagePtr>& images : {scene.kept.images, imagesOf(scene)}) {
        for (const ImagePtr& image : images) {
            if (imageRecords.try_emplace(image, countOf(record.images)).second) {
                record.images.push_back({image->path, image->found() || image->kept ? gltf.addImage(image) : NoIndex});
            }
        }
    }
    for (const Material& material : scene.materials) {
        MaterialRecord& entry = record.materials.emplace_back(MaterialRecord{material});
        std::ranges::transform(material.maps, entry.images.begin(),
                               [&](const Texture& texture) { return imageRecords[texture.image]; });
    }
}

void makePathsPortable(DocumentRecord& record, const QDir& folder) {
    if (EnvironmentPtr& map = record.look.environment.map; map && !map->file.isEmpty()) {
        map = std::make_shared<const Environment>(portablePath(map->name, folder), map->file, nullptr);
    }
    if (Matcap& matcap = record.look.matcap; matcap.file) {
        matcap.name = portablePath(matcap.name, folder);
    }
    if (record.exporting) {
        record.exporting->folder = portablePath(record.exporting->folder, folder);
    }
}

void writeRecorded(Scene scene, DocumentRecord record, QIODevice& device, Progress& progress) {
    storeMaterialEdits(scene);
    GltfWriter gltf(scene, progress);
    const Kept& kept = scene.kept;
    record.counts = {countOf(scene.stages), countOf(kept.textures), countOf(kept.samplers), countOf(kept.images)};
    for (const char* key : RootKeys) {
        record.root.insert(QLatin1String(key), kept.root.value(QLatin1String(key)));
    }
    for (const Node& node : scene.nodes) {
        record.nodes.push_back({node.visible,
                                node.transform.isMatrix() ? std::optional(node.transform.matrix()) : std::nullopt,
                                node.lineage});
    }
    for (const SceneMesh& entry : scene.meshes) {
        progress.check();
        record.meshes.push_back(recordOf(entry, gltf.buffers()));
    }
    for (const KeptPaint& paint : record.sourceRecord.keptPaint) {
        record.keptPaint.push_back(recordOf(paint, gltf.buffers()));
    }
    recordMaterials(scene, gltf, record);
    record.fileLights = scene.fileLights;
    record.leftOut = scene.leftOut;
    if (const EnvironmentPtr& environment = record.look.environment.map; environment && !environment->file.isEmpty()) {
        record.environment = gltf.buffers().addView(environment->file);
    }
    if (const ImagePtr& matcap = record.look.matcap.file) {
        record.matcap = gltf.buffers().addView(matcap->encoded);
    }

    JsonWriter json;
    documentFields(json, record);
    gltf.setExtras({{DocumentKey, json.object()}});
    progress.report(0.5);
    gltf.write(device, true);
}

} // namespace

void writeDocument(const Project& project, QIODevice& device, Progress& progress) {
    writeRecorded(project.scene, {DocumentVersion, project.look}, device, progress);
}

void saveDocument(const Project& project, const QString& path, Progress& progress, const QString& source) {
    const QDir folder = QFileInfo(path).absoluteDir();
    const QString fromDocument = isTemporaryLink(source) ? QFileInfo(source).fileName() : portablePath(source, folder);
    DocumentRecord record{DocumentVersion, project.look,     {}, fromDocument, project.source,
                          project.view,    project.exporting};
    makePathsPortable(record, folder);
    Scene scene = project.scene;
    useStoredImageNames(scene);

    OutputFiles files;
    nameFailuresAfter(path, [&] { writeRecorded(std::move(scene), std::move(record), files.open(path), progress); });
    progress.check();
    files.commit();
    rememberModel(fromDocument, project.source, source);
}

} // namespace facetry
