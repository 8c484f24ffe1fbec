#include "scene/model/scene_mesh.h"

#include "scene/paint/paint_transfer.h"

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

std::vector<float> SceneMesh::cornerWeights() const {
    std::vector<float> values(mesh().triangles.size());
    for (Index corner = 0; corner < values.size(); ++corner) {
        values[corner] = paint.weights().at(*geometry, corner).weight();
    }
    return values;
}

SceneMesh SceneMesh::replacedBy(Mesh mesh) const {
    SceneMesh result = *this;
    result.geometry = freeze(std::move(mesh));
    result.paint = paintByCorners(*geometry, paint, *result.geometry);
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
