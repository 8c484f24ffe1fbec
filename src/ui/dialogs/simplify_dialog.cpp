#include "scene/mesh_edits.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/preview_dialog.h"
#include "ui_simplify_dialog.h"

namespace facetry {
namespace {

class SimplifyDialog : public PreviewDialog<Ui::SimplifyDialog> {
public:
    SimplifyDialog(const Workbench& bench, const std::vector<Index>& meshes) : PreviewDialog(bench) {
        const auto trianglesIn = [meshes, nodes = bench.document.scene().nodes](const Scene& scene) {
            size_t sum = 0;
            for (size_t node = 0; node < nodes.size(); ++node) {
                const Index mesh = scene.nodes[node].mesh;
                sum += mesh != NoIndex && std::ranges::binary_search(meshes, nodes[node].mesh)
                           ? scene.meshes[mesh].mesh().triangleCount()
                           : 0;
            }
            return sum;
        };
        const size_t before = trianglesIn(bench.document.scene());
        const auto simplifyTo = [this, meshes, trianglesIn, before](double target) {
            request([=, original = this->bench().document.project()](Progress& progress) {
                Preview preview{original, {}, {}};
                preview.warnings = simplifyMeshes(preview.project.scene, meshes, static_cast<size_t>(target), progress);
                preview.summary = Text::tr("From %1 triangles to %2.")
                                      .arg(countText(before), countText(trianglesIn(preview.project.scene)));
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
