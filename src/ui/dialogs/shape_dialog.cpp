#include "base/limits.h"
#include "editor/document/arrange.h"
#include "io/images/images.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/preview_dialog.h"
#include "ui/dialogs/prompts.h"
#include "ui_shape_dialog.h"

namespace facetry {
namespace {

class ShapeDialog : public PreviewDialog<Ui::ShapeDialog> {
public:
    ShapeDialog(const Workbench& bench, ShapeKind kind) : PreviewDialog(bench) {
        m_spec.kind = kind;
        const bool terrain = kind == ShapeKind::Terrain;
        bind(ui().density, &ShapeSpec::density, !terrain, {2, 64}, {2, limits::SphereDensity});
        bind(ui().size, &ShapeSpec::size, terrain, {2, 128}, {2, limits::TerrainSize});
        bind(ui().height, &ShapeSpec::height, terrain, {0, 1}, {-1000, 1000});
        bind(ui().octaves, &ShapeSpec::octaves, terrain, {1, 8}, {1, limits::TerrainOctaves});
        bind(ui().seed, &ShapeSpec::seed, terrain, {0, 100}, {0, std::numeric_limits<int>::max()});
        ui().parameters->setRowVisible(ui().heightmap, terrain);
        connect(ui().heightmap, &QAbstractButton::clicked, this, [this](bool wanted) {
            useHeightmap({});
            if (wanted) {
                askOpenPath(this, ui().heightmapLabel->text(), {fileFilter(Text::tr("Images"), imagePatterns())},
                            [this](const QString& path) { useHeightmap(path); });
            }
        });
        rebuild();
    }

private:
    template <typename T>
    void bind(SliderField* field, T ShapeSpec::*member, bool shown, const Range& usual, const Range& allowed) {
        ui().parameters->setRowVisible(field, shown);
        field->setRanges(usual, allowed, std::is_integral_v<T> ? 0 : 2);
        field->setValue(m_spec.*member);
        connect(field, &SliderField::edited, this, [this, member](double value) {
            m_spec.*member = static_cast<T>(value);
            rebuild();
        });
    }

    void useHeightmap(const QString& path) {
        m_spec.heightmap = path;
        ui().heightmap->setChecked(!path.isEmpty());
        ui().heightmap->setText(path.isEmpty() ? Text::tr("Choose…") : plainMenuText(QFileInfo(path).fileName()));
        ui().octaves->setEnabled(path.isEmpty());
        ui().seed->setEnabled(path.isEmpty());
        rebuild();
    }

    void rebuild() {
        request([spec = m_spec, original = bench().document.project()](Progress& /*progress*/) {
            const Scene shape = makeShape(spec);
            Preview preview{
                original, Text::tr("Triangles: %1").arg(countText(shape.meshes[0].mesh().triangleCount())), {}};
            addBeside(preview.project, shape);
            return preview;
        });
    }

    void previewShown() override {
        if (!std::exchange(m_framed, true)) {
            bench().viewport.frame();
        }
    }

    ShapeSpec m_spec;
    bool m_framed = false;
};

} // namespace

void showShapeDialog(const Workbench& bench, ShapeKind kind) {
    (new ShapeDialog(bench, kind))->show();
}

} // namespace facetry
