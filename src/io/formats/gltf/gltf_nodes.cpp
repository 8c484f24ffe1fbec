#include "io/formats/gltf/gltf_nodes.h"

#include "base/errors.h"
#include "base/json_paths.h"
#include "io/import/scene_checks.h"

#include <glm/gtc/type_ptr.hpp>

namespace facetry {
namespace {

constexpr QStringView InstancingPath = u"extensions/EXT_mesh_gpu_instancing";

/// Calls `visit(key, numbers)` for each part, with the numbers in glTF's order.
template <typename Visit> void forEachTrsPart(Trs& trs, const Visit& visit) {
    glm::dvec4 rotation(trs.rotation.x, trs.rotation.y, trs.rotation.z, trs.rotation.w);
    visit(u"translation", std::span(glm::value_ptr(trs.translation), 3), glm::dvec4(0));
    visit(u"rotation", std::span(glm::value_ptr(rotation), 4), glm::dvec4(0, 0, 0, 1));
    visit(u"scale", std::span(glm::value_ptr(trs.scale), 3), glm::dvec4(1));
    trs.rotation = {rotation.w, rotation.x, rotation.y, rotation.z};
}

bool startsLike(std::span<const double> numbers, const glm::dvec4& usual) {
    return std::equal(numbers.begin(), numbers.end(), glm::value_ptr(usual));
}

glm::dmat4 affineMatrix(std::span<const double> numbers) {
    return glm::dmat4x3(glm::make_mat4(numbers.data()));
}

Transform takeTransform(GltfObject& object) {
    if (const std::vector<double> matrix = object.numbers(u"matrix", 16); !matrix.empty()) {
        return affineMatrix(matrix);
    }
    Trs trs;
    forEachTrsPart(trs, [&](QStringView key, std::span<double> part, const glm::dvec4& usual) {
        std::ranges::copy(object.numbers(key, part.size()), part.begin());
        if (!startsLike(part, usual)) {
            object.take(key);
        }
    });
    return trs;
}

void takeInstances(GltfObject& object, AccessorReader& accessors, Node& node) {
    QJsonObject extension = valueAt(object.rest(), InstancingPath).toObject();
    const QJsonObject attributes = extension.take(u"attributes").toObject();
    for (auto member = attributes.begin(); member != attributes.end(); ++member) {
        const Numbers numbers = accessors.numbers(object.toIndex(member.value(), member.key(), accessors.size()));
        if (numbers.count() == 0 ||
            (!node.instances.empty() && numbers.count() != node.instances.begin()->second.count())) {
            object.fail(member.key());
        }
        node.instances[member.key()] = numbers;
    }
    if (!attributes.isEmpty()) {
        object.set(InstancingPath, extension.isEmpty() ? QJsonValue(QJsonValue::Undefined) : extension);
    }
}

/// Returns false if a child had a parent already.
bool adopt(std::vector<Node>& nodes, Index parent, const std::vector<Index>& children) {
    const bool inOrder = std::ranges::is_sorted(children);
    bool alone = true;
    for (Index rank = 0; rank < children.size(); ++rank) {
        Node& child = nodes[children[rank]];
        if (child.parent == NoIndex) {
            child.parent = parent;
            child.rank = inOrder ? NoIndex : rank;
        } else {
            alone = false;
        }
    }
    return alone;
}

void readStages(const GltfFile& file, Scene& scene) {
    const QJsonArray stages = file.list(u"scenes");
    for (qsizetype index = 0; index < stages.size(); ++index) {
        GltfObject object(stages.at(index), "scenes", index);
        Stage& stage = scene.stages.emplace_back(Stage{object.takeName()});
        stage.roots = object.takeIndices(u"nodes", scene.nodes.size());
        stage.kept = object.rest();
    }
    const qint64 named = file.root().value(u"scene").toInteger(-1);
    scene.kept.namesNoStage = named < 0 || named >= stages.size();
    scene.stage = scene.kept.namesNoStage ? 0 : static_cast<Index>(named);
}

QJsonObject nodeJson(const Node& node, const std::vector<Index>& children, BufferWriter& buffers) {
    QJsonObject json = node.kept;
    setName(json, node.name);
    setList(json, u"children", jsonArrayOf(children));
    setIndex(json, u"mesh", node.mesh);
    setIndex(json, u"skin", node.skin);
    setList(json, u"weights", jsonArrayOf(node.morphWeights));
    for (const auto& [name, numbers] : node.instances) {
        QJsonObject attributes = valueAt(json, InstancingPath)[u"attributes"].toObject();
        setIndex(attributes, name, buffers.add(numbers, ArrayUse::Other));
        setValueAt(json, QString(InstancingPath.toString() + "/attributes"), attributes);
    }
    if (!hasItsFilesMatrix(node)) {
        json.remove(u"matrix");
        Trs trs = node.transform.trs();
        forEachTrsPart(trs, [&](QStringView key, std::span<const double> part, const glm::dvec4& usual) {
            if (!startsLike(part, usual) || json.contains(key)) {
                json.insert(key, jsonArrayOf(part));
            }
        });
    }
    return json;
}

} // namespace

bool hasItsFilesMatrix(const Node& node) {
    const std::vector<double> stated = GltfObject(node.kept, "nodes", 0).numbers(u"matrix", 16);
    return !stated.empty() && node.transform == Transform(affineMatrix(stated));
}

void readGltfNodes(const GltfFile& file, AccessorReader& accessors, Scene& scene, QStringList& warnings) {
    const QJsonArray list = file.list(u"nodes");
    checkNodeLimits(list.size(), 0);
    scene.nodes.resize(list.size());
    for (Index index = 0; index < list.size(); ++index) {
        GltfObject object(list.at(index), "nodes", index);
        Node& node = scene.nodes[index];
        node.name = object.takeName();
        node.mesh = object.takeIndex(u"mesh", scene.meshes.size());
        node.skin = object.takeIndex(u"skin", scene.skins.size());
        node.morphWeights = object.takeNumbers(u"weights");
        node.transform = takeTransform(object);
        takeInstances(object, accessors, node);
        if (!adopt(scene.nodes, index, object.takeIndices(u"children", list.size()))) {
            warnings << Text::tr("Some nodes have several parents, which glTF forbids. Each was kept under its first.");
        }
        node.kept = object.rest();
    }
    readStages(file, scene);
}

std::vector<Light> gltfLights(const Scene& scene) {
    std::vector<Light> lights;
    if (scene.kept.lights.empty()) {
        return lights;
    }
    const std::vector<glm::dmat4> world = scene.worldTransforms();
    const std::vector<bool> staged = scene.stagedNodes();
    for (size_t node = 0; node < scene.nodes.size(); ++node) {
        const auto index =
            static_cast<size_t>(valueAt(scene.nodes[node].kept, u"extensions/KHR_lights_punctual/light").toInt(-1));
        if (index >= scene.kept.lights.size() || !staged[node]) {
            continue;
        }
        const QJsonValue json = scene.kept.lights[index];
        const glm::dvec3 color(json[u"color"][0].toDouble(1), json[u"color"][1].toDouble(1),
                               json[u"color"][2].toDouble(1));
        const LightType type = json[u"type"] == "directional" ? LightType::Directional : LightType::Point;
        const Light own{scene.nodes[node].name, type, {0, 0, -1}};
        if (auto light = offeredLight(own.transformed(world[node]), color * json[u"intensity"].toDouble(1))) {
            light->color = glm::min(linearToSrgb(light->color), 1.0F);
            lights.push_back(*light);
        }
    }
    return lights;
}

void writeGltfNodes(const Scene& scene, BufferWriter& buffers, QJsonObject& root) {
    const std::vector<std::vector<Index>> children = scene.children();
    QJsonArray nodes;
    for (size_t index = 0; index < scene.nodes.size(); ++index) {
        nodes << nodeJson(scene.nodes[index], children[index], buffers);
    }
    setList(root, u"nodes", nodes);

    std::vector<Stage> stages = scene.stages;
    if (stages.empty() && !scene.kept.namesNoStage) {
        stages.push_back({"Scene", children.back()});
    }
    QJsonArray scenes;
    for (const Stage& stage : stages) {
        QJsonObject json = stage.kept;
        setName(json, stage.name);
        setList(json, u"nodes", jsonArrayOf(stage.roots));
        scenes << json;
    }
    setList(root, u"scenes", scenes);
    if (!scene.kept.namesNoStage || scene.stage != 0) {
        setIndex(root, u"scene", scene.stage);
    }
}

} // namespace facetry
