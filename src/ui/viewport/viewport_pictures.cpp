#include "ui/viewport/viewport.h"

#include "render/mode_sheet.h"

#include <QPainter>
#include <QScopeGuard>

namespace facetry {

QImage Viewport::picture(const QSize& size, bool transparent) {
    dropFrame();
    m_canvas->begin();
    const auto release = qScopeGuard([this] { m_canvas->end(); });
    interruptGuest();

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
        QImage drawn = renderer().picture(project, viewOf(pane));
        if (m_options.compare == Compare::Off) {
            return drawn;
        }
        painter.drawImage(pane.shown.topLeft(), drawn, pane.shown.translated(-pane.area.topLeft()));
        drawLabel(painter, pane.cell, Qt::AlignHCenter | Qt::AlignBottom, pane.title(project.look));
    }
    return image;
}

void Viewport::requestPicture(PictureRequest request) {
    m_canvas->begin();
    m_guest = std::make_unique<GuestPicture>(GuestPicture{std::move(request)});
    m_canvas->end();
    m_resumeGuest.start();
}

void Viewport::interruptGuest() {
    if (m_guest) {
        m_guest->steps.reset();
    }
}

void Viewport::advanceGuest() {
    dropFrame();
    m_canvas->begin();
    auto& [request, image, steps] = *m_guest;
    bool ended = true;
    QString failure;
    try {
        if (!steps) {
            steps.emplace(renderer().startPicture(*request.project, request.view, image));
        }
        ended = request.owner.isNull() || renderer().run(*steps, QDeadlineTimer(Slice));
    } catch (const std::exception& error) {
        failure = describe(error);
        image = {};
    }
    if (ended) {
        steps.reset();
    }
    m_canvas->end();
    if (!ended) {
        m_resumeGuest.start();
        return;
    }
    const std::unique_ptr<GuestPicture> finished = std::move(m_guest);
    surface().update();
    if (!request.owner.isNull()) {
        request.done(image, failure);
    }
}

} // namespace facetry
