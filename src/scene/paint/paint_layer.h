#pragma once

#include "geometry/mesh/geometry.h"
#include "scene/paint/paint_pages.h"

#include <QVarLengthArray>

namespace facetry {

/// One kind of value on each corner of a mesh. A corner is a place in Mesh::triangles. Corners that agree are stored
/// once, for their point: a round brush then does a sixth of the work. Calls take the mesh's geometry, in any pose.
template <typename T> class PaintLayer {
public:
    bool operator==(const PaintLayer&) const = default;

    bool empty() const { return m_points.empty(); }
    /// T::split() where the corners differ.
    const PaintPages<T>& byPoint() const { return m_points; }
    /// Only of the points that are split.
    const PaintPages<T>& byCorner() const { return m_corners; }

    T at(const Geometry& geometry, Index corner) const {
        const T shared = empty() ? T() : m_points[geometry.pointAtCorner(corner)];
        return shared.isSplit() ? m_corners[corner] : shared;
    }
    T meanAt(const Geometry& geometry, Index point) const {
        const T shared = m_points[point];
        return shared.isSplit() ? meanOfCorners(geometry, point) : shared;
    }

    void setPoint(const Geometry& geometry, Index point, const T& value) {
        if (m_points[point].isSplit()) {
            for (const Index corner : geometry.cornersAtPoint()[point]) {
                m_corners.set(corner, {});
            }
        }
        m_points.set(point, value);
    }
    /// A value for each of Geometry::cornersAtPoint().
    void setCorners(const Geometry& geometry, Index point, std::span<const T> values) {
        if (values.empty()) {
            return;
        }
        if (std::ranges::count(values, values[0]) == std::ssize(values)) {
            setPoint(geometry, point, values[0]);
            return;
        }
        m_points.set(point, T::split(values[0]));
        for (size_t at = 0; at < values.size(); ++at) {
            m_corners.set(geometry.cornersAtPoint()[point][at], values[at]);
        }
    }

    /// Sets each corner at a point to `valueOf(corner)`.
    template <typename ValueOf> void computeCorners(const Geometry& geometry, Index point, const ValueOf& valueOf) {
        QVarLengthArray<T, 16> values;
        for (const Index corner : geometry.cornersAtPoint()[point]) {
            values << valueOf(corner);
        }
        setCorners(geometry, point, values);
    }

    size_t bytesApartFrom(const PaintLayer& other) const {
        return m_points.bytesApartFrom(other.m_points) + m_corners.bytesApartFrom(other.m_corners);
    }

private:
    T meanOfCorners(const Geometry& geometry, Index point) const {
        const std::span<const Index> corners = geometry.cornersAtPoint()[point];
        T sum;
        for (const Index corner : corners) {
            sum = sum + m_corners[corner];
        }
        return sum / static_cast<float>(corners.size());
    }

    PaintPages<T> m_points;
    PaintPages<T> m_corners;
};

} // namespace facetry
