#include "cli/commands.h"
namespace facetry { void runWindow(const Invocation&) {} }
