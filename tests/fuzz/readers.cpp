#include "io/readers.h"
#include "io/document/document_format.h"
#include "io/obj/mtl_reader.h"

#include <cstdlib>

/// A reader may refuse any input with an Error, but what it accepts must be whole.
// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer names it.
extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size) {
    using namespace facetry;
    constexpr std::string_view Reader = FUZZED_READER;
    const QByteArray bytes(data, static_cast<qsizetype>(size));
    const QString nowhere = "/nonexistent/model";
    Progress progress;
    try {
        const auto read = Reader == "obj" ? readObj : readPly;
        const Scene scene = Reader == "document" ? readDocument(bytes).project.scene
                                                 : (Reader == "stl" ? readStl : read)(bytes, nowhere, progress).scene;
        for (const SceneMesh& entry : scene.meshes) {
            if (!isWellFormed(entry.mesh())) {
                std::abort();
            }
            entry.geometry->softNormals();
        }
        if (Reader == "obj") {
            MtlLibrary library;
            readMtl(bytes, nowhere, library);
        }
    } catch (const Error&) {
        return 0;
    }
    return 0;
}
