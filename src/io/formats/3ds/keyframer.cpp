#include "io/formats/3ds/keyframer.h"

#include "io/import/scene_checks.h"
#include "io/support/text_decoding.h"

#include <bit>
#include <map>

namespace facetry {
namespace {

enum KeyframerChunk : quint16 {
    FirstNodeKind = 0xB001,
    ObjectNode = 0xB002,
    LastNodeKind = 0xB007,
    NodeHeader = 0xB010,
    InstanceName = 0xB011,
    NodePivot = 0xB013,
    PositionTrack = 0xB020,
    RotationTrack = 0xB021,
    ScaleTrack = 0xB022,
    MorphTrack = 0xB026,
    HideTrack = 0xB029,
    NodeId = 0xB030
};

/// Moves to its first key.
quint32 takeKeyCount(Chunk& track) {
    track.takeBytes(10);
    return track.take<quint32>();
}

/// `takeValue` gets the track, and the time in seconds.
void forEachKey(const Chunk& node, KeyframerChunk id, const std::function<void(Chunk&, double)>& takeValue) {
    constexpr double FramesInASecond = 30;
    std::optional<Chunk> track = node.child(id);
    for (quint32 left = track ? takeKeyCount(*track) : 0; track && left > 0; --left) {
        const double seconds = track->take<qint32>() / FramesInASecond;
        // Each of five flags announces a number that shapes the spline.
        track->takeBytes(sizeof(float) * static_cast<size_t>(std::popcount(track->take<quint16>() & 0x1FU)));
        takeValue(*track, seconds);
    }
}

void readVectorTrack(const Chunk& node, KeyframerChunk id, CurveBuilder& curve) {
    forEachKey(node, id, [&](Chunk& track, double seconds) {
        const glm::vec3 value = track.takeVector();
        // Some exporters write zeros for no scale.
        const bool unset = id == ScaleTrack && value == glm::vec3(0) && curve.empty();
        curve.add(seconds, unset ? std::array{1.0F, 1.0F, 1.0F} : std::array{value.x, value.y, value.z});
    });
}

/// Each key turns clockwise from the last, perhaps by several turns.
void readRotationTrack(const Chunk& node, CurveBuilder& curve) {
    constexpr float MostSteps = 64;
    glm::quat last(1, 0, 0, 0);
    double lastSeconds = 0;
    forEachKey(node, RotationTrack, [&](Chunk& track, double seconds) {
        const auto angle = track.take<float>();
        const glm::vec3 axis = unitOr(track.takeVector());
        const int steps = curve.empty() ? 1 : 1 + static_cast<int>(std::fmin(std::abs(angle) / 2, MostSteps));
        const glm::quat start = last;
        for (int step = 1; step <= steps; ++step) {
            const float share = static_cast<float>(step) / static_cast<float>(steps);
            last = axis != glm::vec3(0) ? glm::angleAxis(-angle * share, axis) * start : start;
            curve.add(std::lerp(lastSeconds, seconds, double{share}), std::array{last.x, last.y, last.z, last.w});
        }
        lastSeconds = seconds;
    });
}

void readTracks(const Chunk& chunk, KeyframerNode& node) {
    readVectorTrack(chunk, PositionTrack, node.moves);
    readRotationTrack(chunk, node.turns);
    readVectorTrack(chunk, ScaleTrack, node.sizes);
    if (!node.moves.empty() && !node.turns.empty() && !node.sizes.empty()) {
        const auto firstOf = [](const CurveBuilder& curve) {
            const QList<float>& values = curve.curve().values.values;
            return glm::dvec3(values[0], values[1], values[2]);
        };
        const glm::dquat turn(node.turns.curve().values.values[3], firstOf(node.turns));
        node.rest = Trs{firstOf(node.moves), glm::normalize(turn), firstOf(node.sizes)};
    }
}

} // namespace

bool KeyframerNode::isAnimated() const {
    return std::ranges::any_of(std::array{&moves, &turns, &sizes},
                               [](const CurveBuilder* track) { return track->curve().times.values.size() > 1; });
}

std::vector<KeyframerNode> readKeyframer(const Chunk& keyframer, QStringList& skipped) {
    constexpr quint16 NoParent = 0xFFFF;
    std::vector<KeyframerNode> nodes;
    std::map<Index, Index> nodeOfId;
    Index counted = 0;
    for (const Chunk& chunk : keyframer.children()) {
        // Without ids they are counted, with the cameras and the lights.
        counted += chunk.id() >= FirstNodeKind && chunk.id() <= LastNodeKind ? 1 : 0;
        std::optional<Chunk> header = chunk.id() == ObjectNode ? chunk.child(NodeHeader) : std::nullopt;
        if (!header) {
            continue;
        }
        checkNodeLimits(nodes.size(), 0);
        nodeOfId.try_emplace(chunk.valueOf(NodeId, static_cast<quint16>(counted - 1)), countOf(nodes));
        KeyframerNode& node = nodes.emplace_back(KeyframerNode{header->takeName()});
        header->takeBytes(4);
        node.parent = header->take<quint16>();
        const std::string_view instance = chunk.childOrEmpty(InstanceName).takeName();
        node.name = decodeName(instance.empty() ? node.object : instance);
        if (std::optional<Chunk> pivot = chunk.child(NodePivot)) {
            node.pivot = pivot->takeVector();
        }
        readTracks(chunk, node);
        for (const auto& [id, name] : {std::pair(MorphTrack, "MORPH_TRACK"), std::pair(HideTrack, "HIDE_TRACK")}) {
            if (std::optional<Chunk> track = chunk.child(id); track && takeKeyCount(*track) > 0) {
                skipped << name;
            }
        }
    }
    for (Index at = 0; at < nodes.size(); ++at) {
        const auto found = nodeOfId.find(nodes[at].parent);
        const bool isRoot = nodes[at].parent == NoParent || found == nodeOfId.end() || found->second == at;
        nodes[at].parent = isRoot ? NoIndex : found->second;
    }
    return nodes;
}

} // namespace facetry
