#include "scene/weights.h"

#include <algorithm>
#include <atomic>

namespace facetry {
namespace {

quint64 newStamp() {
    static std::atomic<quint64> last = 0;
    return ++last;
}

} // namespace

Weights::Weights(std::span<const float> values)
    : m_values(values.begin(), values.end()), m_stamps((m_values.size() + BlockSize - 1) / BlockSize, newStamp()) {}

void Weights::set(Index pointCount, std::span<const Index> points, std::span<const float> values) {
    if (fresh()) {
        *this = Weights(std::vector<float>(pointCount, 1));
    }
    const quint64 stamp = newStamp();
    float* const all = m_values.data();
    quint64* const stamps = m_stamps.data();
    for (size_t at = 0; at < points.size(); ++at) {
        all[points[at]] = values[at];
        stamps[points[at] / BlockSize] = stamp;
    }
}

bool Weights::operator==(const Weights& other) const {
    if (fresh() == other.fresh()) {
        return m_values == other.m_values;
    }
    return std::ranges::all_of((fresh() ? other : *this).values(), [](float weight) { return weight == 1; });
}

} // namespace facetry
