#pragma once

#include <QtGlobal>

namespace facetry {

/// Lets the program clean up before it is interrupted. While one exists, SIGINT and SIGTERM cancel every Progress, and
/// they take effect when the last is gone.
class HeldInterrupts {
public:
    HeldInterrupts();
    ~HeldInterrupts();
    Q_DISABLE_COPY_MOVE(HeldInterrupts)
};

} // namespace facetry
