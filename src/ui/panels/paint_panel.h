#pragma once

#include "ui/widgets/binder.h"
#include "ui/workbench.h"
#include "ui_paint_panel.h"

namespace facetry {

class PaintPanel : public Form<Ui::PaintPanel> {
public:
    PaintPanel(const Workbench& bench, QWidget* parent);

private:
    void retranslate() override { refresh(); }
    /// The buttons are in the order of the enum.
    template <typename Enum> void bindChoice(const QList<QAbstractButton*>& buttons, Enum BrushSettings::*member);
    void bindFields();
    void connectWholeMesh();
    void refresh();

    Workbench m_bench;
    Binder<ViewOptions> m_options;
};

} // namespace facetry
