#include "cli/posing.h"

#include "io/import/scene_checks.h"
#include "scene/animation/pose.h"

namespace facetry {

QList<QCommandLineOption> poseOptions() {
    return {{"clip", Text::tr("Pose the model in this clip, given by its name or its number from 0."), "NAME"},
            {"time", Text::tr("The moment of the clip. The default is 0."), "SECONDS"}};
}

PoseRequest::PoseRequest(const Arguments& arguments) {
    if (arguments.has("clip")) {
        m_clip = arguments.value("clip");
    }
    if (!arguments.has("time")) {
        return;
    }
    bool isNumber = false;
    m_seconds = arguments.value("time").toDouble(&isNumber);
    if (!isNumber || !std::isfinite(m_seconds) || m_seconds < 0) {
        throw UsageError(Text::tr("--time needs a number of seconds, 0 or more."));
    }
    m_seconds = std::min(m_seconds, ranges::Coordinate.max);
    m_clip = m_clip.value_or("0");
}

Index PoseRequest::clipIn(const Scene& scene) const {
    if (!m_clip) {
        return NoIndex;
    }
    QStringList names;
    for (const Clip& clip : scene.clips) {
        names << clip.name;
    }
    const QString none = names.isEmpty() ? Text::tr("There is no clip \"%1\". The model has no clips.")
                                         : Text::tr("There is no clip \"%1\". The model has:");
    return placeOfName(*m_clip, names, none.arg(*m_clip));
}

void PoseRequest::applyTo(Scene& scene) const {
    if (const Index clip = clipIn(scene); clip != NoIndex) {
        scene = pose(scene, scene.clips[clip], m_seconds);
        checkScene(scene);
    }
}

} // namespace facetry
