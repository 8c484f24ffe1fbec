#pragma once

#include "ui/tools/viewport_tool.h"

#include <QLabel>

namespace facetry {

/// Labels and what the tools draw, on a clear widget over the viewport. They get Qt's antialiased text, and moving
/// them does not draw the scene again.
class ViewportOverlay : public QWidget {
public:
    ViewportOverlay(Document& document, Viewport& viewport, const ViewportTools& tools);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    /// They say that the view is keeping something out of sight.
    void showBadges();

    Document& m_document;
    Viewport& m_viewport;
    const ViewportTools& m_tools;
    QLabel* m_before = new QLabel;
    QLabel* m_isolated = new QLabel;
};

} // namespace facetry
