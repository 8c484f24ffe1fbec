#include "scene/model/references.h"

#include "base/json_paths.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace facetry {
namespace {

struct ReferenceRule {
    Kind owner;
    QStringView path; ///< A * stands for every member or element.
    Kind target;
    Hold hold = Hold::Keeps;
};

// Textures, which any extension may name, are found by their keys instead.
constexpr std::array ReferenceRules{
    ReferenceRule{Kind::Node, u"camera", Kind::Camera},
    ReferenceRule{Kind::Node, u"extensions/KHR_lights_punctual/light", Kind::Light},
    ReferenceRule{Kind::Node, u"extensions/MSFT_lod/ids/*", Kind::Node},
    ReferenceRule{Kind::Node, u"extensions/VRMC_node_constraint/constraint/*/source", Kind::Node},
    ReferenceRule{Kind::Skin, u"skeleton", Kind::Node},
    ReferenceRule{Kind::Mesh, u"extensions/KHR_materials_variants/mappings/*/material", Kind::Material},
    ReferenceRule{Kind::Mesh, u"extensions/KHR_materials_variants/mappings/*/variants/*", Kind::Variant},
    ReferenceRule{Kind::Material, u"extensions/MSFT_lod/ids/*", Kind::Material},
    ReferenceRule{Kind::Texture, u"sampler", Kind::Sampler},
    ReferenceRule{Kind::Texture, u"source", Kind::Image},
    ReferenceRule{Kind::Texture, u"extensions/*/source", Kind::Image},
    ReferenceRule{Kind::Root, u"extensions/VRM/meta/texture", Kind::Texture},
    ReferenceRule{Kind::Root, u"extensions/VRM/humanoid/humanBones/*/node", Kind::Node},
    ReferenceRule{Kind::Root, u"extensions/VRM/firstPerson/firstPersonBone", Kind::Node},
    ReferenceRule{Kind::Root, u"extensions/VRM/firstPerson/meshAnnotations/*/mesh", Kind::Mesh, Hold::Follows},
    ReferenceRule{Kind::Root, u"extensions/VRM/blendShapeMaster/blendShapeGroups/*/binds/*/mesh", Kind::Mesh,
                  Hold::Follows},
    ReferenceRule{Kind::Root, u"extensions/VRM/secondaryAnimation/boneGroups/*/bones/*", Kind::Node},
    ReferenceRule{Kind::Root, u"extensions/VRM/secondaryAnimation/boneGroups/*/center", Kind::Node},
    ReferenceRule{Kind::Root, u"extensions/VRM/secondaryAnimation/colliderGroups/*/node", Kind::Node},

    ReferenceRule{Kind::Root, u"extensions/VRMC_vrm/meta/thumbnailImage", Kind::Image},
    ReferenceRule{Kind::Root, u"extensions/VRMC_vrm/humanoid/humanBones/*/node", Kind::Node},
    ReferenceRule{Kind::Root, u"extensions/VRMC_vrm/firstPerson/meshAnnotations/*/node", Kind::Node, Hold::Follows},
    ReferenceRule{Kind::Root, u"extensions/VRMC_vrm/expressions/*/*/morphTargetBinds/*/node", Kind::Node,
                  Hold::Follows},
    ReferenceRule{Kind::Root, u"extensions/VRMC_vrm/expressions/*/*/*/*/material", Kind::Material, Hold::Follows},
    ReferenceRule{Kind::Root, u"extensions/VRMC_springBone/colliders/*/node", Kind::Node},
    ReferenceRule{Kind::Root, u"extensions/VRMC_springBone/springs/*/center", Kind::Node},
    ReferenceRule{Kind::Root, u"extensions/VRMC_springBone/springs/*/joints/*/node", Kind::Node},
};

using NewIndex = std::function<Index(Index)>;

QJsonValue rewrittenIndex(const QJsonValue& value, const NewIndex& newIndex) {
    if (value.toInt(-1) < 0) {
        return value;
    }
    const Index index = newIndex(static_cast<Index>(value.toInt()));
    return index == NoIndex ? QJsonValue(QJsonValue::Undefined) : QJsonValue(qint64{index});
}

/// Undefined if the value is a reference to what has gone, or an object that holds one itself.
QJsonValue rewrittenAt(const QJsonValue& value, QStringView path, const NewIndex& newIndex) {
    if (path.isEmpty()) {
        return rewrittenIndex(value, newIndex);
    }
    const qsizetype slash = path.indexOf('/');
    const QStringView step = slash < 0 ? path : path.left(slash);
    const QStringView rest = slash < 0 ? QStringView() : path.mid(slash + 1);
    if (value.isArray() && step == u"*") {
        QJsonArray items;
        for (const auto& item : value.toArray()) {
            if (const QJsonValue result = rewrittenAt(item, rest, newIndex); !result.isUndefined()) {
                items << result;
            }
        }
        return items.isEmpty() && !value.toArray().isEmpty() ? QJsonValue(QJsonValue::Undefined) : items;
    }
    QJsonObject object = value.toObject();
    if (object.isEmpty() || (step != u"*" && !object.contains(step))) {
        return value;
    }
    for (const QString& key : step == u"*" ? object.keys() : QStringList{step.toString()}) {
        QJsonValue result = rewrittenAt(object.value(key), rest, newIndex);
        if (result.isUndefined() && rest.isEmpty()) {
            return result;
        }
        object.insert(key, result);
    }
    return object;
}

/// Every glTF extension names a texture as `"...Texture": {"index": N}`.
void rewriteTextures(QJsonObject& object, const NewIndex& newIndex) {
    for (auto member = object.begin(); member != object.end(); ++member) {
        if (!member.value().isObject() || member.key() == "extras") {
            continue;
        }
        QJsonObject inner = member.value().toObject();
        if (member.key().contains("texture", Qt::CaseInsensitive) && inner.contains("index")) {
            inner.insert("index", rewrittenIndex(inner.value("index"), newIndex));
        } else {
            rewriteTextures(inner, newIndex);
        }
        member.value() = inner;
    }
}

void rewriteKept(const Item& owner, QJsonObject& json, const Rewrite& rewrite) {
    for (const ReferenceRule& rule : ReferenceRules) {
        if (rule.owner == owner.kind) {
            const auto newIndex = [&](Index index) { return rewrite(owner, {rule.target, index}, rule.hold); };
            json = rewrittenAt(json, rule.path, newIndex).toObject();
        }
    }
    rewriteTextures(json, [&](Index index) { return rewrite(owner, {Kind::Texture, index}, Hold::Keeps); });
}

/// VRM 0 describes each material again, and that material is what keeps the textures named there.
void rewriteVrmTextures(QJsonObject& root, const Rewrite& rewrite) {
    QJsonArray materials = valueAt(root, VrmMaterials).toArray();
    for (Index material = 0; material < materials.size(); ++material) {
        const auto newIndex = [&](Index index) {
            return rewrite({Kind::Material, material}, {Kind::Texture, index}, Hold::Keeps);
        };
        materials[material] = rewrittenAt(materials.at(material), u"textureProperties/*", newIndex);
    }
    if (!materials.isEmpty()) {
        setValueAt(root, VrmMaterials, materials);
    }
}

/// False if the channel is one of KHR_animation_pointer, and what it points at has gone.
bool rewritePointer(Channel& channel, const Rewrite& rewrite) {
    constexpr QStringView Path = u"target/extensions/KHR_animation_pointer/pointer";
    static const std::map<QString, Kind> lists{{"nodes", Kind::Node},
                                               {"meshes", Kind::Mesh},
                                               {"materials", Kind::Material},
                                               {"cameras", Kind::Camera},
                                               {"extensions/KHR_lights_punctual/lights", Kind::Light}};
    static const QRegularExpression parts(R"(^/([A-Za-z_/]+)/(\d+)(/.*)$)");
    const auto match = parts.match(valueAt(channel.kept, Path).toString());
    const auto list = lists.find(match.captured(1));
    if (list == lists.end()) {
        return true;
    }
    const Index index = rewrite({}, {list->second, match.captured(2).toUInt()}, Hold::Follows);
    setValueAt(channel.kept, Path, '/' + list->first + '/' + QString::number(index) + match.captured(3));
    return index != NoIndex;
}

void rewriteChannels(Clip& clip, const Rewrite& rewrite) {
    QList<Channel> remaining;
    for (Channel channel : std::as_const(clip.channels)) {
        const bool hadNode = channel.node != NoIndex;
        if (hadNode) {
            channel.node = rewrite({}, {Kind::Node, channel.node}, Hold::Follows);
        }
        if (hadNode ? channel.node != NoIndex : rewritePointer(channel, rewrite)) {
            remaining << channel;
        }
    }
    clip.channels = remaining;
}

} // namespace

void forEachKept(Scene& scene, const std::function<void(const Item& owner, QJsonObject& json)>& visit) {
    const auto offer = [&](Kind kind, Index index, QJsonObject& json) {
        if (!json.isEmpty()) {
            visit({kind, index}, json);
        }
    };
    forEachList([&](auto kind) {
        auto& items = std::get<kind>(listsOf(scene));
        using Type = typename std::remove_reference_t<decltype(items)>::value_type;
        for (Index index = 0; index < items.size(); ++index) {
            if constexpr (std::is_same_v<Type, QJsonObject>) {
                offer(static_cast<Kind>(kind()), index, items[index]);
            } else if constexpr (!std::is_same_v<Type, ImagePtr>) {
                offer(static_cast<Kind>(kind()), index, items[index].kept);
            }
        }
    });
    for (Index mesh = 0; mesh < scene.meshes.size(); ++mesh) {
        for (Slot& slot : scene.meshes[mesh].materialSlots) {
            offer(Kind::Mesh, mesh, slot.kept);
        }
    }
    for (Stage& stage : scene.stages) {
        offer(Kind::Root, 0, stage.kept);
    }
    for (Clip& clip : scene.clips) {
        offer(Kind::Root, 0, clip.kept);
    }
    offer(Kind::Root, 0, scene.kept.root);
}

void rewriteReferences(Scene& scene, const Rewrite& rewrite) {
    const auto held = [&](const Item& owner, Kind kind, Index& index) {
        if (index != NoIndex) {
            index = rewrite(owner, {kind, index}, Hold::Keeps);
        }
    };
    for (Index index = 0; index < scene.nodes.size(); ++index) {
        Node& node = scene.nodes[index];
        held({Kind::Node, index}, Kind::Node, node.parent);
        held({Kind::Node, index}, Kind::Mesh, node.mesh);
        held({Kind::Node, index}, Kind::Skin, node.skin);
    }
    for (Index index = 0; index < scene.meshes.size(); ++index) {
        for (Slot& slot : scene.meshes[index].materialSlots) {
            held({Kind::Mesh, index}, Kind::Material, slot.material);
        }
    }
    for (Index index = 0; index < scene.skins.size(); ++index) {
        for (Index& joint : scene.skins[index].joints) {
            held({Kind::Skin, index}, Kind::Node, joint);
        }
    }
    for (Stage& stage : scene.stages) {
        for (Index& root : stage.roots) {
            root = rewrite({}, {Kind::Node, root}, Hold::Follows);
        }
        std::erase(stage.roots, NoIndex);
    }
    for (Clip& clip : scene.clips) {
        rewriteChannels(clip, rewrite);
    }
    forEachKept(scene, [&](const Item& owner, QJsonObject& json) { rewriteKept(owner, json, rewrite); });
    rewriteVrmTextures(scene.kept.root, rewrite);
}

QSet<QString> extensionsIn(Scene scene) {
    QSet<QString> names;
    forEachKept(scene, [&](const Item& /*owner*/, const QJsonObject& json) { collectExtensions(json, names); });
    for (const ImagePtr& image : scene.kept.images) {
        collectExtensions(image->kept.value_or(QJsonObject()), names);
    }
    for (const Clip& clip : scene.clips) {
        for (const Channel& channel : clip.channels) {
            collectExtensions(channel.kept, names);
        }
    }
    if (std::ranges::any_of(scene.nodes, [](const Node& node) { return !node.instances.empty(); })) {
        names << "EXT_mesh_gpu_instancing";
    }
    return names;
}

bool isKnownExtension(const QString& name) {
    static const QRegularExpression known(
        "^(KHR_materials_.*|KHR_texture_(transform|basisu)|(EXT|MSFT)_texture_.*|KHR_lights_punctual|KHR_mesh_quantization|"
        "KHR_draco_mesh_compression|(EXT|KHR)_meshopt_compression|EXT_mesh_gpu_instancing|KHR_animation_pointer|"
        "KHR_node_visibility|MSFT_lod|VRM|VRMC_(vrm|springBone|node_constraint|materials_.*))$");
    return known.match(name).hasMatch();
}

} // namespace facetry
