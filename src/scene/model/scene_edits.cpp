#include "base/json_paths.h"
#include "scene/model/renumber.h"

#include <QJsonArray>

namespace facetry {
namespace {

void takeMesh(Node& node) {
    node.mesh = NoIndex;
    node.skin = NoIndex;
    node.morphWeights.clear();
    node.instances.clear();
}

/// Adds the members that `object` lacks. Returns the keys that the two have with different values.
QStringList mergeMembers(QJsonObject& object, const QJsonObject& other) {
    QStringList conflicts;
    for (auto member = other.begin(); member != other.end(); ++member) {
        if (!object.contains(member.key())) {
            object.insert(member.key(), member.value());
        } else if (object.value(member.key()) != member.value()) {
            conflicts << member.key();
        }
    }
    return conflicts;
}

/// Returns the names of what had no room.
QStringList mergeRoot(QJsonObject& root, QJsonObject other) {
    for (const QStringView list : {u"extensionsUsed", u"extensionsRequired"}) {
        for (const auto& name : other.take(list).toArray()) {
            listExtension(root, list, name.toString());
        }
    }
    QStringList conflicts;
    if (QJsonObject asset = other.take("asset").toObject(); !asset.isEmpty()) {
        QStringList owners{valueAt(root, u"asset/copyright").toString(), asset.take("copyright").toString()};
        owners.removeAll({});
        owners.removeDuplicates();
        QJsonObject own = root.value("asset").toObject();
        if (!owners.isEmpty()) {
            own["copyright"] = owners.join("; ");
        }
        conflicts = mergeMembers(own, asset);
        conflicts.removeAll("generator");
        root.insert("asset", own);
    }
    if (const QJsonObject theirs = other.take("extensions").toObject(); !theirs.isEmpty()) {
        QJsonObject extensions = root.value("extensions").toObject();
        conflicts << mergeMembers(extensions, theirs);
        root.insert("extensions", extensions);
    }
    return conflicts + mergeMembers(root, other);
}

void mergeLeftOut(LeftOut& into, const LeftOut& other) {
    for (bool LeftOut::*flag : {&LeftOut::animation, &LeftOut::skinning, &LeftOut::morphTargets, &LeftOut::cameras,
                                &LeftOut::otherMaps, &LeftOut::renumbered}) {
        into.*flag |= other.*flag;
    }
    into.clips << other.clips;
    into.imported << other.imported;
}

void mergeKept(Scene& scene, const Scene& other) {
    scene.leftOut.imported << mergeRoot(scene.kept.root, other.kept.root);
    if (scene.kept.accessors.empty() && scene.kept.views.empty()) {
        scene.kept.accessors = other.kept.accessors;
        scene.kept.views = other.kept.views;
    } else if (!other.kept.views.empty()) {
        scene.leftOut.imported << "bufferViews";
    }
    scene.leftOut.imported.removeDuplicates();
}

} // namespace

Index Scene::append(Scene other, const QString& name) {
    if (std::vector<bool> offStage = other.stagedNodes(); std::ranges::count(offStage, false) > 0) {
        offStage.flip();
        other.removeNodes(offStage);
        other.leftOut.imported << "scenes";
    }
    other.leftOut.renumbered |= !nodes.empty() && !other.kept.root.isEmpty();
    other.stages.clear();
    std::ranges::for_each(other.nodes, [](Node& node) { node.lineage = {}; });
    std::ranges::for_each(other.materials, [](Material& material) { material.lineage = {}; });
    const bool grouped = std::ranges::count(other.nodes, NoIndex, &Node::parent) != 1;
    Index root = grouped ? add({name}) : NoIndex;
    renumberAfter(other, *this);
    for (Node& node : std::exchange(other.nodes, {})) {
        const bool top = node.parent == NoIndex;
        node.parent = top && grouped ? root : node.parent;
        const Index added = add(std::move(node));
        root = top && !grouped ? added : root;
    }
    forEachList([&](auto kind) {
        std::ranges::move(std::get<kind>(listsOf(other)), std::back_inserter(std::get<kind>(listsOf(*this))));
    });
    std::ranges::move(other.clips, std::back_inserter(clips));
    std::ranges::move(other.fileLights, std::back_inserter(fileLights));
    mergeLeftOut(leftOut, other.leftOut);
    mergeKept(*this, other);
    return root;
}

void Scene::removeNodes(std::vector<bool> marked) {
    const Scene before = *this;
    marked = inherited(false, [&](bool above, Index node) { return above || marked[node]; });
    for (size_t index = 0; index < nodes.size(); ++index) {
        if (marked[index]) {
            takeMesh(nodes[index]);
            nodes[index].kept.remove("camera");
            setValueAt(nodes[index].kept, u"extensions/KHR_lights_punctual", QJsonValue::Undefined);
        }
    }
    removeUnused(*this, before, marked);
}

Index Scene::counterpartOf(const Scene& earlier, Index node) const {
    const auto isSame = [&old = earlier.nodes[node]](const Node& other) {
        return other.lineage.id == old.lineage.id && (!old.lineage.id.isEmpty() || other.name == old.name);
    };
    if (node < nodes.size() && isSame(nodes[node])) {
        return node;
    }
    const auto found = std::ranges::find_if(nodes, isSame);
    return found != nodes.end() ? static_cast<Index>(found - nodes.begin()) : NoIndex;
}

void Scene::isolate(std::span<const Index> roots) {
    const std::vector<bool> inside = subtrees(roots);
    for (Index node = 0; node < nodes.size(); ++node) {
        nodes[node].visible = nodes[node].visible && inside[node];
    }
    for (const Index root : roots) {
        for (Index node = root; node != NoIndex; node = nodes[node].parent) {
            nodes[node].visible = true;
        }
    }
}

void Scene::removeMeshes(const std::vector<bool>& marked) {
    const Scene before = *this;
    for (size_t index = 0; index < nodes.size(); ++index) {
        if (marked[index]) {
            takeMesh(nodes[index]);
        }
    }
    removeUnused(*this, before);
}

} // namespace facetry
