#include "ui/panels/scene_panel.h"

#include <QHeaderView>
#include <QScopedValueRollback>

namespace facetry {

namespace {

/// A node that came from no file has no id.
QString foldingKeyOf(const Node& node) {
    return node.lineage.id.isEmpty() ? node.name : node.lineage.id;
}

} // namespace

ScenePanel::ScenePanel(Document& document, const SelectionActions& actions, QWidget* parent)
    : Form(parent), m_document(document), m_actions(actions), m_model(document, nullptr),
      m_transform(
          document, [this] { return currentPose(); },
          [this](const QString& text, const auto& change, Document::Gesture gesture) {
              change(m_pose);
              m_document.editNode(
                  m_document.selection().node(), text, [this](Node& node) { node.transform = m_pose.matrix(); },
                  gesture);
          }) {
    // This comes first, to run before the filter passes the removal on to the tree.
    connect(&m_model, &QAbstractItemModel::rowsAboutToBeRemoved, this, [this] { m_syncing = true; });
    m_filter.setSourceModel(&m_model);
    m_filter.setRecursiveFilteringEnabled(true);
    m_filter.setFilterCaseSensitivity(Qt::CaseInsensitive);
    QTreeView* const tree = ui().tree;
    tree->setModel(&m_filter);
    tree->header()->resizeSection(SceneModel::FacesColumn, fontMetrics().horizontalAdvance("0,000,000") + 6);
    tree->addActions({actions.rename, actions.hide, actions.isolate, actions.showAll, actions.remove});

    connect(ui().search, &QLineEdit::textChanged, this, &ScenePanel::search);
    connect(&m_filter, &QAbstractItemModel::modelReset, this, [this] { search(ui().search->text()); });
    connect(tree->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        // Rows that a search or an edit takes away must not move the selection.
        if (!m_syncing) {
            m_document.selectSeveral(itemsInTree());
        }
    });
    connect(&m_model, &QAbstractItemModel::rowsRemoved, this, [this] { m_syncing = false; });

    connect(tree, &QTreeView::expanded, this, [this](const QModelIndex& row) { noteFolding(row, true); });
    connect(tree, &QTreeView::collapsed, this, [this](const QModelIndex& row) { noteFolding(row, false); });
    ui().rotation->setStep(5);
    m_transform.bind(ui().position, &Pose::position);
    m_transform.bind(ui().rotation, &Pose::rotation);
    m_transform.bind(ui().scale, &Pose::scale);
    connectActions();
    connect(ui().stages, &QComboBox::activated, this, [this](int row) {
        Project project = m_document.project();
        project.scene.stage = static_cast<Index>(row);
        if (project.scene.stage != m_document.scene().stage) {
            m_document.replace(Text::tr("Change Scene"), std::move(project));
        }
    });
    follow(document, this, Change::Structure, [this] { listStages(); });
    connect(&document, &Document::lockedChanged, this, &ScenePanel::showSelection);
    follow(document, this, Change::Structure | Change::Nodes | Change::Look | Change::View,
           [this] { showSelection(); });
}

void ScenePanel::connectActions() {
    ui().isolate->setDefaultAction(m_actions.isolate);
    ui().showAll->setDefaultAction(m_actions.showAll);
    ui().deleteNode->setDefaultAction(m_actions.remove);
    connect(m_actions.rename, &QAction::triggered, this, [this] {
        const QModelIndex item = m_model.indexOf(m_document.selection());
        // The row must be in sight: a search or another tab may hide it.
        if (!m_filter.mapFromSource(item).isValid()) {
            ui().search->clear();
        }
        m_actions.showPanel();
        ui().tree->edit(m_filter.mapFromSource(item));
    });
    connect(m_actions.hide, &QAction::triggered, this, &ScenePanel::toggleVisibility);
    connect(m_actions.isolate, &QAction::triggered, this, &ScenePanel::isolate);
    connect(m_actions.showAll, &QAction::triggered, this, &ScenePanel::showAll);
    connect(m_actions.remove, &QAction::triggered, this, &ScenePanel::removeSelection);
}

void ScenePanel::listStages() {
    const Scene& scene = m_document.scene();
    QComboBox* const box = ui().stages;
    box->clear();
    for (const Stage& stage : scene.stages) {
        box->addItem(stage.name.isEmpty() ? Text::tr("Scene %1").arg(box->count() + 1) : stage.name);
    }
    box->setCurrentIndex(static_cast<int>(scene.stage));
    box->setVisible(scene.stages.size() > 1);
}

void ScenePanel::search(const QString& text) {
    {
        const QScopedValueRollback syncing(m_syncing, true);
        const QScopedValueRollback refolding(m_refolding, true);
        // Collapsed, the tree has no rows to update one by one.
        ui().tree->collapseAll();
        m_filter.setFilterFixedString(text);
        text.isEmpty() ? unfold() : ui().tree->expandAll();
    }
    m_scrolledTo = {};
    showSelection();
    if (!text.isEmpty()) {
        ui().tree->scrollTo(
            m_filter.match(m_filter.index(0, 0), Qt::DisplayRole, text, 1, Qt::MatchContains | Qt::MatchRecursive)
                .value(0));
    }
}

/// Groups open, but not the nodes that hold only a mesh, nor so many that the lights are lost below.
void ScenePanel::unfold() {
    constexpr size_t SmallScene = 16;
    const Scene& scene = m_document.scene();
    const std::vector<std::vector<Index>> children = scene.children();
    for (Index node = 0; node < scene.nodes.size(); ++node) {
        const bool usual =
            !children[node].empty() && (scene.nodes.size() <= SmallScene || node == children.back().front());
        if (m_unfolded.value(foldingKeyOf(scene.nodes[node]), usual)) {
            ui().tree->expand(m_filter.mapFromSource(m_model.indexOf({Selection::Kind::Node, node})));
        }
    }
}

void ScenePanel::noteFolding(const QModelIndex& row, bool unfolded) {
    if (!m_refolding && ui().search->text().isEmpty()) {
        const Index node = SceneModel::itemAt(m_filter.mapToSource(row)).node();
        m_unfolded[foldingKeyOf(m_document.scene().nodes[node])] = unfolded;
    }
}

void ScenePanel::foldAsUsual() {
    if (!std::exchange(m_unfolded, {}).isEmpty()) {
        search(ui().search->text());
    }
}

std::vector<Selection> ScenePanel::itemsInTree() const {
    std::vector<Selection> items;
    for (const QModelIndex& row : ui().tree->selectionModel()->selectedRows()) {
        items.push_back(SceneModel::itemAt(m_filter.mapToSource(row)));
    }
    return items;
}

void ScenePanel::showSelection() {
    const Selection selection = m_document.selection();
    if (itemsInTree() != m_document.selectedItems()) {
        const QScopedValueRollback syncing(m_syncing, true);
        const auto rowOf = [this](const Selection& item) { return m_filter.mapFromSource(m_model.indexOf(item)); };
        QItemSelection rows;
        for (const Selection& item : m_document.selectedItems()) {
            rows.select(rowOf(item), rowOf(item));
        }
        QItemSelectionModel* const model = ui().tree->selectionModel();
        model->select(rows, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
        model->setCurrentIndex(rowOf(selection), QItemSelectionModel::NoUpdate);
    }
    if (std::exchange(m_scrolledTo, selection) != selection) {
        ui().tree->scrollTo(m_filter.mapFromSource(m_model.indexOf(selection)));
    }
    const bool free = !m_document.locked();
    for (QAction* action : {m_actions.rename, m_actions.hide, m_actions.remove}) {
        action->setEnabled(free && selection.kind != Selection::Kind::Nothing);
    }
    const bool isolated = !m_document.view().isolated.empty();
    m_actions.isolate->setEnabled(isolated || selection.node() != NoIndex);
    m_actions.showAll->setEnabled(isolated || (free && !std::ranges::all_of(m_document.scene().nodes, &Node::visible)));
    // A skinned mesh goes where its joints do, whatever its own node says.
    const bool skinned = selection.node() != NoIndex && m_document.scene().nodes[selection.index].skin != NoIndex;
    ui().transform->setEnabled(selection.node() != NoIndex && !skinned);
    ui().transform->setToolTip(skinned ? Text::tr("This mesh follows its joints. Move those, or a node above them.")
                                       : QString());
    m_transform.refresh();
}

const Pose* ScenePanel::currentPose() {
    const Index node = m_document.selection().node();
    if (node == NoIndex) {
        return nullptr;
    }
    if (const glm::dmat4 matrix = m_document.scene().nodes[node].transform.matrix(); matrix != m_pose.matrix()) {
        m_pose = Pose::of(matrix);
    }
    return &m_pose;
}

void ScenePanel::toggleVisibility() {
    const Selection last = m_document.selection();
    if (last.node() == NoIndex) {
        const QModelIndex light = m_model.indexOf(last);
        m_model.setData(light, light.data(Qt::CheckStateRole).toInt() == Qt::Checked ? Qt::Unchecked : Qt::Checked,
                        Qt::CheckStateRole);
        return;
    }
    std::vector<bool> visible;
    std::ranges::transform(m_document.scene().nodes, std::back_inserter(visible), &Node::visible);
    const bool show = !visible[last.index];
    for (const Index node : m_document.selectedNodes()) {
        visible[node] = show;
    }
    m_document.setVisibility(Text::tr("Show or Hide"), std::move(visible));
}

/// Isolating the same again, or nothing, shows the rest.
void ScenePanel::isolate() {
    m_document.changeView([nodes = m_document.selectedNodes()](ViewState& view) {
        view.isolated = view.isolated == nodes ? std::vector<Index>() : nodes;
    });
}

void ScenePanel::showAll() {
    if (m_document.view().isolated.empty()) {
        m_document.setVisibility(Text::tr("Show All"), std::vector<bool>(m_document.scene().nodes.size(), true));
    } else {
        m_document.changeView([](ViewState& view) { view.isolated.clear(); });
    }
}

void ScenePanel::removeSelection() {
    Project project = m_document.project();
    Scene& scene = project.scene;
    std::vector<Index> lights;
    std::vector<bool> meshes(scene.nodes.size());
    std::vector<Index> roots;
    for (const Selection& item : m_document.selectedItems()) {
        if (item.kind == Selection::Kind::Mesh) {
            meshes[item.index] = true;
        } else {
            (item.kind == Selection::Kind::Light ? lights : roots).push_back(item.index);
        }
    }
    std::ranges::sort(lights, std::greater());
    for (const Index light : lights) {
        project.look.lighting.lights.erase(project.look.lighting.lights.begin() + light);
    }
    if (std::ranges::count(meshes, true) > 0) {
        scene.removeMeshes(meshes);
    }
    if (!roots.empty()) {
        const std::vector<bool> doomed = scene.subtrees(roots);
        scene.removeNodes(doomed);
        if (std::ssize(scene.nodes) > std::ranges::count(doomed, false)) {
            m_actions.say(Text::tr("Joints that the rig still needs were kept."));
        }
    }
    m_document.select({});
    m_document.apply(Text::tr("Delete"),
                     {lookEdit(m_document.look(), project.look), assetEdit(m_document.project(), project)});
}

} // namespace facetry
