#include "editor/tools/stroke_fields.h"

#include "geometry/mesh/placed_faces.h"
#include "geometry/topology/faces.h"

#include <bit>

namespace facetry {
namespace {

glm::dvec3 meanNormalUnder(const Footprint& footprint) {
    glm::dvec3 sum(0);
    std::map<const Target*, std::vector<bool>> counted;
    const auto add = [&](const Target& target, std::span<const Index> corners) {
        const PlacedFaces placed{target.geometry.get(), target.placement.world};
        const bool mirrored = isMirrored(placed.world);
        std::vector<bool>& done = counted.try_emplace(&target, placed.geometry->mesh().triangleCount()).first->second;
        for (const Index corner : corners) {
            if (!done[corner / 3]) {
                done[corner / 3] = true;
                const glm::dmat3 triangle = placed.cornersOf(corner / 3, mirrored);
                sum += glm::cross(triangle[1] - triangle[0], triangle[2] - triangle[0]);
            }
        }
    };
    for (const Touch& touch : footprint.touches) {
        if ((touch.images & 1U) != 0) {
            add(*touch.target, touch.target->geometry->cornersAtPoint()[touch.point]);
        }
    }
    for (const Hit& hit : footprint.faces) {
        for (const Index triangle :
             hit.image == 0 ? faceAt(*hit.target->geometry, hit.triangle) : std::vector<Index>()) {
            add(*hit.target, std::array{3 * triangle});
        }
    }
    return unitOr(sum, footprint.hit.normal);
}

} // namespace

PreparedFields prepareFields(const Project& shown, std::span<const Index> selected, const BrushSettings& settings,
                             Progress& progress) {
    const std::vector<PaintArea> areas = wholeAreas(shown.scene.placementsUnder(selected));
    std::vector<ToolField> fields = settings.tool->fields({shown, areas, settings.values, progress});
    std::map<Index, ToolField> byMesh;
    for (size_t at = 0; at < areas.size(); ++at) {
        byMesh[areas[at].placement.mesh] = std::move(fields[at]);
    }
    return std::make_shared<const std::map<Index, ToolField>>(std::move(byMesh));
}

StrokeFields::StrokeFields(Project shown, std::span<const Index> selected, BrushSettings settings,
                           const Footprint& first, PreparedFields prepared)
    : m_shown(std::move(shown)), m_settings(std::move(settings)), m_prepared(std::move(prepared)) {
    const Tool& tool = *m_settings.tool;
    if (tool.beginStroke != nullptr) {
        tool.beginStroke(m_settings.values, meanNormalUnder(first));
    }
    if (tool.readsModel && !m_prepared) {
        Progress progress;
        m_prepared = prepareFields(m_shown, selected, m_settings, progress);
    }
}

const ToolField& StrokeFields::in(const ToolFrame& frame) {
    if (m_settings.tool->readsModel) {
        return m_prepared->at(frame.placement.mesh);
    }
    ToolField& field = m_fields[{frame.placement.mesh, 1U << frame.image}];
    if (!field.atPoint && !field.color.at) {
        const std::array areas{PaintArea{frame.placement}};
        Progress progress;
        field = m_settings.tool->fields({m_shown, areas, m_settings.values, progress}).front();
    }
    return field;
}

const ToolField& StrokeFields::at(const Brush& brush, const Footprint& footprint, const Touch& touch) {
    if (m_settings.tool->readsModel || m_settings.tool->group != ToolGroup::Aims || std::has_single_bit(touch.images)) {
        return in(brush.frameOf(footprint, touch, std::countr_zero(touch.images)));
    }
    // Where mirror images meet, their mean keeps the result symmetric.
    ToolField& mean = m_fields[{touch.target->placement.mesh, touch.images}];
    if (!mean.atPoint) {
        std::vector<const ToolField*> fields;
        for (unsigned left = touch.images; left != 0; left &= left - 1) {
            fields.push_back(&in(brush.frameOf(footprint, touch, std::countr_zero(left))));
        }
        mean.atPoint = [fields](Index point) {
            constexpr float Cancelled = 1e-3F;
            glm::vec3 sum(0);
            for (const ToolField* field : fields) {
                sum += field->atPoint(point);
            }
            return glm::length(sum) > Cancelled ? glm::normalize(sum) : glm::vec3(0);
        };
    }
    return mean;
}

} // namespace facetry
