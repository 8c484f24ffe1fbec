// How the viewport draws a frame without keeping the user waiting.
#include "ui/viewport/viewport.h"

#include <QLoggingCategory>

namespace facetry {
namespace {

/// How long a frame may keep input waiting before it takes a break.
constexpr auto FrameSlice = std::chrono::milliseconds(25);
constexpr glm::vec4 StandsForTransparent(0.42F, 0.42F, 0.45F, 1);

/// The benchmark times a window by this.
Q_LOGGING_CATEGORY(frameLog, "facetry.frames", QtWarningMsg)

} // namespace

void Viewport::dropFrame() {
    if (m_frame) {
        m_canvas->begin();
        m_frame.reset();
        m_canvas->end();
        m_dirty = true;
        surface().update();
    }
}

void Viewport::clearFramebuffer() {
    const glm::vec4 own = m_document.look().background;
    const glm::vec4 background = own.a == 0 ? StandsForTransparent : own;
    Gl& gl = currentGl();
    gl.glBindFramebuffer(GL_FRAMEBUFFER, m_canvas->framebuffer());
    gl.glClearColor(background.r, background.g, background.b, 1);
    gl.glClear(GL_COLOR_BUFFER_BIT);
    m_canvas->noteNewPicture();
}

void Viewport::pictureLost() {
    m_frame.reset();
    m_dirty = true;
    m_draft = m_draft || m_exactMilliseconds > VerySlowFrame;
    m_gapColor.reset();
    clearFramebuffer();
}

Steps Viewport::drawPanes() {
    const Project* project = &m_document.shown();
    std::optional<Project> opaque;
    if (project->look.background.a == 0) {
        project = &opaque.emplace(*project);
        opaque->look.background = StandsForTransparent;
        opaque->look.backgroundTop.reset();
    }
    // Only the grid of modes has gaps.
    if (m_options.compare == Compare::Grid &&
        std::exchange(m_gapColor, project->look.background) != project->look.background) {
        clearFramebuffer();
    } else if (m_options.compare != Compare::Grid) {
        m_gapColor.reset();
    }
    const std::vector<Pane> all = panes();
    for (const Pane& pane : all) {
        View view = viewOf(pane);
        const bool single = m_options.compare != Compare::Grid;
        const bool previewing = m_document.previewing();
        // A shadow is floor enough.
        view.grid = m_options.grid && single && !project->look.ground;
        view.normalLines = m_options.normalLines;
        view.selected = single && !previewing ? m_document.selectedNodes() : std::vector<Index>();
        view.sharpEdges = view.sharpEdges || (m_options.painting && m_options.brush.target == PaintTarget::Edges);
        view.highlight = previewing ? Highlight() : m_highlight;
        view.draft = m_draft;
        view.wait = false;
        view.painting = m_options.painting;
        view.playing = m_document.playhead().playing;
        view.resolution = m_draft && !m_options.painting ? m_draftResolution : 1;
        const QRect part = pane.shown.translated(-pane.area.topLeft());
        const QPoint corner(pane.shown.x(), pixelSize().height() - pane.shown.y() - pane.shown.height());
        co_yield renderer().draw(*project, view, part, m_canvas->framebuffer(), corner);
    }
    if (const QStringList warnings = renderer().takeWarnings(); !warnings.isEmpty()) {
        emit warned(warnings);
    }
}

void Viewport::fitDraftsTo(double milliseconds) {
    // What is left of a frame at 30 a second, after posing the model and showing the picture.
    constexpr double Budget = 22;
    constexpr double Step = 0.25;
    if (milliseconds > Budget && m_draftResolution > 0.5) {
        m_draftResolution -= Step;
    } else if (milliseconds < Budget / 3 && m_draftResolution < 1) {
        m_draftResolution += Step;
    }
}

void Viewport::startFrame() {
    m_frame.reset();
    m_frameMilliseconds = 0;
    m_frameIsDraft = m_draft;
    m_failure.clear();
    renderer().beginFrame();
    m_frame.emplace(drawPanes());
}

bool Viewport::advanceFrame() {
    QElapsedTimer timer;
    timer.start();
    bool finished = true;
    try {
        if (std::exchange(m_dirty, false)) {
            startFrame();
        }
        finished = renderer().run(*m_frame, QDeadlineTimer(FrameSlice));
        // A draft that took breaks would never end while the camera moves. So it takes none once it can be quick.
        if (!finished && m_frameIsDraft && !renderer().awaitsStandIns()) {
            finished = renderer().run(*m_frame, QDeadlineTimer::Forever);
        }
    } catch (const std::exception& failure) {
        m_failure = describe(failure);
    }
    if (finished) {
        currentGl().glFinish();
    }
    m_frameMilliseconds += static_cast<double>(timer.nsecsElapsed()) / 1e6;
    if (!m_frameIsDraft) {
        m_exactMilliseconds = finished ? m_frameMilliseconds : std::max(m_exactMilliseconds, m_frameMilliseconds);
    }
    if (!finished) {
        m_resume.start();
        return false;
    }
    m_frame.reset();
    m_draft = m_draft || (m_renderer && m_renderer->awaitsMaps());
    if (m_draft) {
        m_rest.start();
    }
    if (m_frameIsDraft) {
        fitDraftsTo(m_frameMilliseconds);
    }
    m_canvas->noteNewPicture();
    m_unannounced = true;
    emit frameDrawn(m_frameMilliseconds);
    return true;
}

void Viewport::continueFrame() {
    if (m_frame) {
        m_canvas->begin();
        const bool finished = advanceFrame();
        m_canvas->end();
        if (finished) {
            surface().update();
        }
    }
}

void Viewport::announceShown() {
    if (!std::exchange(m_unannounced, false)) {
        return;
    }
    if (!m_document.scene().meshes.empty()) {
        qCDebug(frameLog, "Shown: %s", settled() ? "the exact picture" : "a draft");
    }
    emit frameShown();
}

} // namespace facetry
