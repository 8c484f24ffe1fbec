#pragma once

#include "ui/job_runner.h"
#include "ui/viewport/viewport.h"
#include "ui/widgets/binder.h"
#include "ui_paint_panel.h"

namespace facetry {

class PaintPanel : public Form<Ui::PaintPanel> {
public:
    PaintPanel(Document& document, Viewport& viewport, JobRunner& jobs, QAction* paintMode, QWidget* parent);

private:
    void retranslate() override { refresh(); }
    void bindFields();
    void connectWholeMesh();
    void refresh();

    Document& m_document;
    Viewport& m_viewport;
    JobRunner& m_jobs;
    Binder<ViewOptions> m_options;
};

} // namespace facetry
