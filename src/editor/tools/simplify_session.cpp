#include "editor/tools/simplify_session.h"

#include "io/import/reload.h"
#include "scene/lowpoly/recount.h"
#include "scene/model/measure.h"
#include "scene/model/mesh_edits.h"

#include <QFileInfo>
#include <QLocale>

namespace facetry {
namespace {

size_t trianglesUnder(const Scene& scene, std::span<const Index> roots) {
    const std::vector<Index> meshes = meshesUnder(scene, roots);
    std::vector<Placement> chosen = scene.placements(Include::All);
    std::erase_if(chosen,
                  [&](const Placement& placement) { return !std::ranges::binary_search(meshes, placement.mesh); });
    return count(chosen).triangles;
}

SimplifySettings firstSettings(const Project& project, std::span<const Index> roots) {
    constexpr size_t LowPoly = 2000;
    const size_t half = (trianglesUnder(project.scene, roots) + 1) / 2;
    const SimplifySettings fresh{.triangles = static_cast<Index>(std::clamp<size_t>(half, 1, LowPoly)),
                                 .faceted = true};
    return lastSimplifySettings(project, roots).value_or(fresh);
}

class DetailStroke : public QUndoCommand {
public:
    DetailStroke(SimplifySession& session, QStringList detail)
        : QUndoCommand(Text::tr("Detail Stroke")), m_session(session), m_detail(std::move(detail)) {}

    void undo() override { redo(); }
    void redo() override {
        SimplifySettings settings = m_session.settings();
        std::swap(settings.detail, m_detail);
        m_session.request(settings, SimplifySession::Pace::Dragging);
    }

private:
    SimplifySession& m_session;
    QStringList m_detail;
};

} // namespace

SimplifySession::SimplifySession(Document& document)
    : m_document(document), m_roots(document.selectedNodes()), m_settings(firstSettings(document.project(), m_roots)) {
    document.setPreview(document.project());
    document.lock();
    document.setPendingEdit(this);
    const auto announce = [this] { m_document.setPendingEdit(m_holdsLock ? this : nullptr); };
    connect(this, &SimplifySession::changed, this, announce);
    connect(&m_strokes, &QUndoStack::indexChanged, this, announce);
    // A hand that rests on the slider has stopped too.
    m_pause.setSingleShot(true);
    m_pause.setInterval(250);
    connect(&m_pause, &QTimer::timeout, this, [this] { request(m_settings, Pace::Settled); });
    run(std::bind_front(withOriginals, document.project(), m_roots, document.origin().source),
        std::bind_front(&SimplifySession::begin, this));
}

SimplifySession::~SimplifySession() {
    m_strokes.disconnect(this);
    if (m_running) {
        m_running->cancel();
    }
    release();
}

SimplifySession::Result SimplifySession::withOriginals(Project project, const std::vector<Index>& roots,
                                                       const QString& source, Progress& progress) {
    QStringList warnings;
    if (lacksOriginals(project, roots) && QFileInfo(source).isFile()) {
        try {
            adoptOriginals(project.scene, reload(project, source, progress).project.scene);
        } catch (const Error& error) {
            warnings << error.message();
        }
    }
    if (lacksOriginals(project, roots)) {
        warnings << Text::tr(
            "The model's file is missing or has changed, so this starts from the simplified mesh. Reload to start from the file.");
    }
    const size_t triangles = prepareOriginals(project.scene, roots);
    return {std::move(project), warnings, triangles};
}

void SimplifySession::begin(Result prepared) {
    m_start = std::move(prepared);
    m_sourceTriangles = m_start.triangles;
    request(m_settings, Pace::Dragging);
}

void SimplifySession::request(const SimplifySettings& settings, Pace pace) {
    const bool same = m_settings == settings;
    m_settings = settings;
    if (same && (m_result || (m_refining && !m_running->cancelled()))) {
        return;
    }
    m_result.reset();
    if (m_refining) {
        m_running->cancel();
    }
    m_next = settings;
    m_next->draft = pace == Pace::Dragging && !m_accepting;
    m_pause.stop();
    startNext();
    emit changed();
}

void SimplifySession::accept() {
    m_accepting = true;
    if (!m_result) {
        request(m_settings, Pace::Settled);
        emit changed();
    } else if (m_holdsLock) {
        release();
        m_document.replace(Text::tr("Simplify"), m_result->project);
        emit accepted(m_result->warnings);
        if (m_afterAccepting) {
            QTimer::singleShot(0, &m_document, std::exchange(m_afterAccepting, {}));
        }
    }
}

void SimplifySession::finish(const std::function<void()>& then) {
    m_afterAccepting = then;
    accept();
}

void SimplifySession::markDetail(const QStringList& detail) {
    if (detail != m_settings.detail) {
        m_strokes.push(new DetailStroke(*this, detail));
    }
}

std::optional<double> SimplifySession::progress() const {
    if (m_running) {
        return m_refining ? m_running->fraction() : 0;
    }
    return m_pause.isActive() ? std::optional(0.0) : std::nullopt;
}

void SimplifySession::run(const std::function<Result(Progress&)>& work, const std::function<void(Result)>& done) {
    m_running = std::make_shared<Progress>();
    const auto ended = [this, done](Outcome<Result>& outcome) {
        m_refining = false;
        try {
            if (!std::exchange(m_running, nullptr)->cancelled()) {
                done(outcome.take());
            }
        } catch (const std::exception& failure) {
            m_report = {describe(failure)};
            m_accepting = false;
            m_afterAccepting = {};
        }
        startNext();
        emit changed();
    };
    runInBackground(
        this, [work, progress = m_running] { return work(*progress); }, ended);
}

void SimplifySession::startNext() {
    if (!m_next || m_running || !m_sourceTriangles) {
        return;
    }
    const SimplifySettings settings = *m_next;
    m_next.reset();
    m_refining = !settings.draft;
    const auto work = [start = m_start, roots = m_roots, settings](Progress& progress) {
        Result result = start;
        result.warnings << simplifyFromOriginals(result.project, roots, settings, progress);
        const size_t others = trianglesUnder(start.project.scene, {}) - trianglesUnder(start.project.scene, roots);
        result.triangles = trianglesUnder(result.project.scene, {}) - others;
        // For the Detail brush.
        for (const Index mesh : settings.draft ? std::vector<Index>() : meshesUnder(result.project.scene)) {
            result.project.scene.meshes[mesh].geometry->prepareForPainting();
        }
        return result;
    };
    run(work, [this, settings](Result result) { show(std::move(result), settings); });
}

void SimplifySession::show(Result result, const SimplifySettings& settings) {
    m_document.setPreview(result.project);
    const auto number = [](qulonglong count) { return QLocale().toString(count); };
    m_report = {Text::tr("From %1 triangles to %2.").arg(number(m_start.triangles), number(result.triangles))};
    m_report << result.warnings;
    if (settings == m_settings) {
        m_result = std::move(result);
    }
    if (m_result && m_accepting) {
        accept();
    } else if (!m_result && !m_next) {
        m_pause.start();
    }
}

void SimplifySession::release() {
    if (std::exchange(m_holdsLock, false)) {
        m_document.setPendingEdit(nullptr);
        m_document.setPreview({});
        m_document.unlock();
    }
}

} // namespace facetry
