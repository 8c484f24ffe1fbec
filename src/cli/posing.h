#pragma once

#include "cli/arguments.h"

namespace facetry {

/// --clip and --time, for the commands without a window.
QList<QCommandLineOption> poseOptions();

/// The moment of a clip that the options name. Mistakes throw a UsageError.
class PoseRequest {
public:
    explicit PoseRequest(const Arguments& arguments);

    bool wanted() const { return m_clip.has_value(); }
    double seconds() const { return m_seconds; }
    /// NoIndex if none is wanted.
    Index clipIn(const Scene& scene) const;
    void applyTo(Scene& scene) const;

private:
    std::optional<QString> m_clip;
    double m_seconds = 0;
};

} // namespace facetry
