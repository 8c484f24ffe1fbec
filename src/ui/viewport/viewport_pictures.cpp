#include "ui/viewport/viewport.h"

#include "render/mode_sheet.h"

#include <QPainter>
#include <QScopeGuard>

namespace facetry {
namespace {

using PaneViews = std::vector<std::pair<Pane, View>>;

Steps drawLabelled(Renderer& renderer, const Project& project, const PaneViews& panes, QSize size, QImage& image) {
    const glm::vec4 background = project.look.background;
    image = QImage(size, QImage::Format_ARGB32);
    if (image.isNull()) {
        throw Error(Text::tr("There is not enough memory."));
    }
    image.fill(QColor::fromRgbF(background.r, background.g, background.b, background.a));
    for (const auto& [pane, view] : panes) {
        QImage drawn;
        co_yield renderer.startPicture(project, view, drawn);
        QPainter painter(&image);
        QFont font = painter.font();
        font.setPixelSize(std::max(size.height() / 50, 9));
        painter.setFont(font);
        painter.drawImage(pane.shown.topLeft(), drawn, pane.shown.translated(-pane.area.topLeft()));
        drawLabel(painter, pane.cell, Qt::AlignHCenter | Qt::AlignBottom, pane.title(project.look));
    }
}

} // namespace

void Viewport::capture(const QSize& size, bool transparent, QObject* owner, PictureHandler done) {
    Project project = m_document.shown();
    project.look.background = transparent ? glm::vec4(0) : project.look.background;
    PaneViews panes;
    for (const Pane& pane : panesFor(size)) {
        View view = viewOf(pane);
        view.wait = false;
        panes.emplace_back(pane, std::move(view));
    }
    auto start = [this, project = std::move(project), panes, size](QImage& image) {
        renderer().beginFrame();
        return panes.size() == 1 ? renderer().startPicture(project, panes[0].second, image)
                                 : drawLabelled(renderer(), project, panes, size, image);
    };
    addGuest({std::move(start), owner, std::move(done), true});
}

void Viewport::requestPicture(PictureRequest request) {
    auto start = [this, project = std::move(request.project), view = std::move(request.view)](QImage& image) {
        return renderer().startPicture(*project, view, image);
    };
    addGuest({std::move(start), request.owner, std::move(request.done)});
}

void Viewport::addGuest(GuestPicture guest) {
    m_canvas->begin();
    m_guests.remove_if([&](const GuestPicture& other) { return other.owner == guest.owner; });
    m_canvas->end();
    m_guests.push_back(std::move(guest));
    m_resumeGuests.start(0);
}

void Viewport::interruptGuest() {
    if (!m_guests.empty()) {
        m_guests.front().steps.reset();
    }
}

bool Viewport::advance(GuestPicture& guest) {
    dropFrame();
    m_canvas->begin();
    const auto release = qScopeGuard([this] { m_canvas->end(); });
    if (guest.owner.isNull()) {
        guest.steps.reset();
        return true;
    }
    try {
        if (!guest.steps) {
            guest.steps.emplace(guest.start(guest.image));
        }
        if (!renderer().run(*guest.steps, QDeadlineTimer(Slice))) {
            return false;
        }
    } catch (const std::exception& error) {
        guest.failure = describe(error);
        guest.image = {};
    }
    guest.steps.reset();
    return !lacksData(guest);
}

bool Viewport::lacksData(const GuestPicture& guest) const {
    return !guest.owner.isNull() && guest.awaitsData && guest.failure.isEmpty() && preparing();
}

void Viewport::advanceGuests() {
    // The renderer's callback would not do: work on a mesh that has since gone ends without it.
    constexpr int PollMilliseconds = 50;
    GuestPicture& guest = m_guests.front();
    // Drawing meanwhile would take the cores from the work that it waits for.
    if (!guest.steps && lacksData(guest) && !renderer().isUploading()) {
        m_resumeGuests.start(PollMilliseconds);
        return;
    }
    if (!advance(guest)) {
        m_resumeGuests.start(0);
        return;
    }
    const GuestPicture finished = std::move(guest);
    m_guests.pop_front();
    if (m_guests.empty()) {
        surface().update();
    } else {
        m_resumeGuests.start(0);
    }
    if (!finished.owner.isNull()) {
        finished.done(finished.image, finished.failure);
    }
}

} // namespace facetry
