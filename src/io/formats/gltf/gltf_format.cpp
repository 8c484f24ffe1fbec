#include "base/limits.h"
#include "io/export/export_files.h"
#include "io/export/flat_scene.h"
#include "io/formats/format.h"
#include "io/formats/gltf/read/decompression.h"
#include "io/formats/gltf/read/gltf_reader.h"
#include "io/formats/gltf/write/gltf_writer.h"
#include "io/formats/stl/stl_format.h"
#include "io/support/scanner.h"
#include "io/support/worker.h"

namespace facetry {
namespace {

Likeness recogniseGlb(const FileStart& file) {
    return file.bytes.startsWith("glTF") && !isExactBinaryStl(viewOf(file.bytes), file.size) ? Likeness::Certain
                                                                                             : Likeness::None;
}

Likeness recogniseGltf(const FileStart& file) {
    const bool named = file.text.contains("\"asset\"") || file.text.contains("\"accessors\"") || file.suffix == "glb";
    return file.opening.startsWith('{') && named ? Likeness::ByText : Likeness::None;
}

template <bool Binary> Imported importGltf(const QString& path, Progress& progress) {
    GltfFile file(readFile(path), path);
    if (file.isVersion1()) {
        return importWithAssimp(path, Binary ? "glb" : "gltf", progress);
    }
    return isCompressed(file) ? importCompressedGltf(path, progress) : readGltf(file, progress);
}

template <bool Binary> void exportGltf(Scene scene, ExportFiles& files, Progress& progress) {
    GltfWriter(withoutShear(std::move(scene)), progress).write(files.model(), Binary);
}

constexpr Capacity GltfCapacity{
    .allOfGltf = true,
    .polygons = false,
    .hierarchy = true,
    .rig = true,
    .userProperties = true,
    .metalRoughness = true,
    .unlit = true,
    .tints = true,
    .pixelated = true,
    .placedMaps = true,
    .lines = true,
    .points = true,
    .uvSets = limits::UvSets,
    .colorSets = limits::UvSets,
    .map = [](const MapInfo& /*map*/) { return true; },
    .wrap = [](Wrap /*alongU*/, Wrap /*alongV*/) { return true; },
    .factor = [](float Factors::* /*member*/) { return true; },
};
constexpr FormatWriter GlbOutput{"GLB", GltfCapacity, exportGltf<true>};
constexpr FormatWriter GltfOutput{"glTF", GltfCapacity, exportGltf<false>};

} // namespace

extern const Format GlbFormat{
    .extension = "glb",
    .otherExtensions = "vrm",
    .recognise = recogniseGlb,
    .read = importGltf<true>,
    .writer = &GlbOutput,
    .unit = "m",
    .yIsUp = true,
    .richness = 8,
};

extern const Format GltfFormat{
    .extension = "gltf",
    .recognise = recogniseGltf,
    .read = importGltf<false>,
    .writer = &GltfOutput,
    .unit = "m",
    .yIsUp = true,
    .richness = 7,
};

} // namespace facetry
