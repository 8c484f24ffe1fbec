#pragma once

#include <QToolButton>

#include <functional>

namespace facetry {

/// A picture over a name that may take several lines, which a tool button's own label cannot.
class PictureButton : public QToolButton {
public:
    /// `title` is asked at each painting, so that it follows the language.
    PictureButton(const QString& picture, const QSize& pictureSize, std::function<QString()> title, QWidget* parent);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }
    /// The title is measured, since its lines are taller where another font stands in, as for Japanese.
    int heightForWidth(int width) const override;
    bool titleFits() const;

protected:
    void changeEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    static constexpr int LabelFlags = int{Qt::AlignHCenter | Qt::AlignTop} | Qt::TextWordWrap;

    QFont labelFont() const;
    QRect labelArea() const { return rect().adjusted(1, m_pictureSize.height() + 5, -1, 0); }

    QIcon m_picture;
    QSize m_pictureSize;
    std::function<QString()> m_title;
};

} // namespace facetry
