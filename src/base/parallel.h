#pragma once

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <future>
#include <thread>
#include <vector>

namespace facetry {

/// How many threads are worth starting for `count` items, when one thread should have `grain` or more.
inline size_t threadsFor(size_t count, size_t grain) {
    constexpr size_t MaxThreads = 16;
    if (count < 2 * grain) {
        return 1;
    }
    return std::clamp<size_t>(std::thread::hardware_concurrency(), 1, std::min(count / grain, MaxThreads));
}

/// Calls `work(0)` to `work(tasks - 1)`, each on its own thread. The lowest task's exception is rethrown.
template <typename Work> void runTasks(size_t tasks, const Work& work) {
    std::vector<std::future<void>> others;
    for (size_t task = 1; task < tasks; ++task) {
        others.push_back(std::async(std::launch::async | std::launch::deferred, [&work, task] { work(task); }));
    }
    work(size_t{0});
    for (auto& other : others) {
        other.get();
    }
}

/// Calls `work(begin, end)` on ranges that cover 0 to `count`.
template <typename Work> void parallelRanges(size_t count, const Work& work, size_t grain = 50'000) {
    const size_t tasks = threadsFor(count, grain);
    runTasks(tasks, [&](size_t task) { work(count * task / tasks, count * (task + 1) / tasks); });
}

/// Calls `work(0)` to `work(count - 1)` on all cores, for items of unequal size.
template <typename Work> void forEachInParallel(size_t count, const Work& work) {
    std::atomic<size_t> next = 0;
    runTasks(threadsFor(count, 1), [&](size_t /*task*/) {
        for (size_t at = next++; at < count; at = next++) {
            work(at);
        }
    });
}

} // namespace facetry
