#include "io/support/files.h"

#include "base/errors.h"
#include "io/support/platform.h"

#include <QDir>
#include <QFileInfo>

#include <algorithm>
#include <atomic>
#include <filesystem>

namespace facetry {

namespace {

std::atomic<size_t>& openedBytes() {
    static std::atomic<size_t> total = 0;
    return total;
}

QStringList*& openedOnThisThread() {
    // NOLINTNEXTLINE(cppcoreguidelines-avoid-non-const-global-variables): readers many calls deep open the side files.
    thread_local QStringList* paths = nullptr;
    return paths;
}

} // namespace

OpenedFiles::OpenedFiles() : m_outer(std::exchange(openedOnThisThread(), &m_paths)) {}

OpenedFiles::~OpenedFiles() {
    openedOnThisThread() = m_outer;
    add(m_paths);
}

void OpenedFiles::add(const QStringList& paths) {
    if (QStringList* const opened = openedOnThisThread()) {
        opened->append(paths);
    }
}

bool isAmong(const QString& path, const QStringList& files) {
    const QFileInfo file(path);
    return file.exists() && std::ranges::any_of(files, [&](const QString& other) { return file == QFileInfo(other); });
}

UsageError outputIsNeeded(const QString& output) {
    return UsageError(
        Text::tr("The input depends on %1. Give the output another name.").arg(QDir::toNativeSeparators(output)));
}

void refuseToReplace(const QStringList& outputs, const QStringList& inputs) {
    for (const QString& output : outputs) {
        if (isAmong(output, inputs)) {
            throw outputIsNeeded(output);
        }
    }
}

size_t bytesOpened() {
    return openedBytes();
}

Error cutOff() {
    return Error(Text::tr("The file is cut off: it ends in the middle of its data."));
}

WriteError::WriteError(const QString& path, const QString& cause)
    : Error(Text::tr("Cannot write %1: %2").arg(QDir::toNativeSeparators(path), cause)), m_cause(cause) {}

void nameFailuresAfter(const QString& path, const std::function<void()>& write) {
    try {
        write();
    } catch (const Cancelled&) {
        throw;
    } catch (const WriteError&) {
        throw;
    } catch (const UsageError&) {
        throw;
    } catch (const std::exception& failure) {
        throw WriteError(path, describe(failure));
    }
}

void openRegularFile(QFile& file) {
    const QFileInfo info(file.fileName());
    if (!info.exists()) {
        throw Error(Text::tr("There is no such file."));
    }
    if (!info.isFile()) {
        throw Error(Text::tr("It is not a regular file."));
    }
    if (!file.open(QIODevice::ReadOnly | QIODevice::Unbuffered)) {
        throw Error(file.errorString());
    }
    openedBytes() += static_cast<size_t>(file.size());
    OpenedFiles::add({file.fileName()});
}

std::string_view takeBytes(std::string_view& rest, size_t count) {
    if (count > rest.size()) {
        throw cutOff();
    }
    return std::exchange(rest, rest.substr(count)).substr(0, count);
}

QByteArray readFile(const QString& path) {
    QFile file(path);
    openRegularFile(file);
    // Mapping it would be quicker still, but then a program that rewrites the file meanwhile would crash this one.
    QByteArray bytes(file.size(), Qt::Uninitialized);
    if (!platform::readOnAllCores(file.handle(), bytes)) {
        bytes.resize(std::max<qint64>(file.read(bytes.data(), bytes.size()), 0));
    }
    if (file.error() != QFile::NoError) {
        throw Error(file.errorString());
    }
    return bytes;
}

qint64 OutputFiles::WholeFile::writeData(const char* data, qint64 size) {
    // Trying to write the rest fails with the real cause.
    for (qint64 done = 0; done < size;) {
        const qint64 written = QSaveFile::writeData(data + done, size - done);
        if (written <= 0) {
            m_failure = m_failure.isEmpty() ? errorString() : m_failure;
            return -1;
        }
        done += written;
    }
    return size;
}

QIODevice& OutputFiles::open(const QString& path) {
    if (const QFileInfo info(path); info.exists() && !info.isFile()) {
        throw WriteError(path, Text::tr("It is not a regular file."));
    }
    QSaveFile& file = m_files.emplace_front(path);
    // QSaveFile::commit() in Qt 6.4 does not notice when the last flush of a buffer fails.
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered)) {
        throw WriteError(path, file.errorString());
    }
    return file;
}

void OutputFiles::check() {
    for (WholeFile& file : m_files) {
        if (!file.failure().isEmpty()) {
            throw WriteError(file.fileName(), file.failure());
        }
        if (!file.flush()) {
            throw WriteError(file.fileName(), file.errorString());
        }
    }
}

void OutputFiles::commit() {
    check();
    for (QSaveFile& file : m_files) {
        if (!file.commit()) {
            throw WriteError(file.fileName(), file.errorString());
        }
    }
}

void writeFile(const QString& path, const QByteArray& bytes) {
    OutputFiles files;
    files.open(path).write(bytes);
    files.commit();
}

void writeAll(QIODevice& device, QByteArrayView bytes) {
    while (!bytes.isEmpty()) {
        const qint64 written = device.write(bytes.data(), bytes.size());
        if (written <= 0) {
            throw Error(device.errorString());
        }
        bytes = bytes.sliced(written);
    }
}

void makeFolderOf(const QString& path) {
    std::error_code failure;
    std::filesystem::create_directories(QFileInfo(path).filesystemAbsolutePath(), failure);
    if (failure) {
        throw Error(causeOf(failure));
    }
}

void writeScratchFile(const QString& path, const QByteArray& bytes) {
    makeFolderOf(path);
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered)) {
        throw Error(file.errorString());
    }
    writeAll(file, bytes);
}

} // namespace facetry
