#pragma once

#include "editor/tools/mirror.h"
#include "ui/tools/options/simplify_panel.h"
#include "ui/workbench.h"

namespace facetry {

/// Opens Simplify in the viewport, and is its Detail brush.
class SimplifyTool : public ViewportTool {
public:
    explicit SimplifyTool(const Workbench& bench);

    Grab press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release() override;
    bool cancel() override;
    bool edits() const override { return true; }
    std::optional<Qt::CursorShape> hover(const std::optional<Pointer>& pointer) override;
    void paint(QPainter& painter) const override;
    QString hint() const override;

private:
    void open();
    /// Asks first if that would lose work.
    void leave();
    void close();
    bool brushing() const { return m_panel != nullptr && m_panel->brush() != DetailBrush::Off; }
    /// Nothing while the brush cannot be used.
    std::optional<Picker> picker() const;
    /// Nothing on a large draft either, where each ray is slow. A dab needs only one, and so works there too.
    std::optional<Picker> quickPicker() const;
    /// Where the place of a hit lies at rest, whatever the clip has done to it.
    glm::dvec3 restPlaceOf(const Hit& hit) const;
    void dab(QStringList& detail, const Hit& hit, double radius);
    void paintMarks(QPainter& painter, const Picker& shown) const;

    Workbench m_bench;
    std::unique_ptr<SimplifySession> m_session;
    std::unique_ptr<SimplifyPanel> m_panel;
    std::optional<Mirrors> m_mirrors;
    std::optional<QStringList> m_stroke; ///< All the detail, with the dabs of this drag.
    std::optional<QPointF> m_lastDab;
    std::optional<QPointF> m_cursor;
};

} // namespace facetry
