#pragma once

#include "scene/errors.h"

#include <atomic>

namespace facetry {

/// Shared between a job and whoever watches it, on any threads.
class Progress {
public:
    /// Throws Cancelled once cancel() has been called.
    void check() const {
        if (m_cancelled) {
            throw Cancelled();
        }
    }
    void note(double fraction) { m_fraction = fraction; }
    void report(double fraction) {
        note(fraction);
        check();
    }
    void cancel() { m_cancelled = true; }
    bool cancelled() const { return m_cancelled; }
    double fraction() const { return m_fraction; }

private:
    std::atomic<double> m_fraction = 0;
    std::atomic<bool> m_cancelled = false;
};

} // namespace facetry
