#include "ui/viewport/frame_scheduler.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace facetry {

bool FrameScheduler::verySlow() const {
    // Past this, even a single edit is answered with a draft first.
    constexpr double VerySlowFrame = 200;
    return m_exactMilliseconds > std::max(VerySlowFrame, m_slowFrame);
}

double FrameScheduler::draftShare() const {
    return m_exactMilliseconds > m_slowFrame && m_slowFrame > 0
               ? std::exp2(std::floor(std::log2(m_slowFrame / m_exactMilliseconds)))
               : 1;
}

void FrameScheduler::request(Cause cause) {
    // If one is under way, changes come faster than exact frames, of which none would ever be finished.
    m_draft = m_draft || (m_drawing && !m_onAGpu) || verySlow() ||
              (cause == Cause::Motion && m_exactMilliseconds > m_slowFrame);
    abandon();
}

void FrameScheduler::noteNewModel(bool hasEffects) {
    const double last = std::exchange(m_exactMilliseconds, 0);
    const bool likelySlow = std::exchange(m_showsFirstModel, false) || m_draft || hasEffects || last > m_slowFrame;
    m_draft = likelySlow && !m_onAGpu;
    m_draftResolution = 1;
}

bool FrameScheduler::rest(bool dragging, bool awaitsMaps) {
    // A slow exact frame in a pause of a drag would make the rest of it stutter, and one before the maps is wasted.
    if (!m_draft || (dragging && verySlow()) || awaitsMaps) {
        return false;
    }
    m_draft = false;
    abandon();
    return true;
}

void FrameScheduler::begin() {
    m_due = false;
    m_drawing = true;
    m_drawingDraft = m_draft;
    m_spent = 0;
    m_typical = true;
}

void FrameScheduler::spend(double milliseconds, bool prepared) {
    m_spent += milliseconds;
    m_typical = m_typical && !(prepared && m_onAGpu);
    if (!m_drawingDraft && m_typical) {
        m_exactMilliseconds = std::max(m_exactMilliseconds, m_spent);
    }
}

double FrameScheduler::finish(bool awaitsMaps) {
    m_drawing = false;
    m_draft = m_draft || (awaitsMaps && !m_onAGpu);
    if (m_drawingDraft) {
        fitDrafts();
    } else if (m_typical) {
        m_exactMilliseconds = m_spent;
    }
    return m_spent;
}

void FrameScheduler::abandon() {
    m_drawing = false;
    m_due = true;
}

void FrameScheduler::fitDrafts() {
    // What is left of a frame at 30 a second, after posing the model and showing the picture.
    constexpr double Budget = 22;
    constexpr double Step = 0.25;
    if (m_spent > Budget && m_draftResolution > 0.5) {
        m_draftResolution -= Step;
    } else if (m_spent < Budget / 3 && m_draftResolution < 1) {
        m_draftResolution += Step;
    }
}

} // namespace facetry
