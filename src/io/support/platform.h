#pragma once

#include <QString>

#include <cstddef>
#include <cstdio>
#include <span>

class QProcess;

/// What differs between operating systems.
namespace facetry::platform {

/// Whether a program has the file open for writing. False where the system does not say.
bool isBeingWritten(const QString& path);

/// Fills `bytes` from the start of an open file, on all cores. False if it could not, or the system has no way to.
bool readOnAllCores(int descriptor, std::span<char> bytes);

enum class Priority { Usual, Low };
/// Call before starting it, on a thread that outlives it. On Linux it is then stopped if this program is killed.
void prepareChild(QProcess& process, Priority priority);

/// What the machine has, in bytes.
size_t installedMemory();
/// What a process and those that it has started hold now, as far as the system says.
size_t memoryOf(const QProcess& process);
/// Lets it remove its half-written files first, where the system has a way to ask for that.
void stop(QProcess& process);
bool errorsGoToTerminal();
/// As the system's usual shell needs it.
QString quotedForShell(const QString& word);

// For the worker process.

/// Returns the real standard output in binary mode, and points later prints at standard error.
std::FILE* takeStandardOutput();
void makeStandardInputBinary();
double processorSeconds();
size_t memoryBytes();
QString ownExecutable();
/// A crash is reported to the parent, and should leave no core file or dialog.
void silenceCrashes();

} // namespace facetry::platform
