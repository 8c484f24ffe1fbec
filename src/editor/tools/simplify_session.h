#pragma once

#include "base/progress.h"
#include "base/threads.h"
#include "editor/document/document.h"
#include "scene/lowpoly/simplify_settings.h"

#include <QTimer>

namespace facetry {

/// One use of the Simplify tool. It locks the document, and previews each request: a draft first, and then the result.
class SimplifySession : public QObject, public PendingEdit {
    Q_OBJECT

public:
    enum class Pace { Dragging, Settled };

    /// For the selected nodes, or with none for all.
    explicit SimplifySession(Document& document);
    /// Leaves the document as it was, unless accepted() has come.
    ~SimplifySession() override;
    Q_DISABLE_COPY_MOVE(SimplifySession)

    const SimplifySettings& settings() const { return m_settings; }
    void request(const SimplifySettings& settings, Pace pace);
    /// Makes the result one undo step, as soon as there is one.
    void accept();
    /// Replaces the marks of the Detail brush, as one step of history().
    void markDetail(const QStringList& detail);

    QUndoStack& history() override { return m_strokes; }
    bool holdsWork() const override { return m_accepting || m_strokes.index() > 0; }
    void finish(const std::function<void()>& then) override;

    /// Of the originals. Nothing until they are at hand.
    std::optional<size_t> sourceTriangles() const { return m_sourceTriangles; }
    /// How far the work is, while there is any.
    std::optional<double> progress() const;
    /// The counts, and then any warnings. Or why there is no result.
    const QStringList& report() const { return m_report; }

signals:
    void changed();
    void accepted(const QStringList& warnings);

private:
    struct Result {
        Project project;
        QStringList warnings;
        size_t triangles = 0;
    };

    static Result withOriginals(Project project, const std::vector<Index>& roots, const QString& source,
                                Progress& progress);
    void run(const std::function<Result(Progress&)>& work, const std::function<void(Result)>& done);
    void begin(Result prepared);
    void startNext();
    void show(Result result, const SimplifySettings& settings);
    void release();

    Document& m_document;
    std::vector<Index> m_roots;
    SimplifySettings m_settings;
    Result m_start;
    std::optional<size_t> m_sourceTriangles;
    std::optional<SimplifySettings> m_next;
    std::shared_ptr<Progress> m_running;
    bool m_refining = false;
    QTimer m_pause;
    std::optional<Result> m_result; ///< For the present settings, and no draft.
    QStringList m_report;
    QUndoStack m_strokes;
    std::function<void()> m_afterAccepting;
    bool m_accepting = false;
    bool m_holdsLock = true;
};

} // namespace facetry
