#pragma once

#include "geometry/math/transform.h"
#include "ui/panels/scene_model.h"
#include "ui/widgets/binder.h"
#include "ui/widgets/form.h"
#include "ui_scene_panel.h"

#include <QSortFilterProxyModel>

namespace facetry {

/// The commands of the Edit menu that act on the selection.
struct SelectionActions {
    QAction* rename;
    QAction* hide;
    QAction* isolate;
    QAction* showAll;
    QAction* remove;
    std::function<void(const QString&)> say;
    std::function<void()> showPanel;
};

class ScenePanel : public Form<Ui::ScenePanel> {
public:
    ScenePanel(Document& document, const SelectionActions& actions, QWidget* parent);

    /// Call when another document is shown. Otherwise rows stay as the user folded them, also across a reload.
    void foldAsUsual();

private:
    void retranslate() override { listStages(); }
    void connectActions();
    void listStages();
    void search(const QString& text);
    void unfold();
    void noteFolding(const QModelIndex& row, bool unfolded);
    std::vector<Selection> itemsInTree() const;
    void showSelection();
    void toggleVisibility();
    void isolate();
    void showAll();
    void removeSelection();
    const Pose* currentPose();

    Document& m_document;
    SelectionActions m_actions;
    SceneModel m_model;
    QSortFilterProxyModel m_filter;
    Binder<Pose> m_transform;
    Pose m_pose; ///< As the user typed it, since many poses give one matrix.
    QHash<QString, bool> m_unfolded;
    Selection m_scrolledTo;
    bool m_refolding = false;
    bool m_syncing = false;
};

} // namespace facetry
