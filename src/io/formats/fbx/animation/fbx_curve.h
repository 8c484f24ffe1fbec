#pragma once

#include "io/formats/fbx/records/fbx_record.h"

namespace facetry {

/// One number over time, in seconds.
class FbxCurve {
public:
    FbxCurve(const FbxRecord& record, const FbxFile& file);

    bool empty() const { return m_keys.empty(); }
    double firstTime() const { return m_keys.front().time; }
    double lastTime() const { return m_keys.back().time; }
    double at(double time) const;

    /// Adds the times between which straight lines follow the curve: its keys, the moment before each jump, and
    /// every frame where it bends, or with `everyChange` wherever it changes.
    void addSampleTimes(std::vector<double>& times, double start, double end, double frame, bool everyChange) const;

private:
    enum class Shape { Step, StepToNext, Line, Cubic };
    struct Key {
        double time = 0;
        double value = 0;
        qint32 flags = 0;
        // Of the stretch that starts here.
        double leavingSlope = 0;
        double arrivingSlope = 0;
        double leavingWeight = 1.0 / 3;
        double arrivingWeight = 1.0 / 3;

        Shape shape() const;
    };
    /// FBX's letter for what happens past an end, and how often. A negative count is for ever.
    struct Beyond {
        char kind = 'C';
        double count = -1;
    };

    void readTangents(const FbxRecord& record, const FbxFile& file);
    void computeAutomaticSlopes();
    double within(double time) const;

    std::vector<Key> m_keys;
    Beyond m_before;
    Beyond m_after;
};

} // namespace facetry
