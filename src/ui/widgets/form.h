#pragma once

#include "base/text.h"
#include "ui/theme.h"

#include <QAction>
#include <QEvent>
#include <QLocale>
#include <QRegularExpression>
#include <QWidget>

namespace facetry {

/// A widget laid out by a Designer form, with its icons set, that follows a change of language.
template <typename Layout, typename Base = QWidget> class Form : public Base {
public:
    explicit Form(QWidget* parent) : Base(parent) {
        m_ui.setupUi(this);
        applyGlyphs(*this);
    }

protected:
    Layout& ui() { return m_ui; }
    const Layout& ui() const { return m_ui; }
    /// Sets the texts that the form does not hold.
    virtual void retranslate() {}

    void changeEvent(QEvent* event) override {
        if (event->type() == QEvent::LanguageChange) {
            m_ui.retranslateUi(this);
            retranslate();
        }
        Base::changeEvent(event);
    }

private:
    Layout m_ui{};
};

/// For a tooltip, which Qt would otherwise read as HTML if it looked like it.
inline QString plainTip(const QString& text) {
    return "<p style='white-space:pre-wrap'>" + text.toHtmlEscaped() + "</p>";
}

inline QString countText(size_t count) {
    return QLocale().toString(qulonglong{count});
}

/// Without its access key, which Japanese menus carry in brackets after the text, and without an ellipsis.
inline QString plainTitle(const QAction& action) {
    static const QRegularExpression marks(R"(\(&.\)|&|…)");
    return action.text().remove(marks);
}

/// For a menu entry, where & would mark a shortcut and a tab would start one.
inline QString plainMenuText(QString text) {
    return text.replace('&', "&&").simplified();
}

} // namespace facetry
