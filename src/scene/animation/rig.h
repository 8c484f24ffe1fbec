#pragma once

#include "base/numbers.h"

#include <glm/glm.hpp>

namespace facetry {

struct Skin {
    QString name;
    std::vector<Index> joints; ///< Nodes.
    Numbers inverseBinds;      ///< A matrix for each joint, or none at all.
    QJsonObject kept;

    bool operator==(const Skin&) const = default;

    glm::dmat4 inverseBind(size_t joint) const;
};

enum class Interpolation { Linear, Step, Cubic };

/// Values over time. In a cubic one, each key holds an incoming tangent, a value and an outgoing tangent.
struct Curve {
    Numbers times; ///< Seconds, in rising order.
    Numbers values;
    Interpolation interpolation = Interpolation::Linear;
    QJsonObject kept;

    bool operator==(const Curve&) const = default;

    /// How many numbers it gives at a time.
    size_t width() const;
    /// It holds its ends. A `rotation` is a quaternion, and turns at an even speed between linear keys.
    std::vector<double> at(double time, bool rotation) const;
};

enum class Animated { Translation, Rotation, Scale, MorphWeights, Other };

struct Channel {
    Index curve = 0;
    Index node = NoIndex;
    Animated property = Animated::Other;
    QJsonObject kept;

    bool operator==(const Channel&) const = default;
};

struct Clip {
    QString name;
    QList<Curve> curves;
    QList<Channel> channels;
    QJsonObject kept;

    bool operator==(const Clip&) const = default;

    double seconds() const;
};

} // namespace facetry
