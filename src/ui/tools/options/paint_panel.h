#pragma once

#include "ui/tools/options/back_face_offer.h"
#include "ui/widgets/binder.h"
#include "ui/workbench.h"
#include "ui_paint_panel.h"

namespace facetry {

/// The options of the paint tool that is in use.
class PaintPanel : public Form<Ui::PaintPanel> {
public:
    PaintPanel(const Workbench& bench, QWidget* parent);

private:
    void retranslate() override { refresh(); }
    void tieCommands();
    void bindFields();
    void showRows(const BrushSettings& brush);
    void refresh();

    Workbench m_bench;
    Binder<ViewOptions> m_options;
    BackFaceOffer m_backFaces;
};

} // namespace facetry
