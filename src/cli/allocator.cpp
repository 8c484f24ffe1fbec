#include "cli/allocator.h"

#include <algorithm>
#include <array>
#include <climits>
#include <cstdlib>
#include <cstring>
#include <string>
#include <vector>

#ifdef __GLIBC__
#include <unistd.h>
#endif

namespace facetry {

#ifdef __GLIBC__
namespace {

constexpr std::string_view TunablesPrefix = "GLIBC_TUNABLES=";

[[gnu::noinline]] void clearStack() {
    std::array<char, 8192> room{};
    explicit_bzero(room.data(), room.size());
}

/// At its first call, malloc reads the kernel's setting for huge pages. glibc 2.36 does not end that text with a zero,
/// and so uses them only if the stack happens to hold one there.
void startMalloc() {
    // Through a pointer, since finding a function at its first call would write to the stack.
    void* (*const volatile allocate)(size_t) = std::malloc;
    clearStack();
    std::free(allocate(1)); // NOLINT(cppcoreguidelines-no-malloc)
}

/// No library has been initialised yet, not even the C++ one, so this uses only system calls and malloc.
void restartWithHugePages(int /*argc*/, char** argv, char** environment) {
    startMalloc();
    std::vector<const char*> variables;
    for (; *environment != nullptr; ++environment) {
        // Settings of the user's own stay.
        if (std::string_view(*environment).starts_with(TunablesPrefix)) {
            return;
        }
        variables.push_back(*environment);
    }
    std::array<char, PATH_MAX> self{};
    const std::string_view path(self.data(), static_cast<size_t>(std::max<ssize_t>(
                                                 readlink("/proc/self/exe", self.data(), self.size() - 1), 0)));
    // Under a loader or an emulator, that link names another program.
    if (path.substr(path.rfind('/') + 1).starts_with("facetry")) {
        const std::string ours = std::string(TunablesPrefix) + AllocatorSettings;
        variables.insert(variables.end(), {ours.c_str(), nullptr});
        // NOLINTNEXTLINE(cppcoreguidelines-pro-type-const-cast): execve() changes none of them.
        execve(self.data(), argv, const_cast<char**>(variables.data()));
    }
}

// Before the libraries set themselves up, which they would otherwise do twice.
[[gnu::used, gnu::section(".preinit_array")]] void (*const RestartHook)(int, char**, char**) = restartWithHugePages;

} // namespace
#endif

void useHugePages() {
#ifdef __GLIBC__
    // Our settings have done their work, and are not for the programs that this one starts.
    if (const char* const settings = std::getenv("GLIBC_TUNABLES");
        settings != nullptr && std::string_view(settings) == AllocatorSettings) {
        unsetenv("GLIBC_TUNABLES");
    }
#endif
}

} // namespace facetry
