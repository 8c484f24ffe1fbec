#pragma once

#include <QtGlobal>

namespace facetry {

bool hasDisplay();

/// Gives Qt a display to get OpenGL from. If there is none, it runs an Xvfb for as long as it lives, because
/// Qt 6.4's offscreen platform has no OpenGL without an X server. Throws an Error if it cannot.
class AnyDisplay {
public:
    AnyDisplay();
    ~AnyDisplay();
    Q_DISABLE_COPY_MOVE(AnyDisplay)

private:
    qint64 m_server = 0;
};

/// On Windows, the commands need a console program, whose console a window should not keep open.
void leaveConsole();

/// Hides Qt's own chatter, and turns its fatal errors, such as a dead display, into a message and status 1.
void reportQtFailuresPlainly();

} // namespace facetry
