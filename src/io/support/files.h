#pragma once

#include "base/errors.h"

#include <QByteArray>
#include <QFile>
#include <QSaveFile>

#include <functional>
#include <list>
#include <string_view>
#include <system_error>

namespace facetry {

inline std::string_view viewOf(const QByteArray& bytes) {
    return {bytes.constData(), static_cast<size_t>(bytes.size())};
}

inline QByteArray bytesOf(std::string_view view) {
    return {view.data(), static_cast<qsizetype>(view.size())};
}

/// Throws an Error with the cause. Pipes and devices are refused, since reading one may never end.
void openRegularFile(QFile& file);
QByteArray readFile(const QString& path);
/// The size of all the files that this process has opened through those two.
size_t bytesOpened();

/// While it lives, it lists the files that this thread opens through those two. Lists nest.
class OpenedFiles {
public:
    OpenedFiles();
    ~OpenedFiles();
    Q_DISABLE_COPY_MOVE(OpenedFiles)

    const QStringList& paths() const { return m_paths; }
    /// Counts files that another process read for this thread, or that a document depends on.
    static void add(const QStringList& paths);

private:
    QStringList m_paths;
    QStringList* m_outer;
};

/// Whether a path leads to an existing file that is among `files`, by whatever name or link.
bool isAmong(const QString& path, const QStringList& files);
/// The error for an output that would replace a file which is being read.
UsageError outputIsNeeded(const QString& output);
/// Throws that error if any of the outputs is among the inputs.
void refuseToReplace(const QStringList& outputs, const QStringList& inputs);

/// In the system's words.
inline QString causeOf(const std::error_code& failure) {
    return QString::fromLocal8Bit(failure.message().c_str());
}

/// The error for a file whose data ends early.
Error cutOff();

/// Removes that many bytes from the start of `rest`, and returns them. Throws cutOff() if it has fewer.
std::string_view takeBytes(std::string_view& rest, size_t count);

class WriteError : public Error {
public:
    WriteError(const QString& path, const QString& cause);

    const QString& cause() const { return m_cause; }

private:
    QString m_cause;
};

/// Runs `write`, and turns any failure but Cancelled into a WriteError.
void nameFailuresAfter(const QString& path, const std::function<void()>& write);

/// Files that appear whole or not at all. Until commit(), those already there are untouched.
class OutputFiles {
public:
    /// The first one opened is the main file, and the last to be put in place.
    QIODevice& open(const QString& path);
    /// Throws a WriteError if any write so far has failed.
    void check();
    void commit();

private:
    /// QSaveFile takes a write that a full disk cut short for a success, and forgets why one failed.
    class WholeFile : public QSaveFile {
    public:
        using QSaveFile::QSaveFile;

        const QString& failure() const { return m_failure; }

    protected:
        qint64 writeData(const char* data, qint64 size) override;

    private:
        QString m_failure;
    };

    std::list<WholeFile> m_files;
};

void writeFile(const QString& path, const QByteArray& bytes);
/// Throws an Error with the cause. Qt gives none for a write that a full disk cut short.
void writeAll(QIODevice& device, QByteArrayView bytes);
/// Makes the folders on the way to a file. Throws an Error with the cause.
void makeFolderOf(const QString& path);
/// For a file in a private folder, which need not appear whole. Makes the folders on the way. Throws the cause.
void writeScratchFile(const QString& path, const QByteArray& bytes);

} // namespace facetry
