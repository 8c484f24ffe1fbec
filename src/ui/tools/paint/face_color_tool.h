#pragma once

#include "ui/latest_work.h"
#include "ui/tools/viewport_tool.h"

namespace facetry {

/// Picks a colour up from the model, and makes Tint repaint whole faces on a model that is coloured face by face.
class FaceColorTool : public ViewportTool {
public:
    FaceColorTool(Document& document, Viewport& viewport);

    bool click(const Pointer& pointer) override;
    QString hint() const override;

private:
    bool inUse() const;
    void suitModelIfStale();

    bool m_stale = true;
    bool m_hadFaceColors = false;
    LatestWork m_picking;
};

} // namespace facetry
