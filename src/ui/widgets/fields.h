#pragma once

#include "scene/look/look.h"

#include <QDoubleSpinBox>
#include <QSlider>
#include <QToolButton>

#include <array>

namespace facetry {

// Each field emits edited() for every change that the user makes, and finished() when a drag or a dialog
// ends. Setting its value from code emits nothing.

/// A slider with an exact number beside it.
class SliderField : public QWidget {
    Q_OBJECT

public:
    enum class Scale { Linear, Logarithmic };

    explicit SliderField(QWidget* parent = nullptr);

    /// The slider covers the usual values, and the number all that are allowed.
    void setRanges(const Range& usual, const Range& allowed, int decimals, Scale scale = Scale::Linear);
    void setValue(double value);
    double value() const { return m_number->value(); }

signals:
    void edited(double value);
    void finished();

protected:
    bool event(QEvent* event) override;

private:
    double valueAt(int position) const;

    QSlider* m_slider;
    QDoubleSpinBox* m_number;
    Range m_usual = ranges::Fraction;
    Scale m_scale = Scale::Linear;
};

/// Three numbers. An edit names its axis, so that the others keep all their digits.
class VectorField : public QWidget {
    Q_OBJECT

public:
    explicit VectorField(QWidget* parent = nullptr);

    void setStep(double step);
    void setValue(const glm::dvec3& value);

signals:
    void edited(int axis, double value);
    void finished();

protected:
    bool event(QEvent* event) override;

private:
    std::array<QDoubleSpinBox*, 3> m_numbers{};
};

/// A swatch that opens a colour dialog, whose changes show at once.
class ColorField : public QToolButton {
    Q_OBJECT

public:
    explicit ColorField(QWidget* parent = nullptr);

    void setValue(const glm::vec3& value);

signals:
    void edited(const glm::vec3& value);
    void finished();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void choose();

    glm::vec3 m_value{1};
};

/// Makes the wheel scroll the dock, not change the value, until the widget has the focus.
void ignoreStrayWheel(QWidget& widget);

} // namespace facetry
