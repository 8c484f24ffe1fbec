#include "scene/model/renumber.h"

#include "base/json_paths.h"

#include <QJsonArray>

namespace facetry {
namespace {

using Holds = std::multimap<Item, Item>;

template <typename T> bool isListed(const PerItem<T>& items, const Item& item) {
    return item.kind != Kind::Root && item.index < items[static_cast<size_t>(item.kind)].size();
}

template <typename Items> decltype(auto) entryOf(Items& items, const Item& item) {
    return items[static_cast<size_t>(item.kind)][item.index];
}

/// From each owner to what it keeps.
Holds holdsOf(Scene scene) {
    Holds edges;
    rewriteReferences(scene, [&](const Item& owner, const Item& target, Hold hold) {
        if (hold == Hold::Keeps) {
            edges.emplace(owner, target);
        }
        return target.index;
    });
    return edges;
}

void renumberVrmMaterials(QJsonObject& root, std::span<const Index> newIndex) {
    const QJsonArray old = valueAt(root, VrmMaterials).toArray();
    if (old.isEmpty()) {
        return;
    }
    QJsonArray moved;
    for (qsizetype at = 0; at < std::min<qsizetype>(old.size(), std::ssize(newIndex)); ++at) {
        if (newIndex[at] != NoIndex) {
            while (moved.size() <= newIndex[at]) {
                moved << QJsonObject{{"shader", "VRM_USE_GLTFSHADER"}};
            }
            moved[newIndex[at]] = old[at];
        }
    }
    setValueAt(root, VrmMaterials, moved);
}

void followNumbering(Scene& scene, const PerItem<Index>& newIndex) {
    renumberVrmMaterials(scene.kept.root, newIndex[static_cast<size_t>(Kind::Material)]);
    rewriteReferences(scene, [&](const Item& /*owner*/, const Item& target, Hold /*hold*/) {
        return isListed(newIndex, target) ? entryOf(newIndex, target) : target.index;
    });
}

void removeUnusedCurves(Clip& clip) {
    QList<Curve> curves;
    std::map<Index, Index> newCurve;
    for (Channel& channel : clip.channels) {
        const auto [entry, added] = newCurve.try_emplace(channel.curve, countOf(curves));
        if (added) {
            curves << clip.curves.at(channel.curve);
        }
        channel.curve = entry->second;
    }
    clip.curves = curves;
}

void tidyClips(Scene& scene, const Scene& before) {
    for (size_t index = 0; index < scene.clips.size(); ++index) {
        Clip& clip = scene.clips[index];
        clip.channels.removeIf([&](const Channel& channel) {
            return channel.property == Animated::MorphWeights && channel.node != NoIndex &&
                   scene.nodes[channel.node].mesh == NoIndex;
        });
        if (clip.channels.size() != before.clips[index].channels.size()) {
            removeUnusedCurves(clip);
        }
        if (clip.channels.isEmpty()) {
            scene.leftOut.clips << (clip.name.isEmpty() ? QString::number(index) : clip.name);
        }
    }
    std::erase_if(scene.clips, [](const Clip& clip) { return clip.channels.isEmpty(); });
}

/// Adds all that the items which stay keep.
void keepWhatIsHeld(PerItem<bool>& stays, const Holds& holds) {
    std::vector<Item> reached{{}};
    for (size_t kind = 0; kind < ListCount; ++kind) {
        for (Index index = 0; index < stays[kind].size(); ++index) {
            if (stays[kind][index]) {
                reached.push_back({static_cast<Kind>(kind), index});
            }
        }
    }
    while (!reached.empty()) {
        const auto [first, end] = holds.equal_range(reached.back());
        reached.pop_back();
        for (auto hold = first; hold != end; ++hold) {
            if (const Item& target = hold->second; isListed(stays, target) && !entryOf(stays, target)) {
                entryOf(stays, target) = true;
                reached.push_back(target);
            }
        }
    }
}

} // namespace

void renumber(Scene& scene, const PerItem<Index>& newIndex) {
    followNumbering(scene, newIndex);
    forEachList([&](auto kind) {
        auto& items = std::get<kind>(listsOf(scene));
        std::remove_reference_t<decltype(items)> moved(items.size() - std::ranges::count(newIndex[kind], NoIndex));
        for (Index index = 0; index < items.size(); ++index) {
            scene.leftOut.renumbered |= newIndex[kind][index] != index;
            if (newIndex[kind][index] != NoIndex) {
                moved[newIndex[kind][index]] = std::move(items[index]);
            }
        }
        items = std::move(moved);
    });
}

PerItem<Index> compacted(const PerItem<bool>& stays) {
    PerItem<Index> newIndex;
    for (size_t kind = 0; kind < ListCount; ++kind) {
        Index next = 0;
        for (const bool remains : stays[kind]) {
            newIndex[kind].push_back(remains ? next++ : NoIndex);
        }
    }
    return newIndex;
}

void removeUnused(Scene& scene, const Scene& before, const std::vector<bool>& markedNodes) {
    PerItem<bool> stays = perItem(scene, true);
    for (const auto& [owner, target] : holdsOf(before)) {
        if (target.kind != Kind::Node && isListed(stays, target)) {
            entryOf(stays, target) = false;
        }
    }
    for (Index node = 0; node < markedNodes.size(); ++node) {
        entryOf(stays, {Kind::Node, node}) = !markedNodes[node];
    }
    keepWhatIsHeld(stays, holdsOf(scene));
    renumber(scene, compacted(stays));
    tidyClips(scene, before);
    // An engine would refuse the file for a required extension that it no longer uses.
    const QSet<QString> gone = extensionsIn(before) - extensionsIn(scene);
    unlistExtensions(scene.kept.root, [&](const QString& name) { return gone.contains(name); });
}

void renumberAfter(Scene& scene, const Scene& first) {
    PerItem<Index> newIndex = perItem(scene, Index{0});
    forEachList([&](auto kind) {
        std::iota(newIndex[kind].begin(), newIndex[kind].end(), countOf(std::get<kind>(listsOf(first))));
    });
    followNumbering(scene, newIndex);
}

} // namespace facetry
