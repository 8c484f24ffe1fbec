#pragma once

#include "ui/job_runner.h"
#include "ui/widgets/binder.h"
#include "ui_material_panel.h"

namespace facetry {

class MaterialPanel : public Form<Ui::MaterialPanel> {
public:
    MaterialPanel(Document& document, JobRunner& jobs, QWidget* parent);

    void showMaterial(Index material);
    /// Loads an image in the background, and makes it a map of the current material.
    void loadMap(MapKind kind, const QString& path, bool locating);

private:
    void retranslate() override;
    void bindPbrValues();
    void showRowsOf(const Material& material);
    void bindMap(MapField* field, MapKind kind);
    void bindOwnShading();
    void bindPixelArt();
    void listMaterials();
    void followSelection();

    Document& m_document;
    JobRunner& m_jobs;
    Binder<Material> m_material;
    Index m_current = 0;
    float m_sceneBlend = 0; ///< Shown, greyed, for a material with no blend of its own.
};

} // namespace facetry
