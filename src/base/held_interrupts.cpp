#include "base/held_interrupts.h"

#include "base/progress.h"

#include <array>
#include <csignal>
#include <mutex>

namespace facetry {
namespace {

constexpr std::array Interrupts{SIGINT, SIGTERM};

struct InterruptState {
    std::mutex mutex;
    int holders = 0;
    std::array<void (*)(int), Interrupts.size()> earlierHandlers{};
    std::atomic<int> received = 0;
};

InterruptState& interruptState() {
    static InterruptState state;
    return state;
}

void noteInterrupt(int signal) {
    interruptState().received = signal;
    Progress::cancelAll();
}

} // namespace

HeldInterrupts::HeldInterrupts() {
    InterruptState& state = interruptState();
    const std::scoped_lock lock(state.mutex);
    if (state.holders++ > 0) {
        return;
    }
    for (size_t at = 0; at < Interrupts.size(); ++at) {
        state.earlierHandlers[at] = std::signal(Interrupts[at], noteInterrupt);
        if (state.earlierHandlers[at] == SIG_IGN) {
            static_cast<void>(std::signal(Interrupts[at], SIG_IGN));
        }
    }
}

HeldInterrupts::~HeldInterrupts() {
    InterruptState& state = interruptState();
    const std::scoped_lock lock(state.mutex);
    if (--state.holders > 0) {
        return;
    }
    for (size_t at = 0; at < Interrupts.size(); ++at) {
        static_cast<void>(std::signal(Interrupts[at], state.earlierHandlers[at]));
    }
    if (state.received != 0) {
        static_cast<void>(std::raise(state.received));
    }
}

} // namespace facetry
