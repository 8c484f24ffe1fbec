#include "fuzz/readers.h"

#include "io/document/document_format.h"
#include "io/document/look_file.h"
#include "io/formats/collada/collada_clips.h"
#include "io/formats/collada/collada_effects.h"
#include "io/formats/collada/collada_morphs.h"
#include "io/formats/collada/collada_repairs.h"
#include "io/formats/collada/far_origins.h"
#include "io/formats/fbx/fbx_format.h"
#include "io/formats/gltf/read/gltf_reader.h"
#include "io/formats/gltf/read/meshopt_codec.h"
#include "io/formats/obj/mtl_reader.h"
#include "io/formats/obj/obj_format.h"
#include "io/formats/ply/ply_format.h"
#include "io/formats/stl/stl_format.h"
#include "io/images/dds.h"
#include "io/support/zip_file.h"
#include "scene/animation/pose.h"
#include "support/zip_writer.h"

#include <QBuffer>

namespace facetry::test {
namespace {

constexpr auto Nowhere = "/nonexistent/model";

/// What was accepted must be whole, and fit to pose.
void useScene(const Scene& scene) {
    for (const SceneMesh& entry : scene.meshes) {
        if (!isWellFormed(entry.mesh())) {
            throw std::logic_error("A mesh is not well formed.");
        }
        entry.geometry->softNormals();
    }
    for (const Clip& clip : scene.clips) {
        pose(scene, clip, clip.seconds() / 2).placements();
    }
}

/// A hierarchy must also be fit to save and to edit.
void useHierarchy(const Scene& scene) {
    useScene(scene);
    QBuffer document;
    document.open(QIODevice::WriteOnly);
    Progress progress;
    writeDocument({scene, {}}, document, progress);
    Scene edited = scene;
    edited.append(scene, {});
    edited.removeNodes(edited.subtree(0));
}

Scene sceneFrom(Imported (*read)(QByteArray, const QString&, Progress&), const QByteArray& bytes) {
    Progress progress;
    return read(bytes, Nowhere, progress).scene;
}

/// For the readers that open files themselves.
const Scratch& fuzzFolder() {
    static const Scratch scratch;
    return scratch;
}

void fuzzFile(const char* extension, const QString& path) {
    Progress progress;
    useScene(formatNamed(extension)->read(path, progress).scene);
}

void fuzzMtl(const QByteArray& bytes) {
    MtlLibrary library;
    readMtl(bytes, Nowhere, {}, library);
}

void fuzzObj(const QByteArray& bytes) {
    fuzzMtl(bytes);
    useScene(sceneFrom(readObj, bytes));
}

void fuzzGltf(const QByteArray& bytes) {
    GltfFile file(bytes, {});
    Progress progress;
    useHierarchy(readGltf(file, progress).scene);
}

void fuzzBytes(const char* extension, const QByteArray& bytes) {
    fuzzFile(extension, fuzzFolder().write("input", bytes));
}

/// A changed archive would fail its checksums. So the input is the model part, with a slicer's settings after it.
void fuzz3mf(const QByteArray& bytes) {
    const qsizetype end = bytes.contains("<config") ? bytes.indexOf("<config") : bytes.size();
    fuzzFile("3mf", writeZip(fuzzFolder(), {{"_rels/.rels", "Target='a.model'"},
                                            {"a.model", bytes.left(end)},
                                            {"Metadata/model_settings.config", bytes.mid(end)},
                                            {"Metadata/Slic3r_PE.config", bytes},
                                            {"3D/t.png", "P5 1 1 255 x"}}));
}

void fuzzZip(const QByteArray& bytes) {
    ZipFile zip(fuzzFolder().write("input.zip", bytes));
    if (!zip.names().isEmpty()) {
        const Scratch unpacked;
        zip.unpackWithWhatItNames(zip.names().front(), unpacked.path(""), Progress());
        zip.read(zip.names().back());
    }
}

/// The first two bytes give the stride and the count.
void fuzzMeshopt(const QByteArray& bytes) {
    if (bytes.size() < 2) {
        return;
    }
    const size_t stride = size_t{4} * (1 + static_cast<std::uint8_t>(bytes[0]) % 64);
    std::vector<std::uint8_t> elements(stride * 3 * static_cast<std::uint8_t>(bytes[1]));
    std::vector<std::uint8_t> packed(bytes.begin() + 1, bytes.end());
    packed[0] = VertexCodec1;
    if (!decodeVertexCodec1(packed, stride, elements)) {
        throw Error("Damaged.");
    }
    if (stride <= 8) {
        decodeColorFilter(elements, stride);
    }
}

/// The parts of Collada that do not go through Assimp.
void fuzzCollada(const QByteArray& bytes) {
    ColladaDocument document(bytes);
    triangulateHoledPolygons(document);
    addBindShapes(document);
    takeOutOrigins(document);
    takeColladaMorphs(document);
    hideColladaAnimations(document);
    for (const pugi::xml_node element : document.itemsOf("library_materials", "material")) {
        Material material;
        material.name = colladaAttribute(element, "id");
        completeColladaMaterial(document, material, {});
    }
    Imported imported;
    ColladaTargets targets;
    for (const pugi::xpath_node& found : document.root().select_nodes("//node")) {
        targets.insert(colladaAttribute(found.node(), "id"), countOf(imported.scene.nodes));
        imported.scene.nodes.emplace_back();
    }
    addColladaClips(document, targets, imported);
    useScene(imported.scene);
}

void fuzzLook(const QByteArray& bytes) {
    Project project;
    project.scene.materials.emplace_back();
    applyLookFile(project, fuzzFolder().write("input.json", bytes));
    lookToJson(project.look);
}

} // namespace

std::span<const FuzzedReader> fuzzedReaders() {
    using Bytes = const QByteArray&;
    static const std::vector<FuzzedReader> readers{
        {"obj", fuzzObj},
        {"ply", [](Bytes bytes) { useScene(sceneFrom(readPly, bytes)); }},
        {"stl", [](Bytes bytes) { useScene(sceneFrom(readStl, bytes)); }},
        {"gltf", fuzzGltf},
        {"fbx", [](Bytes bytes) { useHierarchy(sceneFrom(readFbx, bytes)); }},
        {"document", [](Bytes bytes) { useScene(readDocument(bytes).project.scene); }},
        {"3mf", fuzz3mf},
        {"zip", fuzzZip},
        {"dds", [](Bytes bytes) { DdsFile(bytes).read(); }},
        {"points", [](Bytes bytes) { fuzzBytes("xyz", bytes); }},
        {"off", [](Bytes bytes) { fuzzBytes("off", bytes); }},
        {"dxf", [](Bytes bytes) { fuzzBytes("dxf", bytes); }},
        {"amf", [](Bytes bytes) { fuzzBytes("amf", bytes); }},
        {"3ds", [](Bytes bytes) { fuzzBytes("3ds", bytes); }},
        {"meshopt", fuzzMeshopt},
        {"collada", fuzzCollada},
        {"look", fuzzLook},
    };
    return readers;
}

} // namespace facetry::test
