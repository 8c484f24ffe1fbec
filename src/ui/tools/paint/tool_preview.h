#pragma once

#include "ui/latest_work.h"
#include "ui/viewport/viewport.h"

namespace facetry {

/// Shows a tool that aims or colours on all that is selected, while Preview is on or a handle is held. It never edits.
class ToolPreview : public QObject {
public:
    ToolPreview(Document& document, const Viewport& viewport);

    void setHandleHeld(bool held);

private:
    bool wanted() const;
    void dropRequest();
    void refresh();
    void show(std::optional<Project> project);

    Document& m_document;
    const Viewport& m_viewport;
    bool m_handleHeld = false;
    bool m_ownsPreview = false;
    bool m_working = false;
    std::optional<BrushSettings> m_requested; ///< Nothing once the model or the selection has changed.
    LatestWork m_work;
};

} // namespace facetry
