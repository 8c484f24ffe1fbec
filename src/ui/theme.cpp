#include "ui/theme.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QProxyStyle>
#include <QStyleOption>
#include <QSvgRenderer>
#include <QToolTip>

namespace facetry {
namespace {

class GlyphEngine : public QIconEngine {
public:
    explicit GlyphEngine(QString name) : m_name(std::move(name)) {}

    QIconEngine* clone() const override { return new GlyphEngine(m_name); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QColor ink =
            QApplication::palette().color(mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active,
                                          mode == QIcon::Selected ? QPalette::HighlightedText : QPalette::ButtonText);
        const QString key = QString("%1 %2 %3x%4").arg(m_name, ink.name()).arg(size.width()).arg(size.height());
        QPixmap result;
        if (QFile file(":/resources/icons/" + m_name + ".svg");
            !QPixmapCache::find(key, &result) && file.open(QIODevice::ReadOnly)) {
            result = QPixmap(size);
            result.fill(Qt::transparent);
            QPainter painter(&result);
            QSvgRenderer svg(file.readAll().replace("currentColor", ink.name().toLatin1()));
            svg.setAspectRatioMode(Qt::KeepAspectRatio);
            svg.render(&painter);
            painter.end();
            QPixmapCache::insert(key, result);
        }
        return result;
    }

private:
    QString m_name;
};

/// Fusion, with the things that it draws too faintly on a dark palette.
class WorkbenchStyle : public QProxyStyle {
public:
    WorkbenchStyle() : QProxyStyle("Fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        if (element == PE_IndicatorToolBarSeparator) {
            const QPoint middle = option->rect.center();
            const QPoint half = option->state.testFlag(State_Horizontal) ? QPoint(0, 9) : QPoint(9, 0);
            painter->fillRect(QRect(middle - half, middle + half), option->palette.mid());
            return;
        }
        const bool pressedTool = element == PE_PanelButtonTool && option->state.testFlag(State_On);
        if (!pressedTool) {
            QProxyStyle::drawPrimitive(element, option, painter, widget);
        }
        if (pressedTool || element == PE_IndicatorCheckBox || element == PE_IndicatorItemViewItemCheck) {
            QColor tint = option->palette.color(QPalette::Highlight);
            tint.setAlpha(pressedTool ? 90 : 0);
            painter->save();
            painter->setRenderHint(QPainter::Antialiasing);
            painter->setPen(option->palette.color(pressedTool ? QPalette::Highlight : QPalette::Mid));
            painter->setBrush(tint);
            painter->drawRoundedRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5), 2, 2);
            painter->restore();
        }
    }

    QIcon standardIcon(StandardPixmap icon, const QStyleOption* option, const QWidget* widget) const override {
        return icon == SP_ToolBarHorizontalExtensionButton ? glyph("more")
                                                           : QProxyStyle::standardIcon(icon, option, widget);
    }

    /// A swatch or a thumbnail keeps its colours when its row is selected.
    QPixmap generatedIconPixmap(QIcon::Mode mode, const QPixmap& pixmap, const QStyleOption* option) const override {
        return mode == QIcon::Selected ? pixmap : QProxyStyle::generatedIconPixmap(mode, pixmap, option);
    }

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        if (hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_EtchDisabledText) {
            return 0;
        }
        return hint == SH_Slider_AbsoluteSetButtons ? int{Qt::LeftButton}
                                                    : QProxyStyle::styleHint(hint, option, widget, data);
    }
};

} // namespace

void applyTheme(const QString& name) {
    if (dynamic_cast<WorkbenchStyle*>(QApplication::style()) == nullptr) {
        QApplication::setStyle(new WorkbenchStyle);
    }
    const auto pick = [&](QRgb dark, QRgb light) { return QColor(name == "light" ? light : dark); };
    QPalette palette(pick(0x3a3b46, 0xf6f6f9), pick(0x2c2d36, 0xececf1));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, pick(0xe4e5ec, 0x25262e));
        palette.setColor(QPalette::Disabled, role, pick(0x7c7e8c, 0x9a9ca8));
    }
    palette.setColor(QPalette::Base, pick(0x212229, 0xffffff));
    palette.setColor(QPalette::AlternateBase, pick(0x282931, 0xf5f5f8));
    palette.setColor(QPalette::ToolTipBase, pick(0x17181d, 0xffffff));
    palette.setColor(QPalette::PlaceholderText, pick(0x9a9caa, 0x6c6e7a));
    palette.setColor(QPalette::Mid, pick(0x6a6c7a, 0xa8aab4));
    palette.setColor(QPalette::Highlight, pick(0x3d7be0, 0x2f6fd8));
    palette.setColor(QPalette::Disabled, QPalette::Highlight, pick(0x4a4c5a, 0xb8bac4));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, pick(0x7fb0ff, 0x1f5cc0));
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

QIcon glyph(const QString& name) {
    return QIcon(new GlyphEngine(name));
}

void applyGlyphs(QObject& root) {
    for (QObject* child : root.findChildren<QObject*>()) {
        if (const QString name = child->property("glyph").toString(); !name.isEmpty()) {
            child->setProperty("icon", glyph(name));
        }
    }
}

} // namespace facetry
