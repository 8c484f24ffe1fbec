#pragma once

#include "base/numbers.h"
#include "geometry/mesh/geometry.h"
#include "scene/paint/paint.h"

namespace facetry {

/// What one part of a mesh is drawn with. In glTF, a primitive.
struct Slot {
    Index material = 0;
    /// The attributes that a glTF file gave this part. Empty in other formats, whose parts have all of the mesh's.
    std::map<AttributeKey, NumberFormat> layout;
    std::optional<NumberFormat> indices; ///< If a glTF file gave it any.
    QJsonObject kept;

    bool operator==(const Slot&) const = default;

    bool isFromGltf() const { return !layout.empty(); }
};

struct Unsimplified;

struct SceneMesh {
    QString name;
    GeometryPtr geometry;
    Paint paint;
    std::vector<Slot> materialSlots; ///< Parts refer to these, so that renumbering materials copies no geometry.
    std::vector<double> morphWeights;
    QJsonObject kept;
    std::shared_ptr<const Unsimplified> original; ///< If Simplify made this mesh. Documents do not hold it.

    bool operator==(const SceneMesh&) const = default;

    /// From a mesh whose parts hold the scene's material numbers as their slots.
    static SceneMesh of(const QString& name, Mesh mesh);

    const Mesh& mesh() const { return geometry->mesh(); }
    Index materialOf(const Part& part) const { return materialSlots[part.slot].material; }
    /// The weight at each entry of Mesh::triangles.
    std::vector<float> cornerWeights() const;
    /// The same entry with a mesh that has the same triangles in the same order, and the paint carried over to it.
    SceneMesh replacedBy(Mesh mesh) const;

    /// Lists an attribute in every slot, or in none, after it was added or removed on purpose.
    void addToLayouts(const AttributeKey& key, const QJsonObject& keptOfArray = {});
    void removeFromLayouts(const std::function<bool(const AttributeKey&)>& test);
};

} // namespace facetry
