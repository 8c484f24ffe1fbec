#include "ui/tools/options/simplify_panel.h"

#include <QKeyEvent>
#include <QPushButton>

namespace facetry {
namespace {

/// In the order of the form.
QStringList rebakeChoices() {
    return {"auto", "never", "1024", "2048", "4096"};
}

bool isEnter(const QEvent& event) {
    const auto* const key = event.type() == QEvent::KeyPress ? static_cast<const QKeyEvent*>(&event) : nullptr;
    return key != nullptr && !key->isAutoRepeat() && (key->key() == Qt::Key_Return || key->key() == Qt::Key_Enter);
}

} // namespace

SimplifyPanel::SimplifyPanel(SimplifySession& session, Viewport& viewport, const std::function<void()>& cancel,
                             QWidget* parent)
    : Form(parent), m_session(session) {
    ui().progress->setFixedHeight(4);
    connectSettings();
    connectBrush(viewport);
    connect(ui().buttons, &QDialogButtonBox::accepted, &session, &SimplifySession::accept);
    connect(ui().buttons, &QDialogButtonBox::rejected, this, cancel);
    connect(&session, &SimplifySession::changed, this, &SimplifyPanel::refresh);
    connect(&m_poll, &QTimer::timeout, this, &SimplifyPanel::refresh);
    m_poll.setInterval(100);
    setFocusProxy(ui().triangles);
    installEventFilter(this);
    viewport.installEventFilter(this);
    refresh();
}

bool SimplifyPanel::eventFilter(QObject* /*watched*/, QEvent* event) {
    // In a number box, Enter only shows what that number gives.
    if (!isEnter(*event) || qobject_cast<QAbstractSpinBox*>(window()->focusWidget()) != nullptr) {
        return false;
    }
    QPushButton* const cancel = ui().buttons->button(QDialogButtonBox::Cancel);
    (window()->focusWidget() == cancel ? cancel : ui().buttons->button(QDialogButtonBox::Ok))->click();
    return true;
}

void SimplifyPanel::connectSettings() {
    const SimplifySettings& first = m_session.settings();
    const Range soFar{1, std::max<double>(first.triangles, 5)};
    ui().triangles->setRanges(soFar, soFar, 0);
    ui().triangles->setValue(first.triangles);
    ui().faceted->setChecked(first.faceted);
    ui().faceColors->setChecked(first.faceColors);
    ui().palette->setValue(first.palette);
    ui().rebake->setCurrentIndex(static_cast<int>(rebakeChoices().indexOf(first.rebake)));
    ui().symmetry->setCurrentIndex(static_cast<int>(first.symmetry));

    connect(ui().triangles, &SliderField::edited, this, [this](double count) {
        set(&SimplifySettings::triangles, static_cast<Index>(std::lround(count)), Pace::Dragging);
    });
    connect(ui().faceted, &QAbstractButton::toggled, this, [this](bool on) { set(&SimplifySettings::faceted, on); });
    connect(ui().faceColors, &QAbstractButton::toggled, this,
            [this](bool on) { set(&SimplifySettings::faceColors, on); });
    connect(ui().palette, &QSpinBox::valueChanged, this,
            [this](int colors) { set(&SimplifySettings::palette, colors); });
    connect(ui().rebake, &QComboBox::activated, this,
            [this](int row) { set(&SimplifySettings::rebake, rebakeChoices().at(row)); });
    connect(ui().symmetry, &QComboBox::activated, this,
            [this](int row) { set(&SimplifySettings::symmetry, static_cast<Symmetry>(row)); });
}

void SimplifyPanel::connectBrush(Viewport& viewport) {
    ui().detailSize->setRanges({5, 200}, ranges::BrushRadius, 0, SliderField::Scale::Logarithmic);
    const auto showSize = [this, &viewport] { ui().detailSize->setValue(viewport.options().brush.radius); };
    showSize();
    connect(&viewport, &Viewport::optionsChanged, this, showSize);
    connect(ui().detailSize, &SliderField::edited, this, [&viewport](double radius) {
        viewport.changeOptions([radius](ViewOptions& options) { options.brush.radius = radius; });
    });
    ui().detailMirror->setChecked(viewport.options().brush.mirror.x);
    connect(ui().detailBrush, &QComboBox::currentIndexChanged, this, [this, &viewport] {
        refresh();
        emit viewport.optionsChanged();
    });
}

void SimplifyPanel::refresh() {
    if (const auto triangles = m_session.sourceTriangles(); triangles && !std::exchange(m_hasRange, true)) {
        const double most = std::max(static_cast<double>(*triangles), 5.0);
        const QSignalBlocker blocker(ui().triangles);
        ui().triangles->setRanges({most > 200 ? 20.0 : 4.0, most}, {1, most}, 0, SliderField::Scale::Logarithmic);
        ui().triangles->setValue(m_session.settings().triangles);
    }
    ui().fields->setRowVisible(ui().palette, m_session.settings().faceColors);
    ui().fields->setRowVisible(ui().detailSize, brush() != DetailBrush::Off);
    ui().fields->setRowVisible(ui().detailMirror, brush() != DetailBrush::Off);
    ui().result->setText(m_session.report().isEmpty() ? Text::tr("Working…") : m_session.report().join('\n'));

    const std::optional<double> progress = m_session.progress();
    ui().progress->setValue(qRound(100 * progress.value_or(0)));
    if (progress) {
        m_poll.start();
    } else {
        m_poll.stop();
    }
}

} // namespace facetry
