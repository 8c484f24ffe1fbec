#pragma once

#include "ui/widgets/binder.h"
#include "ui/widgets/form.h"
#include "ui/workbench.h"
#include "ui_shading_panel.h"

namespace facetry {

class ShadingPanel : public Form<Ui::ShadingPanel> {
public:
    /// `modes` are the actions that switch to each mode, in order.
    ShadingPanel(const Workbench& bench, const QList<QAction*>& modes, QWidget* parent);

private:
    void retranslate() override;
    void bindFields();
    void bindEnvironment();
    void bindToonAndMatcap();
    void showChoices();
    void refresh();

    Workbench m_bench;
    Document& m_document;
    Viewport& m_viewport;
    Binder<Look> m_look;
};

} // namespace facetry
