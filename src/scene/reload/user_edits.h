#pragma once

#include "scene/scene.h"

namespace facetry {

/// An id for each node, from its path. The file's own name, which some formats give the root, takes no part.
QStringList pathIds(const Scene& scene, const QString& fileName);

/// Notes how the nodes and materials are, straight after reading. Whatever differs later is the user's edit.
void markAsRead(Project& project, const QString& fileName);

/// Gives a newer version of the file the edits and deletions that were made to `old`.
void repeatEdits(Scene& scene, const Project& old);

} // namespace facetry
