#include "ui/widgets/picture_button.h"

#include <QStyleOptionToolButton>
#include <QStylePainter>

namespace facetry {

PictureButton::PictureButton(const QString& picture, const Shape& shape, std::function<QString()> title,
                             QWidget* parent)
    : QToolButton(parent), m_picture(picture), m_shape(shape), m_title(std::move(title)) {
    setAutoRaise(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

QSize PictureButton::sizeHint() const {
    return m_shape.picture + QSize(10, 8 + m_shape.lines * QFontMetrics(labelFont()).height());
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
    const int height = m_shape.picture.height();
    m_picture.paint(&painter, QRect(0, 4, width(), height), Qt::AlignCenter,
                    isEnabled() ? QIcon::Normal : QIcon::Disabled);
    painter.setFont(labelFont());
    painter.drawText(labelArea(), LabelFlags, m_title());
}

} // namespace facetry
