#pragma once

#include "geometry/normals/smoothing_groups.h"
#include "io/formats/fbx/records/fbx_record.h"

namespace facetry {

/// Normals, UVs, colours or materials, in any of FBX's ways of laying them on a mesh.
class FbxLayer {
public:
    enum class Mapping { Corner, Position, Polygon, Edge, All };

    FbxLayer(const FbxRecord& element, const QByteArray& valuesName, const QByteArray& indexName, size_t width);
    /// With a value for each corner.
    explicit FbxLayer(std::span<const glm::vec3> normals);

    Mapping mapping() const { return m_mapping; }
    bool empty() const { return m_values.empty(); }
    size_t width() const { return m_width; }
    /// Empty if the file has none there.
    std::span<const double> at(Index polygon, Index corner, Index position) const;
    std::span<const double> item(size_t place) const;

private:
    std::vector<double> m_values;
    std::vector<qint32> m_indices;
    size_t m_width;
    Mapping m_mapping = Mapping::Corner;
};

/// Throws an Error for an index out of range.
Outlines readOutlines(const FbxRecord& geometry, size_t positionCount);

/// The file's normals, or else those of its smoothing groups or soft edges. Empty if it has neither.
FbxLayer readNormals(const FbxRecord& geometry, std::span<const glm::dvec3> positions, const Outlines& outlines);

} // namespace facetry
