#pragma once

#include "cli/posing.h"
#include "render/renderer.h"

namespace facetry {

QList<QCommandLineOption> animationOptions();

/// The turntable or clip that the options of `render` ask for. Mistakes throw a UsageError.
class AnimationRequest {
public:
    explicit AnimationRequest(const Arguments& arguments);

    bool wanted() const { return m_wanted; }
    void write(Renderer& renderer, const Loaded& loaded, View view, const QString& path) const;

private:
    PoseRequest m_posing;
    bool m_turntable;
    bool m_reports;
    bool m_wanted;
    std::optional<int> m_frames;
    double m_framesPerSecond = 30;
};

} // namespace facetry
