#include "io/formats/ply/ply_format.h"

#include "base/limits.h"
#include "io/export/export_files.h"
#include "io/export/flat_scene.h"
#include "io/formats/stl/stl_format.h"
#include "io/support/scanner.h"
#include "io/support/text_decoding.h"

namespace facetry {
namespace {

Likeness recognisePly(const FileStart& file) {
    // A binary one starts as text too.
    const QByteArray header = cleanText(file.bytes);
    Scanner scanner(viewOf(header));
    const bool signs = scanner.findWord() && isWord(scanner.word(), "ply") && scanner.atLineEnd();
    return signs && !isExactBinaryStl(viewOf(file.bytes), file.size) ? Likeness::Certain : Likeness::None;
}

void exportPly(Scene scene, ExportFiles& files, Progress& progress) {
    scene = splitIntoParts(scene);
    if (diffuseImages(scene).size() > 1) {
        std::ranges::for_each(scene.materials,
                              [](Material& material) { material.map(MapKind::Diffuse).image.reset(); });
    }
    files.addTextures(scene);
    writePly(scene, files.options().chosenWeights() != ExportWeights::Red, files.model(), progress);
}

QStringList plyLosses(const Scene& scene) {
    QStringList losses;
    const auto hasMore = [](const Material& material) {
        return !material.name.isEmpty() || material.specular != Material().specular ||
               material.gloss != Material().gloss;
    };
    if (scene.materials.size() > 1 || std::ranges::any_of(scene.materials, hasMore)) {
        losses << Text::tr(
            "PLY has no materials: their colours become vertex colours, and their names and highlights are left out.");
    }
    const auto isBare = [](const Material& material) { return !material.map(MapKind::Diffuse).usable(); };
    if (const qsizetype textures = diffuseImages(scene).size(); textures > 1) {
        losses << Text::tr("PLY holds one texture at most, so the textures are left out.");
    } else if (textures == 1 && std::ranges::any_of(scene.materials, isBare)) {
        losses << Text::tr("PLY has one texture for all faces, so it also covers those that had none.");
    }
    return losses;
}

constexpr FormatWriter PlyOutput{
    .title = "PLY",
    .holds = {.materials = false,
              .tints = true,
              .lines = true,
              .points = true,
              .uvSets = limits::UvSets,
              .map = [](const MapInfo& map) { return map.kind == MapKind::Diffuse; }},
    .write = exportPly,
    .ownLosses = plyLosses,
};

} // namespace

extern const Format PlyFormat{
    .extension = "ply",
    .recognise = recognisePly,
    .read = [](const QString& path, Progress& progress) { return readPly(readFile(path), path, progress); },
    .writer = &PlyOutput,
    .richness = 2,
};

} // namespace facetry
