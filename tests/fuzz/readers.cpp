#include "io/document/document_format.h"
#include "io/formats/fbx/fbx_format.h"
#include "io/formats/gltf/read/gltf_reader.h"
#include "io/formats/obj/mtl_reader.h"
#include "io/formats/obj/obj_format.h"
#include "io/formats/ply/ply_format.h"
#include "io/formats/stl/stl_format.h"
#include "scene/animation/pose.h"

#include <QBuffer>

namespace facetry {
namespace {

constexpr std::string_view Reader = FUZZED_READER;
constexpr auto Nowhere = "/nonexistent/model";

Scene readScene(const QByteArray& bytes) {
    Progress progress;
    if (Reader == "document") {
        return readDocument(bytes).project.scene;
    }
    if (Reader == "gltf") {
        GltfFile file(bytes, {});
        return readGltf(file, progress).scene;
    }
    if (Reader == "fbx") {
        return readFbx(bytes, Nowhere, progress).scene;
    }
    if (Reader == "obj") {
        return readObj(bytes, Nowhere, progress).scene;
    }
    return (Reader == "stl" ? readStl : readPly)(bytes, Nowhere, progress).scene;
}

/// What was accepted must be whole, and fit to pose and to save.
void use(const Scene& scene) {
    for (const SceneMesh& entry : scene.meshes) {
        if (!isWellFormed(entry.mesh())) {
            std::abort();
        }
        entry.geometry->softNormals();
    }
    for (const Clip& clip : scene.clips) {
        pose(scene, clip, clip.seconds() / 2).placements();
    }
    if (Reader == "gltf" || Reader == "fbx") {
        QBuffer document;
        document.open(QIODevice::WriteOnly);
        Progress progress;
        writeDocument({scene, {}}, document, progress);
        Scene edited = scene;
        edited.append(scene, {});
        edited.removeNodes(edited.subtree(0));
    }
}

} // namespace
} // namespace facetry

/// A reader may refuse any input with an Error, but must not crash.
// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer names it.
extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size) {
    using namespace facetry;
    const QByteArray bytes(data, static_cast<qsizetype>(size));
    try {
        use(readScene(bytes));
        if (Reader == "obj") {
            MtlLibrary library;
            readMtl(bytes, Nowhere, library);
        }
    } catch (const Error&) {
        return 0;
    }
    return 0;
}
