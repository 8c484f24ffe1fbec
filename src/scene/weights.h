#pragma once

#include "geometry/mesh.h"

#include <QList>

namespace facetry {

/// The painted weight of each point of a mesh. Copies share their data until one changes.
class Weights {
public:
    /// Points to a stamp. Whoever keeps a copy of the values compares stamps to find what changed.
    static constexpr Index BlockSize = 256;

    /// All ones, for any number of points.
    Weights() = default;
    explicit Weights(std::span<const float> values);

    bool fresh() const { return m_values.isEmpty(); }
    float operator[](Index point) const { return fresh() ? 1 : m_values[point]; }
    std::span<const float> values() const { return {m_values.constData(), static_cast<size_t>(m_values.size())}; }
    const QList<quint64>& stamps() const { return m_stamps; }

    void set(Index pointCount, std::span<const Index> points, std::span<const float> values);

    /// By value: fresh weights equal ones that were set to 1.
    bool operator==(const Weights& other) const;

private:
    QList<float> m_values;
    QList<quint64> m_stamps;
};

} // namespace facetry
