#include "io/formats/obj/obj_format.h"

#include "io/export/export_files.h"
#include "io/export/flat_scene.h"

#include <QRegularExpression>

namespace facetry {
namespace {

Likeness recogniseObj(const FileStart& file) {
    const bool objWord = QStringList{"v", "vt", "vn", "o", "g", "s", "f", "mtllib", "usemtl"}.contains(file.firstWord);
    // Other formats also have lines that start with v, f or s.
    return objWord && file.suffix != "nff" && file.suffix != "enff" ? Likeness::ByText : Likeness::None;
}

/// Gives objects and materials names that every reader takes whole and tells apart. Returns those that it changed.
QStringList renameForObj(Scene& scene) {
    // These would end the name or change the line.
    static const QRegularExpression unsafe(R"([\x00-\x1f\x7f#\\\x{2028}\x{2029}])");
    QStringList changed;
    const auto rename = [&](UniqueNames& names, QString& name, const QString& fallback, QChar space) {
        const QString plain = QString(name).replace(unsafe, "_").simplified().replace(' ', space);
        const QString old = std::exchange(name, names.take(plain.isEmpty() ? fallback : plain));
        if (old != name && !old.isEmpty()) {
            changed << old;
        }
    };
    UniqueNames objects(Qt::CaseInsensitive);
    for (Node& node : scene.nodes) {
        if (node.mesh != NoIndex) {
            rename(objects, node.name, "Node", ' ');
        }
    }
    UniqueNames materials(Qt::CaseInsensitive);
    for (Material& material : scene.materials) {
        rename(materials, material.name, "Material", '_');
    }
    return changed;
}

void exportObj(Scene scene, ExportFiles& files, Progress& progress) {
    renameForObj(scene);
    scene = splitIntoParts(scene);
    writeObj(scene, files.addLibrary(writeMtl(scene, files)), files.model(), progress);
}

QStringList objLosses(const Scene& scene) {
    Scene renamed = scene;
    return renamingLosses(renameForObj(renamed));
}

constexpr FormatWriter ObjOutput{
    .title = "OBJ + MTL",
    .holds = {.metalRoughness = true,
              .unlit = true,
              .tints = true,
              .vertexAlpha = false,
              .lines = true,
              .points = true,
              .map = [](const MapInfo& map) { return map.isPhong() || map.kind == MapKind::MetalRoughness; },
              .wrap = [](Wrap alongU, Wrap alongV) { return alongU == alongV && alongU != Wrap::Mirror; },
              .factor =
                  [](float Factors::*member) {
                      return member == &Factors::normalScale || member == &Factors::clearcoat ||
                             member == &Factors::clearcoatRoughness;
                  }},
    .write = exportObj,
    .ownLosses = objLosses,
};

} // namespace

extern const Format ObjFormat{
    .extension = "obj",
    .recognise = recogniseObj,
    .read = [](const QString& path, Progress& progress) { return readObj(readFile(path), path, progress); },
    .writer = &ObjOutput,
    .richness = 4,
};

} // namespace facetry
