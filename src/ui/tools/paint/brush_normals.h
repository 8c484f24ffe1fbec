#pragma once

#include "editor/tools/brush.h"
#include "ui/tools/paint/normal_probe.h"

#include <QPainter>

namespace facetry {

/// Short lines along the normals under the brush.
class BrushNormals {
public:
    explicit BrushNormals(std::function<void()> repaint) : m_repaint(std::move(repaint)) {}

    void show(const Project& shown, const Screen& screen, const Footprint& footprint);
    void hide();
    void paint(QPainter& painter) const;

private:
    std::function<void()> m_repaint;
    NormalProbe m_probe;
    QList<QLineF> m_lines;
};

} // namespace facetry
