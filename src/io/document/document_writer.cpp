#include "io/document/document_fields.h"
#include "io/gltf/gltf_writer.h"
#include "io/support/files.h"
#include "scene/measure.h"

namespace facetry {

void saveDocument(const Project& project, const QString& path, Progress& progress) {
    const Scene& scene = project.scene;
    GltfWriter gltf(scene);
    DocumentRecord record{DocumentVersion, project.look, scene, {}, {}, {}};
    const auto store = [&](const auto& values) {
        return values.empty() ? NoIndex : static_cast<Index>(gltf.addAccessor(std::span(values)));
    };
    for (const SceneMesh& entry : scene.meshes) {
        progress.check();
        const Mesh& mesh = entry.mesh();
        record.meshes.push_back({entry.name, entry.materialBase, countOf(mesh.uvSets), mesh.colorsStoredAsSrgb,
                                 store(mesh.corners), store(mesh.cornerStarts),
                                 entry.weights.fresh() ? NoIndex : store(entry.vertexWeights())});
    }
    std::map<ImagePtr, Index> imageRecords{{nullptr, NoIndex}};
    for (const ImagePtr& image : imagesOf(scene)) {
        imageRecords[image] = countOf(record.images);
        record.images.push_back({image->path, image->found() ? static_cast<Index>(gltf.addImage(image)) : NoIndex});
    }
    for (const Material& material : scene.materials) {
        MaterialRecord& entry = record.materials.emplace_back();
        entry.material = material;
        std::ranges::transform(material.maps, entry.images.begin(),
                               [&](const Texture& texture) { return imageRecords[texture.image]; });
    }
    JsonWriter json;
    documentFields(json, record);
    gltf.setExtras({{DocumentKey, json.object()}});

    progress.report(0.5);
    OutputFiles files;
    gltf.write(files.open(path), true);
    progress.check();
    files.commit();
}

} // namespace facetry
