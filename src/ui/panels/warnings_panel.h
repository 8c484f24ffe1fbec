#pragma once

#include "editor/document/document.h"
#include "ui/widgets/form.h"
#include "ui/window/docks.h"
#include "ui_warnings_panel.h"

namespace facetry {

/// Keeps warnings readable in one list. Its dock opens when one arrives.
class WarningsPanel : public Form<Ui::WarningsPanel> {
public:
    WarningsPanel(Document& document, const Ui::MainWindow& window, Docks& docks, QWidget* parent);

    void add(const QStringList& warnings);
    void clear();

private:
    /// A texture that has been located is no longer missing, until that is undone.
    void followTextures(const Scene& scene);

    Docks& m_docks;
    QDockWidget* m_dock;
    QStringList m_warnings;
    QStringList m_aboutTextures;
};

} // namespace facetry
