#include "ui/tools/paint/field_cache.h"

namespace facetry {

void FieldCache::prepareFor(const BrushSettings& brush) {
    const Scene& posed = m_document.shown().scene;
    const std::vector<SceneMesh>& meshes = m_document.scene().meshes;
    const std::vector<Index> selected = m_document.selectedNodes();
    Request request{brush.tool,
                    brush.values,
                    posed.placementsUnder(selected),
                    posed.placements(Include::All),
                    {},
                    m_document.look().creaseAngle};
    for (const SceneMesh& entry : meshes) {
        request.sharp.push_back(entry.paint.sharedSharpEdges());
    }
    if (m_request == request) {
        return;
    }
    clear();
    m_request = std::move(request);
    // Before hides the sharp edges too, but a stroke ends it.
    Project shown = m_document.shown();
    for (size_t mesh = 0; mesh < meshes.size(); ++mesh) {
        shown.scene.meshes[mesh].paint = meshes[mesh].paint;
    }
    using Result = std::pair<PreparedFields, QString>;
    auto work = [shown = std::move(shown), selected, brush](Progress& progress) -> Result {
        try {
            return {prepareFields(shown, selected, brush, progress), {}};
        } catch (const std::exception& failure) {
            return {nullptr, describe(failure)};
        }
    };
    m_work.request(std::move(work), [this](Result result) {
        std::tie(m_fields, m_failure) = std::move(result);
        m_whenDone();
    });
}

void FieldCache::clear() {
    m_work.cancel();
    m_request.reset();
    m_fields.reset();
    m_failure.clear();
}

} // namespace facetry
