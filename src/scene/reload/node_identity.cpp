#include "scene/reload/node_identity.h"

#include "base/limits.h"
#include "scene/reload/user_edits.h"

#include <QCryptographicHash>
#include <QMap>
#include <QSet>

namespace facetry {
namespace {

QString shortHash(const QString& text) {
    return QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Md5).toBase64().left(11);
}

QString shapeKey(const NodeSignature& node) {
    const glm::dvec3 proportions = glm::round(unitOr(node.size) * 1000.0);
    return QString::asprintf("%d %u %.3g %g %g %g", static_cast<int>(node.hasMesh), node.triangles,
                             glm::length(node.size), proportions.x, proportions.y, proportions.z);
}

/// To a hundredth of the node's size.
QString placeKey(const NodeSignature& node, const glm::dvec3& place) {
    const double step = node.size != glm::dvec3(0) ? glm::length(node.size) / 100 : 1e-4;
    const glm::dvec3 steps = glm::round(place / step) + 0.0;
    return QString::asprintf(" %.0f %.0f %.0f", steps.x, steps.y, steps.z);
}

/// Pairs the nodes of two versions of a file, from the surest evidence to the weakest.
class NodeMatcher {
public:
    NodeMatcher(std::span<const NodeSignature> nodes, const Source& old)
        : m_new(nodes), m_old(old.signatures), m_oldInFile(old.signatures.size()) {
        QSet<QString> known;
        std::ranges::for_each(m_old, [&](const NodeSignature& node) { known << node.id; });
        for (const KeptPaint& kept : old.keptPaint) {
            if (!known.contains(kept.node.id)) {
                m_old.push_back(kept.node);
            }
        }
        m_oldOf.assign(m_new.size(), NoIndex);
        m_taken.resize(m_old.size());
    }

    /// For each new node, the id of the old one, or nothing.
    QStringList match() {
        using Signature = const NodeSignature&;
        pairInOrder([](Signature node) { return node.path + shapeKey(node) + placeKey(node, node.centre); });
        // Some exporters number their objects, so a deletion renames the rest.
        pairIfOnly(shapeKey, [](Signature one, Signature other) {
            return one.hasMesh && placeKey(one, one.centre) == placeKey(other, other.centre);
        });
        pairIfOnly([](Signature node) { return node.path + shapeKey(node) + placeKey(node, node.centreInParent); });
        pairIfOnly([](Signature node) { return node.path + shapeKey(node); });
        pairIfOnly([](Signature node) { return node.path; });
        for (const Group& twins : groupsBy([](Signature node) { return node.path; })) {
            pairOverlapping(twins);
            pairByOrdinal(twins);
        }
        pairIfOnly([](Signature node) { return node.name + (node.hasMesh ? '+' : '-'); },
                   [](Signature one, Signature /*other*/) { return !one.name.isEmpty(); });
        // An older document has signatures only of its nodes as they are now, which the user may have renamed.
        pairIfOnly([](Signature node) { return node.id; },
                   [](Signature one, Signature other) {
                       return one.path != other.path && one.hasMesh == other.hasMesh && one.name != other.name;
                   });
        QStringList ids;
        for (const Index old : m_oldOf) {
            ids << (old != NoIndex ? m_old[old].id : QString());
        }
        return ids;
    }

private:
    struct Group {
        std::vector<Index> newNodes;
        std::vector<Index> oldNodes;
    };
    using Key = std::function<QString(const NodeSignature&)>;
    using Test = std::function<bool(const NodeSignature& one, const NodeSignature& other)>;

    /// Paired nodes too, since they show that a key is not unique.
    QList<Group> groupsBy(const Key& key) const {
        QMap<QString, Group> groups;
        for (Index node = 0; node < m_new.size(); ++node) {
            groups[key(m_new[node])].newNodes.push_back(node);
        }
        for (Index node = 0; node < m_old.size(); ++node) {
            groups[key(m_old[node])].oldNodes.push_back(node);
        }
        return groups.values();
    }

    bool allPaired() const { return std::ranges::count(m_oldOf, NoIndex) == 0; }

    void pair(Index node, Index old) {
        if (m_oldOf[node] == NoIndex && !m_taken[old]) {
            m_oldOf[node] = old;
            m_taken[old] = true;
        }
    }

    void pairInOrder(const Key& key) {
        for (const auto& [newNodes, oldNodes] : groupsBy(key)) {
            for (size_t at = 0; at < std::min(newNodes.size(), oldNodes.size()); ++at) {
                pair(newNodes[at], oldNodes[at]);
            }
        }
    }

    /// Pairs the nodes that alone have a key, in both versions.
    void pairIfOnly(const Key& key, const Test& test = {}) {
        for (const auto& [newNodes, oldNodes] : allPaired() ? QList<Group>() : groupsBy(key)) {
            if (newNodes.size() == 1 && oldNodes.size() == 1 &&
                (!test || test(m_new[newNodes[0]], m_old[oldNodes[0]]))) {
                pair(newNodes[0], oldNodes[0]);
            }
        }
    }

    /// Twins that were edited or nudged. The nearest go first.
    void pairOverlapping(Group twins) {
        constexpr size_t MostPairs = 25'000'000;
        std::erase_if(twins.newNodes, [this](Index node) { return m_oldOf[node] != NoIndex; });
        std::erase_if(twins.oldNodes, [this](Index old) { return m_taken[old]; });
        if (twins.newNodes.size() * twins.oldNodes.size() > MostPairs) {
            return;
        }
        std::vector<std::tuple<double, Index, Index>> pairs;
        for (const Index node : twins.newNodes) {
            for (const Index old : twins.oldNodes) {
                const double apart = glm::distance(m_new[node].centre, m_old[old].centre);
                if (apart < std::min(glm::length(m_new[node].size), glm::length(m_old[old].size)) / 4) {
                    pairs.emplace_back(apart + glm::distance(m_new[node].size, m_old[old].size), node, old);
                }
            }
        }
        std::ranges::sort(pairs);
        for (const auto& [difference, node, old] : pairs) {
            pair(node, old);
        }
    }

    /// Twins that moved far. Their order counts only if none came, went or changed its place in it.
    void pairByOrdinal(Group twins) {
        std::erase_if(twins.oldNodes, [this](Index old) { return old >= m_oldInFile; });
        const auto fits = [this](Index node, Index old) {
            return m_oldOf[node] == old || (m_oldOf[node] == NoIndex && !m_taken[old]);
        };
        const bool inOrder = std::ranges::equal(twins.newNodes, twins.oldNodes, fits);
        for (size_t at = 0; inOrder && at < twins.newNodes.size(); ++at) {
            pair(twins.newNodes[at], twins.oldNodes[at]);
        }
    }

    std::span<const NodeSignature> m_new;
    std::vector<NodeSignature> m_old; ///< Those of the last version, then those that only have kept paint.
    size_t m_oldInFile;
    std::vector<Index> m_oldOf;
    std::vector<bool> m_taken;
};

} // namespace

std::vector<NodeSignature> signaturesOf(const Scene& scene, const QString& fileName) {
    const std::vector<QString> paths = scene.inherited(QString(), [&](const QString& above, Index node) {
        return shortHash(above + '/' + nameWithinFile(scene.nodes[node], fileName));
    });
    const std::vector<glm::dmat4> world = scene.worldTransforms();
    std::vector<NodeSignature> signatures(scene.nodes.size());
    std::vector<Box> boxes(scene.nodes.size());
    std::vector<Index> childrenFirst = scene.parentsFirst();
    std::ranges::reverse(childrenFirst);
    for (const Index index : childrenFirst) {
        const Node& node = scene.nodes[index];
        const Geometry* const shape = node.mesh != NoIndex ? scene.meshes[node.mesh].geometry.get() : nullptr;
        const Box box = shape != nullptr ? shape->bounds() : boxes[index];
        const Index triangles = shape != nullptr ? shape->mesh().triangleCount() : signatures[index].triangles;
        const Box placed = box.empty() ? Box{glm::dvec3(0), glm::dvec3(0)} : box;
        const auto limited = [](const glm::dvec3& place) {
            return glm::clamp(isFinitePoint(place) ? place : glm::dvec3(0), ranges::Coordinate.min,
                              ranges::Coordinate.max);
        };
        // The size is scaled as in the world, but not turned, so that it still tells the shape of a node that turns.
        const glm::dvec3 size = placed.size() * glm::length(glm::dvec3(world[index][0]));
        signatures[index] = {node.lineage.id,
                             paths[index],
                             node.name,
                             shape != nullptr,
                             triangles,
                             limited(size),
                             limited(transformPoint(world[index], placed.centre())),
                             limited(transformPoint(node.transform.matrix(), placed.centre()))};
        if (node.parent != NoIndex) {
            boxes[node.parent].add(transformBox(node.transform.matrix(), placed));
            Index& under = signatures[node.parent].triangles;
            under = static_cast<Index>(std::min(size_t{under} + triangles, limits::Triangles));
        }
    }
    return signatures;
}

void completeSignatures(Project& project, const QString& fileName) {
    const QStringList ids = pathIds(project.scene, fileName);
    for (Index node = 0; node < project.scene.nodes.size(); ++node) {
        QString& id = project.scene.nodes[node].lineage.id;
        id = id.isEmpty() ? '+' + ids[node] : id;
    }
    QSet<QString> known;
    for (const NodeSignature& node : project.source.signatures) {
        known << node.id;
    }
    std::ranges::copy_if(signaturesOf(project.scene, fileName), std::back_inserter(project.source.signatures),
                         [&](const NodeSignature& node) { return !known.contains(node.id); });
}

void identifyNodes(Project& project, const Source& old) {
    Source& source = project.source;
    const QStringList matched = NodeMatcher(source.signatures, old).match();
    QSet<QString> used;
    std::ranges::for_each(old.signatures, [&](const NodeSignature& node) { used << node.id; });
    std::ranges::for_each(old.keptPaint, [&](const KeptPaint& kept) { used << kept.node.id; });
    QHash<QString, QString> newId;
    source.nodes.clear();
    for (Index node = 0; node < source.signatures.size(); ++node) {
        QString& id = source.signatures[node].id;
        QString chosen = matched[node].isEmpty() ? id : matched[node];
        while (matched[node].isEmpty() && used.contains(chosen)) {
            chosen = shortHash(chosen);
        }
        used << chosen;
        newId[std::exchange(id, chosen)] = chosen;
        source.nodes << chosen;
    }
    for (Node& node : project.scene.nodes) {
        node.lineage.id = newId.value(node.lineage.id);
    }
}

} // namespace facetry
