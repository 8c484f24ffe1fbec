#include "base/limits.h"
#include "io/formats/fbx/animation/fbx_clips.h"
#include "io/formats/fbx/fbx_attributes.h"
#include "io/formats/fbx/fbx_format.h"
#include "io/formats/fbx/fbx_materials.h"
#include "io/formats/fbx/records/binary_records.h"
#include "io/formats/fbx/records/text_records.h"
#include "io/import/rigs/skins.h"
#include "io/import/scene_checks.h"
#include "io/support/files.h"
#include "io/support/text_decoding.h"

#include <QFileInfo>
#include <glm/gtc/type_ptr.hpp>

namespace facetry {
namespace {

using FbxModel = FbxHierarchy::Model;

bool isLimb(const FbxObject& model) {
    return model.kind.startsWith("Limb") || model.kind == "Root";
}

std::vector<FbxTake> takesOf(const FbxObjects& objects, QStringList& skipped) {
    std::vector<FbxTake> takes;
    for (const FbxObject& object : objects.all()) {
        if (object.is("AnimationStack")) {
            takes.emplace_back(object, objects, skipped);
        }
    }
    return takes;
}

class FbxSceneReader {
public:
    FbxSceneReader(const FbxFile& file, const QString& name, size_t fileSize)
        : m_objects(file), m_skipped(unevaluatedParts(m_objects)), m_takes(takesOf(m_objects, m_skipped)),
          m_hierarchy(m_objects, m_takes, name, m_scene), m_materials(m_objects, m_result),
          m_room(limits::describedBytes(fileSize)) {}

    Imported read(Progress& progress) {
        for (const FbxModel& model : m_hierarchy.models()) {
            progress.check();
            addMesh(model);
        }
        addIdleLimbs();
        hideNodes();
        addLightsAndCameras(m_scene, m_hierarchy);
        for (const FbxTake& take : m_takes) {
            progress.check();
            if (Clip clip = clipOf(take, m_hierarchy, m_morphed, m_room); !clip.channels.isEmpty()) {
                m_scene.clips.push_back(std::move(clip));
            }
        }
        if (m_scene.meshes.empty()) {
            addSkeleton();
        }
        // Its shapes are of kinds that are not read, or it has nothing at all.
        if (m_scene.meshes.empty() && m_scene.skins.empty() && (!m_skipped.isEmpty() || m_hierarchy.models().empty())) {
            m_scene = {};
        }
        m_scene.leftOut.animation = m_skipped.contains(Text::tr("the animation of version 6"));
        m_skipped.removeDuplicates();
        if (!m_skipped.isEmpty()) {
            m_result.warnings << warningOfUnevaluated(m_skipped.join(", "));
        }
        return std::move(m_result);
    }

private:
    void addMesh(const FbxModel& model) {
        const FbxObject& object = *model.object;
        const FbxObject* const geometry =
            (*object.record)["PolygonVertexIndex"].exists() ? &object : object.childOf("Geometry", "Mesh");
        if (geometry == nullptr) {
            return;
        }
        if (!m_meshes.contains(geometry)) {
            m_meshes.emplace(geometry, readFbxMesh(*geometry, object, m_room, m_result.warnings));
        }
        const FbxMesh& mesh = m_meshes.at(geometry);
        if (!mesh.entry) {
            return;
        }
        const glm::dmat4 offset = model.transform.geometric * translation(mesh.origin);
        const bool needsOwnNode = offset != glm::dmat4(1) && mesh.bones.empty();
        const Index node = needsOwnNode ? m_scene.add({mesh.entry->name, model.node, NoIndex, offset}) : model.node;
        m_scene.nodes[node].mesh = placeOf(*mesh.entry, mesh, object);
        if (!mesh.bones.empty()) {
            addFbxSkin(node, mesh, offset);
        }
        if (!mesh.channels.empty()) {
            m_morphed.push_back({node, &mesh});
        }
    }

    /// Instances share a mesh unless their materials differ.
    Index placeOf(SceneMesh entry, const FbxMesh& mesh, const FbxObject& model) {
        const std::vector<const FbxObject*> own = model.childrenOf("Material");
        std::vector<Index> materials;
        for (Slot& slot : entry.materialSlots) {
            slot.material = m_materials.placeOf(slot.material < own.size() ? own[slot.material] : nullptr, model,
                                                mesh.uvSetNames, !entry.mesh().colors().empty());
            materials.push_back(slot.material);
        }
        const auto [place, added] = m_placed.try_emplace({&mesh, materials}, countOf(m_scene.meshes));
        if (added) {
            m_scene.meshes.push_back(std::move(entry));
        }
        return place->second;
    }

    static Binding checkedBinding(Index joint, const glm::dmat4& inverseBind) {
        const auto fits = [](double value) { return std::abs(value) < ranges::Coordinate.max; };
        if (!std::ranges::all_of(std::span(glm::value_ptr(inverseBind), 16), fits)) {
            throw damagedFbx("Transform");
        }
        return {joint, inverseBind};
    }

    void addFbxSkin(Index node, const FbxMesh& mesh, const glm::dmat4& offset) {
        std::vector<Binding> bindings;
        for (const FbxBone& bone : mesh.bones) {
            const Index joint = m_hierarchy.nodeOf(bone.model);
            bindings.push_back(joint != NoIndex ? checkedBinding(joint, bone.inverseBind * offset)
                                                : checkedBinding(node, offset));
        }
        bindToJoints(m_scene, node, bindings);
    }

    /// A bone that moves no vertex is part of the skeleton all the same. It joins a skin of that skeleton.
    void addIdleLimbs() {
        const std::vector<glm::dmat4> world = m_scene.worldTransforms();
        std::vector<bool> limbs(m_scene.nodes.size());
        for (const FbxModel& model : m_hierarchy.models()) {
            limbs[model.node] = isLimb(*model.object);
        }
        const std::vector<Index> topLimb = m_scene.inherited(
            NoIndex, [&](Index above, Index node) { return above == NoIndex && limbs[node] ? node : above; });
        std::map<Index, Index> skinOfSkeleton;
        for (Index skin = 0; skin < m_scene.skins.size(); ++skin) {
            for (const Index joint : m_scene.skins[skin].joints) {
                skinOfSkeleton.try_emplace(topLimb[joint], skin);
                limbs[joint] = false;
            }
        }
        for (Index node = 0; node < limbs.size(); ++node) {
            if (const auto found = skinOfSkeleton.find(topLimb[node]); limbs[node] && found != skinOfSkeleton.end()) {
                Skin& skin = m_scene.skins[found->second];
                const glm::dmat4 inverseBind = glm::inverse(world[node]) * world[skin.joints[0]] * skin.inverseBind(0);
                addJoint(skin, checkedBinding(node, isFinite(inverseBind) ? inverseBind : glm::dmat4(1)));
            }
        }
    }

    /// Riggers hide joints and helpers, which must not take them out of an export.
    void hideNodes() {
        std::vector<bool> holdsMesh(m_scene.nodes.size());
        std::vector<Index> childrenFirst = m_scene.parentsFirst();
        std::ranges::reverse(childrenFirst);
        for (const Index node : childrenFirst) {
            holdsMesh[node] = holdsMesh[node] || m_scene.nodes[node].mesh != NoIndex;
            if (const Index parent = m_scene.nodes[node].parent; parent != NoIndex && holdsMesh[node]) {
                holdsMesh[parent] = true;
            }
        }
        for (const FbxModel& model : m_hierarchy.models()) {
            m_scene.nodes[model.node].visible = !holdsMesh[model.node] || isLimb(*model.object) ||
                                                model.object->properties.number("Visibility", 1) != 0;
        }
    }

    void addSkeleton() {
        std::vector<Index> limbs;
        for (const FbxModel& model : m_hierarchy.models()) {
            if (isLimb(*model.object)) {
                limbs.push_back(model.node);
            }
        }
        addBareSkin(m_scene, limbs);
    }

    Imported m_result;
    Scene& m_scene = m_result.scene;
    FbxObjects m_objects;
    QStringList m_skipped;
    std::vector<FbxTake> m_takes;
    FbxHierarchy m_hierarchy;
    FbxMaterials m_materials;
    size_t m_room;
    std::map<const FbxObject*, FbxMesh> m_meshes;
    std::map<std::pair<const FbxMesh*, std::vector<Index>>, Index> m_placed;
    std::vector<FbxMorphed> m_morphed;
};

} // namespace

Imported readFbx(QByteArray bytes, const QString& path, Progress& progress) {
    const bool binary = isBinaryFbx(bytes);
    if (!binary) {
        bytes = cleanText(std::move(bytes));
    }
    const FbxFile file = binary ? readBinaryRecords(bytes) : readTextRecords(viewOf(bytes));
    if (file.version > 0 && file.version < 6000) {
        throw Error(Text::tr("FBX files older than version 6 cannot be read. Export it again."));
    }
    if (file.root["Connections"].children.empty()) {
        throw cutOff();
    }
    progress.report(0.2);
    Imported imported = FbxSceneReader(file, QFileInfo(path).completeBaseName(), bytes.size()).read(progress);
    checkScene(imported.scene);
    return imported;
}

} // namespace facetry
