#pragma once

#include "ui/workbench.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QShowEvent>

namespace facetry {

struct Preview {
    Project project;
    QString summary;
    QStringList warnings;
};

/// A dialog whose result shows in the viewport as its values change, and becomes one undo step on OK. It is
/// not modal, so that the camera still moves, but it locks the document. The form needs `result` and `buttons`.
template <typename Layout> class PreviewDialog : public Form<Layout, QDialog> {
public:
    using Work = std::function<Preview(Progress&)>;

    explicit PreviewDialog(const Workbench& bench) : Form<Layout, QDialog>(&bench.window), m_bench(bench) {
        this->setAttribute(Qt::WA_DeleteOnClose);
        bench.document.lock();
    }

    ~PreviewDialog() override { m_progress->cancel(); }
    Q_DISABLE_COPY_MOVE(PreviewDialog)

    void done(int result) override {
        // OK may come before the last preview, and is then carried out when that arrives.
        m_accepting = result == QDialog::Accepted;
        if (m_accepting && (m_running || !m_ready)) {
            return;
        }
        m_progress->cancel();
        m_bench.document.setPreview({});
        m_bench.document.unlock();
        if (m_accepting) {
            m_bench.document.replace(this->windowTitle(), std::move(m_ready->project));
            m_bench.warnings.add(m_ready->warnings);
        }
        QDialog::done(result);
    }

protected:
    const Workbench& bench() const { return m_bench; }
    /// Called after each new preview is in the viewport.
    virtual void previewShown() {}

    /// Only the newest request waits while another runs.
    void request(Work work) {
        m_next = std::move(work);
        if (!m_running) {
            startNext();
        }
    }

    void showEvent(QShowEvent* event) override {
        // In a corner, over the locked panels and not over the thing that it changes.
        const QWidget& window = m_bench.window;
        if (!event->spontaneous()) {
            this->adjustSize();
            this->resize(std::max(this->width(), 320), this->height());
            this->move(window.mapToGlobal(QPoint(6, window.height() - this->height() - 64)));
        }
    }

private:
    void startNext() {
        m_running = true;
        runInBackground(
            this, [work = std::exchange(m_next, {}), progress = m_progress] { return work(*progress); },
            [this](auto& outcome) {
                m_running = false;
                if (!m_progress->cancelled()) {
                    receive(outcome);
                }
            });
    }

    void receive(Outcome<Preview>& outcome) {
        try {
            m_ready = outcome.take();
            this->ui().result->setText(m_ready->summary);
            m_bench.document.setPreview(m_ready->project);
            previewShown();
        } catch (const std::exception& failure) {
            m_ready.reset();
            m_accepting = false;
            this->ui().result->setText(describe(failure));
        }
        this->ui().buttons->button(QDialogButtonBox::Ok)->setEnabled(m_ready.has_value());
        if (m_next) {
            startNext();
        } else if (m_accepting) {
            this->accept();
        }
    }

    Workbench m_bench;
    std::shared_ptr<Progress> m_progress = std::make_shared<Progress>();
    Work m_next;
    std::optional<Preview> m_ready;
    bool m_running = false;
    bool m_accepting = false;
};

} // namespace facetry
