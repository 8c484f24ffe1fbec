#include "ui/viewport/viewport.h"

#include "scene/animation/skeleton.h"
#include "scene/model/measure.h"

#include <QGuiApplication>
#include <QLoggingCategory>
#include <QVBoxLayout>

namespace facetry {
namespace {

constexpr glm::vec4 StandsForTransparent(0.42F, 0.42F, 0.45F, 1);

/// The benchmark times a window by this.
Q_LOGGING_CATEGORY(frameLog, "facetry.frames", QtWarningMsg)

} // namespace

Viewport::Viewport(Document& document, QWidget* parent) : QWidget(parent), m_document(document) {
    const auto paint = [this] {
        if (m_schedule.due() && m_guests.empty()) {
            advanceFrame();
        }
    };
    m_canvas = Canvas::make(
        this, {[this] { pictureLost(); }, paint, [this] { releaseRenderer(); }, [this] { announceShown(); }});
    surface().setAttribute(Qt::WA_TransparentForMouseEvents);
    auto* const layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(&surface());
    m_resume.setSingleShot(true);
    connect(&m_resume, &QTimer::timeout, this, &Viewport::continueFrame);
    m_resumeGuests.setSingleShot(true);
    connect(&m_resumeGuests, &QTimer::timeout, this, &Viewport::advanceGuests);

    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(240, 180);

    m_rest.setSingleShot(true);
    m_rest.setInterval(180);
    connect(&m_rest, &QTimer::timeout, this, [this] {
        if (m_schedule.rest(QGuiApplication::mouseButtons() != Qt::NoButton, m_renderer && m_renderer->awaitsMaps())) {
            dropFrame();
            surface().update();
        } else if (m_schedule.draft()) {
            m_rest.start();
        }
    });
    m_turntable.setInterval(16);
    connect(&m_turntable, &QTimer::timeout, this, [this] {
        constexpr double RadiansPerMillisecond = 0.0005;
        const double elapsed = std::min(static_cast<double>(m_sinceTurn.restart()), 200.0);
        if (QGuiApplication::mouseButtons() == Qt::NoButton) {
            Camera camera = m_document.camera();
            camera.orbit(elapsed * RadiansPerMillisecond, 0, m_document.look().upVector());
            m_document.setCamera(camera);
        }
    });
    connect(&document, &Document::changed, this, &Viewport::documentChanged);
    connect(&document, &Document::cameraChanged, this, &Viewport::redrawMoving);
    connect(&document, &Document::playheadChanged, this, &Viewport::playheadChanged);
    connect(&document, &Document::previewChanged, this, &Viewport::redraw);
    connect(&document, &Document::selectionChanged, this, &Viewport::redraw);
}

Viewport::~Viewport() {
    releaseRenderer();
}

void Viewport::request(FrameScheduler::Cause cause) {
    m_schedule.request(cause);
    if (m_schedule.draft()) {
        m_rest.start();
    }
    dropFrame();
    surface().update();
}

void Viewport::documentChanged(Changes changes) {
    if (changes.testAnyFlags(Change::Structure | Change::Nodes)) {
        m_outline.reset();
        // A joint that moves gives its meshes new shapes.
        followPickingNeed();
    }
    if (changes.testAnyFlags(Change::Structure | Change::Nodes) && !m_document.scene().clips.empty()) {
        m_restBounds = outlineBounds(drawnPlacements(m_document.scene()));
    }
    if (changes.testFlag(Change::Structure)) {
        m_failure.clear();
        const Look& look = m_document.look();
        m_schedule.noteNewModel(look.shadows || look.ground || look.occlusion > 0);
        m_highlight = {};
    }
    if (QGuiApplication::mouseButtons() != Qt::NoButton) {
        redrawMoving();
    } else {
        redraw();
    }
}

void Viewport::playheadChanged() {
    if (m_document.playhead().playing || QGuiApplication::mouseButtons() != Qt::NoButton) {
        redrawMoving();
    } else {
        redraw();
    }
    followPickingNeed();
}

void Viewport::followPickingNeed() {
    m_picking.cancel();
    m_preparesPicking = false;
    if (m_options.painting || m_options.measuring) {
        prepareForPicking();
    }
}

void Viewport::prepareForPicking() {
    if (m_document.playhead().playing || std::exchange(m_preparesPicking, true)) {
        return;
    }
    std::vector<std::weak_ptr<const Geometry>> meshes;
    for (const Placement& placement : m_document.shown().scene.placements(Include::All)) {
        meshes.emplace_back(placement.geometry);
        // The mirror works on the mesh as it was modelled.
        meshes.emplace_back(m_document.shown().scene.meshes[placement.mesh].geometry);
    }
    const auto prepare = [meshes](Progress& progress) {
        try {
            for (const auto& mesh : meshes) {
                if (const GeometryPtr geometry = mesh.lock()) {
                    geometry->prepareForPainting(progress);
                }
            }
        } catch (const std::bad_alloc&) {
            return false;
        }
        return true;
    };
    m_picking.request(prepare, [this](bool prepared) {
        m_preparesPicking = false;
        if (!prepared) {
            emit warned({Text::tr("There is not enough memory.")});
        }
        emit optionsChanged();
    });
}

void Viewport::changeOptions(const std::function<void(ViewOptions&)>& change) {
    ViewOptions before = m_options;
    change(m_options);
    // A click cannot both paint and measure, so the newer tool wins.
    if (m_options.painting && m_options.measuring) {
        (before.painting ? m_options.painting : m_options.measuring) = false;
    }
    m_options.picksUp = m_options.picksUp && m_options.painting && m_options.brush.tool == before.brush.tool;
    if (m_options == before) {
        return;
    }
    if ((m_options.painting || m_options.measuring) != (before.painting || before.measuring)) {
        followPickingNeed();
    }
    if (m_options.turntable != before.turntable) {
        m_sinceTurn.start();
        m_options.turntable ? m_turntable.start() : m_turntable.stop();
    }
    // These show only in the overlay, unless sharp edges come or go.
    if (before.brush.target == m_options.brush.target) {
        before.brush = m_options.brush;
    }
    before.brushNormals = m_options.brushNormals;
    before.picksUp = m_options.picksUp;
    before.toolBounds = m_options.toolBounds;
    before.lights = m_options.lights;
    before.skeleton = m_options.skeleton;
    before.measuring = m_options.measuring;
    before.measured = m_options.measured;
    if (m_options.split != before.split) {
        redrawMoving();
    } else if (m_options != before) {
        redraw();
    }
    emit optionsChanged();
}

void Viewport::setHighlight(const Highlight& highlight) {
    const Highlight old = std::exchange(m_highlight, highlight);
    if (old.reach != highlight.reach || (highlight.reach && old.color != highlight.color)) {
        redraw();
    }
}

void Viewport::frame(std::span<const Index> nodes) {
    const Scene& scene = m_document.shown().scene;
    Camera camera = m_document.camera();
    camera.frame(outlinePoints(isSkeletonOnly(scene) ? drawnPlacements(scene) : scene.placementsUnder(nodes)),
                 aspect());
    m_document.setCamera(camera);
}

bool Viewport::settled() const {
    return m_schedule.settled() && !preparing() && !m_preparesPicking && m_guests.empty();
}

void Viewport::resizeEvent(QResizeEvent* /*event*/) {
    // A canvas may notice only when it is next painted, and until then the old picture would pass for settled.
    dropFrame();
    m_schedule.abandon();
    surface().update();
}

void Viewport::releaseRenderer() {
    m_canvas->begin();
    interruptGuest();
    m_frame.reset();
    m_schedule.abandon();
    m_renderer.reset();
    m_canvas->end();
}

Renderer& Viewport::renderer() {
    if (!m_renderer) {
        m_renderer = std::make_unique<Renderer>([this] {
            redraw();
            // What it has drawn so far lacks what has just arrived.
            if (!m_guests.empty()) {
                m_canvas->begin();
                interruptGuest();
                m_canvas->end();
            }
        });
        m_schedule.setOnAGpu(m_renderer->isOnAGpu());
    }
    return *m_renderer;
}

View Viewport::viewOf(const Pane& pane) const {
    // Lines keep their proportion to the model in a small cell or a large picture.
    const double shrink = static_cast<double>(pane.area.height()) / pixelSize().height();
    View view{cameraOf(pane), pane.area.size(), devicePixelRatio() * std::max(shrink, 0.4), pane.mode};
    view.paintView = pane.paintView;
    view.sharpEdges = pane.paintView;
    view.twoFaced = m_options.twoFaced;
    view.section = m_document.view().section;
    if (m_document.playhead().clip != NoIndex) {
        view.restBounds = m_restBounds;
    }
    return view;
}

void Viewport::dropFrame() {
    if (m_frame) {
        m_canvas->begin();
        m_frame.reset();
        m_canvas->end();
        m_schedule.abandon();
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
    interruptGuest();
    m_frame.reset();
    m_schedule.abandon();
    m_schedule.request(FrameScheduler::Cause::Edit);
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
        view.grid = m_options.showsGrid(project->look);
        view.normalLines = m_options.normalLines;
        view.selected = single && !previewing ? m_document.selectedNodes() : std::vector<Index>();
        view.sharpEdges = view.sharpEdges || (m_options.painting && m_options.brush.target == PaintTarget::Edges);
        view.highlight = previewing ? Highlight() : m_highlight;
        view.draft = m_schedule.draft();
        view.draftShare = m_schedule.draftShare();
        view.wait = false;
        view.painting = m_options.painting;
        view.playing = m_document.playhead().playing;
        view.resolution = m_schedule.draft() && !m_options.painting ? m_schedule.draftResolution() : 1;
        const QRect part = pane.shown.translated(-pane.area.topLeft());
        const QPoint corner(pane.shown.x(), pixelSize().height() - pane.shown.y() - pane.shown.height());
        co_yield renderer().draw(*project, view, part, m_canvas->framebuffer(), corner);
    }
    if (const QStringList warnings = renderer().takeWarnings(); !warnings.isEmpty()) {
        emit warned(warnings);
    }
}

void Viewport::startFrame() {
    m_frame.reset();
    m_schedule.begin();
    m_failure.clear();
    renderer().beginFrame();
    m_frame.emplace(drawPanes());
}

/// Motion gives up a frame that has paused, so none would ever end. Only what is needed once may pause it then.
bool Viewport::mayPause() {
    if (m_document.playhead().playing && renderer().isOnAGpu()) {
        return false;
    }
    return !m_schedule.drawingDraft() || renderer().awaitsLodProxies() || renderer().isUploading();
}

bool Viewport::advanceFrame() {
    QElapsedTimer timer;
    timer.start();
    const auto preparations = [this] { return m_renderer ? m_renderer->preparations() : 0; };
    const size_t preparedBefore = preparations();
    bool finished = true;
    try {
        const bool hasPaused = !m_schedule.due();
        if (!hasPaused) {
            startFrame();
        }
        finished = renderer().run(*m_frame, QDeadlineTimer(Slice));
        if (!finished && !hasPaused && !mayPause()) {
            finished = renderer().run(*m_frame, QDeadlineTimer::Forever);
        }
    } catch (const std::exception& failure) {
        m_failure = describe(failure);
    }
    if (finished) {
        currentGl().glFinish();
    }
    m_schedule.spend(static_cast<double>(timer.nsecsElapsed()) / 1e6, preparations() != preparedBefore);
    if (!finished) {
        m_resume.start();
        return false;
    }
    m_frame.reset();
    const double milliseconds = m_schedule.finish(m_renderer && m_renderer->awaitsMaps());
    if (m_schedule.draft()) {
        m_rest.start();
    }
    m_canvas->noteNewPicture();
    m_unannounced = true;
    emit frameDrawn(milliseconds);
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
