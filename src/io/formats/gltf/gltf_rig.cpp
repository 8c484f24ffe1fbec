#include "io/formats/gltf/gltf_rig.h"

#include "base/json_paths.h"

namespace facetry {
namespace {

// In the order of their enums.
constexpr std::array<QStringView, 3> InterpolationNames{u"LINEAR", u"STEP", u"CUBICSPLINE"};
constexpr std::array<QStringView, 4> PropertyNames{u"translation", u"rotation", u"scale", u"weights"};

/// One past the last for a name that is not there.
template <typename Enum> Enum enumNamed(std::span<const QStringView> names, const QString& name) {
    return static_cast<Enum>(std::ranges::find(names, name) - names.begin());
}

Curve readCurve(GltfObject object, AccessorReader& accessors) {
    Curve curve;
    curve.times = accessors.numbers(object.takeRequiredIndex(u"input", accessors.size()));
    curve.values = accessors.numbers(object.takeRequiredIndex(u"output", accessors.size()));
    const QString interpolation = object[u"interpolation"].toString();
    if (interpolation == InterpolationNames[1] || interpolation == InterpolationNames[2]) {
        curve.interpolation = enumNamed<Interpolation>(InterpolationNames, object.take(u"interpolation").toString());
    }
    if (curve.times.format.width != 1 || curve.times.values.isEmpty()) {
        object.fail(u"samplers.input");
    }
    if (curve.width() == 0) {
        object.fail(u"samplers.output");
    }
    curve.kept = object.rest();
    return curve;
}

Channel readChannel(GltfObject object, const QList<Curve>& curves, size_t nodeCount) {
    Channel channel;
    channel.curve = object.takeRequiredIndex(u"sampler", curves.size());
    GltfObject target = object.inner(object.take(u"target"));
    channel.node = target.takeIndex(u"node", nodeCount);
    channel.property = enumNamed<Animated>(PropertyNames, target[u"path"].toString());
    if (channel.property != Animated::Other) {
        target.take(u"path");
    }
    const size_t width = channel.property == Animated::Rotation ? 4 : 3;
    if (channel.property < Animated::MorphWeights && curves[channel.curve].width() != width) {
        object.fail(u"samplers.output");
    }
    if (!target.rest().isEmpty()) {
        object.set(u"target", target.rest());
    }
    channel.kept = object.rest();
    return channel;
}

} // namespace

Skin readGltfSkin(GltfObject object, AccessorReader& accessors, size_t nodeCount) {
    constexpr Index Matrix = 16;
    Skin skin{object.takeName(), object.takeIndices(u"joints", nodeCount)};
    if (skin.joints.empty()) {
        object.fail(u"joints");
    }
    if (const Index matrices = object.takeIndex(u"inverseBindMatrices", accessors.size()); matrices != NoIndex) {
        skin.inverseBinds = accessors.numbers(matrices);
        if (skin.inverseBinds.format.width != Matrix || skin.inverseBinds.count() < skin.joints.size()) {
            object.fail(u"inverseBindMatrices");
        }
    }
    skin.kept = object.rest();
    return skin;
}

Clip readGltfClip(GltfObject object, AccessorReader& accessors, size_t nodeCount) {
    Clip clip{object.takeName()};
    for (const auto& sampler : object.take(u"samplers").toArray()) {
        clip.curves << readCurve(object.inner(sampler), accessors);
    }
    for (const auto& channel : object.take(u"channels").toArray()) {
        clip.channels << readChannel(object.inner(channel), clip.curves, nodeCount);
    }
    clip.kept = object.rest();
    return clip;
}

QJsonObject writeGltfSkin(const Skin& skin, BufferWriter& buffers) {
    QJsonObject json = skin.kept;
    setName(json, skin.name);
    setList(json, u"joints", jsonArrayOf(skin.joints));
    if (!skin.inverseBinds.values.isEmpty()) {
        setIndex(json, u"inverseBindMatrices", buffers.add(skin.inverseBinds, ArrayUse::Other));
    }
    return json;
}

QJsonObject writeGltfClip(const Clip& clip, BufferWriter& buffers) {
    QJsonArray samplers;
    for (const Curve& curve : clip.curves) {
        QJsonObject sampler = curve.kept;
        setIndex(sampler, u"input", buffers.add(curve.times, ArrayUse::Times));
        setIndex(sampler, u"output", buffers.add(curve.values, ArrayUse::Keys));
        if (curve.interpolation != Interpolation::Linear) {
            sampler[u"interpolation"] = InterpolationNames.at(static_cast<size_t>(curve.interpolation)).toString();
        }
        samplers << sampler;
    }
    QJsonArray channels;
    for (const Channel& channel : clip.channels) {
        QJsonObject json = channel.kept;
        QJsonObject target = json.value(u"target").toObject();
        setIndex(target, u"node", channel.node);
        if (channel.property != Animated::Other) {
            target[u"path"] = PropertyNames.at(static_cast<size_t>(channel.property)).toString();
        }
        json[u"target"] = target;
        setIndex(json, u"sampler", channel.curve);
        channels << json;
    }
    QJsonObject json = clip.kept;
    setName(json, clip.name);
    setList(json, u"samplers", samplers);
    setList(json, u"channels", channels);
    return json;
}

} // namespace facetry
