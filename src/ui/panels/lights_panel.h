#pragma once

#include "ui/widgets/binder.h"
#include "ui/widgets/form.h"
#include "ui/workbench.h"
#include "ui_lights_panel.h"

#include <QMenu>

namespace facetry {

class LightsPanel : public Form<Ui::LightsPanel> {
public:
    LightsPanel(const Workbench& bench, QWidget* parent);

private:
    void retranslate() override { refresh(); }
    void bindFields();
    void addLight();
    void addRigs();
    void enableCommands();
    void refresh();
    const std::vector<Light>& lights() const { return m_document.look().lighting.lights; }

    Workbench m_bench;
    Document& m_document;
    Binder<Look> m_look;
    Binder<Light> m_light;
    QMenu m_rigs;
    QAction* m_fileLights = nullptr;
    Index m_current = 0; ///< It stays while a node is selected.
};

} // namespace facetry
