#include "io/formats/fbx/fbx_layers.h"

#include "geometry/math/groups.h"
#include "geometry/topology/edge.h"
#include "io/import/imported.h"

namespace facetry {
namespace {

/// Corners get one group if soft edges lead from one to the other.
std::vector<std::uint32_t> groupsOfSoftEdges(const FbxRecord& geometry, const FbxLayer& smoothing,
                                             const Outlines& outlines) {
    std::vector<Index> after(outlines.corners.size());
    for (Index polygon = 0; polygon < outlines.polygonCount(); ++polygon) {
        for (Index corner = outlines.starts[polygon]; corner < outlines.starts[polygon + 1]; ++corner) {
            after[corner] = outlines.cornerAfter(polygon, corner);
        }
    }
    const auto edgeFrom = [&](Index corner) { return Edge(outlines.corners[corner], outlines.corners[after[corner]]); };
    std::map<Edge, Index> soft;
    const std::vector<qint32> edgeStarts = geometry["Edges"].numbers<qint32>();
    for (size_t edge = 0; edge < edgeStarts.size(); ++edge) {
        const auto corner = static_cast<Index>(edgeStarts[edge]);
        if (corner < after.size() && !smoothing.item(edge).empty() && smoothing.item(edge)[0] != 0) {
            soft.emplace(edgeFrom(corner), corner);
        }
    }
    DisjointSets fans(after.size());
    for (Index corner = 0; corner < after.size(); ++corner) {
        if (const auto found = soft.find(edgeFrom(corner)); found != soft.end()) {
            const Index other = found->second;
            const bool sameWay = outlines.corners[corner] == outlines.corners[other];
            fans.join(corner, sameWay ? other : after[other]);
            fans.join(after[corner], sameWay ? after[other] : other);
        }
    }
    std::vector<std::uint32_t> groups;
    for (Index corner = 0; corner < after.size(); ++corner) {
        groups.push_back(fans.find(corner) + 1);
    }
    return groups;
}

} // namespace

FbxLayer::FbxLayer(const FbxRecord& element, const QByteArray& valuesName, const QByteArray& indexName, size_t width)
    : m_values(element[valuesName].numbers<double>()), m_width(width) {
    if (element["ReferenceInformationType"].text().startsWith("Index")) {
        m_indices = element[indexName].numbers<qint32>();
    }
    const QByteArray mapping = element["MappingInformationType"].text();
    if (mapping.startsWith("ByVert") || mapping == "ByControlPoint") {
        m_mapping = Mapping::Position;
    } else if (mapping == "ByPolygon") {
        m_mapping = Mapping::Polygon;
    } else if (mapping == "ByEdge") {
        m_mapping = Mapping::Edge;
    } else if (mapping != "ByPolygonVertex") {
        m_mapping = Mapping::All;
    }
}

FbxLayer::FbxLayer(std::span<const glm::vec3> normals) : m_width(3) {
    for (const glm::vec3& normal : normals) {
        m_values.insert(m_values.end(), {normal.x, normal.y, normal.z});
    }
}

std::span<const double> FbxLayer::item(size_t place) const {
    if (!m_indices.empty()) {
        place = place < m_indices.size() ? static_cast<Index>(m_indices[place]) : NoIndex;
    }
    return place < m_values.size() / m_width ? std::span(m_values).subspan(place * m_width, m_width)
                                             : std::span<const double>();
}

std::span<const double> FbxLayer::at(Index polygon, Index corner, Index position) const {
    // In the order of Mapping.
    return item(std::array{corner, position, polygon, NoIndex, Index{0}}[static_cast<size_t>(m_mapping)]);
}

Outlines readOutlines(const FbxRecord& geometry, size_t positionCount) {
    const std::vector<qint32> indices = geometry["PolygonVertexIndex"].numbers<qint32>();
    Outlines outlines;
    outlines.corners.reserve(indices.size());
    for (const qint32 index : indices) {
        // The last corner of a polygon has its bits inverted.
        const auto position = static_cast<Index>(index < 0 ? ~index : index);
        if (position >= positionCount) {
            throw missingVertex(position, positionCount);
        }
        outlines.corners.push_back(position);
        if (index < 0 || outlines.corners.size() == indices.size()) {
            checkCornerLimit(outlines.corners.size() - outlines.starts.back());
            outlines.starts.push_back(countOf(outlines.corners));
        }
    }
    return outlines;
}

FbxLayer readNormals(const FbxRecord& geometry, std::span<const glm::dvec3> positions, const Outlines& outlines) {
    FbxLayer own(geometry["LayerElementNormal"], "Normals", "NormalsIndex", 3);
    const FbxLayer smoothing(own.empty() ? geometry["LayerElementSmoothing"] : FbxRecord(), "Smoothing",
                             "SmoothingIndex", 1);
    if (smoothing.empty()) {
        return own;
    }
    if (smoothing.mapping() == FbxLayer::Mapping::Edge) {
        return FbxLayer(
            normalsOfGroups(positions, outlines, groupsOfSoftEdges(geometry, smoothing, outlines), Sharing::SameGroup));
    }
    std::vector<std::uint32_t> masks;
    for (Index polygon = 0; polygon < outlines.polygonCount(); ++polygon) {
        const std::span<const double> mask = smoothing.at(polygon, NoIndex, NoIndex);
        const bool fits = !mask.empty() && std::abs(mask[0]) < 0x1p32;
        masks.resize(outlines.starts[polygon + 1], fits ? static_cast<std::uint32_t>(static_cast<qint64>(mask[0])) : 0);
    }
    return FbxLayer(normalsOfGroups(positions, outlines, masks, Sharing::AnyBit));
}

} // namespace facetry
