#include "ui/widgets/fields.h"

#include "ui/theme.h"

#include <QColorDialog>
#include <QEvent>
#include <QGuiApplication>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QPainter>

namespace facetry {
namespace {

constexpr int SliderSteps = 1000;

class WheelGuard : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override {
        const bool stray = event->type() == QEvent::Wheel && !static_cast<QWidget*>(watched)->hasFocus();
        if (stray) {
            event->ignore();
        }
        return stray;
    }
};

/// Shows no trailing zeros, takes a point or a comma in any locale, and asks for little width.
class NumberBox : public QDoubleSpinBox {
public:
    explicit NumberBox(QWidget* parent) : QDoubleSpinBox(parent) {
        setKeyboardTracking(false);
        setButtonSymbols(NoButtons);
        setAlignment(Qt::AlignRight);
        ignoreStrayWheel(*this);
    }

    QString textFromValue(double value) const override {
        return QString::number(value + 0.0, 'g', std::abs(value) < 1e4 ? 4 : 11)
            .replace("e-0", "e-")
            .replace('.', locale().decimalPoint());
    }
    double valueFromText(const QString& text) const override { return QString(text).replace(',', '.').toDouble(); }
    QValidator::State validate(QString& text, int& /*position*/) const override {
        bool isNumber = false;
        const double value = QString(text).replace(',', '.').toDouble(&isNumber);
        return isNumber && value >= minimum() && value <= maximum() ? QValidator::Acceptable : QValidator::Intermediate;
    }
    QSize sizeHint() const override {
        return {fontMetrics().horizontalAdvance("-0.0000") + 4, QDoubleSpinBox::sizeHint().height()};
    }
    QSize minimumSizeHint() const override {
        return {fontMetrics().horizontalAdvance("-0.00") + 6, sizeHint().height()};
    }

protected:
    // Qt reads the text again when the focus leaves, which would round a value that nobody edited.
    void focusOutEvent(QFocusEvent* event) override {
        const QSignalBlocker blocker(lineEdit()->isModified() ? nullptr : this);
        QDoubleSpinBox::focusOutEvent(event);
    }
};

/// Qt has no event for a new accessible name, but a form has set it before either of these.
bool mayHaveNewName(const QEvent& event) {
    return event.type() == QEvent::Show || event.type() == QEvent::LanguageChange;
}

QHBoxLayout* tightRow(QWidget* owner, int spacing) {
    auto* const row = new QHBoxLayout(owner);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(spacing);
    return row;
}

} // namespace

void ignoreStrayWheel(QWidget& widget) {
    widget.setFocusPolicy(Qt::StrongFocus);
    widget.installEventFilter(new WheelGuard(&widget));
}

SliderField::SliderField(QWidget* parent)
    : QWidget(parent), m_slider(new QSlider(Qt::Horizontal, this)), m_number(new NumberBox(this)) {
    QHBoxLayout* const row = tightRow(this, 6);
    row->addWidget(m_slider, 1);
    row->addWidget(m_number);
    setFocusProxy(m_slider);
    m_slider->setRange(0, SliderSteps);
    m_slider->setSingleStep(SliderSteps / 100);
    m_slider->setPageStep(SliderSteps / 10);
    ignoreStrayWheel(*m_slider);
    setRanges(ranges::Fraction, ranges::Fraction, 2);

    connect(m_slider, &QSlider::valueChanged, this, [this](int position) {
        const QSignalBlocker blocker(m_number);
        m_number->setValue(valueAt(position));
        emit edited(value());
        // A click on the groove moves the handle just before it counts as held.
        if (!m_slider->isSliderDown() && QGuiApplication::mouseButtons() == Qt::NoButton) {
            emit finished();
        }
    });
    connect(m_slider, &QSlider::sliderReleased, this, &SliderField::finished);
    connect(m_number, &QDoubleSpinBox::valueChanged, this, [this](double typed) {
        setValue(typed);
        emit edited(typed);
        emit finished();
    });
}

void SliderField::setRanges(const Range& usual, const Range& allowed, int decimals, Scale scale) {
    const QSignalBlocker blocker(m_number);
    m_usual = usual;
    m_scale = scale;
    m_number->setDecimals(decimals);
    m_number->setRange(allowed.min, allowed.max);
    m_number->setSingleStep(decimals > 1 ? 0.05 : 1);
}

double SliderField::valueAt(int position) const {
    const double share = static_cast<double>(position) / SliderSteps;
    return m_scale == Scale::Linear ? std::lerp(m_usual.min, m_usual.max, share)
                                    : m_usual.min * std::pow(m_usual.max / m_usual.min, share);
}

void SliderField::setValue(double value) {
    const QSignalBlocker numberBlocker(m_number);
    const QSignalBlocker sliderBlocker(m_slider);
    m_number->setValue(value);
    const double shown = std::clamp(value, m_usual.min, m_usual.max);
    const double share = m_scale == Scale::Linear ? (shown - m_usual.min) / (m_usual.max - m_usual.min)
                                                  : std::log(shown / m_usual.min) / std::log(m_usual.max / m_usual.min);
    // Leaving the handle alone within one rounding step lets arrow keys walk through coarse values.
    if (!m_slider->isSliderDown() &&
        std::abs(valueAt(m_slider->value()) - shown) > 0.5 * std::pow(10.0, -m_number->decimals())) {
        m_slider->setValue(std::isfinite(share) ? static_cast<int>(std::lround(share * SliderSteps)) : 0);
    }
}

bool SliderField::event(QEvent* event) {
    if (mayHaveNewName(*event)) {
        m_slider->setAccessibleName(accessibleName());
        m_number->setAccessibleName(accessibleName());
    }
    return QWidget::event(event);
}

VectorField::VectorField(QWidget* parent) : QWidget(parent) {
    QHBoxLayout* const row = tightRow(this, 3);
    for (int axis = 0; axis < 3; ++axis) {
        QDoubleSpinBox* const number = m_numbers[axis] = new NumberBox(this);
        number->setDecimals(9);
        number->setRange(ranges::Coordinate.min, ranges::Coordinate.max);
        row->addWidget(number);
        connect(number, &QDoubleSpinBox::valueChanged, this, [this, axis](double value) {
            emit edited(axis, value);
            emit finished();
        });
    }
    setStep(0.1);
    setFocusProxy(m_numbers[0]);
}

void VectorField::setStep(double step) {
    for (QDoubleSpinBox* number : m_numbers) {
        number->setSingleStep(step);
    }
}

void VectorField::setValue(const glm::dvec3& value) {
    // What a float could not tell from 0 beside the others is an exporter's rounding error.
    const double noise = 1e-6 * glm::length(value);
    for (int axis = 0; axis < 3; ++axis) {
        const QSignalBlocker blocker(m_numbers[axis]);
        m_numbers[axis]->setValue(std::abs(value[axis]) < noise ? 0 : value[axis]);
    }
}

bool VectorField::event(QEvent* event) {
    for (int axis = 0; axis < 3 && mayHaveNewName(*event); ++axis) {
        m_numbers[axis]->setAccessibleName(accessibleName() + ' ' + "XYZ"[axis]);
        m_numbers[axis]->setToolTip(m_numbers[axis]->accessibleName());
    }
    return QWidget::event(event);
}

ColorField::ColorField(QWidget* parent) : QToolButton(parent) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    connect(this, &QToolButton::clicked, this, &ColorField::choose);
}

void ColorField::setValue(const glm::vec3& value) {
    m_value = value;
    setAccessibleDescription(toQColor(value).name());
    update();
}

void ColorField::paintEvent(QPaintEvent* event) {
    QToolButton::paintEvent(event);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setOpacity(isEnabled() ? 1 : 0.3);
    painter.setPen(palette().color(QPalette::Mid));
    painter.setBrush(toQColor(m_value));
    painter.drawRoundedRect(QRectF(rect()).adjusted(3.5, 3.5, -3.5, -3.5), 2, 2);
}

void ColorField::choose() {
    auto* const dialog = new QColorDialog(toQColor(m_value), this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(accessibleName());
    connect(dialog, &QColorDialog::currentColorChanged, this,
            [this](const QColor& color) { emit edited(rgb(color.rgb())); });
    connect(dialog, &QDialog::finished, this, [this, original = m_value](int result) {
        if (result != QDialog::Accepted) {
            emit edited(original);
        }
        emit finished();
    });
    dialog->open();
}

} // namespace facetry
