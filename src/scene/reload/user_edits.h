#pragma once

#include "scene/model/scene.h"

namespace facetry {

/// Empty for a node that is named after its file, as some formats name the root.
QString nameWithinFile(const Node& node, const QString& fileName);
/// A first id for each node, from its path and its place among its twins.
QStringList pathIds(const Scene& scene, const QString& fileName);

/// Notes how the nodes and materials are, straight after reading. Whatever differs later is the user's edit.
void markAsRead(Project& project, const QString& fileName);

/// What a step changed since `before` is no edit of the user's, since the step is repeated on a reload.
void noteDerived(Material& material, const Material& before);
/// For values that only took another form: each counts as an edit exactly if it did `before`.
void keepEditMarks(Material& material, const Material& before);

/// Gives a newer version of the file the edits and deletions that were made to `old`.
void repeatEdits(Scene& scene, const Project& old);

} // namespace facetry
