#include "cli/allocator.h"

#include <cstdlib>
#include <filesystem>

#ifdef __GLIBC__
#include <unistd.h>
#endif

namespace facetry {

void restartWithHugePages([[maybe_unused]] char** argv) {
#ifdef __GLIBC__
    // Settings of the user's own stay. Ours have done their work, and are not for the programs that this one starts.
    if (const char* const settings = std::getenv("GLIBC_TUNABLES")) {
        if (std::string_view(settings) == AllocatorSettings) {
            unsetenv("GLIBC_TUNABLES");
        }
        return;
    }
    std::error_code failure;
    const std::filesystem::path self = std::filesystem::read_symlink("/proc/self/exe", failure);
    // Under a loader or an emulator, that link names another program.
    if (!failure && self.filename().string().starts_with("facetry") &&
        setenv("GLIBC_TUNABLES", AllocatorSettings, 0) == 0) {
        execv(self.c_str(), argv);
    }
#endif
}

} // namespace facetry
