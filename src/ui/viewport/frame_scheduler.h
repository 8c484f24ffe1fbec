#pragma once

namespace facetry {

/// Decides whether the next frame is a draft or the exact picture, from how long frames have taken. It draws nothing
/// and keeps no time. Times are in milliseconds.
class FrameScheduler {
public:
    /// What happened to the picture.
    enum class Cause {
        Edit,   ///< Once, as by a click.
        Motion, ///< More is about to follow.
    };

    bool draft() const { return m_draft; }
    /// The share of the pixels along each side that a draft computes.
    double draftResolution() const { return m_draftResolution; }
    /// The share of the triangles that would make the last exact frame quick enough. It is a power of two.
    double draftShare() const;
    /// Whether there is nothing left to draw.
    bool settled() const { return !m_due && !m_drawing && !m_draft; }
    bool due() const { return m_due; }
    bool drawingDraft() const { return m_drawingDraft; }
    /// An exact frame that takes longer than this gives way to drafts while things move.
    void setSlowFrame(double milliseconds) { m_slowFrame = milliseconds; }

    /// A GPU gets no draft on a guess, only after an exact frame that was slow.
    void setOnAGpu(bool onAGpu) { m_onAGpu = onAGpu; }

    /// Another frame is due, and one that is under way is given up.
    void request(Cause cause);
    /// Call before request(). A draft comes first wherever the exact picture is likely to keep the user waiting.
    void noteNewModel(bool hasEffects);
    /// Nothing has changed for a moment. Returns whether the exact frame is now due.
    bool rest(bool dragging, bool awaitsMaps);

    void begin();
    /// With `prepared`, the time went into uploads or shaders too. On a GPU, the frame then says nothing of the next.
    void spend(double milliseconds, bool prepared = false);
    /// Returns how long the frame took.
    double finish(bool awaitsMaps);
    /// The frame under way was given up for no change, and must be drawn again.
    void abandon();

private:
    bool verySlow() const;
    void fitDrafts();

    double m_slowFrame = 35;
    double m_exactMilliseconds = 0;
    double m_spent = 0;
    double m_draftResolution = 1;
    bool m_onAGpu = false;
    bool m_typical = true;
    bool m_showsFirstModel = true;
    bool m_draft = false;
    bool m_due = true;
    bool m_drawing = false;
    bool m_drawingDraft = false;
};

} // namespace facetry
