#include "io/formats/gltf/topology.h"

#include <algorithm>

namespace facetry {

Primitive primitiveOf(Topology topology) {
    if (topology == Topology::Points) {
        return Primitive::Points;
    }
    return topology < Topology::Triangles ? Primitive::Lines : Primitive::Triangles;
}

Topology plainTopology(Primitive primitive) {
    if (primitive == Primitive::Points) {
        return Topology::Points;
    }
    return primitive == Primitive::Lines ? Topology::Lines : Topology::Triangles;
}

std::vector<Index> separateElements(std::vector<Index> indices, Topology topology) {
    const Primitive primitive = primitiveOf(topology);
    const auto size = static_cast<size_t>(primitive);
    if (topology == plainTopology(primitive)) {
        indices.resize(indices.size() / size * size);
        return indices;
    }
    if (topology == Topology::LineLoop && indices.size() > 1) {
        indices.push_back(indices.front());
    }
    std::vector<Index> elements;
    for (size_t at = 0; at + size <= indices.size(); ++at) {
        if (primitive == Primitive::Lines) {
            elements.insert(elements.end(), {indices[at], indices[at + 1]});
        } else if (topology == Topology::TriangleFan) {
            elements.insert(elements.end(), {indices[at + 1], indices[at + 2], indices[0]});
        } else {
            elements.insert(elements.end(), {indices[at], indices[at + 1 + at % 2], indices[at + 2 - at % 2]});
        }
    }
    return elements;
}

std::optional<std::vector<Index>> joinElements(std::span<const Index> elements, Topology topology) {
    const auto size = static_cast<size_t>(primitiveOf(topology));
    std::vector<Index> indices;
    if (topology == Topology::TriangleFan) {
        indices = {elements[2], elements[0]};
    } else {
        indices.assign(elements.begin(), elements.begin() + static_cast<std::ptrdiff_t>(size) - 1);
    }
    // Each element brings one new vertex.
    for (size_t element = 0; element < elements.size() / size; ++element) {
        const bool last = topology == Topology::TriangleStrip && element % 2 == 0;
        indices.push_back(elements[element * size + (last ? 2 : 1)]);
    }
    if (topology == Topology::LineLoop) {
        indices.pop_back();
    }
    return std::ranges::equal(separateElements(indices, topology), elements) ? std::optional(indices) : std::nullopt;
}

} // namespace facetry
