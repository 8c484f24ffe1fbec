#pragma once

#include "scene/model/json_fields.h"
#include "scene/model/scene.h"

namespace facetry {

/// Chooses corners by node, material and place. With nothing set, it chooses all.
struct AreaFilter {
    std::optional<QString> node; ///< A glob.
    std::optional<QString> material;
    std::optional<glm::dvec3> centre; ///< In world space at rest.
    std::optional<double> radius;

    bool operator==(const AreaFilter&) const = default;

    bool reaches(const glm::dvec3& position) const {
        return !centre || !radius || glm::distance(position, *centre) <= *radius;
    }
    bool matchesAny(const Scene& scene) const;
    /// Per node: whether it or a parent has the name.
    std::vector<bool> nodesIn(const Scene& scene) const;
    /// Per triangle: whether its material has the name.
    std::vector<bool> trianglesIn(const Scene& scene, const SceneMesh& entry) const;
    /// Per point: whether any of the mesh's placements has it within the sphere.
    std::vector<bool> pointsIn(const Geometry& geometry, std::span<const Placement> placements) const;
};

/// Text such as "node=Arm*,at=0:1:0,radius=2" as JSON. Like a name, the value of one of `textKeys` may hold anything.
QJsonObject parseKeyValues(const QString& text, QStringList textKeys = {});
/// Throws a UsageError that names what is wrong.
AreaFilter readAreaFilter(JsonReader& json);

} // namespace facetry
