#include "io/export_scene.h"
#include "io/flat_scene.h"
#include "io/gltf/gltf_materials.h"
#include "scene/bake.h"
#include "scene/json_paths.h"
#include "scene/limits.h"
#include "scene/measure.h"
#include "scene/references.h"

namespace facetry {
namespace {

/// Each function unpacks one of the scene's types whole. So a new member does not compile until someone has
/// decided what each format does with it.
class LossList {
public:
    LossList(const Project& project, const ExportOptions& options)
        : m_project(project), m_options(options), m_format(options.format), m_gltf(options.isGltf()) {}

    QStringList list() {
        addScene(m_project.scene);
        addLook(m_project.look);
        noteNames(m_attributes, Text::tr("This vertex data is left out: %1"));
        noteNames(m_editedAway, Text::tr("An edit removed this vertex data: %1"));
        m_sentences.removeDuplicates();
        return m_sentences;
    }

private:
    bool is(ExportFormat format) const { return m_format == format; }

    void note(bool applies, const QString& sentence) {
        if (applies) {
            m_sentences << sentence;
        }
    }

    void noteNames(QStringList names, const QString& sentence) {
        names.removeDuplicates();
        names.sort();
        note(!names.isEmpty(), sentence.arg(names.join(", ")));
    }

    /// Whatever only glTF holds.
    void noteCarried(bool present, bool leftOutBefore, const QString& sentence) {
        note(leftOutBefore || (present && !m_gltf), sentence);
    }

    void addScene(const Scene& scene) {
        const auto& [nodes, meshes, materials, skins, clips, stages, stage, fileLights, kept, leftOut] = scene;
        const auto& [animation, skinning, morphTargets, cameras, otherMaps, lostClips, imported, renumbered] = leftOut;
        const bool morphs =
            std::ranges::any_of(meshes, [](const SceneMesh& entry) { return entry.mesh().morphTargets > 0; });
        const bool still = !canHoldRig(m_format);
        noteCarried(still && !clips.empty(), animation, Text::tr("The source file's animation is left out."));
        noteCarried(still && !skins.empty(), skinning,
                    Text::tr("The source file's skinning is left out: the model stands in its rest pose."));
        noteCarried(still && morphs, morphTargets, Text::tr("The source file's morph targets are left out."));
        noteCarried(!kept.cameras.empty() || !kept.lights.empty(),
                    cameras || (!fileLights.empty() && kept.lights.empty()),
                    Text::tr("The source file's cameras and lights are left out."));
        noteCarried(stages.size() > 1, false, Text::tr("Only the scene that is shown is written."));
        note(otherMaps, Text::tr("The source file's normal, height and occlusion maps are left out."));
        noteNames(imported, Text::tr("These parts of an imported file are left out: %1"));
        note(!std::ranges::all_of(nodes, &Node::visible), Text::tr("Hidden nodes are left out."));
        note((is(ExportFormat::Stl) || is(ExportFormat::Ply) || is(ExportFormat::Obj)) && scene.placements().size() > 1,
             Text::tr("The hierarchy is flattened, and instances become copies."));
        note(is(ExportFormat::Stl), Text::tr("STL holds only the shape: no baked normals, colours or textures."));
        if (m_gltf) {
            addEdits(scene);
        } else {
            addKept(scene);
        }
        std::ranges::for_each(meshes, std::bind_front(&LossList::addMesh, this));
        if (!is(ExportFormat::Stl)) {
            std::ranges::for_each(materials, std::bind_front(&LossList::addMaterial, this));
            addPlyMaterials(scene);
        }
    }

    void addEdits(const Scene& scene) {
        Scene part = partToExport(scene, m_format);
        storeMaterialEdits(part);
        noteNames(part.leftOut.clips, Text::tr("These clips have nothing left to move, and are left out: %1"));
        if (part.leftOut.renumbered) {
            QStringList unknown = extensionsIn(part).values();
            unknown.removeIf(isKnownExtension);
            noteNames(
                unknown,
                Text::tr("These extensions are kept as they were, and may refer to things that edits have moved: %1"));
        }
    }

    void addKept(Scene scene) {
        QStringList names = extensionsIn(scene).values();
        // These become plain nodes, UVs and images, or have a sentence of their own.
        names.removeIf([](const QString& name) {
            return QStringList{"EXT_mesh_gpu_instancing", "KHR_texture_transform", "EXT_texture_webp",
                               "KHR_lights_punctual"}
                .contains(name);
        });
        forEachKept(scene, [&](const Item& owner, QJsonObject json) {
            setValueAt(json, HighlightPath, QJsonValue::Undefined);
            if (is(ExportFormat::Fbx)) {
                // They become user properties and the names of blend shapes.
                setValueAt(json,
                           owner.kind == Kind::Node && json.value("extras").isObject() ? u"extras"
                                                                                       : u"extras/targetNames",
                           QJsonValue::Undefined);
            }
            if (const QJsonValue extras = json.value("extras"); !extras.isUndefined() && extras != QJsonObject()) {
                names << "extras";
            }
        });
        if (valueAt(scene.kept.root, u"asset/copyright").isString()) {
            names << "copyright";
        }
        noteNames(names, Text::tr("This data of the source is left out: %1"));
    }

    void addMesh(const SceneMesh& entry) {
        const auto& [name, geometry, paint, materialSlots, morphWeights, kept] = entry;
        const auto& [positions, attributes, morphTargets, missingNormals, srgb, triangles, loose, parts, corners,
                     cornerStarts] = geometry->mesh();
        for (const auto& [key, values] : attributes.all()) {
            if (!canHold(m_format, key) && !isRigging(key) && !is(ExportFormat::Stl)) {
                m_attributes << QString::fromStdString(key.name());
            }
        }
        for (const Part& part : parts) {
            note(!canHold(m_format, part.primitive), part.primitive == Primitive::Points
                                                         ? Text::tr("Points are left out.")
                                                         : Text::tr("Lines are left out."));
            for (const auto& [key, format] : materialSlots[part.slot].layout) {
                // The export has positions and normals in any case.
                if (!attributes.has(key) && key.meaning != Meaning::Position && key.meaning != Meaning::Normal) {
                    m_editedAway << QString::fromStdString(key.name());
                }
            }
        }
        note((is(ExportFormat::Stl) || m_gltf) && !cornerStarts.empty(),
             Text::tr("Quads and n-gons become triangles."));
        addWeights(entry);
    }

    void addWeights(const SceneMesh& entry) {
        const ExportWeights place = m_options.chosenWeights();
        const bool wanted = m_options.weights != ExportWeights::None && (!entry.paint.fresh() || m_options.weights);
        note(wanted && place == ExportWeights::None,
             Text::tr("This format has no such place for the raw weights, so they are left out."));
        if (getsWeights(m_project, entry, m_options)) {
            note(place == ExportWeights::Uv && entry.mesh().uvSetCount() >= limits::UvSets &&
                     weightsUvSet(m_project.scene, entry) >= limits::UvSets,
                 Text::tr("A mesh has no free UV set, so its raw weights are left out."));
            note(place == ExportWeights::Red && !entry.mesh().colors().empty(),
                 Text::tr("The weights replace the red of the vertex colours."));
        }
    }

    void addMaterial(const Material& material) {
        const auto& [name, color, emissive, specular, gloss, opacity, alphaMode, alphaCutoff, maps, mode, blend, model,
                     metallic, roughness, factors, doubleSided, kept, lineage] = material;
        noteCarried(model != MaterialModel::Phong && !is(ExportFormat::Fbx), false,
                    Text::tr("Metal and roughness become specular and gloss."));
        noteCarried(!doubleSided, false, Text::tr("This format cannot say that a face is single-sided."));
        note(is(ExportFormat::Dae) && material.map(MapKind::Diffuse).usable() && color != glm::vec3(1),
             Text::tr("Collada cannot tint a texture, so the colour of textured materials is left out."));
        note(is(ExportFormat::Fbx) && material.map(MapKind::Diffuse).usable() && color != glm::vec3(1),
             Text::tr("In FBX a texture replaces the colour, so other programs will not tint it."));
        note(is(ExportFormat::Fbx) && material.map(MapKind::MetalRoughness).usable(),
             Text::tr("A metal and roughness map becomes a specular and a gloss map."));
        for (const MapInfo& map : AllMaps) {
            addMap(material, map);
        }
    }

    void addMap(const Material& material, const MapInfo& map) {
        const Texture& texture = material.map(map.kind);
        if (!texture.image || (m_gltf && texture.channels != Channels::Own)) {
            return;
        }
        if (!texture.usable()) {
            const bool carried = m_gltf && texture.image->kept;
            note(!carried, Text::tr("Missing textures are left out."));
            note(carried && texture.image->encoded.isEmpty(),
                 Text::tr("Missing textures keep their file names, but are not in the export."));
            return;
        }
        const bool converted = map.kind == MapKind::MetalRoughness || map.kind == MapKind::SpecularGlossiness;
        const bool ownGloss = m_gltf && map.kind == MapKind::Gloss;
        const bool hasNoPlace = m_gltf && map.gltfPath == nullptr;
        const bool held =
            canHold(m_format, map) && !(hasNoPlace && material.model == MaterialModel::SpecularGlossiness);
        note(!held && !converted, Text::tr("%1 are left out.").arg(map.title()));
        note(ownGloss && material.map(MapKind::MetalRoughness).usable(),
             Text::tr("A gloss map takes the place of a metal and roughness map."));
    }

    void addPlyMaterials(const Scene& scene) {
        if (!is(ExportFormat::Ply)) {
            return;
        }
        note(scene.materials.size() > 1, Text::tr("PLY has no materials: their colours become vertex colours."));
        note(scene.materials.size() == 1 && !scene.materials[0].name.isEmpty(),
             Text::tr("PLY has no materials: the colour, specular and gloss are left out."));
        note(diffuseImages(scene).size() > 1, Text::tr("PLY holds one texture at most, so the textures are left out."));
    }

    void addLook(const Look& look) {
        const Scene& scene = m_project.scene;
        const auto anyIn = [&](Mode mode) {
            return std::ranges::any_of(scene.materials,
                                       [&](const Material& material) { return look.modeOf(material) == mode; });
        };
        note(anyIn(Mode::Neon) || look.wire.overlay, Text::tr("Neon and wire lines need a shader, and are left out."));
        note(anyIn(Mode::Toon) || anyIn(Mode::Matcap),
             Text::tr("Toon and matcap shading need a shader, and are left out."));
        const bool painted =
            std::ranges::any_of(scene.meshes, [](const SceneMesh& entry) { return !entry.paint.fresh(); });
        const bool baked =
            std::ranges::any_of(scene.materials, [&](const Material& material) { return bakesPaint(look, material); });
        note(painted && !baked && !is(ExportFormat::Stl) && m_options.normals == ExportNormals::Baked,
             look.paint ? Text::tr("The paint is not baked, because the mode is a flat one.")
                        : Text::tr("The paint is not baked, because it is switched off."));
    }

    const Project& m_project;
    const ExportOptions& m_options;
    ExportFormat m_format;
    bool m_gltf;
    QStringList m_sentences;
    QStringList m_attributes;
    QStringList m_editedAway;
};

} // namespace

QStringList exportLosses(const Project& project, const ExportOptions& options) {
    return LossList(project, options).list();
}

QStringList exportCautions(const Project& project, const ExportOptions& options) {
    QStringList names;
    for (const SceneMesh& entry : project.scene.meshes) {
        const auto bendsTwice = [&](const Part& part) {
            const Material& material = project.scene.materials[entry.materialOf(part)];
            if (!material.map(MapKind::Normal).image || !bakesPaint(project.look, material) || entry.paint.fresh() ||
                part.primitive != Primitive::Triangles) {
                return false;
            }
            Index corner = part.first;
            while (corner < part.first + part.count && entry.paint.at(*entry.geometry, corner) == Amounts()) {
                ++corner;
            }
            return corner < part.first + part.count;
        };
        if (std::ranges::any_of(entry.mesh().parts, bendsTwice)) {
            names << entry.name;
        }
    }
    if (names.isEmpty() || options.normals != ExportNormals::Baked ||
        !canHold(options.format, mapInfo(MapKind::Normal))) {
        return {};
    }
    return {
        Text::tr(
            "There is paint under a normal map. If the map was baked from a high-poly model, it bends the painted normals twice: %1")
            .arg(names.join(", "))};
}

} // namespace facetry
