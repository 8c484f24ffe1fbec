#pragma once

namespace facetry {

/// Opening a large model touches hundreds of megabytes for the first time, and the page faults can take as
/// long as the work. On Linux with glibc, this starts the program again with malloc set to use huge pages,
/// which can only be asked for at start-up. It returns if that is done already, or cannot be done.
void restartWithHugePages(char** argv);

} // namespace facetry
