#pragma once

#include <QToolButton>

#include <functional>

namespace facetry {

/// A picture over a name that may take several lines, which a tool button's own label cannot.
class PictureButton : public QToolButton {
public:
    struct Shape {
        QSize picture;
        int lines;
    };

    /// `title` is asked at each painting, so that it follows the language.
    PictureButton(const QString& picture, const Shape& shape, std::function<QString()> title, QWidget* parent);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }
    bool titleFits() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    static constexpr int LabelFlags = int{Qt::AlignHCenter | Qt::AlignTop} | Qt::TextWordWrap;

    QFont labelFont() const;
    QRect labelArea() const { return rect().adjusted(1, m_shape.picture.height() + 5, -1, 0); }

    QIcon m_picture;
    Shape m_shape;
    std::function<QString()> m_title;
};

} // namespace facetry
