#include "io/formats/fbx/write/take_writer.h"

#include "io/formats/fbx/fbx_transform.h"

#include <bit>

namespace facetry {
namespace {

std::vector<double> timesToWrite(const Curve& curve, bool rotation) {
    constexpr double Moment = 1e-4;
    constexpr double MostFrames = 100'000;
    const std::span<const float> keys = curve.times.all();
    const double frame = std::max(1 / WrittenFramesPerSecond, keys.back() / MostFrames);
    std::vector<double> times{keys.front()};
    for (size_t key = 1; key < keys.size(); ++key) {
        const double from = keys[key - 1];
        const double to = keys[key];
        if (curve.interpolation == Interpolation::Step) {
            times.push_back(std::max(to - Moment, from));
        } else if (curve.interpolation == Interpolation::Cubic ||
                   (rotation && curve.at(from, true) != curve.at(to, true))) {
            const auto steps = static_cast<int>(std::clamp(std::round((to - from) / frame), 1.0, MostFrames));
            for (int step = 1; step < steps; ++step) {
                times.push_back(std::lerp(from, to, static_cast<double>(step) / steps));
            }
        }
        times.push_back(to);
    }
    sortUnique(times);
    return times;
}

class TakeWriter {
public:
    TakeWriter(FbxBuilder& builder, FbxId layer) : m_builder(builder), m_layer(layer) {}

    void addMotion(const Curve& curve, Animated property, FbxId model, const Trs& rest) {
        const bool rotation = property == Animated::Rotation;
        const std::vector<double> times = timesToWrite(curve, rotation);
        std::vector<std::vector<float>> components(3);
        glm::dvec3 value = fbxAnglesOf(rest.rotation);
        for (const double time : times) {
            const std::vector<double> numbers = curve.at(time, rotation);
            value = rotation ? fbxAnglesOf({numbers[3], numbers[0], numbers[1], numbers[2]}, value)
                             : glm::dvec3(numbers[0], numbers[1], numbers[2]);
            for (int axis = 0; axis < 3; ++axis) {
                components[axis].push_back(static_cast<float>(value[axis]));
            }
        }
        const auto part = static_cast<size_t>(property);
        addCurveNode(QString("TRS").mid(static_cast<qsizetype>(part), 1), model, FbxMotionProperties.at(part).first,
                     {"d|X", "d|Y", "d|Z"}, times, components);
    }

    void addMorphs(const Curve& curve, std::span<const FbxId> channels) {
        const std::vector<double> times = timesToWrite(curve, false);
        std::vector<std::vector<float>> percents(std::min(channels.size(), curve.width()));
        for (const double time : times) {
            const std::vector<double> weights = curve.at(time, false);
            for (size_t target = 0; target < percents.size(); ++target) {
                percents[target].push_back(static_cast<float>(weights[target] * 100));
            }
        }
        for (size_t target = 0; target < percents.size(); ++target) {
            addCurveNode("DeformPercent", channels[target], "DeformPercent", {"d|DeformPercent"}, times,
                         {percents[target]});
        }
    }

private:
    void addCurveNode(const QString& name, FbxId target, const QByteArray& property,
                      const QList<QByteArray>& componentNames, const std::vector<double>& times,
                      const std::vector<std::vector<float>>& components) {
        const auto [node, nodeRecord] = m_builder.add("AnimationCurveNode", name, "AnimCurveNode", {});
        m_builder.connect(node, m_layer);
        m_builder.connect(node, target, property);
        std::vector<qint64> ticks;
        std::ranges::transform(times, std::back_inserter(ticks), fbxTicksOf);
        FbxPropertyWriter defaults(nodeRecord);
        for (qsizetype at = 0; at < componentNames.size(); ++at) {
            constexpr qint32 Linear = 0x104;
            // Two slopes, two weights of a third in one float, and two velocities.
            const std::vector<float> tangents{0, 0, std::bit_cast<float>(0x0d050d05), 0};
            const std::vector<float>& values = components[at];
            defaults.number(componentNames[at], values.front());
            const auto [curve, record] = m_builder.add("AnimationCurve", {}, "AnimCurve", {});
            record.add("Default", double{values.front()});
            record.add("KeyVer", 4008);
            record.add("KeyTime", fbxArrayOf(ticks));
            record.add("KeyValueFloat", fbxArrayOf(values));
            record.add("KeyAttrFlags", fbxArrayOf(std::vector{Linear}));
            record.add("KeyAttrDataFloat", fbxArrayOf(tangents));
            record.add("KeyAttrRefCount", fbxArrayOf(std::vector{static_cast<qint32>(values.size())}));
            m_builder.connect(curve, node, componentNames[at]);
        }
    }

    FbxBuilder& m_builder;
    FbxId m_layer;
};

} // namespace

void writeFbxTake(FbxBuilder& builder, const Clip& clip, const QString& name, const Scene& scene,
                  std::span<const WrittenNode> nodes) {
    const auto [stack, record] = builder.add("AnimationStack", name, "AnimStack", {});
    FbxPropertyWriter span(record);
    span.time("LocalStop", clip.seconds());
    span.time("ReferenceStop", clip.seconds());
    const FbxId layer = builder.add("AnimationLayer", name, "AnimLayer", {}).id;
    builder.connect(layer, stack);
    TakeWriter writer(builder, layer);
    for (const Channel& channel : clip.channels) {
        if (channel.node == NoIndex || channel.property == Animated::Other) {
            continue;
        }
        const Curve& curve = clip.curves[channel.curve];
        if (channel.property == Animated::MorphWeights) {
            writer.addMorphs(curve, nodes[channel.node].channels);
        } else {
            writer.addMotion(curve, channel.property, nodes[channel.node].model,
                             scene.nodes[channel.node].transform.trs());
        }
    }
}

} // namespace facetry
