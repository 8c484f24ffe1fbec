#pragma once

#include "base/progress.h"
#include "base/threads.h"

namespace facetry {

/// Background work of which only the newest result matters, such as a count or a hover. One piece runs at a time.
class LatestWork : public QObject {
public:
    LatestWork() = default;
    ~LatestWork() override { cancel(); }
    Q_DISABLE_COPY_MOVE(LatestWork)

    /// Calls `done` with the result of `work(Progress&)`, unless that fails or a newer request comes first.
    template <typename Work, typename Done> void request(Work work, Done done) {
        cancel();
        m_next = [this, work = std::move(work), done]() mutable {
            m_running = std::make_shared<Progress>();
            runInBackground(
                this, [work = std::move(work), progress = m_running] { return work(*progress); },
                [this, done](auto& outcome) {
                    if (!std::exchange(m_running, nullptr)->cancelled() && !outcome.failed()) {
                        done(outcome.take());
                    }
                    startNext();
                });
        };
        startNext();
    }

    /// How far the work that runs has come.
    double fraction() const { return m_running ? m_running->fraction() : 0; }

    void cancel() {
        m_next = {};
        if (m_running) {
            m_running->cancel();
        }
    }

private:
    void startNext() {
        if (m_next && !m_running) {
            std::exchange(m_next, {})();
        }
    }

    std::shared_ptr<Progress> m_running;
    std::function<void()> m_next;
};

} // namespace facetry
