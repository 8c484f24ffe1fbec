#include "ui/dialogs/look_baking_form.h"

namespace facetry {
namespace {

/// In the order of the form's items, after the first.
constexpr std::array OfferedTextureSizes{512, 1024, 2048, 4096, 8192};

void offerWidth(SliderField& field, double usual, std::optional<double> last) {
    const int decimals =
        std::clamp(2 - static_cast<int>(std::floor(std::log10(std::min(usual, last.value_or(usual))))), 0, 30);
    field.setRanges({usual / 4, usual * 8}, {std::pow(10.0, -decimals), ranges::LineWidth.max}, decimals,
                    SliderField::Scale::Logarithmic);
    field.setValue(last.value_or(usual));
}

} // namespace

LookBakingForm::LookBakingForm(QWidget* parent) : Form(parent) {
    const auto edit = [this] {
        showRows();
        emit edited();
    };
    for (const QCheckBox* box : findChildren<QCheckBox*>()) {
        connect(box, &QAbstractButton::clicked, this, edit);
    }
    connect(ui().outlineWidth, &SliderField::edited, this, edit);
    connect(ui().wireWidth, &SliderField::edited, this, edit);
    connect(ui().textureSize, &QComboBox::activated, this, edit);
}

void LookBakingForm::offer(const Project& project, double pixel, const LookBaking& last) {
    const Look& look = project.look;
    const auto anyMode = [&](const auto& test) {
        return std::ranges::any_of(project.scene.materials,
                                   [&](const Material& material) { return test(modeInfo(look.modeOf(material))); });
    };
    const bool lit = anyMode([](const ModeInfo& info) { return info.model.lit; });
    const bool neon = anyMode([](const ModeInfo& info) { return info.mode == Mode::Neon; });
    const bool colored = lit || anyMode([](const ModeInfo& info) { return info.mode == Mode::Unlit; });
    m_hasColors = colored && std::ranges::any_of(project.scene.meshes, [](const SceneMesh& entry) {
                      return !entry.paint.colors().empty() || !entry.mesh().colors().empty();
                  });
    const auto offerBox = [this](QCheckBox* box, bool suits, bool ticked) {
        ui().rows->setRowVisible(box, suits);
        box->setChecked(suits && ticked);
    };
    offerBox(ui().bakeLight, lit, last.light);
    offerBox(ui().addOutline, colored, last.outline.has_value());
    offerBox(ui().addWire, neon, last.wire.has_value());
    ui().intoTexture->setChecked(last.colors == ExportColors::Texture);
    offerWidth(*ui().outlineWidth, pixel * std::max(look.toon.outline, Toon().outline), last.outline);
    offerWidth(*ui().wireWidth, pixel * std::max(look.wire.width, 1.0F), last.wire);
    const auto size = std::ranges::find(OfferedTextureSizes, last.textureSize.value_or(0));
    ui().textureSize->setCurrentIndex(
        size != OfferedTextureSizes.end() ? 1 + static_cast<int>(size - OfferedTextureSizes.begin()) : 0);
    setVisible(colored || neon);
    showRows();
}

void LookBakingForm::showRows() {
    const LookBaking baking = chosen();
    ui().rows->setRowVisible(ui().outlineWidth, baking.outline.has_value());
    ui().rows->setRowVisible(ui().wireWidth, baking.wire.has_value());
    ui().rows->setRowVisible(ui().intoTexture, m_hasColors || baking.light);
    ui().rows->setRowVisible(ui().textureSize, baking.colors == ExportColors::Texture);
}

LookBaking LookBakingForm::chosen() const {
    LookBaking baking{ui().bakeLight->isChecked()};
    if (ui().intoTexture->isChecked() && (m_hasColors || baking.light)) {
        const int size = ui().textureSize->currentIndex();
        baking.colors = ExportColors::Texture;
        baking.textureSize = size > 0 ? std::optional(OfferedTextureSizes.at(size - 1)) : std::nullopt;
    }
    baking.outline = ui().addOutline->isChecked() ? std::optional(ui().outlineWidth->value()) : std::nullopt;
    baking.wire = ui().addWire->isChecked() ? std::optional(ui().wireWidth->value()) : std::nullopt;
    return baking;
}

} // namespace facetry
