#include "io/formats/fbx/fbx_format.h"

#include "base/limits.h"
#include "io/export/export_files.h"
#include "io/export/flat_scene.h"

namespace facetry {
namespace {

Likeness recogniseFbx(const FileStart& file) {
    if (file.bytes.startsWith("Kaydara FBX Binary")) {
        return Likeness::Certain;
    }
    const bool named = file.opening.startsWith("; fbx") || file.text.contains("FBXHeaderExtension");
    return named && !file.opening.startsWith('<') ? Likeness::ByText : Likeness::None;
}

QStringList fbxLosses(const Scene& scene) {
    QStringList renamed;
    const QStringList takes = fbxTakeNames(scene.clips);
    for (qsizetype clip = 0; clip < takes.size(); ++clip) {
        if (const QString& name = scene.clips[clip].name; !name.isEmpty() && name != takes[clip]) {
            renamed << name;
        }
    }
    return renamingLosses(renamed);
}

bool fbxHoldsFactor(float Factors::*member) {
    return member != &Factors::occlusionStrength && member != &Factors::transmission;
}

constexpr FormatWriter FbxOutput{
    .title = "FBX",
    .holds = {.hierarchy = true,
              .rig = true,
              .userProperties = true,
              .metalRoughness = true,
              .placedMaps = true,
              .uvSets = limits::UvSets,
              .colorSets = limits::UvSets,
              .map = [](const MapInfo& map) { return map.isPhong() || map.kind == MapKind::MetalRoughness; },
              .wrap = [](Wrap alongU, Wrap alongV) { return alongU != Wrap::Mirror && alongV != Wrap::Mirror; },
              .factor = fbxHoldsFactor},
    .write = writeFbx,
    .ownLosses = fbxLosses,
};

} // namespace

extern const Format FbxFormat{
    .extension = "fbx",
    .recognise = recogniseFbx,
    .read = [](const QString& path, Progress& progress) { return readFbx(readFile(path), path, progress); },
    .writer = &FbxOutput,
    .unit = "m",
    .yIsUp = true,
    .richness = 6,
};

} // namespace facetry
