#include "io/formats/assimp/assimp_import.h"

#include "geometry/math/transform.h"
#include "io/formats/assimp/assimp_files.h"
#include "io/formats/assimp/assimp_meshes.h"
#include "io/formats/assimp/assimp_rig.h"
#include "io/formats/collada/collada_clips.h"
#include "io/import/back_faces.h"
#include "io/import/rigs/skins.h"
#include "io/import/scene_checks.h"
#include "io/support/text_decoding.h"
#include "scene/model/measure.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <assimp/DefaultLogger.hpp>

namespace facetry {
namespace {

/// Assimp often carries on past damage and says so only in its log.
class AssimpLog : public Assimp::Logger {
public:
    AssimpLog() : Assimp::Logger(NORMAL) {}

    const QStringList& damage() const { return m_damage; }
    const QStringList& notes() const { return m_notes; }

    bool attachStream(Assimp::LogStream* /*stream*/, unsigned /*severity*/) override { return false; }
    bool detachStream(Assimp::LogStream* /*stream*/, unsigned /*severity*/) override { return false; }

private:
    void OnDebug(const char* /*message*/) override {}
    void OnVerboseDebug(const char* /*message*/) override {}
    void OnInfo(const char* /*message*/) override {}
    void OnWarn(const char* message) override { sort(decodeName(message), false); }
    void OnError(const char* message) override { sort(decodeName(message), true); }

    void sort(const QString& message, bool isError) {
        constexpr qsizetype Enough = 20;
        static const QRegularExpression damaged(
            "(?i)(ind(ex|ices).*out.of.range|out.of.range.*ind(ex|ices)|header is incorrect|unexpected (eof|end))");
        static const QRegularExpression lossy("(?i)(dropped|not supported|unsupported|unable to|failed to)");
        static const QRegularExpression harmless(
            "read it nevertheless|Unexpected effect input mapping|"
            "Content_Types|resolve vertex layer element|no material assigned|(binormal|tangent) layer");
        if (message.contains(harmless)) {
            return;
        }
        if (message.contains(damaged)) {
            m_damage << message.trimmed();
        } else if (m_notes.size() < Enough && (isError || message.contains(lossy)) &&
                   !m_notes.contains(message.trimmed())) {
            m_notes << message.trimmed();
        }
    }

    QStringList m_damage;
    QStringList m_notes;
};

class SceneConverter {
public:
    explicit SceneConverter(const AssimpSource& source) : m_source(source), m_scene(source.scene) {}

    Imported convert(const QString& name) {
        m_result.embeddedImages = embeddedImages(m_scene);
        addNode(*m_scene.mRootNode, NoIndex, 0);
        Scene& scene = m_result.scene;

        addSkins();
        addAssimpClips(scene, m_scene, m_nodesByName);
        scene.leftOut.cameras = m_scene.HasCameras();
        addLights();
        if (m_isSkeleton) {
            addBareSkin(scene, joints());
        } else if (hasOnlyMarkers()) {
            m_result.warnings << Text::tr("The file has no meshes, so its nodes are shown as markers.");
        }
        if (m_source.collada != nullptr) {
            completeCollada(*m_source.collada);
        }
        scene.nodes[0].name = name;
        if (scene.meshes.empty() && !m_isSkeleton) {
            scene = {};
        }
        return std::move(m_result);
    }

private:
    /// Assimp makes up a mesh for a file that has none.
    bool hasOnlyMarkers() const {
        if (m_source.collada != nullptr) {
            return (m_scene.mFlags & AI_SCENE_FLAGS_INCOMPLETE) != 0;
        }
        return m_scene.mNumMaterials == 1 && m_scene.mMaterials[0]->GetName() == aiString("SkeletonMaterial");
    }

    bool isSkeleton() const {
        const auto isRig = [](pugi::xml_node element) {
            return element.attribute("type").value() == std::string_view("JOINT") ||
                   element.name() == std::string_view("channel");
        };
        return hasOnlyMarkers() && (m_source.collada != nullptr ? !m_source.collada->root().find_node(isRig).empty()
                                                                : m_scene.HasAnimations());
    }

    /// Of a file with no mesh. Only Collada says which nodes they are.
    std::vector<Index> joints() const {
        const std::vector<Node>& nodes = m_result.scene.nodes;
        std::vector<Index> found;
        for (Index node = 0; node < nodes.size(); ++node) {
            if (m_source.collada == nullptr ||
                colladaAttribute(m_source.collada->find(nodes[node].name), "type") == "JOINT") {
                found.push_back(node);
            }
        }
        return found;
    }

    void completeCollada(const ColladaDocument& document) {
        Scene& scene = m_result.scene;
        ColladaTargets targets;
        for (Index index = 0; index < scene.nodes.size(); ++index) {
            Node& node = scene.nodes[index];
            targets.insert(node.name, index);
            if (const auto weights = m_morphWeightIds.find(node.mesh); weights != m_morphWeightIds.end()) {
                targets.insert(weights->second, index);
            }
            node.name = document.nameOf(node.name);
        }
        std::ranges::for_each(scene.meshes, [&](SceneMesh& entry) { entry.name = document.nameOf(entry.name); });
        std::ranges::for_each(scene.fileLights, [&](Light& light) { light.name = document.nameOf(light.name); });
        addColladaClips(document, targets, m_result);
        separateBackFaces(scene);
    }

    void addNode(const aiNode& node, Index parent, size_t depth) {
        std::vector<Node>& nodes = m_result.scene.nodes;
        checkNodeLimits(nodes.size(), depth);
        const Index index = countOf(nodes);
        // One that places nothing can do without a transform that is not finite.
        const glm::dmat4 matrix = toGlm(node.mTransformation);
        const bool matters = isFinite(matrix) || node.mNumMeshes > 0 || node.mNumChildren > 0;
        nodes.push_back({nameOf(node.mName), parent, meshOf(node), matters ? matrix : glm::dmat4(1)});
        m_nodesByName.insert(nodes[index].name, m_nodesByName.value(nodes[index].name, index));
        if (nodes[index].mesh != NoIndex && originOf(node.mMeshes[0]) != glm::dvec3(0)) {
            const Index mesh = std::exchange(nodes[index].mesh, NoIndex);
            nodes.push_back({m_result.scene.meshes[mesh].name, index, mesh, translation(originOf(node.mMeshes[0]))});
        }
        for (const aiNode* child : std::span(node.mChildren, node.mNumChildren)) {
            addNode(*child, index, depth + 1);
        }
    }

    void addSkins() {
        Scene& scene = m_result.scene;
        for (Index node = 0; node < scene.nodes.size(); ++node) {
            if (const auto bones = m_bones.find(scene.nodes[node].mesh); bones != m_bones.end()) {
                addSkin(scene, node, bones->second, m_nodesByName);
            }
        }
    }

    glm::dvec3 originOf(unsigned part) const {
        return m_source.origins.value(nameOf(m_scene.mMeshes[part]->mName), glm::dvec3(0));
    }

    /// Assimp splits an object by material. Its parts are joined again, so that they show no seam.
    Index meshOf(const aiNode& node) {
        const std::vector<unsigned> parts(node.mMeshes, node.mMeshes + node.mNumMeshes);
        const auto [entry, added] = m_meshes.try_emplace(parts, NoIndex);
        if (!added || parts.empty() || m_isSkeleton) {
            return entry->second;
        }
        Mesh mesh;
        FaceList faces;
        RigCollector rig;
        QString weightsId;
        for (const unsigned index : parts) {
            if (index >= m_scene.mNumMeshes || m_scene.mMeshes[index] == nullptr) {
                throw brokenNode(nameOf(node.mName));
            }
            const aiMesh& part = *m_scene.mMeshes[index];
            const Index first = mesh.vertexCount();
            appendAssimpMesh(mesh, faces, part, materialOf(part));
            const glm::vec3 shift = originOf(index) - originOf(parts[0]);
            std::for_each(mesh.positions.begin() + first, mesh.positions.end(),
                          [&](glm::vec3& position) { position += shift; });
            rig.addPart(mesh, first, part);
            if (const auto morph = m_source.morphs.find(nameOf(part.mName)); morph != m_source.morphs.end()) {
                rig.addColladaMorph(mesh, first, part, *morph);
                weightsId = morph->weightsId;
            }
        }
        rig.finish(mesh);
        const aiString& ownName = m_scene.mMeshes[parts[0]]->mName;
        const QString name = nameOf(parts.size() == 1 && ownName.length > 0 ? ownName : node.mName);
        warnIfBlurred(name, mesh.bounds());
        // Assimp gives every corner a vertex of its own.
        const Index index = m_result.addMesh(name, std::move(mesh), std::move(faces), true);
        if (index != NoIndex) {
            rig.describeMorphs(m_result.scene.meshes[index]);
            if (!weightsId.isEmpty()) {
                m_morphWeightIds[index] = weightsId;
            }
            if (!rig.bones().empty()) {
                m_bones[index] = rig.bones();
            }
        }
        entry->second = index;
        return index;
    }

    void warnIfBlurred(const QString& name, const Box& bounds) {
        constexpr double Visible = 1e4; // Floats are then a thousandth of the model apart.
        if (bounds.diagonal() > 0 && glm::length(bounds.centre()) > Visible * bounds.diagonal()) {
            m_result.warnings
                << Text::tr(
                       "\"%1\" lies so far from the origin that it lost precision in this format. OBJ and PLY keep it.")
                       .arg(name);
        }
    }

    Index materialOf(const aiMesh& part) {
        const auto [entry, added] = m_materials.try_emplace(part.mMaterialIndex, NoIndex);
        if (added) {
            entry->second = addAssimpMaterial(m_result, m_source, part);
        }
        return entry->second;
    }

    void addLights() {
        Scene& scene = m_result.scene;
        const std::vector<glm::dmat4> world = scene.worldTransforms();
        for (const aiLight* source : std::span(m_scene.mLights, m_scene.mNumLights)) {
            const glm::dvec3 power(source->mColorDiffuse.r, source->mColorDiffuse.g, source->mColorDiffuse.b);
            const LightType type =
                source->mType == aiLightSource_DIRECTIONAL ? LightType::Directional : LightType::Point;
            const Light own{nameOf(source->mName), type, toGlm(source->mDirection), toGlm(source->mPosition)};
            const auto light = offeredLight(own.transformed(world[m_nodesByName.value(own.name, 0)]), power);
            if (light && source->mType != aiLightSource_AMBIENT) {
                scene.fileLights.push_back(*light);
            }
        }
    }

    const AssimpSource& m_source;
    const aiScene& m_scene;
    bool m_isSkeleton = isSkeleton();
    Imported m_result;
    std::map<std::vector<unsigned>, Index> m_meshes;
    std::map<unsigned, Index> m_materials;
    std::map<Index, std::vector<Bone>> m_bones; ///< By mesh.
    std::map<Index, QString> m_morphWeightIds;  ///< Collada's, by mesh.
    NodesByName m_nodesByName;
};

QString explainFailure(const QString& message) {
    if (message.startsWith("No suitable reader")) {
        return Text::tr("It is not in a format that can be read.");
    }
    if (message.contains("bad_alloc") || message.contains("bad_array_new_length")) {
        return Text::tr("It needs more memory than there is. Its counts may be larger than the file.");
    }
    return message.isEmpty() ? Text::tr("It is damaged or cut off.") : message.simplified().left(400);
}

} // namespace

Imported readAssimpFile(Assimp::Importer& importer, const QString& path, const QString& format) {
    // Assimp owns both of these from here on.
    auto* const log = new AssimpLog;
    Assimp::DefaultLogger::set(log);
    auto* const files = new AssimpFiles(path, format);
    importer.SetIOHandler(files);

    const aiScene* const scene = importer.ReadFile(files->modelName(), 0);
    if (scene == nullptr || scene->mRootNode == nullptr) {
        throw Error(explainFailure(decodeName(importer.GetErrorString())));
    }
    if (!log->damage().isEmpty()) {
        throw Error(Text::tr("It is damaged: %1").arg(log->damage().front()));
    }
    const AssimpSource source = files->sourceOf(*scene);
    Imported imported = SceneConverter(source).convert(QFileInfo(path).completeBaseName());
    imported.warnings << log->notes();
    return imported;
}

} // namespace facetry
