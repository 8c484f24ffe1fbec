#include "io/import/rigs/curve_builder.h"

#include "scene/look/look.h"

#include <algorithm>

namespace facetry {

CurveBuilder::CurveBuilder(Index width, Interpolation interpolation) {
    m_curve.values.format.width = width;
    m_curve.interpolation = interpolation;
}

void CurveBuilder::add(double seconds, std::span<const float> value) {
    const float time = static_cast<float>(std::clamp(seconds, 0.0, ranges::Coordinate.max));
    QList<float>& times = m_curve.times.values;
    const bool finite =
        std::isfinite(time) && std::ranges::all_of(value, [](float number) { return std::isfinite(number); });
    if (!finite || value.empty() || (!times.isEmpty() && time < times.back())) {
        return;
    }
    if (!times.isEmpty() && time == times.back()) {
        m_curve.values.values.resize(m_curve.values.values.size() - std::ssize(value));
    } else {
        times << time;
    }
    std::ranges::copy(value, std::back_inserter(m_curve.values.values));
}

void CurveBuilder::addTo(Clip& clip, Index node, Animated property) const {
    const bool taken = std::ranges::any_of(
        clip.channels, [&](const Channel& other) { return other.node == node && other.property == property; });
    if (!empty() && !taken) {
        clip.channels << Channel{countOf(clip.curves), node, property};
        clip.curves << m_curve;
    }
}

void MotionBuilder::add(double seconds, const Trs& trs) {
    const glm::vec3 move = trs.translation;
    const glm::vec3 size = trs.scale;
    const glm::quat turn = glm::normalize(trs.rotation);
    m_lastTurn = glm::dot(turn, m_lastTurn) < 0 ? -turn : turn;
    m_moves.add(seconds, std::array{move.x, move.y, move.z});
    m_turns.add(seconds, std::array{m_lastTurn.x, m_lastTurn.y, m_lastTurn.z, m_lastTurn.w});
    m_sizes.add(seconds, std::array{size.x, size.y, size.z});
}

void MotionBuilder::addTo(Clip& clip, Index node) const {
    m_moves.addTo(clip, node, Animated::Translation);
    m_turns.addTo(clip, node, Animated::Rotation);
    m_sizes.addTo(clip, node, Animated::Scale);
}

} // namespace facetry
