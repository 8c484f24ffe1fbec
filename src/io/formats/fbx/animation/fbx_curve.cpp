#include "io/formats/fbx/animation/fbx_curve.h"

#include <glm/glm.hpp>

#include <algorithm>
#include <bit>
#include <cmath>

namespace facetry {
namespace {

namespace key_flags {
constexpr qint32 Constant = 0x2;
constexpr qint32 Cubic = 0x8;
constexpr qint32 Automatic = 0x100; ///< In a constant key: it takes the next key's value.
constexpr qint32 TensionBias = 0x200;
constexpr qint32 User = 0x400;
constexpr qint32 NoOvershoot = 0x4000;
constexpr qint32 LeavingWeight = 0x1000000;
constexpr qint32 ArrivingWeight = 0x2000000;
} // namespace key_flags

double bezier(const glm::dvec4& points, double t) {
    const double u = 1 - t;
    return glm::dot(points, {u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t});
}

/// Four floats for each kind of key. Text files since 7.2 write their bits as integers.
std::vector<float> tangentData(const FbxRecord& record, const FbxFile& file) {
    const FbxRecord& data = record["KeyAttrDataFloat"];
    std::vector<float> values;
    if (!file.binary && file.version >= 7200) {
        for (const qint32 bits : data.numbers<qint32>()) {
            values.push_back(std::bit_cast<float>(bits));
        }
    } else {
        for (const double value : data.numbers<double>()) {
            values.push_back(std::abs(value) < std::numeric_limits<float>::max() ? static_cast<float>(value) : 0);
        }
    }
    return values;
}

} // namespace

FbxCurve::Shape FbxCurve::Key::shape() const {
    if ((flags & key_flags::Constant) != 0) {
        return (flags & key_flags::Automatic) != 0 ? Shape::StepToNext : Shape::Step;
    }
    return (flags & key_flags::Cubic) != 0 ? Shape::Cubic : Shape::Line;
}

FbxCurve::FbxCurve(const FbxRecord& record, const FbxFile& file) {
    const std::vector<double> times = record["KeyTime"].numbers<double>();
    const std::vector<double> values = record["KeyValueFloat"].numbers<double>();
    if (times.size() != values.size()) {
        throw damagedFbx("KeyValueFloat");
    }
    for (size_t key = 0; key < times.size(); ++key) {
        if (!std::isfinite(times[key] + values[key]) || (key > 0 && times[key] < times[key - 1])) {
            throw damagedFbx("KeyTime");
        }
        m_keys.push_back({times[key] / FbxTicksPerSecond, values[key]});
    }
    readTangents(record, file);
    computeAutomaticSlopes();
    for (const auto& [beyond, name] :
         {std::pair(&m_before, "Pre-Extrapolation"), std::pair(&m_after, "Post-Extrapolation")}) {
        if (const FbxRecord& type = record[name]["Type"]; type.exists()) {
            *beyond = {type.isText(0) ? *type.text().constData() : static_cast<char>(type.integer()),
                       record[name]["Repetition"].number()};
        }
    }
}

void FbxCurve::readTangents(const FbxRecord& record, const FbxFile& file) {
    const std::vector<qint32> flags = record["KeyAttrFlags"].numbers<qint32>();
    const std::vector<qint32> uses = record["KeyAttrRefCount"].numbers<qint32>();
    const std::vector<float> data = tangentData(record, file);
    const auto finite = [](float value) { return std::isfinite(value) ? double{value} : 0; };
    const auto weightOf = [](quint32 bits) { return std::min((bits & 0xffffU) / 9999.0, 1.0); };
    size_t next = 0;
    for (size_t kind = 0; kind < std::min({flags.size(), uses.size(), data.size() / 4}); ++kind) {
        const auto weights = std::bit_cast<quint32>(data[kind * 4 + 2]);
        for (qint32 use = 0; use < uses[kind] && next < m_keys.size(); ++use) {
            Key& key = m_keys[next++];
            key.flags = flags[kind];
            key.leavingSlope = finite(data[kind * 4]);
            key.arrivingSlope = finite(data[kind * 4 + 1]);
            key.leavingWeight = (key.flags & key_flags::LeavingWeight) != 0 ? weightOf(weights) : key.leavingWeight;
            key.arrivingWeight =
                (key.flags & key_flags::ArrivingWeight) != 0 ? weightOf(weights >> 16U) : key.arrivingWeight;
        }
    }
}

void FbxCurve::computeAutomaticSlopes() {
    for (size_t at = 0; at < m_keys.size(); ++at) {
        Key& key = m_keys[at];
        const bool byTension = (key.flags & key_flags::TensionBias) != 0;
        if (key.shape() != Shape::Cubic ||
            (!byTension && (key.flags & (key_flags::Automatic | key_flags::User)) != key_flags::Automatic)) {
            continue;
        }
        Key& before = m_keys[at > 0 ? at - 1 : at];
        const Key& after = m_keys[std::min(at + 1, m_keys.size() - 1)];
        const auto slope = [](const Key& from, const Key& to) {
            return to.time > from.time ? (to.value - from.value) / (to.time - from.time) : 0;
        };
        double mean = slope(before, after) * (byTension ? 1 - key.leavingSlope : 1);
        if ((key.flags & key_flags::NoOvershoot) != 0) {
            const double steepest = slope(before, key) * slope(key, after) > 0
                                        ? 3 * std::min(std::abs(slope(before, key)), std::abs(slope(key, after)))
                                        : 0;
            mean = std::clamp(mean, -steepest, steepest);
        }
        key.leavingSlope = mean;
        if (at > 0) {
            before.arrivingSlope = mean;
        }
    }
}

double FbxCurve::within(double time) const {
    const auto next = std::ranges::upper_bound(m_keys, time, {}, &Key::time);
    if (next == m_keys.begin() || next == m_keys.end()) {
        return next == m_keys.begin() ? next->value : m_keys.back().value;
    }
    const Key& key = *(next - 1);
    const double span = next->time - key.time;
    const double share = (time - key.time) / span;
    switch (key.shape()) {
    case Shape::Step: return key.value;
    case Shape::StepToNext: return share > 0 ? next->value : key.value;
    case Shape::Line: return std::lerp(key.value, next->value, share);
    case Shape::Cubic: break;
    }
    // Weights bend time too, so the place along the curve is found by halving.
    const glm::dvec4 clock(0, key.leavingWeight, 1 - key.arrivingWeight, 1);
    double t = share;
    if (key.leavingWeight != Key().leavingWeight || key.arrivingWeight != Key().arrivingWeight) {
        t = 0.5;
        for (int halving = 2; halving < 32; ++halving) {
            t += std::ldexp(bezier(clock, t) < share ? 1 : -1, -halving);
        }
    }
    return bezier({key.value, key.value + key.leavingSlope * key.leavingWeight * span,
                   next->value - key.arrivingSlope * key.arrivingWeight * span, next->value},
                  t);
}

double FbxCurve::at(double time) const {
    const double length = lastTime() - firstTime();
    const Beyond& beyond = time < firstTime() ? m_before : m_after;
    if ((time >= firstTime() && time <= lastTime()) || length <= 0) {
        return within(time);
    }
    if (beyond.kind == 'K') {
        const double end = std::clamp(time, firstTime(), lastTime());
        const double inside = end + (time < end ? length : -length) * 1e-4;
        return within(end) + (time - end) * (within(end) - within(inside)) / (end - inside);
    }
    double turns = (time - firstTime()) / length;
    turns = beyond.count >= 0 ? std::clamp(turns, -beyond.count, beyond.count + 1 - 1e-9) : turns;
    const double whole = std::floor(turns);
    const bool backwards = beyond.kind == 'M' && std::fmod(whole, 2) != 0;
    const double repeated = within(firstTime() + length * (backwards ? 1 - (turns - whole) : turns - whole));
    if (beyond.kind == 'A') {
        return repeated + whole * (m_keys.back().value - m_keys.front().value);
    }
    return beyond.kind == 'R' || beyond.kind == 'M' ? repeated : within(time);
}

void FbxCurve::addSampleTimes(std::vector<double>& times, double start, double end, double frame,
                              bool everyChange) const {
    constexpr double Moment = 1e-4;
    const auto addFrames = [&](double from, double to) {
        const double first = std::ceil((std::max(from, start) - start) / frame);
        for (double count = first; start + count * frame < std::min(to, end); ++count) {
            times.push_back(start + count * frame);
        }
    };
    for (size_t at = 0; at < m_keys.size(); ++at) {
        const Key& key = m_keys[at];
        times.push_back(key.time);
        if (at + 1 == m_keys.size()) {
            break;
        }
        const Key& next = m_keys[at + 1];
        if (key.shape() == Shape::Step || key.shape() == Shape::StepToNext) {
            times.push_back(key.shape() == Shape::Step ? next.time - Moment : key.time + Moment);
        } else if (key.shape() == Shape::Cubic || (everyChange && key.value != next.value)) {
            addFrames(key.time, next.time);
        }
    }
    if (m_before.kind != 'C') {
        addFrames(start, firstTime());
    }
    if (m_after.kind != 'C') {
        addFrames(lastTime(), end);
    }
}

} // namespace facetry
