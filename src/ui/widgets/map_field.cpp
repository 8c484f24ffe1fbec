#include "ui/widgets/map_field.h"

#include "io/images/images.h"
#include "ui/dialogs/prompts.h"

#include <QDropEvent>

namespace facetry {

MapField::MapField(QWidget* parent) : Form(parent) {
    ui().browse->setIcon(glyph("plus"));
    ui().file->setForegroundRole(QPalette::PlaceholderText);
    connect(ui().browse, &QAbstractButton::clicked, this, [this] { browse(false); });
    connect(ui().locate, &QAbstractButton::clicked, this, [this] { browse(true); });
    connect(ui().clear, &QAbstractButton::clicked, this, [this] { m_handlers.cleared(); });
    connect(ui().pixelated, &QAbstractButton::clicked, this,
            [this](bool on) { m_handlers.filterChosen(on ? Filter::Pixelated : Filter::Smooth); });
}

void MapField::setValue(const Texture& texture) {
    if (std::exchange(m_image, texture.image) != texture.image) {
        m_drawing.cancel();
        m_thumbnailDue = texture.usable();
        ui().browse->setIcon(m_thumbnailDue ? QIcon() : glyph(m_image ? "missing" : "plus"));
        update();
    }
    const int side = texture.usable() ? 40 : 20;
    ui().browse->setIconSize({side, side});
    ui().browse->setFixedSize(46, 46);
    ui().browse->setAccessibleName(accessibleName());
    ui().title->setText(accessibleName());
    ui().locate->setVisible(m_image && !texture.usable());
    ui().pixelated->setVisible(texture.usable());
    ui().pixelated->setChecked(texture.sampling.filter == Filter::Pixelated);
    ui().clear->setVisible(m_image != nullptr);
    ui().file->setToolTip(m_image ? plainTip(m_image->path) : QString());
    layout()->activate();
    showName();
}

void MapField::paintEvent(QPaintEvent* /*event*/) {
    // Only a field that is in sight is worth decoding a large image for.
    if (!std::exchange(m_thumbnailDue, false)) {
        return;
    }
    const auto shrink = [image = m_image](Progress& /*progress*/) {
        // A rough pass first keeps a large image quick.
        return image->pixelsOnce()
            .scaled(320, 320, Qt::KeepAspectRatio)
            .scaled(80, 80, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    };
    m_drawing.request(shrink, [this](const QImage& thumbnail) {
        ui().browse->setIcon(thumbnail.isNull() ? glyph("missing") : QPixmap::fromImage(thumbnail));
    });
}

void MapField::showName() {
    const QString name = m_image ? QString(m_image->path).replace('\\', '/').section('/', -1) : Text::tr("None");
    ui().file->setText(fontMetrics().elidedText(name, Qt::ElideMiddle, ui().file->width()));
}

void MapField::resizeEvent(QResizeEvent* /*event*/) {
    showName();
}

void MapField::browse(bool locating) {
    askOpenPath(this, accessibleName(), {fileFilter(Text::tr("Images"), imagePatterns())},
                [this, locating](const QString& path) { m_handlers.chosen(path, locating); });
}

void MapField::dragEnterEvent(QDragEnterEvent* event) {
    if (const QString path = droppedFiles(*event).value(0);
        !path.isEmpty() && QDir::match(imagePatterns(), QFileInfo(path).fileName())) {
        event->acceptProposedAction();
    }
}

void MapField::dropEvent(QDropEvent* event) {
    event->acceptProposedAction();
    m_handlers.chosen(droppedFiles(*event).value(0), false);
}

} // namespace facetry
