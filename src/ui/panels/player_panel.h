#pragma once

#include "editor/document/player.h"
#include "ui/widgets/binder.h"
#include "ui/workbench.h"
#include "ui_player_panel.h"

namespace facetry {

/// Clips, morph targets, cameras and material variants. Its dock shows only for a model that has any.
class PlayerPanel : public Form<Ui::PlayerPanel> {
public:
    PlayerPanel(const Workbench& bench, QWidget* parent);

private:
    struct MorphRow {
        Index mesh;
        Index target;
        SliderField* field;
    };

    void retranslate() override { listAll(); }
    void connectTransport();
    void play(bool playing);
    void connectChoices();
    void listAll();
    void listClips();
    void listMorphs();
    void showPlayhead();
    void followCamera();

    Workbench m_bench;
    Document& m_document;
    Player m_player;
    std::vector<MorphRow> m_morphs;
    std::vector<Index> m_cameras;
    Camera m_followed; ///< Where the file's camera last put the view.
    bool m_hadContent = false;
};

} // namespace facetry
