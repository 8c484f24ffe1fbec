#include "scene/tools/tool_field.h"

#include "base/parallel.h"
#include "geometry/normals/normal_turns.h"

namespace facetry {

std::vector<bool> PaintArea::points() const {
    std::vector<bool> chosen(shape().points().count());
    for (Index corner = 0; corner < shape().mesh().triangles.size(); ++corner) {
        if (has(corner)) {
            chosen[shape().pointAtCorner(corner)] = true;
        }
    }
    return chosen;
}

Box PaintArea::bounds() const {
    const std::vector<bool> chosen = points();
    Box box;
    for (Index point = 0; point < chosen.size(); ++point) {
        if (chosen[point]) {
            box.add(transformPoint(placement.world, shape().pointPosition(point)));
        }
    }
    return box;
}

std::vector<PaintArea> wholeAreas(std::span<const Placement> placements) {
    std::vector<PaintArea> areas;
    std::map<Index, size_t> placeOfMesh;
    for (const Placement& placement : placements) {
        if (placement.geometry->mesh().triangles.empty()) {
            continue;
        }
        if (const auto [place, added] = placeOfMesh.try_emplace(placement.mesh, areas.size()); added) {
            areas.push_back({placement});
        } else {
            areas[place->second].instanced = true;
        }
    }
    return areas;
}

std::vector<std::vector<size_t>> shapesAmong(std::span<const PaintArea> areas) {
    std::vector<std::vector<size_t>> shapes(1);
    for (size_t at = 0; at < areas.size(); ++at) {
        (areas[at].instanced ? shapes.emplace_back() : shapes.front()).push_back(at);
    }
    std::erase(shapes, std::vector<size_t>());
    return shapes;
}

std::vector<ToolField> FieldInput::forEachArea(const std::function<ToolField(const PaintArea&)>& fieldOf) const {
    std::vector<ToolField> fields;
    for (const PaintArea& area : areas) {
        progress.check();
        fields.push_back(fieldOf(area));
    }
    return fields;
}

AimSpace::AimSpace(const FieldInput& input, const PaintArea& area)
    : m_shape(area.placement.geometry), m_world(area.placement.world), m_toLocal(glm::transpose(glm::dmat3(m_world))),
      m_turns(std::make_shared<const std::vector<glm::mat3>>(normalTurns(*input.meshOf(area).geometry, *m_shape))) {}

glm::dvec3 AimSpace::unturned(Index point, const glm::dvec3& normal) const {
    return glm::inverse(glm::dmat3((*m_turns)[m_shape->points().firstVertex[point]])) * normal;
}

std::vector<ToolField> uniformFields(const FieldInput& input, const glm::dvec3& direction) {
    return input.forEachArea([&](const PaintArea& area) {
        return ToolField{
            [space = AimSpace(input, area), direction](Index point) { return space.aimFor(point, direction); }};
    });
}

std::function<glm::vec3(Index)> tabulated(const PaintArea& area, const std::function<glm::vec3(Index)>& aimAt,
                                          const Progress& progress) {
    constexpr size_t Batch = 4096;
    const std::vector<bool> chosen = area.points();
    const auto table = std::make_shared<std::vector<glm::vec3>>(chosen.size(), glm::vec3(0));
    forEachInParallel(chosen.size() / Batch + 1, [&](size_t batch) {
        progress.check();
        for (size_t point = batch * Batch; point < std::min((batch + 1) * Batch, chosen.size()); ++point) {
            if (chosen[point]) {
                (*table)[point] = aimAt(static_cast<Index>(point));
            }
        }
    });
    return [table](Index point) { return (*table)[point]; };
}

} // namespace facetry
