#include "ui/tools/options/back_face_offer.h"

#include "scene/paint/back_faces.h"

namespace facetry {

BackFaceOffer::BackFaceOffer(const Workbench& bench, QAbstractButton& box) : m_bench(bench), m_box(box) {
    box.hide();
    connect(&box, &QAbstractButton::clicked, this, [&document = bench.document](bool on) {
        ExportSettings settings = document.exportSettings();
        settings.backFaces = on ? BackFaces::Aimed : BackFaces::Keep;
        document.setExportSettings(settings);
    });
    // Not for each dab of a stroke.
    m_soon.setSingleShot(true);
    m_soon.setInterval(100);
    connect(&m_soon, &QTimer::timeout, this, &BackFaceOffer::examine);
    connect(&bench.document, &Document::previewChanged, &m_soon, qOverload<>(&QTimer::start));
    connect(&bench.document, &Document::changed, this, [this](Changes changes) {
        if (changes.testAnyFlags(Change::Structure | Change::Materials | Change::Paint | Change::View |
                                 Change::Export)) {
            m_soon.start();
        }
    });
}

void BackFaceOffer::examine() {
    const BackFaces chosen = m_bench.document.exportSettings().backFaces;
    const BackFaces examined = chosen == BackFaces::Keep ? BackFaces::Aimed : chosen;
    auto work = [scene = m_bench.document.shown().scene, examined](Progress& /*progress*/) {
        return backFaceMaterials(scene, examined);
    };
    m_work.request(std::move(work), [this, copies = chosen != BackFaces::Keep](const std::vector<Index>& materials) {
        m_box.setVisible(!materials.empty());
        m_box.setChecked(copies);
        m_bench.viewport.changeOptions(
            [&](ViewOptions& options) { options.twoFaced = copies ? materials : std::vector<Index>(); });
    });
}

} // namespace facetry
