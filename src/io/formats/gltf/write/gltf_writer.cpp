#include "io/formats/gltf/write/gltf_writer.h"

#include "base/json_paths.h"
#include "io/export/flat_scene.h"
#include "io/formats/gltf/gltf_materials.h"
#include "io/formats/gltf/gltf_nodes.h"
#include "io/formats/gltf/gltf_rig.h"
#include "io/formats/gltf/gltf_textures.h"
#include "io/formats/gltf/read/gltf_reader.h"
#include "io/formats/gltf/write/mesh_writer.h"
#include "io/images/images.h"

namespace facetry {
namespace {

template <typename Items, typename Write> QJsonArray listOf(const Items& items, const Write& write) {
    QJsonArray list;
    for (const auto& item : items) {
        list << write(item);
    }
    return list;
}

} // namespace

GltfWriter::GltfWriter(const Scene& scene, Progress& progress) : m_kept(scene.kept), m_buffers(scene.kept) {
    QJsonObject& root = m_kept.root;
    const QJsonArray materials =
        listOf(scene.materials, [&](const Material& material) { return gltfMaterialJson(material, m_kept); });
    setList(root, u"materials", materials);
    setList(root, u"meshes", listOf(scene.meshes, [&](const SceneMesh& entry) {
                progress.check();
                return writeGltfMesh(scene, entry, m_buffers);
            }));
    setList(root, u"skins", listOf(scene.skins, [&](const Skin& skin) { return writeGltfSkin(skin, m_buffers); }));
    setList(root, u"animations", listOf(scene.clips, [&](const Clip& clip) { return writeGltfClip(clip, m_buffers); }));
    writeGltfNodes(scene, m_buffers, root);
    if (!root.value(u"asset").isObject()) {
        root[u"asset"] = QJsonObject{{"generator", "Facetry"}};
    }
    if (!valueAt(root, u"asset/version").isString()) {
        setValueAt(root, u"asset/version", "2.0");
    }
}

Index GltfWriter::addImage(const ImagePtr& image) {
    return keepImage(image, m_kept);
}

QJsonObject GltfWriter::imageJson(const Image& image) {
    QJsonObject json = image.kept.value_or(QJsonObject{{"name", imageStem(image)}});
    // An image that came from a glTF file goes back as it was, whatever its format.
    const QByteArray file = image.kept ? image.encoded : encodeImage(image);
    if (!file.isEmpty()) {
        const QString type = mimeTypeOf(file);
        json[u"mimeType"] = json.value(u"mimeType").toString(type.isEmpty() ? "application/octet-stream" : type);
        setIndex(json, u"bufferView", m_buffers.addView(file));
    }
    return json;
}

void GltfWriter::write(QIODevice& device, bool binary) {
    QJsonObject root = m_kept.root;
    for (const KeptList& list : KeptLists) {
        setList(root, list.path, jsonArrayOf(m_kept.*list.items));
    }
    setList(root, u"images", listOf(m_kept.images, [this](const ImagePtr& image) { return imageJson(*image); }));
    m_buffers.write(root, device, binary);
}

} // namespace facetry
