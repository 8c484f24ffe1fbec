#pragma once

#include "ui/tools/options/back_face_offer.h"
#include "ui/widgets/binder.h"
#include "ui/workbench.h"
#include "ui_paint_panel.h"

namespace facetry {

class PaintPanel : public Form<Ui::PaintPanel> {
public:
    PaintPanel(const Workbench& bench, QWidget* parent);

private:
    void retranslate() override { refresh(); }
    template <typename T> void bindChoice(QAbstractButton* button, T BrushSettings::*member, T value);
    void addTool(const Tool& tool);
    void connectApply();
    void bindFields();
    void connectWholeMesh();
    void refresh();

    Workbench m_bench;
    Binder<ViewOptions> m_options;
    BackFaceOffer m_backFaces;
};

} // namespace facetry
