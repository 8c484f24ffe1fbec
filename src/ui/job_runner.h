#pragma once

#include "base/progress.h"
#include "base/threads.h"
#include "editor/document/document.h"
#include "ui/widgets/form.h"
#include "ui_job_bar.h"

#include <QTimer>

namespace facetry {

/// Runs what the user asked for off the UI thread, one job at a time, with progress and Cancel in the status
/// bar. The document is locked meanwhile, and a failure is shown in a dialog.
class JobRunner : public Form<Ui::JobBar> {
public:
    JobRunner(Document& document, QAction* cancelAction, QWidget* parent);
    ~JobRunner() override;
    Q_DISABLE_COPY_MOVE(JobRunner)

    bool running() const { return m_progress != nullptr; }
    /// Frees the window at once. The work stops at its next check, and its result is dropped.
    void cancel();
    /// A job that writes a file is waited for, so that the window knows whether it was written.
    enum class Kind { Reading, Writing };
    bool writing() const { return running() && m_kind == Kind::Writing; }

    /// Calls `work(Progress&)` on another thread, then `done` with its result, unless it fails or is cancelled.
    template <typename Work, typename Done>
    void run(const QString& label, Work work, Done done, Kind kind = Kind::Reading) {
        if (writing()) {
            return;
        }
        const std::shared_ptr<Progress> progress = begin(label, kind);
        runInBackground(
            this, [work = std::move(work), progress] { return work(*progress); },
            [this, done, progress](auto& outcome) {
                if (progress == m_progress) {
                    end();
                    reportFailureOf([&] { done(outcome.take()); });
                }
            });
    }

    /// For work that the UI thread does in slices, or waits for. It lasts as long as the returned object, which
    /// is null if a file is being written.
    QObject* beginSliced(const QString& label, Kind kind);
    void endSliced() { end(); }

    /// As run(), for work that changes a copy of the project. It becomes one undo step.
    void edit(const QString& label, const std::function<void(Project&, Progress&)>& work);

private:
    std::shared_ptr<Progress> begin(const QString& label, Kind kind);
    void end();
    void reportFailureOf(const std::function<void()>& action);

    Document& m_document;
    QAction* m_cancelAction;
    std::shared_ptr<Progress> m_progress;
    std::unique_ptr<QObject> m_slicedWork;
    Kind m_kind = Kind::Reading;
    QTimer m_poll;
};

} // namespace facetry
