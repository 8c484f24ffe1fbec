#include "ui/widgets/picture_button.h"

#include <QEvent>
#include <QStyleOptionToolButton>
#include <QStylePainter>

namespace facetry {

PictureButton::PictureButton(const QString& picture, const QSize& pictureSize, std::function<QString()> title,
                             QWidget* parent)
    : QToolButton(parent), m_picture(picture), m_pictureSize(pictureSize), m_title(std::move(title)) {
    setAutoRaise(true);
    QSizePolicy policy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
}

QSize PictureButton::sizeHint() const {
    return m_pictureSize + QSize(10, 8 + QFontMetrics(labelFont()).height());
}

int PictureButton::heightForWidth(int width) const {
    const QRect room(0, 0, width - 2, QWIDGETSIZE_MAX);
    return m_pictureSize.height() + 8 + QFontMetrics(labelFont()).boundingRect(room, LabelFlags, m_title()).height();
}

void PictureButton::changeEvent(QEvent* event) {
    if (event->type() == QEvent::LanguageChange) {
        updateGeometry();
    }
    QToolButton::changeEvent(event);
}

QFont PictureButton::labelFont() const {
    QFont smaller = font();
    smaller.setPixelSize(QFontInfo(font()).pixelSize() * 9 / 10);
    return smaller;
}

bool PictureButton::titleFits() const {
    return labelArea().contains(QFontMetrics(labelFont()).boundingRect(labelArea(), LabelFlags, m_title()));
}

void PictureButton::paintEvent(QPaintEvent* /*event*/) {
    QStylePainter painter(this);
    QStyleOptionToolButton option;
    initStyleOption(&option);
    option.text.clear();
    option.icon = {};
    painter.drawComplexControl(QStyle::CC_ToolButton, option);
    const int height = m_pictureSize.height();
    m_picture.paint(&painter, QRect(0, 4, width(), height), Qt::AlignCenter,
                    isEnabled() ? QIcon::Normal : QIcon::Disabled);
    painter.setFont(labelFont());
    painter.drawText(labelArea(), LabelFlags, m_title());
}

} // namespace facetry
