#include "io/export/flat_scene.h"
#include "io/formats/fbx/fbx_format.h"
#include "io/formats/fbx/fbx_transform.h"
#include "io/formats/fbx/records/binary_records.h"
#include "io/formats/fbx/unscalers.h"
#include "io/formats/fbx/write/geometry_writer.h"
#include "io/formats/fbx/write/material_writer.h"
#include "io/formats/fbx/write/take_writer.h"
#include "scene/animation/pose.h"

namespace facetry {
namespace {

bool isAnimated(const Scene& scene, Index node) {
    return std::ranges::any_of(scene.clips, [node](const Clip& clip) {
        return std::ranges::any_of(clip.channels, [node](const Channel& channel) {
            return channel.node == node && channel.property < Animated::MorphWeights;
        });
    });
}

/// The root that only changes the unit and the axes, as the one that reading an FBX file adds. Or NoIndex.
Index conversionRootOf(const Scene& scene, const std::vector<bool>& joints) {
    const std::vector<Index> roots = scene.children().back();
    if (roots.size() != 1 || !scene.kept.root.isEmpty()) {
        return NoIndex;
    }
    const Node& root = scene.nodes[roots[0]];
    const glm::dmat4 matrix = root.transform.matrix();
    const double unit = glm::length(matrix[0]);
    bool alongAxes = unit > 0 && matrix[3] == glm::dvec4(0, 0, 0, 1) && glm::determinant(matrix) != 0;
    for (int column = 0; column < 3; ++column) {
        const glm::dvec4 sizes = glm::abs(matrix[column]);
        alongAxes = alongAxes && sizes.x + sizes.y + sizes.z == unit && std::max({sizes.x, sizes.y, sizes.z}) == unit;
    }
    const bool plain = root.mesh == NoIndex && root.kept.isEmpty() && !joints[roots[0]] && !isAnimated(scene, roots[0]);
    return alongAxes && plain && matrix != glm::dmat4(1) ? roots[0] : NoIndex;
}

void addHeader(FbxRecord& root) {
    const QByteArray creator = "Facetry";
    FbxRecord& header = root.add("FBXHeaderExtension");
    header.add("FBXHeaderVersion", 1003);
    header.add("FBXVersion", WrittenFbxVersion);
    header.add("EncryptionType", 0);
    header.add("Creator", creator);
    root.add("FileId", FbxBlob{QByteArray::fromHex(FbxFileId)});
    root.add("CreationTime", QByteArray(FbxCreationTime));
    root.add("Creator", creator);
}

void addSettings(FbxRecord& root, const glm::dmat4& toMetres) {
    FbxRecord& settings = root.add("GlobalSettings");
    settings.add("Version", 1000);
    FbxPropertyWriter values(settings);
    int row = 0;
    for (const QByteArray name : {"CoordAxis", "UpAxis", "FrontAxis"}) {
        for (int column = 0; column < 3; ++column) {
            if (toMetres[column][row] != 0) {
                values.integer(name, column);
                values.integer(name + "Sign", toMetres[column][row] > 0 ? 1 : -1);
            }
        }
        ++row;
    }
    values.number("UnitScaleFactor", glm::length(toMetres[0]) * 100, {});
    values.number("OriginalUnitScaleFactor", glm::length(toMetres[0]) * 100, {});
    constexpr qint32 ThirtyFrames = 6;
    values.integer("TimeMode", ThirtyFrames, "enum");
    FbxRecord& documents = root.add("Documents");
    documents.add("Count", 1);
    documents.add("Document", FbxId{1}, QByteArray("Scene"), QByteArray("Scene")).add("RootNode", FbxBuilder::Root);
    root.add("References");
}

class FbxSceneWriter {
public:
    FbxSceneWriter(Scene scene, ExportFiles& files, Progress& progress)
        : m_scene(std::move(scene)), m_progress(progress), m_materialWriter(m_builder, files) {}

    FbxRecord write() {
        findJoints();
        m_conversionRoot = conversionRootOf(m_scene, m_joints);
        glm::dmat4 toMetres(1);
        if (m_conversionRoot != NoIndex) {
            toMetres = std::exchange(m_scene.nodes[m_conversionRoot].transform, Transform()).matrix();
        }
        placeSkinnedMeshes();
        m_scene = withoutShear(std::move(m_scene));
        m_joints.resize(m_scene.nodes.size());
        m_world = m_scene.worldTransforms();
        m_unscalers = foldUnscalers(m_scene);
        m_nodes.resize(m_scene.nodes.size());
        std::ranges::for_each(m_scene.parentsFirst(), std::bind_front(&FbxSceneWriter::addModel, this));
        for (Index node = 0; node < m_scene.nodes.size(); ++node) {
            addMesh(node);
        }
        addBindPose();
        FbxRecord takes = addTakes();
        FbxRecord root;
        addHeader(root);
        addSettings(root, toMetres);
        m_builder.moveInto(root);
        root.children.push_back(std::move(takes));
        return root;
    }

private:
    /// A model is a bone or a mesh, never both.
    void findJoints() {
        m_joints.resize(m_scene.nodes.size());
        for (const Skin& bare : m_scene.meshes.empty() ? std::span(m_scene.skins) : std::span<Skin>()) {
            std::ranges::for_each(bare.joints, [this](Index joint) { m_joints[joint] = true; });
        }
        for (Index node = 0; node < m_joints.size(); ++node) {
            if (const Index skin = m_scene.nodes[node].skin; skin != NoIndex) {
                for (const Index joint : m_scene.skins[skin].joints) {
                    m_joints[joint] = m_joints[joint] || joint != node;
                }
            }
        }
        for (Index node = 0; node < m_joints.size(); ++node) {
            if (Node& joint = m_scene.nodes[node]; m_joints[node] && joint.mesh != NoIndex) {
                Node holder{m_scene.meshes[joint.mesh].name, node, std::exchange(joint.mesh, NoIndex)};
                holder.skin = std::exchange(joint.skin, NoIndex);
                holder.morphWeights = joint.morphWeights;
                redirectMorphs(node, m_scene.add(std::move(holder)));
            }
        }
        m_joints.resize(m_scene.nodes.size());
    }

    void redirectMorphs(Index from, Index to) {
        for (Clip& clip : m_scene.clips) {
            for (Channel& channel : clip.channels) {
                channel.node = channel.node == from && channel.property == Animated::MorphWeights ? to : channel.node;
            }
        }
    }

    /// glTF ignores the transform of a skinned mesh, and FBX wants it where it was bound.
    void placeSkinnedMeshes() {
        const std::vector<glm::dmat4> world = m_scene.worldTransforms();
        const std::vector<std::vector<Index>> children = m_scene.children();
        for (Index index = 0; index < m_scene.nodes.size(); ++index) {
            Node& node = m_scene.nodes[index];
            if (node.skin != NoIndex && !m_scene.kept.root.isEmpty() && children[index].empty() &&
                !isAnimated(m_scene, index)) {
                const glm::dmat4 local = (node.parent != NoIndex ? glm::inverse(world[node.parent]) : glm::dmat4(1)) *
                                         frameOf(m_scene, index, world);
                node.transform = isFinite(local) ? Transform(Trs::of(local)) : node.transform;
            }
        }
    }

    void addModel(Index index) {
        const Node& node = m_scene.nodes[index];
        const FbxId parent = node.parent != NoIndex ? m_nodes[node.parent].model : FbxBuilder::Root;
        if (index == m_conversionRoot || m_unscalers[index]) {
            m_nodes[index].model = parent;
            return;
        }
        const Inheritance inheritance =
            node.parent != NoIndex && m_unscalers[node.parent] ? Inheritance::NotFromParent : Inheritance::Normal;
        const QByteArray kind = m_joints[index] ? "LimbNode" : (node.mesh != NoIndex ? "Mesh" : "Null");
        const auto [id, record] =
            m_builder.add("Model", node.name.isEmpty() ? QString("Node %1").arg(index) : node.name, "Model", kind);
        record.add("Version", 232);
        const Trs trs = node.transform.trs();
        const FbxMotion motion{trs.translation, fbxAnglesOf(trs.rotation), trs.scale};
        FbxPropertyWriter values(record);
        values.integer("InheritType", static_cast<qint32>(inheritance), "enum");
        values.integer("DefaultAttributeIndex", 0);
        for (const auto& [name, member] : FbxMotionProperties) {
            values.vector(name, name, motion.*member);
        }
        values.userValues(node.kept[u"extras"].toObject());
        record.add("Shading", true);
        record.add("Culling", QByteArray("CullingOff"));
        m_nodes[index].model = id;
        m_builder.connect(id, parent);
        if (node.mesh == NoIndex) {
            const auto [attribute, attributeRecord] = m_builder.add("NodeAttribute", node.name, "NodeAttribute", kind);
            attributeRecord.add("TypeFlags", QByteArray(m_joints[index] ? "Skeleton" : "Null"));
            m_builder.connect(attribute, id);
        }
    }

    void addMesh(Index index) {
        m_progress.check();
        const Node& node = m_scene.nodes[index];
        if (node.mesh == NoIndex) {
            return;
        }
        const SceneMesh& entry = m_scene.meshes[node.mesh];
        // Skins and blend shapes belong to the geometry, so an instance that has them needs its own.
        const bool rigged = node.skin != NoIndex || entry.mesh().morphTargets > 0;
        const auto [geometry, added] = m_geometries.try_emplace({node.mesh, rigged ? index : NoIndex});
        if (added) {
            geometry->second = writeFbxGeometry(m_builder, entry);
        }
        m_builder.connect(geometry->second.id, m_nodes[index].model);
        addMaterials(entry, m_nodes[index].model);
        if (entry.mesh().morphTargets > 0) {
            m_nodes[index].channels =
                writeBlendShapes(m_builder, entry, geometry->second, m_scene.morphWeightsAt(node));
        }
        if (node.skin != NoIndex) {
            addSkinOf(index, geometry->second);
        }
    }

    void addMaterials(const SceneMesh& entry, FbxId model) {
        // A model lists a material once, so one that two slots use is written twice.
        std::map<Index, int> uses;
        for (const Slot& slot : entry.materialSlots) {
            const auto [material, added] = m_materials.try_emplace({slot.material, uses[slot.material]++});
            if (added) {
                material->second = m_materialWriter.write(m_scene.materials[slot.material]);
            }
            m_builder.connect(material->second, model);
        }
    }

    void addSkinOf(Index index, const WrittenGeometry& geometry) {
        const Skin& skin = m_scene.skins[m_scene.nodes[index].skin];
        std::vector<WrittenJoint> joints;
        m_bindPose.try_emplace(m_nodes[index].model, m_world[index]);
        for (size_t at = 0; at < skin.joints.size(); ++at) {
            const Index joint = skin.joints[at];
            const glm::dmat4 bound = m_world[index] * glm::inverse(skin.inverseBind(at));
            // Vertices that no joint holds follow the mesh's own node.
            const bool usable = m_joints[joint] && isFinite(bound);
            joints.push_back(
                {usable ? m_nodes[joint].model : FbxBuilder::Root, m_scene.nodes[joint].name, skin.inverseBind(at)});
            if (usable) {
                m_bindPose.try_emplace(m_nodes[joint].model, bound);
            }
        }
        writeFbxSkin(m_builder, m_scene.meshes[m_scene.nodes[index].mesh].mesh(), geometry, joints, m_world[index]);
    }

    /// Autodesk's SDK takes a bind pose as valid only with them.
    void addAncestorsToBindPose() {
        std::vector<Index> childrenFirst = m_scene.parentsFirst();
        std::ranges::reverse(childrenFirst);
        for (const Index node : childrenFirst) {
            const Index parent = m_scene.nodes[node].parent;
            const bool isModel = parent != NoIndex && parent != m_conversionRoot;
            if (isModel && m_bindPose.contains(m_nodes[node].model) && m_nodes[parent].model != FbxBuilder::Root) {
                // An unscaler has no model of its own, and stands for the node above it.
                const Index owner = m_unscalers[parent] ? m_scene.nodes[parent].parent : parent;
                m_bindPose.try_emplace(m_nodes[parent].model, m_world[owner]);
            }
        }
    }

    void addBindPose() {
        if (m_bindPose.empty()) {
            return;
        }
        addAncestorsToBindPose();
        FbxRecord& pose = m_builder.add("Pose", "Bind", "Pose", "BindPose").record;
        pose.add("Type", QByteArray("BindPose"));
        pose.add("Version", 100);
        pose.add("NbPoseNodes", static_cast<qint32>(m_bindPose.size()));
        for (const auto& [model, matrix] : m_bindPose) {
            FbxRecord& entry = pose.add("PoseNode");
            entry.add("Node", model);
            entry.add("Matrix", fbxArrayOf(matrix));
        }
    }

    FbxRecord addTakes() {
        FbxRecord takes{"Takes"};
        takes.add("Current", QByteArray());
        QStringList names = fbxTakeNames(m_scene.clips);
        for (const Clip& clip : m_scene.clips) {
            m_progress.check();
            const QString name = names.takeFirst();
            writeFbxTake(m_builder, clip, name, m_scene, m_nodes);
            FbxRecord& take = takes.add("Take", name.toUtf8());
            take.add("LocalTime", qint64{0}, fbxTicksOf(clip.seconds()));
            take.add("ReferenceTime", qint64{0}, fbxTicksOf(clip.seconds()));
        }
        return takes;
    }

    Scene m_scene;
    Progress& m_progress;
    FbxBuilder m_builder;
    FbxMaterialWriter m_materialWriter;
    std::vector<bool> m_joints;
    std::vector<bool> m_unscalers;
    Index m_conversionRoot = NoIndex;
    std::vector<glm::dmat4> m_world;
    std::vector<WrittenNode> m_nodes;
    std::map<std::pair<Index, Index>, WrittenGeometry> m_geometries;
    std::map<std::pair<Index, int>, FbxId> m_materials;
    std::map<FbxId, glm::dmat4> m_bindPose;
};

} // namespace

void writeFbx(Scene scene, ExportFiles& files, Progress& progress) {
    files.model().write(binaryFbxOf(FbxSceneWriter(std::move(scene), files, progress).write(), progress));
}

QStringList fbxTakeNames(std::span<const Clip> clips) {
    UniqueNames unique(Qt::CaseSensitive);
    QStringList names;
    for (const Clip& clip : clips) {
        names << unique.take(clip.name.isEmpty() ? "Take" : clip.name);
    }
    return names;
}

} // namespace facetry
