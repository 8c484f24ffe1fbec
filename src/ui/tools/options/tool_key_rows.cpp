#include "ui/tools/options/tool_key_rows.h"

#include "scene/model/measure.h"
#include "ui/theme.h"
#include "ui/widgets/model_source_field.h"

#include <QFormLayout>
#include <QLabel>

namespace facetry {
namespace {

/// To a few more digits than can be seen on a model of that size.
double roundedFor(double size, double value) {
    const double step = std::pow(10.0, std::floor(std::log10(size)) - 3);
    return step > 0 ? std::round(value / step) * step + 0.0 : value;
}

/// Makes the widgets of one key. They outlive it, so what they keep refers only to the key, the viewport and each
/// other.
class KeyRow {
public:
    KeyRow(const Workbench& bench, const ToolKey& key, Binder<ViewOptions>& options)
        : m_bench(bench), m_key(key), m_options(options) {}

    QWidget* makeField() const {
        switch (m_key.kind) {
        case KeyKind::Number: return numberField();
        case KeyKind::Length:
        case KeyKind::Distance: return lengthField();
        case KeyKind::Color: return colorField();
        case KeyKind::Choice: return choiceField();
        case KeyKind::Model: return modelField();
        default: return vectorField();
        }
    }

    /// Null for a key that needs none.
    QToolButton* makeButton() const {
        if (m_key.kind == KeyKind::Number || m_key.kind == KeyKind::Choice ||
            (m_key.kind == KeyKind::Color && !m_key.required)) {
            return nullptr;
        }
        auto* const button = new QToolButton;
        button->setAutoRaise(true);
        switch (m_key.kind) {
        case KeyKind::Color:
        case KeyKind::Direction: makePick(button); break;
        case KeyKind::Model: makeOpen(button); break;
        default: makeReset(button);
        }
        return button;
    }

private:
    std::function<void(const ToolValue&)> setter() const {
        return [&viewport = m_bench.viewport, &key = m_key](const ToolValue& value) {
            viewport.changeOptions([&](ViewOptions& options) { options.brush.values[key.id()] = value; });
        };
    }

    QWidget* numberField() const {
        auto* const field = new SliderField;
        field->setRanges(m_key.range, m_key.range, m_key.decimals);
        QObject::connect(field, &SliderField::edited, field, setter());
        m_options.show([field, &key = m_key](const ViewOptions& options) {
            field->setValue(numberOf(key, options.brush.values));
        });
        return field;
    }

    QWidget* lengthField() const {
        auto* const field = new SliderField;
        QObject::connect(field, &SliderField::edited, field, setter());
        m_options.show(
            [field, &key = m_key, &document = m_bench.document, fitted = 0.0](const ViewOptions& options) mutable {
                if (options.brush.tool->keyOf(key.kind) != &key) {
                    return;
                }
                const double usual = key.kind == KeyKind::Length
                                         ? usualLength(options.toolBounds)
                                         : usualDistance(outlineBounds(document.scene().placements()));
                if (usual > 0 && std::exchange(fitted, usual) != usual) {
                    const int decimals = std::clamp(2 - static_cast<int>(std::floor(std::log10(usual))), 0, 12);
                    field->setRanges({usual / 10, usual * 5}, {usual / 100, ranges::Coordinate.max}, decimals,
                                     SliderField::Scale::Logarithmic);
                }
                field->setValue(givenValue<double>(key, options.brush.values).value_or(usual));
            });
        return field;
    }

    QWidget* colorField() const {
        auto* const field = new ColorField;
        QObject::connect(field, &ColorField::edited, field, setter());
        m_options.show(
            [field, &key = m_key](const ViewOptions& options) { field->setValue(colorOf(key, options.brush.values)); });
        return field;
    }

    QWidget* choiceField() const {
        auto* const field = new QComboBox;
        ignoreStrayWheel(*field);
        field->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        field->addItems(QStringList(std::ssize(m_key.choices), QString()));
        QObject::connect(field, &QComboBox::activated, field,
                         [set = setter()](int row) { set(static_cast<double>(row)); });
        m_options.show([field, &key = m_key](const ViewOptions& options) {
            for (int row = 0; row < field->count(); ++row) {
                field->setItemText(row, Text::tr(key.choices[row].untranslatedTitle));
            }
            field->setCurrentIndex(choiceOf<int>(key, options.brush.values));
        });
        return field;
    }

    static glm::dvec3 vectorIn(const ViewOptions& options, const ToolKey& key) {
        return key.kind == KeyKind::Centre
                   ? givenValue<glm::dvec3>(key, options.brush.values).value_or(options.toolBounds.centre())
                   : vectorOf(key, options.brush.values);
    }

    QWidget* vectorField() const {
        auto* const field = new VectorField;
        const auto edit = [set = setter(), &viewport = m_bench.viewport, &key = m_key](int axis, double number) {
            glm::dvec3 vector = vectorIn(viewport.options(), key);
            vector[axis] =
                key.kind == KeyKind::Stretch ? std::clamp(number, ranges::Stretch.min, ranges::Stretch.max) : number;
            set(vector);
        };
        QObject::connect(field, &VectorField::edited, field, edit);
        m_options.show([field, &key = m_key](const ViewOptions& options) {
            const double size = key.kind == KeyKind::Centre ? options.toolBounds.diagonal() : 1;
            const glm::dvec3 vector = vectorIn(options, key);
            field->setStep(size / 50);
            field->setValue({roundedFor(size, vector.x), roundedFor(size, vector.y), roundedFor(size, vector.z)});
        });
        return field;
    }

    QWidget* modelField() const {
        auto* const field = new ModelSourceField(m_bench, setter());
        m_options.show([field, &key = m_key](const ViewOptions& options) {
            field->setValue(givenValue<ModelSource>(key, options.brush.values));
        });
        return field;
    }

    void makePick(QToolButton* button) const {
        button->setIcon(glyph("pick"));
        button->setCheckable(true);
        m_options.bind(button, &ViewOptions::picksUp);
        m_options.show([button, &key = m_key](const ViewOptions& options) {
            button->setToolTip(key.kind == KeyKind::Color ? Text::tr("Pick up a colour from the model")
                                                          : Text::tr("Pick up a normal from the model"));
            button->setAccessibleName(button->toolTip());
            button->setEnabled(options.painting);
        });
    }

    void makeOpen(QToolButton* button) const {
        button->setIcon(glyph("open"));
        QObject::connect(button, &QAbstractButton::clicked, button,
                         [bench = m_bench, set = setter()] { chooseModelFile(bench, set); });
        m_options.show([button](const ViewOptions& /*options*/) {
            button->setToolTip(Text::tr("Take the normals from a file"));
            button->setAccessibleName(button->toolTip());
        });
    }

    void makeReset(QToolButton* button) const {
        button->setIcon(glyph("undo"));
        QObject::connect(button, &QAbstractButton::clicked, button, [&viewport = m_bench.viewport, &key = m_key] {
            viewport.changeOptions([&](ViewOptions& options) { options.brush.values.erase(key.id()); });
        });
        m_options.show([button, &key = m_key](const ViewOptions& options) {
            button->setToolTip(key.kind == KeyKind::Stretch    ? Text::tr("Make it a sphere again")
                               : key.kind == KeyKind::Distance ? Text::tr("Fit it to the model")
                                                               : Text::tr("Fit it to what is painted"));
            button->setAccessibleName(button->toolTip());
            button->setEnabled(options.brush.values.contains(key.id()));
        });
    }

    const Workbench& m_bench;
    const ToolKey& m_key;
    Binder<ViewOptions>& m_options;
};

} // namespace

void addToolKeyRows(const Workbench& bench, const Tool& tool, QFormLayout& rows, Binder<ViewOptions>& options) {
    for (const ToolKey& key : tool.keys) {
        const KeyRow row(bench, key, options);
        auto* const label = new QLabel;
        auto* const widgets = new QWidget;
        auto* const layout = new QHBoxLayout(widgets);
        layout->setContentsMargins(0, 0, 0, 0);
        layout->setSpacing(2);
        QWidget* const field = row.makeField();
        field->setObjectName(QString("%1-%2").arg(tool.name, key.name));
        layout->addWidget(field, 1);
        if (QToolButton* const button = row.makeButton()) {
            button->setObjectName(field->objectName() + "-button");
            layout->addWidget(button);
        }
        rows.addRow(label, widgets);
        options.show([&rows, label, widgets, field, &tool, &key](const ViewOptions& shown) {
            label->setText(Text::tr(key.untranslatedTitle));
            field->setAccessibleName(label->text());
            rows.setRowVisible(widgets, shown.brush.tool == &tool);
        });
    }
}

} // namespace facetry
