#pragma once

#include "io/formats/collada/collada_document.h"

#include <set>
#include <span>

namespace facetry {

/// An animation's sampler, whose keys may each be interpolated in their own way.
class ColladaCurve {
public:
    ColladaCurve(const ColladaDocument& document, pugi::xml_node sampler);

    bool empty() const { return m_times.empty(); }
    bool onlySteps() const;
    /// Fills `values` as far as it has any. It holds its ends.
    void evaluate(double time, std::span<double> values) const;
    /// Adds the times at which straight keys say the same. An angle needs some between its own.
    void addLinearTimes(std::set<double>& times, bool isAngle) const;
    std::span<const double> times() const { return m_times; }

private:
    enum class Segment { Linear, Step, Bezier, Hermite };

    double curvedValue(size_t key, size_t component, double time) const;

    std::vector<double> m_times;
    std::vector<double> m_values;
    std::vector<double> m_inTangents;
    std::vector<double> m_outTangents;
    std::vector<Segment> m_segments; ///< After each key.
    size_t m_width = 0;
};

} // namespace facetry
