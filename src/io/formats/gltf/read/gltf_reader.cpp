#include "io/formats/gltf/read/gltf_reader.h"

#include "base/json_paths.h"
#include "io/formats/gltf/gltf_materials.h"
#include "io/formats/gltf/gltf_nodes.h"
#include "io/formats/gltf/gltf_rig.h"
#include "io/formats/gltf/read/mesh_reader.h"
#include "io/images/images.h"
#include "io/import/scene_checks.h"
#include "io/support/files.h"
#include "scene/animation/animation_pointer.h"
#include "scene/model/mesh_edits.h"
#include "scene/model/references.h"

namespace facetry {
namespace {

template <typename Read> void forEachObject(const GltfFile& file, const char* list, const Read& read) {
    const QJsonArray items = file.list(QString(list));
    for (qsizetype index = 0; index < items.size(); ++index) {
        read(GltfObject(items.at(index), list, index));
    }
}

ImagePtr readGltfImage(GltfFile& file, AccessorReader& accessors, GltfObject object, size_t index) {
    const QString uri = object[u"uri"].toString();
    const QString name =
        object[u"name"].toString().isEmpty() ? QString("embedded %1").arg(index) : object[u"name"].toString();
    const QJsonObject whole = object.rest();
    object.take(u"uri");
    if (const Index view = object.takeIndex(u"bufferView", file.viewCount()); view != NoIndex) {
        const std::string_view bytes = file.view(view).bytes;
        accessors.reserve(bytes.size());
        return openImage(name, bytesOf(bytes), object.rest());
    }
    if (const auto bytes = GltfFile::dataOf(uri)) {
        return openImage(name, *bytes, object.rest());
    }
    // An export names a missing file as the source did.
    const ImagePtr image = openImageFile(uri, file.find(uri), object.rest());
    return image->encoded.isEmpty() ? Image::without(uri, image->failure(), {}, whole) : image;
}

/// Takes a list out of the root, with the extension that held nothing else.
std::vector<QJsonObject> takeKeptList(QJsonObject& root, QStringView path) {
    std::vector<QJsonObject> items;
    for (const auto& item : valueAt(root, path).toArray()) {
        items.push_back(item.toObject());
    }
    setValueAt(root, path, QJsonValue::Undefined);
    if (const qsizetype slash = path.lastIndexOf('/');
        slash > 0 && !items.empty() && valueAt(root, path.left(slash)).toObject().isEmpty()) {
        setValueAt(root, path.left(slash), QJsonValue::Undefined);
    }
    return items;
}

void giveDefaultMaterials(Scene& scene) {
    std::array<Index, 2> defaults{NoIndex, NoIndex};
    for (SceneMesh& entry : scene.meshes) {
        for (Slot& slot : entry.materialSlots) {
            if (slot.material != NoIndex) {
                continue;
            }
            const bool coloured = slot.layout.contains({Meaning::Color});
            Index& material = defaults.at(static_cast<size_t>(coloured));
            if (material == NoIndex) {
                material = countOf(scene.materials);
                scene.materials.push_back(gltfDefaultMaterial(coloured));
            }
            slot.material = material;
        }
    }
}

/// Data that nothing known refers to may be an extension's, which names it by its place.
void keepUnusedData(GltfFile& file, AccessorReader& accessors, Kept& kept) {
    const QJsonArray views = file.list(u"bufferViews");
    const auto keepView = [&](qint64 index) {
        if (index < 0 || static_cast<size_t>(index) >= file.viewCount() ||
            kept.views.contains(static_cast<Index>(index))) {
            return;
        }
        QJsonObject json = views.at(index).toObject();
        for (const QStringView key : {u"buffer", u"byteOffset", u"byteLength", u"extensions"}) {
            json.remove(key);
        }
        const std::string_view bytes = file.view(static_cast<Index>(index)).bytes;
        accessors.reserve(bytes.size());
        kept.views[static_cast<Index>(index)] = {json, bytesOf(bytes)};
    };
    const QJsonArray list = file.list(u"accessors");
    for (Index index = 0; index < list.size(); ++index) {
        if (const QJsonValue accessor = list.at(index); !accessors.isUsed(index)) {
            kept.accessors[index] = accessor.toObject();
            for (const QJsonValue& user : {accessor, accessor[u"sparse"][u"indices"], accessor[u"sparse"][u"values"]}) {
                keepView(user[u"bufferView"].toInteger(-1));
            }
        }
    }
    for (Index view = 0; view < views.size(); ++view) {
        if (!file.isUsed(view)) {
            keepView(view);
        }
    }
}

QStringList warningsAbout(const GltfFile& file) {
    QStringList warnings;
    for (const auto& name : file.list(u"extensionsRequired")) {
        if (!isKnownExtension(name.toString())) {
            warnings << Text::tr("The required glTF extension %1 is not shown. A glTF export keeps it.")
                            .arg(name.toString());
        }
    }
    for (const QStringView list : {u"buffers", u"bufferViews"}) {
        const QJsonArray items = file.list(list);
        if (std::any_of(items.begin(), items.end(),
                        [](const QJsonValue& item) { return !item[u"extras"].isUndefined(); })) {
            warnings << Text::tr("The extras of its %1 were skipped.").arg(list);
        }
    }
    return warnings;
}

/// What is kept for the export, but makes no difference to the picture.
QStringList warningsAboutUndrawn(Scene scene) {
    QStringList undrawn;
    for (const Material& material : scene.materials) {
        for (const char* name :
             {"sheen", "iridescence", "anisotropy", "volume", "dispersion", "diffuse_transmission"}) {
            if (const QString extension = QString("KHR_materials_") + name;
                material.kept[u"extensions"][extension].isObject()) {
                undrawn << extension;
            }
        }
    }
    for (const Clip& clip : std::vector(scene.clips)) {
        for (const Channel& channel : clip.channels) {
            const QString pointer = pointerOf(channel);
            if (!pointer.isEmpty() && !animatePointer(scene, pointer, clip.curves[channel.curve], 0)) {
                undrawn << pointer;
            }
        }
    }
    undrawn.removeDuplicates();
    if (undrawn.isEmpty()) {
        return {};
    }
    return {Text::tr("These are not shown, but a glTF export keeps them: %1").arg(undrawn.join(", "))};
}

} // namespace

Imported readGltf(GltfFile& file, AccessorReader& accessors, Progress& progress) {
    Imported result;
    result.warnings = warningsAbout(file);
    Scene& scene = result.scene;
    Kept& kept = scene.kept;
    kept.root = file.root();
    for (const QStringView list : {u"accessors", u"animations", u"buffers", u"bufferViews", u"images", u"materials",
                                   u"meshes", u"nodes", u"scene", u"scenes", u"skins"}) {
        kept.root.remove(list);
    }
    for (const KeptList& list : KeptLists) {
        kept.*list.items = takeKeptList(kept.root, list.path);
    }

    const size_t nodeCount = file.list(u"nodes").size();
    const auto meshCount = static_cast<double>(file.list(u"meshes").size());
    forEachObject(file, "meshes", [&](const GltfObject& object) {
        progress.report(0.7 * static_cast<double>(scene.meshes.size()) / meshCount);
        scene.meshes.push_back(readGltfMesh(file, accessors, object, result.warnings));
    });
    forEachObject(file, "images", [&](const GltfObject& object) {
        kept.images.push_back(readGltfImage(file, accessors, object, kept.images.size()));
    });
    forEachObject(file, "materials",
                  [&](const GltfObject& object) { scene.materials.push_back(readGltfMaterial(object.rest(), kept)); });
    forEachObject(file, "skins",
                  [&](const GltfObject& object) { scene.skins.push_back(readGltfSkin(object, accessors, nodeCount)); });
    forEachObject(file, "animations", [&](const GltfObject& object) {
        progress.check();
        scene.clips.push_back(readGltfClip(object, accessors, nodeCount));
    });
    readGltfNodes(file, accessors, scene, result.warnings);
    giveDefaultMaterials(scene);
    if (!std::ranges::all_of(file.extensions(), isKnownExtension)) {
        keepUnusedData(file, accessors, kept);
    }

    checkScene(scene);
    if (std::ranges::any_of(scene.meshes, [](const SceneMesh& entry) { return entry.mesh().parts.empty(); })) {
        removeEmptyMeshes(scene);
    }
    scene.fileLights = gltfLights(scene);
    result.warnings << warningsAboutUndrawn(scene);
    return result;
}

Imported readGltf(GltfFile& file, Progress& progress) {
    AccessorReader accessors(file);
    return readGltf(file, accessors, progress);
}

} // namespace facetry
