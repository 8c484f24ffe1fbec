#include <dlfcn.h>
#include <sched.h>

#include <cstdarg>

// Qt starts a process with clone(CLONE_VM). ThreadSanitizer takes that for a fork and stops watching the child's
// thread, which in shared memory is the parent's. It then misses races, and reports false ones.
// NOLINTNEXTLINE: the C library chose this signature.
extern "C" int clone(int (*run)(void*), void* stack, int flags, void* argument, ...) noexcept {
    std::va_list more;
    va_start(more, argument);
    int* const pidfd = va_arg(more, int*);
    va_end(more);
    const auto next = reinterpret_cast<decltype(&clone)>(dlsym(RTLD_NEXT, "clone"));
    return next(run, stack, flags & ~CLONE_VM, argument, pidfd, nullptr, nullptr);
}
