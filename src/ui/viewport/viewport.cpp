#include "ui/viewport/viewport.h"

#include "render/mode_sheet.h"
#include "scene/measure.h"
#include "scene/threads.h"

#include <QGuiApplication>
#include <QPainter>
#include <QVBoxLayout>

namespace facetry {

QString Pane::title(const Look& look) const {
    return paintView ? Text::tr("Paint view") : modeInfo(mode.value_or(look.mode)).title();
}

Viewport::Viewport(Document& document, QWidget* parent) : QWidget(parent), m_document(document) {
    const auto paint = [this] {
        if (m_dirty) {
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

    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(240, 180);

    m_rest.setSingleShot(true);
    m_rest.setInterval(180);
    connect(&m_rest, &QTimer::timeout, this, [this] {
        // A slow exact frame in a pause of a drag would make the rest of it stutter, and one before the maps is wasted.
        const bool dragging = QGuiApplication::mouseButtons() != Qt::NoButton && m_exactMilliseconds > VerySlowFrame;
        if (dragging || (m_renderer && m_renderer->awaitsMaps())) {
            m_rest.start();
        } else if (std::exchange(m_draft, false)) {
            redraw();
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

void Viewport::redraw() {
    // Changes come faster than exact frames, of which none would ever be finished.
    if (m_frame && !m_draft) {
        m_draft = true;
        m_rest.start();
    }
    dropFrame();
    m_dirty = true;
    surface().update();
}

void Viewport::redrawMoving() {
    m_draft = m_draft || m_exactMilliseconds > m_slowFrame;
    m_rest.start();
    redraw();
}

void Viewport::documentChanged(Changes changes) {
    if (changes.testAnyFlags(Change::Structure | Change::Nodes) && !m_document.scene().clips.empty()) {
        m_restBounds = outlineBounds(m_document.scene().placements());
    }
    if (changes.testFlag(Change::Structure)) {
        m_failure.clear();
        // A draft comes first wherever the exact picture is likely to keep the user waiting.
        const Look& look = m_document.look();
        const bool hasEffects = look.shadows || look.ground || look.occlusion > 0;
        const double last = std::exchange(m_exactMilliseconds, 0);
        m_draft = std::exchange(m_showsFirstModel, false) || m_draft || hasEffects || last > m_slowFrame;
        m_draftResolution = 1;
        m_rest.start();
        m_highlight = {};
        prepareForPainting();
    }
    if (m_exactMilliseconds > VerySlowFrame || QGuiApplication::mouseButtons() != Qt::NoButton) {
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
    if (!m_document.playhead().playing) {
        prepareForPainting();
    }
}

void Viewport::prepareForPainting() {
    std::vector<std::weak_ptr<const Geometry>> meshes;
    for (const Placement& placement : m_document.shown().scene.placements(Include::All)) {
        meshes.emplace_back(placement.geometry);
    }
    const auto prepare = [meshes] {
        for (const auto& mesh : meshes) {
            if (const GeometryPtr geometry = mesh.lock()) {
                geometry->prepareForPainting();
            }
        }
        return true;
    };
    runInBackground(this, prepare, [this](auto& /*outcome*/) { emit optionsChanged(); });
}

void Viewport::changeOptions(const std::function<void(ViewOptions&)>& change) {
    ViewOptions before = m_options;
    change(m_options);
    // A click cannot both paint and measure, so the newer tool wins.
    if (m_options.painting && m_options.measuring) {
        (before.painting ? m_options.painting : m_options.measuring) = false;
    }
    if (m_options == before) {
        return;
    }
    if (m_options.turntable != before.turntable) {
        m_sinceTurn.start();
        m_options.turntable ? m_turntable.start() : m_turntable.stop();
    }
    // These show only in the overlay, unless sharp edges come or go.
    if (before.brush.target == m_options.brush.target) {
        before.brush = m_options.brush;
    }
    before.lights = m_options.lights;
    before.skeleton = m_options.skeleton;
    before.measuring = m_options.measuring;
    before.measured = m_options.measured;
    if (m_options.split != before.split || m_options.section != before.section) {
        redrawMoving();
    } else if (m_options != before) {
        redraw();
    }
    emit optionsChanged();
}

std::vector<Pane> Viewport::panesFor(const QSize& size) const {
    const QRect whole({}, size);
    if (m_options.compare == Compare::Split) {
        const int line = static_cast<int>(m_options.split * size.width());
        const QRect left(0, 0, line, size.height());
        return {{whole, left, {}, left, m_options.paintView},
                {whole, whole.adjusted(line, 0, 0, 0), m_options.otherMode}};
    }
    if (m_options.compare == Compare::Off) {
        return {{whole, whole, {}, whole, m_options.paintView}};
    }
    std::vector<Pane> result;
    for (const QRect& cell : modeCells(size)) {
        const QRect picture = cell.adjusted(0, 0, 0, -cell.height() / 8);
        result.push_back({picture, picture, allModes()[result.size()].mode, cell});
    }
    return result;
}

QRectF Viewport::toWidget(const QRect& pixels) const {
    return {QPointF(pixels.topLeft()) / devicePixelRatio(), QSizeF(pixels.size()) / devicePixelRatio()};
}

Pane Viewport::paneAt(const QPointF& place) const {
    const std::vector<Pane> all = panes();
    const auto found = std::ranges::find_if(all, [&](const Pane& pane) { return toWidget(pane.cell).contains(place); });
    return found != all.end() ? *found : all.front();
}

void Viewport::setHighlight(const Highlight& highlight) {
    const Highlight old = std::exchange(m_highlight, highlight);
    if (old.reach != highlight.reach || (highlight.reach && old.tool != highlight.tool)) {
        m_exactMilliseconds > VerySlowFrame ? redrawMoving() : redraw();
    }
}

void Viewport::frame(std::span<const Index> nodes) {
    const Scene& scene = m_document.shown().scene;
    Camera camera = m_document.camera();
    camera.frame(outlinePoints(scene.placementsUnder(nodes)), aspect());
    m_document.setCamera(camera);
}

bool Viewport::settled() const {
    return !m_dirty && !m_frame && !m_draft && !preparing();
}

void Viewport::releaseRenderer() {
    m_canvas->begin();
    m_frame.reset();
    m_renderer.reset();
    m_canvas->end();
}

Renderer& Viewport::renderer() {
    if (!m_renderer) {
        m_renderer = std::make_unique<Renderer>([this] { redraw(); });
    }
    return *m_renderer;
}

View Viewport::viewOf(const Pane& pane) const {
    // Lines keep their proportion to the model in a small cell or a large picture.
    const double shrink = static_cast<double>(pane.area.height()) / pixelSize().height();
    View view{m_document.camera(), pane.area.size(), devicePixelRatio() * std::max(shrink, 0.4), pane.mode};
    view.paintView = pane.paintView;
    view.sharpEdges = pane.paintView;
    view.section = m_options.section;
    if (m_document.playhead().clip != NoIndex) {
        view.restBounds = m_restBounds;
    }
    return view;
}

QImage Viewport::picture(const Project& project, const View& view) {
    dropFrame();
    m_canvas->begin();
    const auto release = qScopeGuard([this] { m_canvas->end(); });
    return renderer().picture(project, view);
}

QImage Viewport::picture(const QSize& size, bool transparent) {
    Project project = m_document.shown();
    project.look.background = transparent ? glm::vec4(0) : project.look.background;
    QImage image(size, QImage::Format_ARGB32);
    const glm::vec4 background = project.look.background;
    image.fill(QColor::fromRgbF(background.r, background.g, background.b, background.a));
    QPainter painter(&image);
    QFont font = painter.font();
    font.setPixelSize(std::max(size.height() / 50, 9));
    painter.setFont(font);
    for (const Pane& pane : panesFor(size)) {
        QImage drawn = picture(project, viewOf(pane));
        if (m_options.compare == Compare::Off) {
            return drawn;
        }
        painter.drawImage(pane.shown.topLeft(), drawn, pane.shown.translated(-pane.area.topLeft()));
        drawLabel(painter, pane.cell, Qt::AlignHCenter | Qt::AlignBottom, pane.title(project.look));
    }
    return image;
}

} // namespace facetry
