#pragma once

#include "base/errors.h"

#include <atomic>

namespace facetry {

/// Shared between a job and whoever watches it, on any threads.
class Progress {
public:
    /// Throws Cancelled once cancel() has been called.
    void check() const {
        if (cancelled()) {
            throw Cancelled();
        }
    }
    void note(double fraction) { m_fraction = fraction; }
    void report(double fraction) {
        note(fraction);
        check();
    }
    void cancel() { m_cancelled = true; }
    /// For a program that is about to end. A signal handler may call it.
    static void cancelAll() { allCancelled() = true; }
    bool cancelled() const { return m_cancelled || allCancelled(); }
    double fraction() const { return m_fraction; }

private:
    static std::atomic<bool>& allCancelled() {
        static std::atomic<bool> all = false;
        return all;
    }

    std::atomic<double> m_fraction = 0;
    std::atomic<bool> m_cancelled = false;
};

} // namespace facetry
