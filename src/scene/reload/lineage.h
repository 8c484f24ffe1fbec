#pragma once

#include <QJsonObject>
#include <QString>

namespace facetry {

/// Ties a node or a material to the model file that it was read from, so that a reload can keep the user's edits.
struct Lineage {
    QString id;         ///< The same for the same object in another version of the file. Empty if it is from elsewhere.
    QJsonObject asRead; ///< A fingerprint of each value that can be edited.

    /// It is a note on an object, not a part of it.
    bool operator==(const Lineage& /*other*/) const { return true; }
};

} // namespace facetry
