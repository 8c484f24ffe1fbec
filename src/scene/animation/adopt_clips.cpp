#include "scene/animation/adopt_clips.h"

#include <glm/gtc/type_ptr.hpp>
#include <glm/gtx/quaternion.hpp>

#include <set>

namespace facetry {
namespace {

QString withoutRigPrefix(const QString& name) {
    return name.section(':', -1);
}

/// For each node of `other`, the one of `scene` with its name, or NoIndex. Joints come before other nodes.
std::vector<Index> namesakesIn(const Scene& scene, const Scene& other) {
    QHash<QString, Index> exact;
    QHash<QString, Index> loose;
    const auto offer = [&](Index node) {
        const QString& name = scene.nodes[node].name;
        exact.insert(name, exact.value(name, node));
        loose.insert(withoutRigPrefix(name), loose.value(withoutRigPrefix(name), node));
    };
    for (const Skin& skin : scene.skins) {
        std::ranges::for_each(skin.joints, offer);
    }
    std::ranges::for_each(scene.parentsFirst(), offer);
    std::vector<Index> found;
    for (const Node& node : other.nodes) {
        found.push_back(
            node.name.isEmpty() ? NoIndex : exact.value(node.name, loose.value(withoutRigPrefix(node.name), NoIndex)));
    }
    return found;
}

class ClipFitter {
public:
    ClipFitter(const Scene& scene, const Scene& other)
        : m_scene(scene), m_other(other), m_nodes(namesakesIn(scene, other)), m_world(scene.worldTransforms()),
          m_otherWorld(other.worldTransforms()) {
        std::vector<double> ratios;
        for (Index node = 0; node < m_nodes.size(); ++node) {
            const double length = glm::length(other.nodes[node].transform.trs().translation);
            if (m_nodes[node] != NoIndex && !isTop(node) && length > 0) {
                ratios.push_back(glm::length(scene.nodes[m_nodes[node]].transform.trs().translation) / length);
            }
        }
        std::ranges::sort(ratios);
        m_size = ratios.empty() ? 1 : ratios[ratios.size() / 2];
    }

    Index nodeFor(const Channel& channel) const {
        return channel.node != NoIndex && channel.property != Animated::Other ? m_nodes[channel.node] : NoIndex;
    }

    Clip fitted(const Clip& clip) const {
        Clip result{clip.name};
        for (const Channel& channel : clip.channels) {
            const Index node = nodeFor(channel);
            if (node == NoIndex ||
                (channel.property == Animated::MorphWeights && m_scene.nodes[node].mesh == NoIndex)) {
                continue;
            }
            result.channels << Channel{countOf(result.curves), node, channel.property};
            result.curves << fittedCurve(clip.curves[channel.curve], channel);
        }
        return result;
    }

private:
    bool isTop(Index node) const {
        const Index parent = m_other.nodes[node].parent;
        return parent == NoIndex || m_nodes[parent] == NoIndex;
    }

    /// From the space of the node's parent to that of its namesake's.
    glm::dquat turnOf(Index node) const {
        const auto upUnder = [](std::span<const glm::dmat4> world, Index parent) {
            return unitOr(parent != NoIndex ? glm::dvec3(0, 1, 0) * glm::dmat3(world[parent]) : glm::dvec3(0),
                          {0, 1, 0});
        };
        return isTop(node) ? glm::rotation(upUnder(m_otherWorld, m_other.nodes[node].parent),
                                           upUnder(m_world, m_scene.nodes[m_nodes[node]].parent))
                           : glm::dquat(1, 0, 0, 0);
    }

    Curve fittedCurve(Curve curve, const Channel& channel) const {
        const glm::quat turn = turnOf(channel.node);
        const std::span<float> values(curve.values.values);
        for (size_t at = 0; channel.property == Animated::Translation && at + 3 <= values.size(); at += 3) {
            const glm::vec3 moved = turn * glm::make_vec3(&values[at]) * static_cast<float>(m_size);
            std::copy_n(glm::value_ptr(moved), 3, &values[at]);
        }
        for (size_t at = 0; channel.property == Animated::Rotation && at + 4 <= values.size(); at += 4) {
            const glm::quat turned = turn * glm::quat(values[at + 3], values[at], values[at + 1], values[at + 2]);
            std::ranges::copy(std::array{turned.x, turned.y, turned.z, turned.w}, &values[at]);
        }
        return curve;
    }

    const Scene& m_scene;
    const Scene& m_other;
    std::vector<Index> m_nodes;
    std::vector<glm::dmat4> m_world;
    std::vector<glm::dmat4> m_otherWorld;
    double m_size = 1;
};

QString freeClipName(const Scene& scene, const QString& own, const QString& usualName) {
    const bool saysNothing = own.isEmpty() || own.endsWith("mixamo.com") || own == "Take 001";
    const QString wanted = saysNothing && !usualName.isEmpty() ? usualName : own;
    QString name = wanted;
    for (int number = 2; std::ranges::count(scene.clips, name, &Clip::name) > 0; ++number) {
        name = QString("%1 %2").arg(wanted, QString::number(number));
    }
    return name;
}

} // namespace

AdoptedClips adoptClips(Scene& scene, const Scene& other, const QString& usualName) {
    const ClipFitter fitter(scene, other);
    std::set<Index> found;
    std::set<QString> missing;
    for (const Clip& clip : other.clips) {
        for (const Channel& channel : clip.channels) {
            if (fitter.nodeFor(channel) != NoIndex) {
                found.insert(fitter.nodeFor(channel));
            } else if (channel.node != NoIndex) {
                missing.insert(other.nodes[channel.node].name);
            }
        }
    }
    if (found.size() <= missing.size()) {
        return {};
    }
    AdoptedClips adopted;
    for (const Clip& source : other.clips) {
        if (Clip clip = fitter.fitted(source); !clip.channels.isEmpty()) {
            clip.name = freeClipName(scene, clip.name, usualName);
            adopted.names << clip.name;
            scene.clips.push_back(std::move(clip));
        }
    }
    // glTF animates only a node that has no matrix.
    for (const Index node : found) {
        scene.nodes[node].transform = scene.nodes[node].transform.trs();
    }
    if (!missing.empty()) {
        adopted.warnings << Text::tr("The model has no joints of these names, so their motion is left out: %1")
                                .arg(QStringList(missing.begin(), missing.end()).join(", "));
    }
    return adopted;
}

} // namespace facetry
