#pragma once

#include "editor/document/edit.h"
#include "editor/document/pending_edit.h"
#include "io/support/file_stamp.h"
#include "scene/animation/playhead.h"

#include <QObject>
#include <QUndoStack>

namespace facetry {

struct Selection {
    enum class Kind { Nothing, Node, Mesh, Light };

    Kind kind = Kind::Nothing;
    Index index = NoIndex; ///< Of a light, or of a node: a mesh is selected through the node that places it.

    bool operator==(const Selection&) const = default;
    Index node() const { return kind == Kind::Node || kind == Kind::Mesh ? index : NoIndex; }
    Index light() const { return kind == Kind::Light ? index : NoIndex; }
};

/// Where a document came from, and where Save puts it.
struct Origin {
    QString title;
    QString source;   ///< An imported model, which is never written to.
    QString savePath; ///< Empty until it has been saved.
    bool isSample = false;
    FileStamp savedStamp; ///< Of the file at `savePath`, when it was read or written here.
    QStringList inputs;   ///< Other files that were read into it, which are never written to either.
};

/// The open project with its undo stack. Widgets edit through it, and redraw from its signals. Edits of the asset
/// and tuned values of the look are undo steps. Switches of view and export settings are not, and no undo moves them.
class Document : public QObject {
    Q_OBJECT

public:
    /// Edits with the same non-null gesture become one undo step, until endGesture().
    using Gesture = const void*;

    explicit Document(size_t undoBytes = size_t{1} << 30U);

    const Project& project() const { return m_project; }
    const Scene& scene() const { return m_project.scene; }
    const Look& look() const { return m_project.look; }
    const ViewState& view() const { return m_project.view; }
    /// Unlike `convert`, the window writes no weights unless it is asked to.
    ExportSettings exportSettings() const;
    /// The preview while there is one, and otherwise the project.
    const Project& atRest() const { return m_preview ? *m_preview : m_project; }
    /// The same, as the playhead and the view state have it. It has the same nodes, meshes and points.
    const Project& shown() const;
    bool previewing() const { return m_preview.has_value(); }
    /// The project with the present camera in its look, to save.
    Project snapshot() const;
    QUndoStack& undoStack() { return m_undo; }
    /// What undo() and redo() act on: the pending edit's steps, or else the document's.
    QUndoStack& history() { return m_pending != nullptr ? m_pending->history() : m_undo; }
    /// Whether they are allowed now.
    bool mayUndo() const { return m_pending != nullptr || !locked(); }
    /// Whether there is work to lose. Changing the look of a model that has no document is only looking.
    bool modified() const;
    size_t undoBytes() const;

    const Origin& origin() const { return m_origin; }
    /// Starts afresh, with no history. `aspect` is for framing a look that has no camera.
    void reset(Project project, const Origin& origin, double aspect);
    void markSaved(const QString& path, const FileStamp& stamp);
    void addInputs(const QStringList& paths) { m_origin.inputs << paths; }
    void setSourcePath(const QString& path) { m_origin.source = path; }

    void changeView(const std::function<void(ViewState&)>& change);
    /// Ends Before, for paint that is being added.
    void showPaint();
    /// For the switches of the look, such as its mode.
    void switchLook(const std::function<void(Look&)>& change) { editLook({}, change); }
    /// Shows another look altogether. The crease angle and the up axis change the export, so they stay, like `paint`.
    void showLook(Look look);
    /// The look that the user had tuned or saved, if showLook() has replaced it.
    const std::optional<Look>& ownLook() const { return m_ownLook; }
    void returnToOwnLook();
    void setExportSettings(const ExportSettings& settings);

    /// Tuned values become an undo step, and switches just take effect.
    void editLook(const QString& text, const std::function<void(Look&)>& change, Gesture gesture = nullptr);
    void editNode(Index node, const QString& text, const std::function<void(Node&)>& change, Gesture gesture = nullptr);
    void editMaterial(Index material, const QString& text, const std::function<void(Material&)>& change,
                      Gesture gesture = nullptr);
    void setVisibility(const QString& text, std::vector<bool> visible);
    /// Takes only the asset.
    void replace(const QString& text, Project project);
    void apply(const QString& text, std::vector<Edit> edits, Gesture gesture = nullptr);
    void endGesture() { ++m_gestureSerial; }
    void undo();
    void redo();

    /// Changes the project outside the history, as a stroke does while it is drawn. The edit then holds the
    /// old state, and must be either run again or passed to record().
    void run(const Edit& edit);
    /// Makes edits that have been run one undo step.
    void record(const QString& text, std::vector<Edit> edits, Gesture gesture = nullptr);

    /// An edit of the asset ends it.
    void setPreview(std::optional<Project> preview);
    /// Its tool sets it again whenever it changes, and null when it ends.
    void setPendingEdit(PendingEdit* pending);
    /// Calls `then` once no edit is pending.
    void finishPendingEdit(const std::function<void()>& then);

    /// While locked, as during a background job, it refuses edits, undo and redo. Locks nest.
    /// The look of a preview can still be tuned.
    void lock();
    void unlock();
    bool locked() const { return m_locks > 0; }

    /// The item that was selected last, which the panels show.
    Selection selection() const { return m_selected.empty() ? Selection() : m_selected.back(); }
    const std::vector<Selection>& selectedItems() const { return m_selected; }
    std::vector<Index> selectedNodes() const;
    void select(const Selection& item) { selectSeveral({item}); }
    void selectSeveral(std::vector<Selection> items);
    /// Adds a node to the selection, or takes it out.
    void toggleSelected(Index node);
    /// The camera is saved with the document, but moving it is not an edit.
    const Camera& camera() const { return m_camera; }
    void setCamera(const Camera& camera);
    const Playhead& playhead() const { return m_playhead; }
    void setPlayhead(const Playhead& playhead);

signals:
    void changed(facetry::Changes changes);
    void previewChanged();
    void pendingEditChanged();
    void selectionChanged();
    void cameraChanged();
    void playheadChanged();
    void originChanged();
    void lockedChanged(bool locked);

private:
    class Command;

    bool exists(const Selection& item) const;
    void announce(Changes changes);
    void trimHistory();

    Project m_project;
    std::optional<Project> m_preview;
    PendingEdit* m_pending = nullptr;
    Playhead m_playhead;
    mutable std::optional<Project> m_shown;
    std::optional<Look> m_ownLook;
    bool m_lookIsOwn = false;
    Origin m_origin;
    std::vector<Selection> m_selected;
    Camera m_camera;
    size_t m_undoLimit;
    int m_gestureSerial = 0;
    int m_locks = 0;
    QUndoStack m_undo;
};

} // namespace facetry
