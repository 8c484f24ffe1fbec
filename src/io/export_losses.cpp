#include "io/export_scene.h"
#include "io/exporter.h"
#include "scene/limits.h"
#include "scene/measure.h"

namespace facetry {

QStringList exportLosses(const Project& project, const ExportOptions& options) {
    const Scene& scene = project.scene;
    const ExportFormat format = options.format;
    const bool stl = format == ExportFormat::Stl;
    const bool ply = format == ExportFormat::Ply;
    const auto anyMesh = [&](const auto& test) { return std::ranges::any_of(scene.meshes, test); };
    const auto anyMaterial = [&](const auto& test) { return std::ranges::any_of(scene.materials, test); };
    const auto anyMap = [&](MapKind kind) {
        return anyMaterial([kind](const Material& m) { return m.map(kind).usable(); });
    };
    const auto anyPart = [&](Primitive primitive) {
        return !canHold(format, primitive) && anyMesh([&](const SceneMesh& entry) {
            return std::ranges::count(entry.mesh().parts, primitive, &Part::primitive) > 0;
        });
    };
    QStringList losses;
    const auto note = [&](bool applies, const QString& sentence) {
        if (applies) {
            losses << sentence;
        }
    };

    note(scene.leftOut.animation, Text::tr("The source file's animation is left out."));
    note(scene.leftOut.skinning,
         Text::tr("The source file's skinning is left out: the model stands in its rest pose."));
    note(scene.leftOut.morphTargets, Text::tr("The source file's morph targets are left out."));
    note(scene.leftOut.cameras || !scene.fileLights.empty(),
         Text::tr("The source file's cameras and lights are left out."));
    note(scene.leftOut.otherMaps, Text::tr("The source file's normal, height and occlusion maps are left out."));
    note(scene.placements().size() != scene.placements(Include::All).size(), Text::tr("Hidden nodes are left out."));
    note(std::ranges::any_of(imagesOf(scene), [](const ImagePtr& image) { return !image->found(); }),
         Text::tr("Missing textures are left out."));
    note(anyMaterial([&](const Material& m) { return project.look.modeOf(m) == Mode::Neon; }) ||
             project.look.wire.overlay,
         Text::tr("Neon and wire lines need a shader, and are left out."));

    const bool painted = anyMesh([](const SceneMesh& entry) { return !entry.weights.fresh(); });
    const bool blended = anyMaterial([&](const Material& m) { return project.look.modeOf(m) == Mode::Blended; });
    note(painted && !blended && !stl && options.normals == ExportNormals::Baked,
         Text::tr("The painted weights are not baked, because the mode is not Blended."));
    const ExportWeights weights = options.chosenWeights();
    note(weights == ExportWeights::None && options.weights != ExportWeights::None && (painted || options.weights),
         Text::tr("This format has no such place for the raw weights, so they are left out."));
    note(weights == ExportWeights::Uv &&
             anyMesh([&](const SceneMesh& entry) { return entry.mesh().uvSets.size() >= limits::UvSets; }),
         Text::tr("A mesh has no free UV set, so its raw weights are left out."));
    note(weights == ExportWeights::Red && anyMesh([](const SceneMesh& entry) { return !entry.mesh().colors.empty(); }),
         Text::tr("The weights replace the red of the vertex colours."));

    note(anyPart(Primitive::Points), Text::tr("Points are left out."));
    note(anyPart(Primitive::Lines), Text::tr("Lines are left out."));
    note((stl || options.isGltf()) && anyMesh([](const SceneMesh& entry) { return entry.mesh().hasPolygons(); }),
         Text::tr("Quads and n-gons become triangles."));
    note((stl || ply || format == ExportFormat::Obj) && scene.placements().size() > 1,
         Text::tr("The hierarchy is flattened, and instances become copies."));
    note(stl, Text::tr("STL holds only the shape: no baked normals, colours or textures."));
    note(ply && scene.materials.size() > 1, Text::tr("PLY has no materials: their colours become vertex colours."));
    note(ply && scene.materials.size() == 1 && !scene.materials[0].name.isEmpty(),
         Text::tr("PLY has no materials: the colour, specular and gloss are left out."));
    note(ply && diffuseImages(scene).size() > 1,
         Text::tr("PLY holds one texture at most, so the textures are left out."));
    note(format == ExportFormat::Obj && anyMesh([](const SceneMesh& entry) { return entry.mesh().uvSets.size() > 1; }),
         Text::tr("UV sets after the first are left out."));
    note((options.isGltf() || ply) && anyMap(MapKind::Specular), Text::tr("Specular maps are left out."));
    note((format == ExportFormat::Dae || ply) && anyMap(MapKind::Gloss), Text::tr("Gloss maps are left out."));
    note(format == ExportFormat::Dae &&
             anyMaterial([](const Material& m) { return m.map(MapKind::Diffuse).usable() && m.color != glm::vec3(1); }),
         Text::tr("Collada cannot tint a texture, so the colour of textured materials is left out."));
    return losses;
}

} // namespace facetry
