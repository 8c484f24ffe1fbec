#pragma once

#include <utility>

namespace facetry {

/// Large blocks go back when they are freed, and small ones are reused. Without the padding, a worker thread's heap
/// grows by one system call for each page, and never gets a huge one.
constexpr auto AllocatorSettings = "glibc.malloc.hugetlb=1:glibc.malloc.mmap_threshold=4194304:"
                                   "glibc.malloc.trim_threshold=16777216:glibc.malloc.top_pad=67108864";

/// Opening a large model touches hundreds of megabytes for the first time, and the page faults can take as
/// long as the work. On Linux with glibc, a program that calls this has started itself again before main(), with malloc
/// set to use huge pages, which can only be asked for at start-up.
void useHugePages();

/// For the one T that lives until a command ends. Freeing thousands of meshes one by one would take a tenth of its
/// time.
template <typename T, typename... Arguments> T& neverFreed(Arguments&&... arguments) {
    static T* const kept = new T(std::forward<Arguments>(arguments)...);
    return *kept;
}

} // namespace facetry
