#pragma once

#include <coroutine>
#include <exception>
#include <memory>
#include <utility>

namespace facetry {

/// Work that its caller can put down and take up again, as a coroutine. In it, `co_yield Pause()` offers a break, and
/// `co_yield other()` runs other Steps. Nothing runs until next().
class [[nodiscard]] Steps {
public:
    struct Pause {};

    // NOLINTBEGIN(readability-identifier-naming): the language chose these names.
    struct promise_type {
        std::unique_ptr<Steps> inner;
        std::exception_ptr failure;

        Steps get_return_object() { return Steps(Handle::from_promise(*this)); }
        std::suspend_always initial_suspend() noexcept { return {}; }
        std::suspend_always final_suspend() noexcept { return {}; }
        std::suspend_always yield_value(Pause /*pause*/) { return {}; }
        std::suspend_always yield_value(Steps&& other) {
            inner = std::make_unique<Steps>(std::move(other));
            return {};
        }
        void return_void() {}
        void unhandled_exception() { failure = std::current_exception(); }
    };
    // NOLINTEND(readability-identifier-naming)

    Steps(Steps&& other) noexcept : m_handle(std::exchange(other.m_handle, {})) {}
    Steps(const Steps&) = delete;
    Steps& operator=(Steps&&) = delete;
    Steps& operator=(const Steps&) = delete;
    ~Steps() {
        if (m_handle) {
            // The inner work refers to this one's variables, so it goes first.
            m_handle.promise().inner.reset();
            m_handle.destroy();
        }
    }

    /// Runs to the next pause. Returns false at the end. After that, or an exception, it can only be destroyed.
    bool next() {
        promise_type& own = m_handle.promise();
        while (!own.inner || !own.inner->next()) {
            own.inner.reset();
            m_handle.resume();
            if (own.failure) {
                std::rethrow_exception(own.failure);
            }
            if (!own.inner) {
                return !m_handle.done();
            }
        }
        return true;
    }

private:
    using Handle = std::coroutine_handle<promise_type>;

    explicit Steps(Handle handle) : m_handle(handle) {}

    Handle m_handle;
};

} // namespace facetry
