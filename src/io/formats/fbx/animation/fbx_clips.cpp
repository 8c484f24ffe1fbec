#include "io/formats/fbx/animation/fbx_clips.h"

namespace facetry {
namespace {

/// Keys that are added one by one. Those in the middle of a standstill are left out.
class KeyList {
public:
    explicit KeyList(Index elementWidth) { m_curve.values.format.width = elementWidth; }

    void add(double seconds, std::span<const double> value) {
        QList<float> key;
        for (const double number : value) {
            key << static_cast<float>(std::fmax(std::fmin(number, ranges::Coordinate.max), ranges::Coordinate.min));
        }
        QList<float>& times = m_curve.times.values;
        if (!times.isEmpty() && static_cast<float>(seconds) <= times.back()) {
            return;
        }
        m_repeats = key == m_last ? m_repeats + 1 : 0;
        if (m_repeats >= 2) {
            times.back() = static_cast<float>(seconds);
            return;
        }
        times << static_cast<float>(seconds);
        m_curve.values.values << key;
        m_last = key;
    }

    bool moves() const { return m_curve.times.count() > 2 || m_repeats == 0; }
    bool startsAt(std::span<const double> value) const {
        return std::ranges::equal(value, m_curve.values.all().first(value.size()),
                                  [](double a, float b) { return std::abs(a - b) <= 1e-6 * (1 + std::abs(a)); });
    }
    void addTo(Clip& clip, Index node, Animated property) const {
        clip.channels << Channel{countOf(clip.curves), node, property};
        clip.curves << m_curve;
    }

private:
    Curve m_curve;
    QList<float> m_last;
    int m_repeats = 0;
};

/// In the order of Animated.
std::array<std::vector<double>, 3> numbersOf(const Trs& trs) {
    const auto& [t, r, s] = trs;
    return {{{t.x, t.y, t.z}, {r.x, r.y, r.z, r.w}, {s.x, s.y, s.z}}};
}

class ClipSampler {
public:
    ClipSampler(const FbxTake& take, size_t& room) : m_take(take), m_room(room) { m_clip.name = take.name; }

    void addNode(Index node, const std::vector<double>& times,
                 const std::function<Trs(const FbxHierarchy::Moment&)>& local) {
        std::array keys{KeyList(3), KeyList(4), KeyList(3)};
        const Trs rest = local({});
        glm::dquat previous = rest.rotation;
        for (const double time : withinTake(times, 10)) {
            Trs now = local({&m_take, time});
            // The same turn has two quaternions, and engines interpolate the numbers as they are.
            now.rotation = glm::dot(now.rotation, previous) < 0 ? -now.rotation : now.rotation;
            previous = now.rotation;
            const auto numbers = numbersOf(now);
            for (size_t part = 0; part < keys.size(); ++part) {
                keys[part].add(time - m_take.start, numbers[part]);
            }
        }
        for (size_t part = 0; part < keys.size(); ++part) {
            // One that stays at rest says nothing, but a take must keep its length.
            if (keys[part].moves() || !keys[part].startsAt(numbersOf(rest)[part]) || m_clip.channels.isEmpty()) {
                keys[part].addTo(m_clip, node, static_cast<Animated>(part));
            }
        }
    }

    void addMorphs(Index node, const FbxMesh& mesh) {
        std::vector<double> times;
        for (const FbxChannel& channel : mesh.channels) {
            m_take.addSampleTimes(times, channel.object, "DeformPercent", channel.fullWeights.size() > 1);
        }
        std::vector<double> weights = mesh.entry ? mesh.entry->morphWeights : std::vector<double>();
        if (times.empty() || weights.empty()) {
            return;
        }
        KeyList keys(1);
        for (const double time : withinTake(times, weights.size())) {
            for (const FbxChannel& channel : mesh.channels) {
                channel.setWeights(
                    weights, m_take.valueOf(channel.object, "DeformPercent", glm::dvec3(channel.percent), time).x);
            }
            keys.add(time - m_take.start, weights);
        }
        keys.addTo(m_clip, node, Animated::MorphWeights);
    }

    Clip take() { return std::move(m_clip); }

private:
    std::vector<double> withinTake(std::vector<double> times, size_t numbersEach) {
        std::erase_if(times, [this](double time) { return time < m_take.start || time > m_take.end; });
        times.insert(times.end(), {m_take.start, m_take.end});
        sortUnique(times);
        const size_t bytes = times.size() * (numbersEach + 1) * sizeof(double);
        if (bytes > m_room || m_take.end - m_take.start > ranges::Coordinate.max) {
            throw Error(Text::tr("Its animation is longer than the limit for a file of its size."));
        }
        m_room -= bytes;
        return times;
    }

    const FbxTake& m_take;
    size_t& m_room;
    Clip m_clip;
};

} // namespace

Clip clipOf(const FbxTake& take, const FbxHierarchy& hierarchy, std::span<const FbxMorphed> morphed, size_t& room) {
    ClipSampler sampler(take, room);
    for (const Index place : hierarchy.modelsMovedBy(take)) {
        const FbxHierarchy::Model& model = hierarchy.models()[place];
        const std::vector<double> times = hierarchy.sampleTimes(model, take);
        if (times.empty()) {
            continue;
        }
        sampler.addNode(model.node, times,
                        [&](const FbxHierarchy::Moment& moment) { return hierarchy.localOf(model, moment); });
        if (model.unscaler != NoIndex) {
            sampler.addNode(model.unscaler, times,
                            [&](const FbxHierarchy::Moment& moment) { return hierarchy.unscalerOf(model, moment); });
        }
    }
    for (const auto& [node, mesh] : morphed) {
        sampler.addMorphs(node, *mesh);
    }
    return sampler.take();
}

} // namespace facetry
