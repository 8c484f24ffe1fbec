#pragma once

#include <QtGlobal>

namespace facetry {

bool hasDisplay();

/// Gives Qt somewhere to get OpenGL from: surfaceless EGL, or else the X display, or else an Xvfb that runs for as
/// long as this lives. Throws an Error if there is none of those.
class AnyDisplay {
public:
    AnyDisplay();
    ~AnyDisplay();
    Q_DISABLE_COPY_MOVE(AnyDisplay)

private:
    qint64 m_server = 0;
};

/// Messages are UTF-8, which a Windows console must be told. It gets its own code page back at the end.
void useUtf8Console();

/// Hides Qt's own chatter, and turns its fatal errors, such as a dead display, into a message and status 1.
void reportQtFailuresPlainly();

} // namespace facetry
