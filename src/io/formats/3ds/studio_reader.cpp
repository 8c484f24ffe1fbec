#include "base/name_list.h"
#include "io/formats/3ds/keyframer.h"
#include "io/formats/3ds/studio_materials.h"
#include "io/formats/3ds/studio_mesh.h"
#include "io/formats/format.h"
#include "io/import/scene_checks.h"
#include "io/support/text_decoding.h"

#include <QFileInfo>
#include <glm/gtc/matrix_transform.hpp>

namespace facetry {
namespace {

enum SceneChunk : quint16 {
    MainChunk = 0x4D4D,
    ProjectChunk = 0xC23D,
    EditorChunk = 0x3D3D,
    NamedObject = 0x4000,
    HiddenFlag = 0x4010,
    MeshObject = 0x4100,
    LightObject = 0x4600,
    LightOffFlag = 0x4620,
    LightMultiplier = 0x465B,
    CameraObject = 0x4700,
    MaterialEntry = 0xAFFF,
    KeyframerSection = 0xB000
};

/// Reads the files of 3D Studio.
class StudioReader {
public:
    explicit StudioReader(const Progress& progress) : m_progress(progress) {}

    Imported read(const Chunk& main, const QString& name) {
        for (const Chunk& chunk : main.childOrEmpty(EditorChunk).children()) {
            if (chunk.id() == MaterialEntry) {
                m_materials.try_emplace(bytesOf(nameOfStudioMaterial(chunk)).toLower(), chunk, NoIndex);
            } else if (chunk.id() == NamedObject) {
                readObject(chunk);
            }
        }
        QStringList skipped;
        m_nodes = readKeyframer(main.childOrEmpty(KeyframerSection), skipped);
        if (!skipped.isEmpty()) {
            m_result.warnings << warningOfUnevaluated(someOf(skipped));
        }
        matchObjects();
        place(name);
        return std::move(m_result);
    }

private:
    struct Object {
        std::string_view name;
        Chunk chunk;
        bool visible = true;
        glm::dmat4 matrix = matrixOfStudioMesh(chunk);
        bool hasNode = false;
        std::optional<glm::dmat4> toLocal; ///< That of its mesh, once it is read.
        Index mesh = NoIndex;
    };

    void readObject(Chunk object) {
        const std::string_view name = object.takeName();
        m_result.scene.leftOut.cameras |= object.child(CameraObject).has_value();
        if (const std::optional<Chunk> mesh = object.child(MeshObject)) {
            m_objects.push_back({name, *mesh, !object.child(HiddenFlag)});
        } else if (std::optional<Chunk> lamp = object.child(LightObject)) {
            Light light{decodeName(name), LightType::Point};
            light.position = zUpToYUp() * glm::dvec3(lamp->takeVector());
            const glm::vec3 power = studioColorIn(*lamp, glm::vec3(1)) * lamp->valueOf(LightMultiplier, 1.0F);
            if (const std::optional<Light> offered = offeredLight(light, power);
                offered && !lamp->child(LightOffFlag)) {
                m_result.scene.fileLights.push_back(*offered);
            }
        }
    }

    /// Names are cut short and may be alike, so the nodes of a name take its objects in turn. Any more are instances.
    void matchObjects() {
        std::map<std::string_view, std::vector<Object*>> waiting;
        std::for_each(m_objects.rbegin(), m_objects.rend(), [&](Object& own) { waiting[own.name].push_back(&own); });
        for (const KeyframerNode& node : m_nodes) {
            std::vector<Object*>& objects = waiting[node.object];
            m_objectOfNode.push_back(objects.empty() ? nullptr : objects.back());
            if (!objects.empty()) {
                objects.back()->hasNode = true;
                objects.resize(std::max<size_t>(objects.size() - 1, 1));
            }
        }
        for (Object& object : m_objects) {
            if (!object.hasNode) {
                checkNodeLimits(m_nodes.size(), 0);
                m_nodes.push_back({object.name, decodeName(object.name)});
                m_objectOfNode.push_back(&object);
            }
        }
    }

    /// The root comes first, so each node is one further on in the scene.
    void place(const QString& name) {
        Scene& scene = m_result.scene;
        scene.add({name, NoIndex, NoIndex, glm::dmat4(zUpToYUp())});
        for (const KeyframerNode& node : m_nodes) {
            scene.add({node.name, node.parent == NoIndex ? 0 : node.parent + 1});
        }
        checkScene(scene);
        Clip clip{name};
        std::vector<glm::dmat4> world(scene.nodes.size(), glm::dmat4(1));
        for (const Index index : scene.parentsFirst()) {
            if (index == 0) {
                continue;
            }
            m_progress.check();
            const KeyframerNode& node = m_nodes[index - 1];
            Object* const object = m_objectOfNode[index - 1];
            const glm::dmat4 above = world[scene.nodes[index].parent];
            if (node.rest) {
                scene.nodes[index].transform = *node.rest;
            } else if (object != nullptr && isFinite(glm::inverse(above))) {
                scene.nodes[index].transform = glm::inverse(above) * object->matrix;
            }
            world[index] = above * scene.nodes[index].transform.matrix();
            if (node.isAnimated()) {
                scene.nodes[index].transform = scene.nodes[index].transform.trs();
                node.moves.addTo(clip, index, Animated::Translation);
                node.turns.addTo(clip, index, Animated::Rotation);
                node.sizes.addTo(clip, index, Animated::Scale);
            }
            if (object != nullptr) {
                // The keys of a mirrored object may leave the mirror out.
                const bool flipped = isMirrored(object->matrix) && !isMirrored(world[index]);
                const glm::dmat4 pivoted = translation(node.rest ? -node.pivot : glm::dvec3(0));
                attach(*object, index, glm::scale(pivoted, {flipped ? -1 : 1, 1, 1}) * glm::inverse(object->matrix));
            }
        }
        if (!clip.channels.isEmpty()) {
            scene.clips.push_back(clip);
        }
    }

    void attach(Object& object, Index node, const glm::dmat4& toLocal) {
        Scene& scene = m_result.scene;
        if (!object.toLocal) {
            StudioMesh read = readStudioMesh(object.chunk, toLocal, std::bind_front(&StudioReader::materialOf, this));
            object.mesh = m_result.addMesh(decodeName(object.name), std::move(read.mesh), std::move(read.faces), true);
            object.toLocal = toLocal;
        }
        // A node between gives an instance another pivot, or hides the mesh and not the children.
        if (toLocal != *object.toLocal || !object.visible) {
            node = scene.add({scene.nodes[node].name, node, NoIndex, toLocal * glm::inverse(*object.toLocal)});
        }
        scene.nodes[node].mesh = object.mesh;
        scene.nodes[node].visible = object.visible;
    }

    Index materialOf(std::string_view name) {
        const auto found = m_materials.find(bytesOf(name).toLower());
        if (found == m_materials.end()) {
            return m_plain = m_plain != NoIndex ? m_plain : m_result.addDefaultMaterial(false);
        }
        auto& [chunk, index] = found->second;
        return index = index != NoIndex ? index : addStudioMaterial(m_result, chunk);
    }

    const Progress& m_progress;
    Imported m_result;
    std::map<QByteArray, std::pair<Chunk, Index>> m_materials;
    Index m_plain = NoIndex;
    std::vector<Object> m_objects;
    std::vector<KeyframerNode> m_nodes;
    std::vector<Object*> m_objectOfNode;
};

Imported read3ds(const QString& path, Progress& progress) {
    const QByteArray bytes = readFile(path);
    Chunk file(0, viewOf(bytes));
    const auto id = file.take<quint16>();
    if (id != MainChunk && id != ProjectChunk) {
        throw Error(Text::tr("It is not in a format that can be read."));
    }
    if (file.take<quint32>() > viewOf(bytes).size()) {
        throw cutOff();
    }
    return StudioReader(progress).read(file, QFileInfo(path).completeBaseName());
}

Likeness recognise3ds(const FileStart& file) {
    const bool sized = file.bytes.size() >= 6 && qFromLittleEndian<quint32>(file.bytes.constData() + 2) == file.size;
    return file.bytes.startsWith("MM") && sized ? Likeness::Certain : Likeness::None;
}

} // namespace

extern const Format ThreeDsFormat{
    .extension = "3ds",
    .otherExtensions = "prj",
    .recognise = recognise3ds,
    .read = read3ds,
    .yIsUp = true,
};

} // namespace facetry
