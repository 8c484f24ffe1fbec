#include "ui/viewport/canvas.h"

#include "render/gl/offscreen.h"

#include <QOpenGLWidget>
#include <QPainter>
#include <QTimer>

namespace facetry {
namespace {

/// The picture stays on the GPU, where Qt lays the other widgets over it.
class GpuCanvas : public QOpenGLWidget, public Canvas {
public:
    GpuCanvas(QWidget* parent, Client client) : QOpenGLWidget(parent), m_client(std::move(client)) {
        setFormat(requiredFormat());
        setUpdateBehavior(PartialUpdate);
        connect(this, &QOpenGLWidget::frameSwapped, this, m_client.shown);
    }
    ~GpuCanvas() override {
        if (context() != nullptr) {
            context()->disconnect(this);
        }
    }
    Q_DISABLE_COPY_MOVE(GpuCanvas)

    QWidget& widget() override { return *this; }
    void begin() override { makeCurrent(); }
    void end() override { doneCurrent(); }
    GLuint framebuffer() const override { return defaultFramebufferObject(); }
    QImage picture() override { return grabFramebuffer(); }

protected:
    void initializeGL() override {
        // Qt replaces the context when the widget moves to another window, and after a driver reset.
        connect(context(), &QOpenGLContext::aboutToBeDestroyed, this, m_client.release);
        noteNewFramebuffer();
    }
    void resizeGL(int /*width*/, int /*height*/) override { noteNewFramebuffer(); }
    void paintGL() override {
        // When the scale of the screen changes, Qt makes a new framebuffer and does not call resizeGL().
        if (devicePixelRatio() != m_pixelRatio) {
            noteNewFramebuffer();
        }
        m_client.paint();
    }

private:
    void noteNewFramebuffer() {
        m_pixelRatio = devicePixelRatio();
        m_client.resized();
    }

    Client m_client;
    double m_pixelRatio = 0;
};

/// The picture is copied into a plain widget. With a QOpenGLWidget, a software renderer would draw the whole window
/// again for each frame, which takes longer than most models do.
class SoftwareCanvas : public QWidget, public Canvas {
public:
    SoftwareCanvas(QWidget* parent, Client client, std::unique_ptr<OffscreenContext> context)
        : QWidget(parent), m_client(std::move(client)), m_context(std::move(context)) {
        setAttribute(Qt::WA_OpaquePaintEvent);
    }
    ~SoftwareCanvas() override { m_context->makeCurrent(); }
    Q_DISABLE_COPY_MOVE(SoftwareCanvas)

    QWidget& widget() override { return *this; }
    void begin() override { m_context->makeCurrent(); }
    void end() override {}
    GLuint framebuffer() const override { return m_framebuffer->handle(); }
    void noteNewPicture() override { m_stale = true; }

    QImage picture() override {
        begin();
        if (const QSize pixels = (size() * devicePixelRatio()).expandedTo({1, 1}); pixels != m_picture.size()) {
            m_picture = QImage(pixels, QImage::Format_RGB32);
            m_framebuffer = std::make_unique<QOpenGLFramebufferObject>(pixels);
            m_client.resized();
        }
        m_client.paint();
        if (std::exchange(m_stale, false)) {
            m_framebuffer->bind();
            currentGl().glReadPixels(0, 0, m_picture.width(), m_picture.height(), GL_BGRA, GL_UNSIGNED_BYTE,
                                     m_picture.bits());
            flipRows(m_picture);
        }
        return m_picture;
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const QImage shown = picture();
        QPainter(this).drawImage(rect(), shown);
        QTimer::singleShot(0, this, m_client.shown);
    }

private:
    Client m_client;
    std::unique_ptr<OffscreenContext> m_context;
    std::unique_ptr<QOpenGLFramebufferObject> m_framebuffer;
    QImage m_picture;
    bool m_stale = false;
};

} // namespace

std::unique_ptr<Canvas> Canvas::make(QWidget* parent, const Client& client) {
    auto context = std::make_unique<OffscreenContext>();
    if (isSoftware(currentGl()) && qEnvironmentVariableIsEmpty("FACETRY_GPU_CANVAS")) {
        return std::make_unique<SoftwareCanvas>(parent, client, std::move(context));
    }
    return std::make_unique<GpuCanvas>(parent, client);
}

} // namespace facetry
