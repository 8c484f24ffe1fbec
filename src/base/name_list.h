#pragma once

#include <QStringList>

namespace facetry {

/// For a message: the first few distinct names, on one line.
inline QString someOf(QStringList names) {
    constexpr qsizetype Enough = 8;
    names.removeDuplicates();
    return names.mid(0, Enough).join(", ").simplified() + (names.size() > Enough ? ", ..." : "");
}

} // namespace facetry
