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

/// One stretch of a job's progress.
class Share {
public:
    Share(Progress& progress, double from, double to) : m_progress(progress), m_from(from), m_to(to) {}

    /// Of this stretch. Throws Cancelled like Progress::report().
    void report(double fraction) const { m_progress.report(m_from + (m_to - m_from) * fraction); }

private:
    Progress& m_progress;
    double m_from;
    double m_to;
};

/// Hands out stretches that are as long as their work, up to `end`.
class Shares {
public:
    Shares(Progress& progress, size_t work, double end = 1)
        : m_progress(progress), m_perUnit(work > 0 ? end / static_cast<double>(work) : 0) {}

    Share next(size_t work) {
        const double from = m_done;
        m_done += m_perUnit * static_cast<double>(work);
        return {m_progress, from, m_done};
    }

private:
    Progress& m_progress;
    double m_perUnit;
    double m_done = 0;
};

} // namespace facetry
