#include "ui/job_runner.h"

#include "ui/dialogs/prompts.h"
#include "ui/workbench.h"

namespace facetry {

JobRunner::JobRunner(Document& document, QAction* cancelAction, QWidget* parent)
    : Form(parent), m_document(document), m_cancelAction(cancelAction) {
    hide();
    m_poll.setInterval(100);
    connect(&m_poll, &QTimer::timeout, this, [this] {
        // Until the work reports, the bar only shows that it is busy.
        const int percent = static_cast<int>(m_progress->fraction() * 100);
        ui().jobProgress->setMaximum(percent > 0 ? 100 : 0);
        ui().jobProgress->setValue(percent);
    });
    tieToCommand(*ui().cancelJob, cancelAction);
    connect(cancelAction, &QAction::triggered, this, &JobRunner::cancel);
}

JobRunner::~JobRunner() {
    if (running()) {
        m_progress->cancel();
    }
}

void JobRunner::cancel() {
    if (running()) {
        m_progress->cancel();
        if (!writing() || m_slicedWork) {
            end();
        }
    }
}

std::shared_ptr<Progress> JobRunner::begin(const QString& label, Kind kind) {
    cancel();
    m_progress = std::make_shared<Progress>();
    m_kind = kind;
    m_document.lock();
    ui().jobLabel->setText(label);
    ui().jobProgress->setMaximum(0);
    m_poll.start();
    m_cancelAction->setEnabled(true);
    show();
    return m_progress;
}

QObject* JobRunner::beginSliced(const QString& label, Kind kind) {
    if (writing()) {
        return nullptr;
    }
    begin(label, kind);
    m_slicedWork = std::make_unique<QObject>();
    return m_slicedWork.get();
}

void JobRunner::end() {
    m_slicedWork.reset();
    m_poll.stop();
    m_cancelAction->setEnabled(false);
    m_progress.reset();
    hide();
    m_document.unlock();
}

void JobRunner::reportFailureOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const Cancelled&) {
        // The user asked for it.
    } catch (const std::exception& failure) {
        showError(window(), describe(failure));
    }
}

void JobRunner::edit(const QString& label, const std::function<void(Project&, Progress&)>& work) {
    const auto onCopy = [work, original = m_document.project()](Progress& progress) {
        Project project = original;
        work(project, progress);
        return project;
    };
    run(label, onCopy, [this, label](Project project) { m_document.replace(label, std::move(project)); });
}

} // namespace facetry
