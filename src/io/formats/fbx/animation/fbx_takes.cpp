#include "io/formats/fbx/animation/fbx_takes.h"

namespace facetry {

FbxTake::FbxTake(const FbxObject& stack, const FbxObjects& objects, QStringList& skipped) : name(stack.name) {
    for (const FbxObject* layer : stack.childrenOf("AnimationLayer")) {
        const std::vector<const FbxObject*> nodes = layer->childrenOf("AnimationCurveNode");
        if (layer->properties.number("Mute") != 0 || nodes.empty()) {
            continue;
        }
        if (!m_curves.empty()) {
            skipped << Text::tr("animation layers after the first");
            break;
        }
        for (const FbxObject* node : nodes) {
            addCurves(*node, objects.file(), skipped);
        }
    }
    findSpan(stack, objects);
}

void FbxTake::addCurves(const FbxObject& node, const FbxFile& file, QStringList& skipped) {
    for (const auto& [target, property] : node.parents) {
        const bool read = (target->is("Model") && property.startsWith("Lcl ")) || property == "DeformPercent";
        for (const auto& [child, component] : node.children) {
            if (property.isEmpty() || !child->is("AnimationCurve")) {
                continue;
            }
            FbxCurve curve(*child->record, file);
            if (read && !curve.empty()) {
                m_curves[{target, property}].at(std::max<qsizetype>(
                    QList<QByteArray>{"d|X", "d|Y", "d|Z"}.indexOf(component), 0)) = std::move(curve);
            } else if (!curve.empty() && curve.at(curve.firstTime()) != curve.at(curve.lastTime()) &&
                       !target->is("Geometry")) {
                skipped << Text::tr("the animation of %1").arg(QString::fromUtf8(property));
            }
        }
    }
}

void FbxTake::findSpan(const FbxObject& stack, const FbxObjects& objects) {
    start = stack.properties.number("LocalStart") / FbxTicksPerSecond;
    end = stack.properties.number("LocalStop") / FbxTicksPerSecond;
    if (end <= start) {
        start = std::numeric_limits<double>::max();
        end = -start;
        for (const auto& [target, components] : m_curves) {
            for (const std::optional<FbxCurve>& curve : components) {
                start = curve ? std::min(start, curve->firstTime()) : start;
                end = curve ? std::max(end, curve->lastTime()) : end;
            }
        }
    }
    // By the file's TimeMode. Slow rates are doubled, so that curves stay smooth between frames.
    constexpr std::array Rates{30.0, 120.0, 100.0, 60.0, 50.0, 48.0, 30.0, 30.0, 29.97, 29.97, 50.0, 48.0};
    const double mode = objects.settings().number("TimeMode");
    frame = 1 / (mode >= 0 && mode < Rates.size() ? Rates.at(static_cast<size_t>(mode)) : 60);
    // A take of hours is sampled more thinly.
    constexpr double MostFrames = 200'000;
    frame = std::max({frame, (end - start) / MostFrames, std::abs(end) * 1e-12, std::abs(start) * 1e-12});
}

std::vector<const FbxObject*> FbxTake::objectsWith(QByteArrayView propertyPrefix) const {
    std::vector<const FbxObject*> objects;
    for (const auto& [target, components] : m_curves) {
        if (target.second.startsWith(propertyPrefix) && (objects.empty() || objects.back() != target.first)) {
            objects.push_back(target.first);
        }
    }
    return objects;
}

const FbxTake::Components* FbxTake::curvesOf(const FbxObject* object, const QByteArray& property) const {
    const auto found = m_curves.find({object, property});
    return found != m_curves.end() ? &found->second : nullptr;
}

glm::dvec3 FbxTake::valueOf(const FbxObject* object, const QByteArray& property, glm::dvec3 rest, double time) const {
    const Components* const components = curvesOf(object, property);
    for (int axis = 0; components != nullptr && axis < 3; ++axis) {
        if (const std::optional<FbxCurve>& curve = components->at(axis)) {
            rest[axis] = curve->at(time);
        }
    }
    return rest;
}

void FbxTake::addSampleTimes(std::vector<double>& times, const FbxObject* object, const QByteArray& property,
                             bool everyChange) const {
    const Components* const components = curvesOf(object, property);
    for (size_t axis = 0; components != nullptr && axis < 3; ++axis) {
        if (const std::optional<FbxCurve>& curve = components->at(axis)) {
            curve->addSampleTimes(times, start, end, frame, everyChange);
        }
    }
}

} // namespace facetry
