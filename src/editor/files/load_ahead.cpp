#include "editor/files/load_ahead.h"

#include "base/threads.h"
#include "io/import/reload.h"

namespace facetry {

LoadAhead::Result LoadAhead::read(const QString& path, Progress& progress) {
    // A guess must not take the memory of a scan, and an archive may need a choice.
    constexpr qint64 Largest = 64'000'000;
    const SourceWatcher::Stamps before = SourceWatcher::stampsOf({path});
    if (before[path].size > Largest || path.endsWith(".zip", Qt::CaseInsensitive)) {
        return {};
    }
    try {
        Loaded loaded = load({path}, progress, Decoding::IfQuick);
        SourceWatcher::Stamps stamps = SourceWatcher::stampsOf(sourceFiles(loaded.project, path));
        stamps.insert(before);
        return {std::move(loaded), stamps};
    } catch (const std::exception&) {
        // Opening it will say what is wrong.
        return {};
    }
}

std::optional<Loaded> LoadAhead::Result::ifCurrent() const {
    return SourceWatcher::stampsOf(stamps.keys()) == stamps ? loaded : std::nullopt;
}

void LoadAhead::keepOnly(const QStringList& paths) {
    std::erase_if(m_readings, [&](const auto& entry) {
        const bool unwanted = !paths.contains(entry.first);
        if (unwanted) {
            entry.second.progress->cancel();
        }
        return unwanted;
    });
    for (const QString& path : paths) {
        if (m_readings.contains(path)) {
            continue;
        }
        const auto promise = std::make_shared<std::promise<Result>>();
        const auto progress = std::make_shared<Progress>();
        m_readings[path] = {progress, promise->get_future()};
        const auto work = [path, promise, progress] {
            promise->set_value(read(path, *progress));
            return true;
        };
        runInBackground(this, work, [](auto& /*outcome*/) {});
    }
}

std::shared_future<LoadAhead::Result> LoadAhead::resultFor(const LoadRequest& request) const {
    const auto found = m_readings.find(request.input);
    return found != m_readings.end() && request == LoadRequest{request.input} ? found->second.result
                                                                              : std::shared_future<Result>();
}

std::optional<Loaded> LoadAhead::ready(const LoadRequest& request) const {
    const std::shared_future<Result> result = resultFor(request);
    const bool done = result.valid() && result.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
    return done ? result.get().ifCurrent() : std::nullopt;
}

std::function<Loaded(Progress&)> LoadAhead::loader(const LoadRequest& request) const {
    return [request, result = resultFor(request)](Progress& progress) {
        while (result.valid() && result.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready) {
            progress.check();
        }
        std::optional<Loaded> loaded = result.valid() ? result.get().ifCurrent() : std::nullopt;
        return loaded ? std::move(*loaded) : load(request, progress, Decoding::IfQuick);
    };
}

} // namespace facetry
