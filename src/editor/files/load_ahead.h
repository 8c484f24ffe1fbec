#pragma once

#include "editor/files/source_watcher.h"
#include "io/import/load.h"

#include <future>

namespace facetry {

/// Reads the files that the user is likely to open next.
class LoadAhead : public QObject {
public:
    LoadAhead() = default;
    ~LoadAhead() override { keepOnly({}); }
    Q_DISABLE_COPY_MOVE(LoadAhead)

    /// Starts on these, and lets go of any others.
    void keepOnly(const QStringList& paths);
    /// Nothing unless the request is for a plain file that has been read, and has not changed since.
    std::optional<Loaded> ready(const LoadRequest& request) const;
    /// The work of a job. It waits for a reading that is under way, and otherwise reads the file itself.
    std::function<Loaded(Progress&)> loader(const LoadRequest& request) const;

private:
    struct Result {
        std::optional<Loaded> loaded;
        SourceWatcher::Stamps stamps;

        std::optional<Loaded> ifCurrent() const;
    };
    struct Reading {
        std::shared_ptr<Progress> progress;
        std::shared_future<Result> result;
    };

    static Result read(const QString& path, Progress& progress);
    std::shared_future<Result> resultFor(const LoadRequest& request) const;

    std::map<QString, Reading> m_readings;
};

} // namespace facetry
