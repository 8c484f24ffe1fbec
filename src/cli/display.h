#pragma once

namespace facetry {

bool hasDisplay();

/// Gives Qt a display to get OpenGL from. Without one, this starts an Xvfb, which ends with the process.
/// Qt 6.4's offscreen platform has no OpenGL unless there is an X server. Throws an Error if it cannot.
void ensureDisplay();

/// On Windows, the commands need a console program, whose console a window should not keep open.
void leaveConsole();

/// Hides Qt's own chatter, and turns its fatal errors, such as a dead display, into a message and status 1.
void reportQtFailuresPlainly();

} // namespace facetry
