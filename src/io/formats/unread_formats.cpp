#include "io/formats/unread_formats.h"

#include "base/text.h"

#include <QStringList>

#include <array>

namespace facetry {
namespace {

struct UnreadFormat {
    const char* name;
    const char* suffixes;
    const char* instead;
};

constexpr std::array UnreadFormats{UnreadFormat{"USD", "usd usda usdc usdz", "GLB, FBX"},
                                   UnreadFormat{"STEP", "step stp", "3MF, STL"},
                                   UnreadFormat{"IGES", "iges igs", "3MF, STL"},
                                   UnreadFormat{"VRML", "wrl wrz vrml x3dv", "GLB, OBJ"},
                                   UnreadFormat{"DWG", "dwg", "DXF, FBX"},
                                   UnreadFormat{"SolidWorks", "sldprt sldasm", "3MF, STL"},
                                   UnreadFormat{"Fusion", "f3d f3z", "3MF, STL"},
                                   UnreadFormat{"FreeCAD", "fcstd", "3MF, STL"},
                                   UnreadFormat{"ZBrush", "ztl zpr", "FBX, OBJ"},
                                   UnreadFormat{"LAS", "las laz", "PLY, XYZ"},
                                   UnreadFormat{"E57", "e57", "PLY, XYZ"},
                                   UnreadFormat{"MagicaVoxel", "vox", "OBJ, PLY"},
                                   UnreadFormat{"Blender", "blend", "GLB"},
                                   UnreadFormat{"3ds Max", "max", "FBX"},
                                   UnreadFormat{"Maya", "ma mb", "FBX"},
                                   UnreadFormat{"Cinema 4D", "c4d", "FBX, GLB"},
                                   UnreadFormat{"SketchUp", "skp", "Collada, GLB"},
                                   UnreadFormat{"Alembic", "abc", "GLB, FBX"},
                                   UnreadFormat{"Rhino", "3dm", "OBJ, GLB"},
                                   UnreadFormat{"Blockbench", "bbmodel", "glTF, OBJ"}};

QString suffixByContent(const QByteArray& start, const QString& suffix) {
    for (const auto& [signature, known] :
         {std::pair("PXR-USDC", "usd"), std::pair("#usda", "usd"), std::pair("VOX ", "vox"), std::pair("#VRML", "wrl"),
          std::pair("#X3D", "wrl"), std::pair("AC10", "dwg"), std::pair("LASF", "las"), std::pair("ASTM-E57", "e57")}) {
        if (start.startsWith(signature)) {
            return known;
        }
    }
    // Assimp reads IFC, which is written as STEP, and the files of Blender before 2.80.
    if (start.startsWith("ISO-10303")) {
        return start.contains("'IFC") ? QString() : "step";
    }
    if (start.startsWith("BLENDER")) {
        return (start[7] == '-' || start[7] == '_') && start.mid(9, 3).toInt() < 280 ? QString() : "blend";
    }
    return suffix == "blend" && start.startsWith("\x1f\x8b") ? QString() : suffix;
}

} // namespace

QString adviceOnUnreadFormat(const QByteArray& start, const QString& suffix) {
    const QString known = suffixByContent(start.leftJustified(16), suffix);
    for (const UnreadFormat& format : UnreadFormats) {
        if (QString(format.suffixes).split(' ').contains(known)) {
            return Text::tr("It is a %1 file, which Facetry does not read. Export it as one of these: %2")
                .arg(format.name, format.instead);
        }
    }
    return {};
}

} // namespace facetry
