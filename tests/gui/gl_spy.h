#pragma once

#include <QOpenGLContext>

namespace facetry::test {

/// Counts the calls that reach the driver from one context. This program has a glXGetProcAddress() of its own, through
/// which Qt gets functions that count and then call the real ones.
struct GlSpy {
    const QOpenGLContext* context = nullptr;
    int waits = 0;
    size_t uploadedBytes = 0;
    size_t largestUpload = 0;
    size_t triangles = 0;
    int mostSamplers = 0; ///< Of the programs that were linked.
    int errors = 0;
    int pretendedUnits = 0; ///< Replaces the driver's count of texture units.

    static GlSpy& current();
    /// Counts from zero.
    static GlSpy& watch(const QOpenGLContext* context) { return current() = {context}; }
};

} // namespace facetry::test
