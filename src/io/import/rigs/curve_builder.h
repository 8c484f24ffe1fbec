#pragma once

#include "geometry/math/transform.h"
#include "scene/animation/rig.h"

namespace facetry {

/// Keys as glTF wants them: finite, from zero on, and each later than the last.
class CurveBuilder {
public:
    explicit CurveBuilder(Index width, Interpolation interpolation = Interpolation::Linear);

    void add(double seconds, std::span<const float> value);
    bool empty() const { return m_curve.times.values.isEmpty(); }
    const Curve& curve() const { return m_curve; }
    /// Unless it is empty, or the clip has that channel already.
    void addTo(Clip& clip, Index node, Animated property) const;

private:
    Curve m_curve;
};

/// The three curves of a node's transform.
class MotionBuilder {
public:
    explicit MotionBuilder(Interpolation interpolation)
        : m_moves(3, interpolation), m_turns(4, interpolation), m_sizes(3, interpolation) {}

    void add(double seconds, const Trs& trs);
    void addTo(Clip& clip, Index node) const;

private:
    CurveBuilder m_moves;
    CurveBuilder m_turns;
    CurveBuilder m_sizes;
    glm::quat m_lastTurn{1, 0, 0, 0};
};

} // namespace facetry
