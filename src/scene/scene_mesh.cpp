#include "scene/scene_mesh.h"

#include "geometry/weight_maps.h"

namespace facetry {

SceneMesh SceneMesh::of(const QString& name, Mesh mesh) {
    SceneMesh entry{name};
    for (Part& part : mesh.parts) {
        entry.materialSlots.push_back({part.slot});
        part.slot = countOf(entry.materialSlots) - 1;
    }
    entry.geometry = freeze(std::move(mesh));
    return entry;
}

std::vector<float> SceneMesh::vertexWeights() const {
    std::vector<float> values(mesh().vertexCount(), 1);
    if (!weights.fresh()) {
        std::ranges::transform(geometry->points().ofVertex, values.begin(),
                               [this](Index point) { return weights[point]; });
    }
    return values;
}

SceneMesh SceneMesh::replacedBy(DerivedMesh derived) const {
    SceneMesh result = *this;
    result.geometry = freeze(std::move(derived.mesh));
    if (!weights.fresh()) {
        result.weights =
            Weights(weightsFromVertices(result.geometry->points(), gather(vertexWeights(), derived.sourceVertex)));
    }
    return result;
}

void SceneMesh::addToLayouts(const AttributeKey& key, const QJsonObject& keptOfArray) {
    for (Slot& slot : materialSlots) {
        if (slot.isFromGltf()) {
            slot.layout[key] = {NumberType::Float, key.width(), false, false, keptOfArray};
        }
    }
}

void SceneMesh::removeFromLayouts(const std::function<bool(const AttributeKey&)>& test) {
    for (Slot& slot : materialSlots) {
        std::erase_if(slot.layout, [&](const auto& entry) { return test(entry.first); });
    }
}

} // namespace facetry
