#pragma once

#include "ui/viewport/picture_request.h"

#include <QTimer>
#include <QWidget>

namespace facetry {

/// Shows a project that is not the document. A drag orbits it, a middle or right drag pans, and the wheel zooms.
class OrbitView : public QWidget {
public:
    struct Drawer {
        /// Gives up the picture that is under way.
        std::function<void(PictureRequest)> draw;
        /// Whether the last picture lacked something that is still being prepared.
        std::function<bool()> preparing;
    };

    explicit OrbitView(QWidget* parent = nullptr);

    void setDrawer(Drawer drawer) { m_drawer = std::move(drawer); }
    void setCamera(const Camera& camera) { m_camera = camera; }
    void setProject(Project project);
    /// In place of a picture.
    void setMessage(const QString& message);
    /// Null until the project has been drawn in full.
    QImage picture() const { return m_redraw.isActive() || m_drawing != Drawing::Nothing ? QImage() : m_picture; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Drawing { Nothing, Draft, Exact };

    void orbitBy(const QPointF& step);
    void draw();
    void receive(const QImage& picture, const QString& failure);

    Drawer m_drawer;
    std::shared_ptr<const Project> m_project;
    Camera m_camera;
    QImage m_picture;
    QString m_message;
    std::optional<QPointF> m_draggedTo;
    QTimer m_redraw;
    Drawing m_drawing = Drawing::Nothing;
    bool m_stale = false; ///< Something has changed since the draft under way was asked for.
};

} // namespace facetry
