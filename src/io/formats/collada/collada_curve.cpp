#include "io/formats/collada/collada_curve.h"

#include <glm/glm.hpp>

#include <algorithm>
#include <cmath>

namespace facetry {

ColladaCurve::ColladaCurve(const ColladaDocument& document, pugi::xml_node sampler) {
    const auto numbersOf = [&](const char* semantic) {
        return colladaNumbers(document.inputOf(sampler, semantic).child("float_array"));
    };
    m_times = numbersOf("INPUT");
    m_values = numbersOf("OUTPUT");
    m_inTangents = numbersOf("IN_TANGENT");
    m_outTangents = numbersOf("OUT_TANGENT");
    m_width = m_times.empty() ? 0 : m_values.size() / m_times.size();
    if (m_width == 0 || !std::ranges::is_sorted(m_times)) {
        m_times.clear();
    }
    const bool hasTangents = m_inTangents.size() >= m_values.size() && m_outTangents.size() == m_inTangents.size();
    for (const QString& name : colladaNames(document.inputOf(sampler, "INTERPOLATION"))) {
        const Segment curved = name == "BEZIER" ? Segment::Bezier : Segment::Hermite;
        const Segment plain = name == "STEP" ? Segment::Step : Segment::Linear;
        m_segments.push_back(hasTangents && (name == "BEZIER" || name == "HERMITE") ? curved : plain);
    }
    m_segments.resize(m_times.size(), m_segments.size() == 1 ? m_segments[0] : Segment::Linear);
}

bool ColladaCurve::onlySteps() const {
    return std::all_of(m_segments.begin(), m_segments.end() - 1,
                       [](Segment segment) { return segment == Segment::Step; });
}

void ColladaCurve::evaluate(double time, std::span<double> values) const {
    const auto next = static_cast<size_t>(std::ranges::upper_bound(m_times, time) - m_times.begin());
    const size_t key = std::max<size_t>(next, 1) - 1;
    for (size_t component = 0; component < std::min(m_width, values.size()); ++component) {
        const double from = m_values[key * m_width + component];
        if (next == 0 || next == m_times.size() || m_segments[key] == Segment::Step) {
            values[component] = from;
        } else if (m_segments[key] == Segment::Linear) {
            const double share = (time - m_times[key]) / (m_times[next] - m_times[key]);
            values[component] = std::lerp(from, m_values[next * m_width + component], share);
        } else {
            values[component] = curvedValue(key, component, time);
        }
    }
}

double ColladaCurve::curvedValue(size_t key, size_t component, double time) const {
    const size_t at = key * m_width + component;
    const glm::dvec2 from(m_times[key], m_values[at]);
    const glm::dvec2 to(m_times[key + 1], m_values[at + m_width]);
    // Collada 1.4.0 gave a tangent no time.
    const bool timed = m_inTangents.size() >= 2 * m_values.size();
    const auto handleOf = [&](std::span<const double> tangents, size_t place, const glm::dvec2& end, double way) {
        const glm::dvec2 stated =
            timed ? glm::dvec2(tangents[2 * place], tangents[2 * place + 1]) : glm::dvec2(0, tangents[place]);
        const glm::dvec2 handle = m_segments[key] == Segment::Bezier ? stated : end + stated * way / 3.0;
        return glm::dvec2(timed ? std::clamp(handle.x, from.x, to.x) : end.x + (to.x - from.x) * way / 3, handle.y);
    };
    const glm::dvec2 leaving = handleOf(m_outTangents, at, from, 1);
    const glm::dvec2 arriving = handleOf(m_inTangents, at + m_width, to, -1);
    const auto pointAt = [&](double s) {
        const double rest = 1 - s;
        return from * (rest * rest * rest) + (leaving * rest + arriving * s) * (3 * rest * s) + to * (s * s * s);
    };
    double along = 0;
    for (int halving = 1; halving <= 30; ++halving) {
        const double further = along + std::ldexp(1.0, -halving);
        along = pointAt(further).x <= time ? further : along;
    }
    return pointAt(along).y;
}

void ColladaCurve::addLinearTimes(std::set<double>& times, bool isAngle) const {
    constexpr double KeysPerSecond = 60;
    constexpr double MostPieces = 600;
    for (size_t key = 0; key + 1 < m_times.size(); ++key) {
        const double span = m_times[key + 1] - m_times[key];
        if (m_segments[key] == Segment::Step) {
            times.insert(m_times[key + 1] - std::min(span / 2, 1e-4));
        } else if (isAngle || m_segments[key] != Segment::Linear) {
            // Keys that were baked at each frame need no more.
            const int pieces =
                span * KeysPerSecond < 3 ? 1 : static_cast<int>(std::min(span * KeysPerSecond, MostPieces));
            for (int piece = 1; piece < pieces; ++piece) {
                times.insert(m_times[key] + span * piece / pieces);
            }
        }
    }
}

} // namespace facetry
