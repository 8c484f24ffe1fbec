#pragma once

#include "editor/document/document.h"
#include "editor/tools/brush_settings.h"
#include "editor/tools/screen.h"
#include "render/renderer.h"
#include "ui/latest_work.h"
#include "ui/viewport/canvas.h"
#include "ui/viewport/frame_scheduler.h"
#include "ui/viewport/picture_request.h"

#include <QElapsedTimer>
#include <QTimer>

#include <list>

namespace facetry {

enum class Compare { Off, Split, Grid };

/// How the window shows the project. None of it is part of the document.
struct ViewOptions {
    bool grid = true;
    bool gridOverShadow = false; ///< A shadow on the ground is floor enough, until the user asks for the grid.
    bool lights = true;
    bool normalLines = false;
    bool paintView = false;
    bool skeleton = false;
    bool turntable = false;
    bool painting = false;
    bool measuring = false;
    std::vector<glm::dvec3> measured; ///< The ends of the ruler, as far as they are set.

    Compare compare = Compare::Off;
    Mode otherMode = Mode::Gouraud; ///< Right of the split.
    double split = 0.5;
    BrushSettings brush;
    bool brushNormals = false;   ///< As lines near the brush.
    bool previewsTool = false;   ///< Shows the tool on all that is selected.
    bool picksUp = false;        ///< The next click on the model sets the tool's direction or colour.
    Box toolBounds;              ///< Of what was last selected or aimed. Handles and default values follow from it.
    std::vector<Index> twoFaced; ///< The materials whose back faces an export copies.

    bool operator==(const ViewOptions&) const = default;
    bool showsGrid(const Look& look) const {
        return grid && compare != Compare::Grid && (gridOverShadow || !look.ground);
    }
};

/// One picture in the viewport, in pixels from the top left.
struct Pane {
    QRect area;  ///< What the camera's view fills.
    QRect shown; ///< The part of that which is drawn.
    std::optional<Mode> mode;
    QRect cell = shown; ///< With the room for its label.
    bool paintView = false;

    QString title(const Look& look) const;
};

/// Draws the document. ViewportInput steers it, and ViewportOverlay draws over it.
class Viewport : public QWidget {
    Q_OBJECT

public:
    Viewport(Document& document, QWidget* parent);
    ~Viewport() override;
    Q_DISABLE_COPY_MOVE(Viewport)

    const ViewOptions& options() const { return m_options; }
    void changeOptions(const std::function<void(ViewOptions&)>& change);

    std::vector<Pane> panes() const { return panesFor(pixelSize()); }
    QRectF toWidget(const QRect& pixels) const;
    /// The pane under a place, or the first.
    Pane paneAt(const QPointF& place) const;
    Screen screenAt(const QPointF& place) const;
    double aspect() const { return static_cast<double>(pixelSize().width()) / pixelSize().height(); }
    QSize pixelSize() const { return (size() * devicePixelRatio()).expandedTo({1, 1}); }

    /// Frames the nodes and all under them, or with none everything.
    void frame(std::span<const Index> nodes = {});
    /// Builds the trees that quick rays need, in the background. The tools that cast many ask for that themselves.
    void prepareForPicking();
    bool preparesPicking() const { return m_preparesPicking; }

    const Highlight& highlight() const { return m_highlight; }
    void setHighlight(const Highlight& highlight);
    /// It fills the viewport, and can have widgets over it.
    QWidget& surface() { return m_canvas->widget(); }
    /// The picture as it is on screen, without those widgets.
    QImage grabFramebuffer() { return m_canvas->picture(); }
    /// Draws what the viewport shows now, without grid, outline or handles, as requestPicture() would.
    void capture(const QSize& size, bool transparent, QObject* owner, PictureHandler done);
    /// Draws any project in slices, while the viewport's own frames wait. It replaces its owner's last request.
    void requestPicture(PictureRequest request);

    /// An exact frame that takes longer than this gives way to drafts while things move.
    void setSlowFrameMilliseconds(double milliseconds) { m_schedule.setSlowFrame(milliseconds); }

    /// Why nothing can be drawn, if so.
    const QString& failure() const { return m_failure; }
    /// Whether the last frame was the exact picture.
    bool settled() const;
    bool preparing() const { return m_renderer && m_renderer->busy(); }

signals:
    void optionsChanged();
    void overlayChanged();
    void materialPicked(facetry::Index material);
    void frameDrawn(double milliseconds);
    /// The frame has reached the screen.
    void frameShown();
    void warned(const QStringList& warnings);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    /// How long drawing may keep input waiting before it takes a break.
    static constexpr auto Slice = std::chrono::milliseconds(25);

    /// It borrows the viewport's context, since Mesa 22's software renderer crashes if two threads draw at once.
    struct GuestPicture {
        std::function<Steps(QImage&)> start;
        QPointer<QObject> owner;
        PictureHandler done;
        bool awaitsData = false; ///< It is drawn again until no map or mesh is missing.
        QImage image;
        QString failure;
        std::optional<Steps> steps;
    };

    void addGuest(GuestPicture guest);
    void advanceGuests();
    /// Draws a slice. Returns whether there is nothing more to do.
    bool advance(GuestPicture& guest);
    bool lacksData(const GuestPicture& guest) const;
    /// It will start again. The context must be current.
    void interruptGuest();

    std::vector<Pane> panesFor(const QSize& size) const;
    Camera cameraOf(const Pane& pane) const;
    View viewOf(const Pane& pane) const;
    Steps drawPanes();
    void startFrame();
    bool mayPause();
    /// Goes on with the frame, or starts one. Returns whether it is finished.
    bool advanceFrame();
    void continueFrame();
    /// The steps refer to the document, so they cannot outlast a change.
    void dropFrame();
    void clearFramebuffer();
    void pictureLost();
    void announceShown();

    Renderer& renderer();
    void releaseRenderer();
    void request(FrameScheduler::Cause cause);
    void redraw() { request(FrameScheduler::Cause::Edit); }
    void redrawMoving() { request(FrameScheduler::Cause::Motion); }
    void documentChanged(Changes changes);
    void playheadChanged();
    /// A change of the meshes, or putting the tools down, cancels what is being built.
    void followPickingNeed();

    Document& m_document;
    ViewOptions m_options;
    Highlight m_highlight;
    std::unique_ptr<Canvas> m_canvas;
    std::unique_ptr<Renderer> m_renderer;
    std::optional<Steps> m_frame;     ///< One that takes too long to draw at once.
    std::list<GuestPicture> m_guests; ///< Only the first is under way.
    QTimer m_resumeGuests{this};
    FrameScheduler m_schedule;
    LatestWork m_picking;
    bool m_preparesPicking = false;
    bool m_unannounced = false;
    QTimer m_resume{this};
    Box m_restBounds;
    mutable std::optional<std::vector<glm::dvec3>> m_outline; ///< Of the model at rest.
    std::optional<glm::vec4> m_gapColor;                      ///< What lies between the panes, if there are gaps.
    QString m_failure;
    QTimer m_rest{this};
    QTimer m_turntable{this};
    QElapsedTimer m_sinceTurn;
};

} // namespace facetry
