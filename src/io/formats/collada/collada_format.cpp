#include "base/limits.h"
#include "io/export/export_files.h"
#include "io/export/flat_scene.h"
#include "io/formats/collada/collada_writer.h"
#include "io/images/map_converter.h"

namespace facetry {
namespace {

Likeness recogniseCollada(const FileStart& file) {
    return file.opening.startsWith('<') && file.text.contains("<COLLADA") ? Likeness::ByText : Likeness::None;
}

void exportDae(Scene scene, ExportFiles& files, Progress& progress) {
    scene = withoutShear(splitIntoParts(scene));
    MapConverter converter;
    for (Material& material : scene.materials) {
        // A map takes the place of its value.
        if (Texture& map = material.map(MapKind::Specular); map.usable() && material.specular < 1) {
            map = converter.greyMap(map, 0, material.specular, {});
        }
    }
    files.addTextures(scene);
    writeCollada(scene, files.model(), progress);
}

constexpr FormatWriter ColladaOutput{
    .title = "DAE (Collada)",
    .holds = {.hierarchy = true,
              .unlit = true,
              .pixelated = true,
              .lines = true,
              .uvSets = limits::UvSets,
              .map = [](const MapInfo& map) { return map.isPhong() && map.kind != MapKind::Gloss; },
              .wrap = [](Wrap /*alongU*/, Wrap /*alongV*/) { return true; }},
    .write = exportDae,
};

} // namespace

extern const Format ColladaFormat{
    .extension = "dae",
    .recognise = recogniseCollada,
    .writer = &ColladaOutput,
    .unit = "m",
    .yIsUp = true,
    .richness = 5,
};

} // namespace facetry
