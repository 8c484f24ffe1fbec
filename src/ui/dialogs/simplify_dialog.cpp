#include "scene/measure.h"
#include "scene/mesh_edits.h"
#include "scene/steps.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/preview_dialog.h"
#include "ui_simplify_dialog.h"

namespace facetry {
namespace {

size_t trianglesIn(const Scene& scene) {
    return count(scene.placements(Include::All)).triangles;
}

class SimplifyDialog : public PreviewDialog<Ui::SimplifyDialog> {
public:
    explicit SimplifyDialog(const Workbench& bench) : PreviewDialog(bench), m_roots(bench.document.selectedNodes()) {
        const Scene& scene = bench.document.scene();
        const std::vector<Index> meshes = meshesUnder(scene, m_roots);
        std::vector<Placement> chosen = scene.placements(Include::All);
        std::erase_if(chosen,
                      [&](const Placement& placement) { return !std::ranges::binary_search(meshes, placement.mesh); });
        m_before = count(chosen).triangles;
        const double most = std::max(static_cast<double>(m_before), 5.0);
        constexpr double LowPoly = 2000;
        ui().triangles->setRanges({4, most}, {1, most}, 0, SliderField::Scale::Logarithmic);
        ui().triangles->setValue(std::min(std::ceil(most / 2), LowPoly));
        ui().result->setText(Text::tr("Working…"));
        connect(ui().triangles, &SliderField::edited, this, &SimplifyDialog::simplifyTo);
        connect(ui().faceColors, &QAbstractButton::toggled, this, [this] { simplifyTo(ui().triangles->value()); });
        simplifyTo(ui().triangles->value());
    }

private:
    void simplifyTo(double triangles) {
        const Step step = Step::simplify(static_cast<Index>(triangles),
                                         ui().faceColors->isChecked() ? Coloring::OneColorAFace : Coloring::Textured);
        request([step, roots = m_roots, before = m_before, original = bench().document.project()](Progress& progress) {
            Preview preview{original, {}, {}};
            preview.warnings = takeStep(preview.project, step, roots, progress);
            const size_t after = before + trianglesIn(preview.project.scene) - trianglesIn(original.scene);
            preview.summary = Text::tr("From %1 triangles to %2.").arg(countText(before), countText(after));
            return preview;
        });
    }

    std::vector<Index> m_roots;
    size_t m_before = 0;
};

} // namespace

void showSimplifyDialog(const Workbench& bench) {
    (new SimplifyDialog(bench))->show();
}

} // namespace facetry
