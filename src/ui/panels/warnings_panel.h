#pragma once

#include "ui/widgets/form.h"
#include "ui_warnings_panel.h"

namespace facetry {

/// Keeps warnings readable in one list. Its dock opens when one arrives.
class WarningsPanel : public Form<Ui::WarningsPanel> {
public:
    WarningsPanel(QWidget* dock, QWidget* parent);

    void add(const QStringList& warnings);
    void clear();

private:
    QWidget* m_dock;
    QStringList m_warnings;
};

} // namespace facetry
