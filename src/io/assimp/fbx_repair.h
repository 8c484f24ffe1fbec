#pragma once

#include <QByteArray>

namespace facetry {

/// Assimp 5.2.5 writes binary FBX without the empty record that must end each list of nodes, so no program
/// can read it. This puts them in. A file that has them is returned as it is.
QByteArray withFbxEndMarks(const QByteArray& file);

} // namespace facetry
