#pragma once

#include <QFutureWatcher>
#include <QPromise>

#include <atomic>
#include <exception>
#include <functional>
#include <memory>
#include <optional>

namespace facetry {

/// What work on another thread came to.
template <typename T> class Outcome {
public:
    template <typename Work> void run(Work& work) {
        try {
            m_value.emplace(work());
        } catch (...) {
            m_failure = std::current_exception();
        }
        m_ended = true;
    }
    bool failed() const { return !m_ended || !m_value; }
    /// Rethrows what the work threw.
    T take() {
        if (failed()) {
            std::rethrow_exception(m_failure);
        }
        return std::move(*m_value);
    }

private:
    std::optional<T> m_value;
    std::exception_ptr m_failure;
    std::atomic<bool> m_ended = false; ///< ThreadSanitizer sees this, and not the locks inside Qt.
};

void startOnAnotherThread(std::function<void()> work);

/// Runs `work()` on another thread, then `done(Outcome&)` on this one, unless `owner` is gone by then.
template <typename Work, typename Done> void runInBackground(QObject* owner, Work work, Done done) {
    const auto outcome = std::make_shared<Outcome<decltype(work())>>();
    const auto promise = std::make_shared<QPromise<void>>();
    auto* const watcher = new QFutureWatcher<void>(owner);
    QObject::connect(watcher, &QFutureWatcherBase::finished, owner, [watcher, outcome, done]() mutable {
        watcher->deleteLater();
        done(*outcome);
    });
    promise->start();
    watcher->setFuture(promise->future());
    // Work often holds a whole scene, so it is moved and never copied.
    startOnAnotherThread([promise, outcome, work = std::make_shared<Work>(std::move(work))] {
        outcome->run(*work);
        promise->finish();
    });
}

} // namespace facetry
