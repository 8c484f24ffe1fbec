#include "io/export/exporter.h"
#include "io/export/look_export.h"
#include "scene/paint/back_faces.h"
#include "scene/paint/bake.h"

namespace facetry {
namespace {

QStringList normalMapCautions(const Project& project, const ExportOptions& options) {
    QStringList names;
    for (const SceneMesh& entry : project.scene.meshes) {
        const auto bendsTwice = [&](const Part& part) {
            const Material& material = project.scene.materials[entry.materialOf(part)];
            if (!material.map(MapKind::Normal).image || !bakesPaint(project.baking(), material) ||
                !entry.paint.turnsNormals() || part.primitive != Primitive::Triangles) {
                return false;
            }
            Index corner = part.first;
            while (corner < part.first + part.count && entry.paint.at(*entry.geometry, corner) == CornerPaint()) {
                ++corner;
            }
            return corner < part.first + part.count;
        };
        if (std::ranges::any_of(entry.mesh().parts, bendsTwice)) {
            names << entry.name;
        }
    }
    if (names.isEmpty() || options.normals != ExportNormals::Baked || !options.holds().map(mapInfo(MapKind::Normal))) {
        return {};
    }
    return {
        Text::tr(
            "There is paint under a normal map. If the map was baked from a high-poly model, it bends the painted normals twice: %1")
            .arg(names.join(", "))};
}

QStringList backFaceCautions(const Project& project, const ExportOptions& options) {
    if (options.backFaces != BackFaces::Keep || options.normals != ExportNormals::Baked || !project.baking().paint ||
        !options.holds().surfaces) {
        return {};
    }
    QStringList names;
    for (const Index material : materialsWithReversedAims(project.scene)) {
        const QString& name = project.scene.materials[material].name;
        names << (name.isEmpty() ? Text::tr("Unnamed") : name);
    }
    if (names.isEmpty()) {
        return {};
    }
    return {
        Text::tr("Engines reverse aimed normals on the backs of these materials, unless the back faces are copied: %1")
            .arg(names.join(", "))};
}

} // namespace

QStringList exportCautions(const Project& project, const ExportOptions& options) {
    return normalMapCautions(project, options) + backFaceCautions(project, options) + lookCautions(project, options);
}

} // namespace facetry
