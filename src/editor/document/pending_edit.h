#pragma once

#include <QUndoStack>

#include <functional>

namespace facetry {

/// An edit that a tool is still working on. It shows in the document's preview, and is not yet in its history.
class PendingEdit {
public:
    PendingEdit() = default;
    virtual ~PendingEdit() = default;
    Q_DISABLE_COPY_MOVE(PendingEdit)

    /// What Undo and Redo act on meanwhile.
    virtual QUndoStack& history() = 0;
    /// Whether dropping it would lose something that the user made or accepted.
    virtual bool holdsWork() const = 0;
    /// Makes it a step of the document as soon as it is ready, and then calls `then`, unless it fails.
    virtual void finish(const std::function<void()>& then) = 0;
};

} // namespace facetry
