#include "ui/tools/paint/tool_preview.h"

#include "editor/tools/whole_mesh.h"

namespace facetry {

ToolPreview::ToolPreview(Document& document, const Viewport& viewport) : m_document(document), m_viewport(viewport) {
    const auto startAgain = [this] {
        dropRequest();
        refresh();
    };
    connect(&viewport, &Viewport::optionsChanged, this, &ToolPreview::refresh);
    connect(&document, &Document::changed, this, startAgain);
    connect(&document, &Document::selectionChanged, this, startAgain);
    connect(&document, &Document::lockedChanged, this, startAgain);
    connect(&document, &Document::previewChanged, this, [this] { m_ownsPreview = false; });
}

void ToolPreview::setHandleHeld(bool held) {
    m_handleHeld = held;
    refresh();
}

bool ToolPreview::wanted() const {
    const ViewOptions& options = m_viewport.options();
    return options.painting && (options.previewsTool || m_handleHeld) && !m_document.locked();
}

void ToolPreview::dropRequest() {
    m_work.cancel();
    m_working = false;
    m_requested.reset();
}

void ToolPreview::refresh() {
    if (!wanted()) {
        dropRequest();
        show({});
        return;
    }
    // Work that has begun is finished first, or a steady drag would never see a result.
    const BrushSettings& brush = m_viewport.options().brush;
    if (m_working || std::exchange(m_requested, brush) == brush) {
        return;
    }
    m_working = true;
    auto work = [project = m_document.project(), shown = m_document.shown(), selected = m_document.selectedNodes(),
                 brush](Progress& progress) -> std::optional<Project> {
        try {
            Project painted = project;
            paintShown(painted, shown, selected, brush, progress);
            return painted;
        } catch (const std::exception&) {
            // Using the tool says why.
            return std::nullopt;
        }
    };
    m_work.request(std::move(work), [this](std::optional<Project> painted) {
        m_working = false;
        show(std::move(painted));
        refresh();
    });
}

void ToolPreview::show(std::optional<Project> project) {
    if (project || m_ownsPreview) {
        const bool shows = project.has_value();
        m_document.setPreview(std::move(project));
        m_ownsPreview = shows;
    }
}

} // namespace facetry
