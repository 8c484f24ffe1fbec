#pragma once

#include "base/text.h"
#include "editor/document/document.h"
#include "ui/widgets/fields.h"

#include <QComboBox>

namespace facetry {

/// Ties widgets to the fields of one value, such as the look or the current light, in both directions.
/// `field` is a member pointer, or a function that returns a reference into the value.
template <typename Subject> class Binder {
public:
    using Read = std::function<const Subject*()>; ///< Null when there is nothing to edit.
    using Modify = std::function<void(Subject&)>;
    using Write = std::function<void(const QString& text, const Modify& change, Document::Gesture gesture)>;

    Binder(Document& document, Read read, Write write)
        : m_document(document), m_read(std::move(read)), m_write(std::move(write)) {}

    template <typename Field> void bind(SliderField* widget, Field field) {
        QObject::connect(widget, &SliderField::edited, widget,
                         [this, widget, field](double value) { assign(widget, field, value); });
        track(widget, field);
    }
    template <typename Field> void bind(ColorField* widget, Field field) {
        QObject::connect(widget, &ColorField::edited, widget,
                         [this, widget, field](const glm::vec3& value) { assign(widget, field, value); });
        track(widget, field);
    }
    template <typename Field> void bind(VectorField* widget, Field field) {
        QObject::connect(widget, &VectorField::edited, widget, [this, widget, field](int axis, double value) {
            edit(widget, [&](Subject& subject) { std::invoke(field, subject)[axis] = value; });
        });
        track(widget, field);
    }
    /// The items must be in the order of the enum.
    template <typename Field> void bind(QComboBox* widget, Field field) {
        ignoreStrayWheel(*widget);
        QObject::connect(widget, &QComboBox::activated, widget, [this, widget, field](int index) {
            assign(widget, field, index);
            m_document.endGesture();
        });
        show([widget, field](Subject& subject) {
            widget->setCurrentIndex(static_cast<int>(std::invoke(field, subject)));
        });
    }
    template <typename Field> void bind(QAbstractButton* widget, Field field) {
        QObject::connect(widget, &QAbstractButton::clicked, widget, [this, widget, field](bool checked) {
            assign(widget, field, checked);
            m_document.endGesture();
        });
        show([widget, field](Subject& subject) { widget->setChecked(std::invoke(field, subject)); });
    }

    /// Makes an edit that is named after the widget.
    void edit(const QWidget* widget, const Modify& change) {
        if (m_read() != nullptr) {
            m_write(Text::tr("Change %1").arg(widget->accessibleName()), change, widget);
        }
    }
    /// Adds to what refresh() does.
    void show(Modify shower) { m_showers.push_back(std::move(shower)); }
    void refresh() const {
        Subject subject = m_read() != nullptr ? *m_read() : Subject();
        for (const Modify& shower : m_showers) {
            shower(subject);
        }
    }

private:
    template <typename Field, typename T> void assign(const QWidget* widget, Field field, const T& value) {
        edit(widget, [&](Subject& subject) {
            auto& target = std::invoke(field, subject);
            target = static_cast<std::remove_reference_t<decltype(target)>>(value);
        });
    }
    template <typename Widget, typename Field> void track(Widget* widget, Field field) {
        QObject::connect(widget, &Widget::finished, &m_document, &Document::endGesture);
        show([widget, field](Subject& subject) { widget->setValue(std::invoke(field, subject)); });
    }

    Document& m_document;
    Read m_read;
    Write m_write;
    std::vector<Modify> m_showers;
};

inline Binder<Look> lookBinder(Document& document) {
    return {document, [&document] { return &document.look(); }, std::bind_front(&Document::editLook, &document)};
}

/// Runs `refresh` now, and whenever one of `changes` happens or the selection moves.
template <typename Refresh> void follow(Document& document, QObject* owner, Changes changes, Refresh refresh) {
    QObject::connect(&document, &Document::changed, owner, [changes, refresh](Changes happened) {
        if (happened.testAnyFlags(changes)) {
            refresh();
        }
    });
    QObject::connect(&document, &Document::selectionChanged, owner, refresh);
    refresh();
}

} // namespace facetry
