#pragma once

#include "ui/viewport/viewport.h"
#include "ui/widgets/binder.h"
#include "ui/widgets/form.h"
#include "ui_shading_panel.h"

namespace facetry {

class ShadingPanel : public Form<Ui::ShadingPanel> {
public:
    /// `modes` are the actions that switch to each mode, in order.
    ShadingPanel(Document& document, Viewport& viewport, const QList<QAction*>& modes, QAction* loadLook,
                 QAction* saveLook, QWidget* parent);

private:
    void retranslate() override;
    void bindFields();
    void refresh();

    Document& m_document;
    Viewport& m_viewport;
    Binder<Look> m_look;
};

} // namespace facetry
