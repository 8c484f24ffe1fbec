#pragma once

#include "ui/widgets/binder.h"
#include "ui/workbench.h"
#include "ui_looks_panel.h"

namespace facetry {

/// The gallery of looks, and the shadows and backdrop that make a picture.
class LooksPanel : public Form<Ui::LooksPanel> {
public:
    LooksPanel(const Workbench& bench, QWidget* parent);

private:
    void retranslate() override;
    void addGallery(const Workbench& bench);
    void bindBackdrop();

    Document& m_document;
    Binder<Look> m_look;
    QList<QAbstractButton*> m_buttons;
};

} // namespace facetry
