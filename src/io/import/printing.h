#pragma once

#include "base/name_list.h"
#include "base/text.h"

#include <QHash>

namespace facetry {

// What 3MF and AMF, the two formats of 3D printing, have in common.

/// How many there are in a unit of that name. Without a name it is 1.
inline double millimetresIn(const QString& unit) {
    static const QHash<QString, double> units{{"micron", 0.001}, {"micrometer", 0.001}, {"centimeter", 10},
                                              {"inch", 25.4},    {"foot", 304.8},       {"feet", 304.8},
                                              {"meter", 1000}};
    return units.value(unit.trimmed().toLower(), 1);
}

/// Whether a slicer's type of volume only steers the print, as a support blocker or a modifier does.
inline bool isHelperVolume(const QString& type) {
    return !type.isEmpty() && type != "ModelPart" && type != "normal_part";
}

/// Nothing if there are no names.
inline QStringList warningOfHelpers(const QStringList& names) {
    return names.isEmpty()
               ? QStringList()
               : QStringList{Text::tr("These volumes only steer a slicer, and were skipped: %1").arg(someOf(names))};
}

} // namespace facetry
