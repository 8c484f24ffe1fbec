#pragma once

#include <QByteArray>

namespace facetry {

/// The value of an attribute of the tag that `inTag` lies in, without a leading #.
QByteArray attributeOf(const QByteArray& text, qsizetype inTag, const char* name);

/// Where the numbers of a geometry's positions start and end. Both are 0 if they are not found.
std::pair<qsizetype, qsizetype> positionNumbersOf(const QByteArray& geometry);

/// Assimp refuses a polygon with holes. This joins each hole to the outline by a cut, which leaves a plain polygon.
QByteArray withHolesBridged(QByteArray text);

} // namespace facetry
