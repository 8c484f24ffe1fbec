#include "base/json_paths.h"
#include "base/limits.h"
#include "io/export/export_scene.h"
#include "io/export/look_export.h"
#include "io/export/material_losses.h"
#include "io/formats/gltf/gltf_materials.h"
#include "io/images/textures.h"
#include "scene/model/measure.h"
#include "scene/model/references.h"
#include "scene/paint/back_faces.h"
#include "scene/paint/bake.h"
#include "scene/paint/mode_to_paint.h"

namespace facetry {
namespace {

/// Whether its alpha is of a kind that a reader does not take for a cut-out by itself.
bool needsBlending(const Material& material) {
    const Texture& diffuse = material.map(MapKind::Diffuse);
    if (!material.translucent() || material.opacity < 1 || !diffuse.usable()) {
        return material.translucent() && material.opacity < 1;
    }
    const AlphaUse use(*diffuse.image);
    return !use.isSolid() && !use.isCutOut();
}

/// Each function unpacks one of the scene's types whole. So a new member does not compile until someone has
/// decided what each format does with it.
class LossList {
public:
    LossList(const Project& project, const ExportOptions& options)
        : m_project(project), m_options(options), m_holds(options.holds()), m_gltf(options.isGltf()) {}

    QStringList list() {
        addScene(m_project.scene);
        addLook();
        noteNames(m_sourceData, Text::tr("This data of the source is left out: %1"));
        noteNames(m_attributes, Text::tr("This vertex data is left out: %1"));
        noteNames(m_editedAway, Text::tr("An edit removed this vertex data: %1"));
        m_sentences.removeDuplicates();
        return m_sentences;
    }

private:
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
        const bool still = !m_holds.rig;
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
        const auto isWritten = [this](const Node& node) { return m_gltf ? node.visible : node.isShown(); };
        note(!std::ranges::all_of(nodes, isWritten), Text::tr("Hidden nodes are left out."));
        note(!m_holds.hierarchy && scene.placements().size() > 1,
             Text::tr("The hierarchy is flattened, and instances become copies."));
        note(!m_holds.surfaces, Text::tr("%1 holds only the shape: no baked normals, colours or textures.")
                                    .arg(m_options.format->writer->title));
        if (m_gltf) {
            addEdits(scene);
        } else {
            addKept(scene);
        }
        std::ranges::for_each(meshes, std::bind_front(&LossList::addMesh, this));
        if (m_holds.surfaces) {
            std::ranges::for_each(materials, std::bind_front(&LossList::addMaterial, this));
            note(!m_gltf && !backFaceMaterials(scene, m_options.backFaces).empty(),
                 Text::tr("This format cannot say that a face is single-sided."));
        }
        m_sentences << m_options.format->writer->ownLosses(scene);
    }

    void addEdits(const Scene& scene) {
        Scene part = partToExport(scene, m_holds);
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
                               "KHR_lights_punctual", "KHR_node_visibility"}
                       .contains(name) ||
                   isMaterialValueExtension(name);
        });
        forEachKept(scene, [&](const Item& owner, QJsonObject json) {
            setValueAt(json, HighlightPath, QJsonValue::Undefined);
            if (m_holds.userProperties) {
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
        m_sourceData << names;
    }

    void addMesh(const SceneMesh& entry) {
        const auto& [name, geometry, paint, materialSlots, morphWeights, kept, original] = entry;
        const auto& [positions, attributes, morphTargets, missingNormals, srgb, triangles, loose, parts, corners,
                     cornerStarts] = geometry->mesh();
        for (const auto& [key, values] : attributes.all()) {
            if (!m_holds(key) && !isRigging(key) && m_holds.surfaces) {
                m_attributes << QString::fromStdString(key.name());
            }
        }
        for (const Part& part : parts) {
            note(!m_holds(part.primitive), part.primitive == Primitive::Points ? Text::tr("Points are left out.")
                                                                               : Text::tr("Lines are left out."));
            addVertexAlpha(geometry->mesh(), part, m_project.scene.materials[entry.materialOf(part)]);
            for (const auto& [key, format] : materialSlots[part.slot].layout) {
                // The export has positions and normals in any case.
                if (!attributes.has(key) && key.meaning != Meaning::Position && key.meaning != Meaning::Normal) {
                    m_editedAway << QString::fromStdString(key.name());
                }
            }
        }
        note(!m_holds.polygons && !cornerStarts.empty(), Text::tr("Quads and n-gons become triangles."));
        addWeights(entry);
    }

    void addWeights(const SceneMesh& entry) {
        const ExportWeights place = m_options.chosenWeights();
        const bool wanted =
            m_options.weights != ExportWeights::None && (!entry.paint.weights().empty() || m_options.weights);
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
        const MaterialLosses losses = materialLosses(material, m_holds);
        m_sentences << losses.sentences;
        m_sourceData << losses.values;
    }

    void addVertexAlpha(const Mesh& mesh, const Part& part, const Material& material) {
        if (m_gltf || !m_holds.surfaces) {
            return;
        }
        const std::span<const glm::vec4> colors = mesh.colors();
        const bool hasAlpha = !colors.empty() && std::ranges::any_of(mesh.indices(part), [&](Index vertex) {
            return colors[vertex].a < 1;
        });
        note(hasAlpha && !m_holds.vertexAlpha, Text::tr("The alpha of vertex colours is left out."));
        const bool shows = material.alphaMode != AlphaMode::Opaque && material.opacity == 1;
        note(m_holds.vertexAlpha && ((hasAlpha && shows) || (!m_holds.materials && needsBlending(material))),
             Text::tr("Alpha is written, but this format cannot say that it makes faces transparent."));
    }

    void addLook() {
        const Scene& scene = m_project.scene;
        m_sentences << lookLosses(m_project, m_options);
        // Aims are baked in the flat modes too.
        const bool painted = std::ranges::any_of(scene.meshes, [this](const SceneMesh& entry) {
            return m_project.baking().paint ? !entry.paint.weights().empty() : entry.paint.turnsNormals();
        });
        const bool baked = std::ranges::any_of(
            scene.materials, [&](const Material& material) { return bakesPaint(m_project.baking(), material); });
        note(painted && !baked && m_holds.surfaces && m_options.normals == ExportNormals::Baked,
             m_project.baking().paint ? Text::tr("The paint is not baked, because the mode is a flat one.")
                                      : Text::tr("The paint is not baked, because it is switched off."));
    }

    const Project& m_project;
    const ExportOptions& m_options;
    const Capacity& m_holds;
    bool m_gltf;
    QStringList m_sentences;
    QStringList m_sourceData;
    QStringList m_attributes;
    QStringList m_editedAway;
};

} // namespace

QStringList exportLosses(const Project& project, const ExportOptions& options) {
    return LossList(project, options).list();
}

QString normalsOrigin(const Project& project, const ExportOptions& options) {
    const Baking baking = project.baking();
    const Scene& scene = project.scene;
    if (!options.holds().surfaces) {
        return Text::tr("This format has no normals to shade with.");
    }
    if (options.normals == ExportNormals::Original) {
        return Text::tr("The normals are the model's own.");
    }
    const bool painted = baking.paint && std::ranges::any_of(scene.meshes, &Paint::turnsNormals, &SceneMesh::paint);
    QString origin = painted ? Text::tr("The normals are the model's own, with your paint.")
                             : Text::tr("The normals are the model's own.");
    if (canBecomePaint(baking.mode)) {
        origin = Text::tr("The normals are those of the %1 mode.").arg(modeInfo(baking.mode).title());
    }
    const auto bakesOwnMode = [](const Material& material) { return material.mode && canBecomePaint(*material.mode); };
    return std::ranges::any_of(scene.materials, bakesOwnMode)
               ? origin + ' ' + Text::tr("Materials with a mode of their own get that.")
               : origin;
}

} // namespace facetry
