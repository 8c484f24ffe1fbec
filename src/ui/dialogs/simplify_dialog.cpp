#include "scene/measure.h"
#include "scene/mesh_edits.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/preview_dialog.h"
#include "ui_simplify_dialog.h"

namespace facetry {
namespace {

class SimplifyDialog : public PreviewDialog<Ui::SimplifyDialog> {
public:
    SimplifyDialog(const Workbench& bench, const std::vector<Index>& meshes) : PreviewDialog(bench) {
        const auto trianglesIn = [](const Scene& scene) { return count(scene.placements(Include::All)).triangles; };
        const Scene& scene = bench.document.scene();
        std::vector<Placement> chosen = scene.placements(Include::All);
        std::erase_if(chosen,
                      [&](const Placement& placement) { return !std::ranges::binary_search(meshes, placement.mesh); });
        const size_t before = count(chosen).triangles;
        const size_t others = trianglesIn(scene) - before;
        const auto simplifyTo = [this, meshes, trianglesIn, before, others](double target) {
            request([=, original = this->bench().document.project()](Progress& progress) {
                Preview preview{original, {}, {}};
                preview.warnings = simplifyMeshes(preview.project.scene, meshes, static_cast<size_t>(target), progress);
                preview.summary = Text::tr("From %1 triangles to %2.")
                                      .arg(countText(before), countText(trianglesIn(preview.project.scene) - others));
                return preview;
            });
        };
        const double most = std::max(static_cast<double>(before), 5.0);
        constexpr double LowPoly = 2000;
        ui().triangles->setRanges({4, most}, {1, most}, 0, SliderField::Scale::Logarithmic);
        ui().triangles->setValue(std::min(std::ceil(most / 2), LowPoly));
        ui().result->setText(Text::tr("Working…"));
        connect(ui().triangles, &SliderField::edited, this, simplifyTo);
        simplifyTo(ui().triangles->value());
    }
};

} // namespace

void showSimplifyDialog(const Workbench& bench, const std::vector<Index>& meshes) {
    (new SimplifyDialog(bench, meshes))->show();
}

} // namespace facetry
