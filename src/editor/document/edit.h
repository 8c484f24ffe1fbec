#pragma once

#include "scene/model/scene.h"

#include <QUndoCommand>

#include <functional>

namespace facetry {

/// What part of a project an edit touched, so that each view refreshes only if it must.
enum class Change {
    Structure = 1, ///< Nodes, meshes or materials came or went.
    Nodes = 2,
    Materials = 4,
    Look = 8,
    Paint = 16,
    View = 32, ///< Before and after, isolation or the section.
    Export = 64,
    All = 127,
};
Q_DECLARE_FLAGS(Changes, Change)
Q_DECLARE_OPERATORS_FOR_FLAGS(Changes)

/// An edit as an exchange: running `swap` trades what the project has for what the edit holds, so that it
/// serves for both undo and redo.
struct Edit {
    std::function<void(Project&)> swap;
    Changes changes;
    size_t bytes = 0;
    /// Whether the edit holds what the project has. Optional.
    std::function<bool(Project&)> changesNothing;
};

/// Replaces the value that `place(Project&)` refers to.
template <typename T, typename Place> Edit valueEdit(Place place, T value, Changes changes, size_t bytes = sizeof(T)) {
    const auto held = std::make_shared<T>(std::move(value));
    return {[place, held](Project& project) { std::swap(place(project), *held); }, changes, bytes,
            [place, held](Project& project) { return place(project) == *held; }};
}

/// Replaces the scene and its source, and nothing of the view. Geometry and images that the two share cost nothing.
Edit assetEdit(const Project& before, Project after);
/// Replaces those values of the look that the user tunes and that differ between the two, such as the lights.
Edit lookEdit(Look before, Look after);
/// The rest of a look is switches, such as the mode. This has those of one, and the tuned values of the other.
Look withTunedValues(Look switches, Look tuned);
/// The up axis is a key of the look, but it turns the export, so changing it is work to save.
Edit upAxisEdit(UpAxis up);

/// Replaces the paint of one mesh, which is `other` when the edit is in the history.
Edit paintEdit(Index mesh, Paint paint, const Paint& other);

} // namespace facetry
