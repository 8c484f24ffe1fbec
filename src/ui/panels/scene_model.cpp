#include "ui/panels/scene_model.h"

#include "ui/widgets/form.h"

#include <QApplication>

namespace facetry {

SceneModel::SceneModel(Document& document, QObject* parent) : QAbstractItemModel(parent), m_document(document) {
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Structure)) {
            rebuild();
            return;
        }
        if (changes.testFlag(Change::Nodes)) {
            refreshNodes();
        }
        if (changes.testFlag(Change::Look)) {
            refreshLights();
        }
    });
    rebuild();
}

void SceneModel::rebuild() {
    beginResetModel();
    const Scene& scene = m_document.scene();
    const std::vector<bool> shown = scene.shownNodes();
    m_rows.assign(scene.nodes.size(), {});
    m_lights = m_document.look().lighting.lights;
    std::vector<std::vector<Index>> children = scene.children();
    m_roots = std::move(children.back());
    for (Index index = 0; index < m_rows.size(); ++index) {
        const Node& node = scene.nodes[index];
        Row& row = m_rows[index];
        row.parent = node.parent;
        row.children = std::move(children[index]);
        row.hasMesh = node.mesh != NoIndex;
        row.ownPolygons = row.hasMesh ? scene.meshes[node.mesh].mesh().polygonCount() : 0;
        row.polygons = row.ownPolygons;
        update(index, shown[index]);
        numberRows(row.children, row.hasMesh ? 1 : 0);
    }
    numberRows(m_roots, 0);
    for (const Skin& skin : scene.skins) {
        for (const Index joint : skin.joints) {
            m_rows[joint].isJoint = true;
        }
    }
    std::vector<Index> childrenFirst = scene.parentsFirst();
    std::ranges::reverse(childrenFirst);
    for (const Index index : childrenFirst) {
        if (const Index parent = scene.nodes[index].parent; parent != NoIndex) {
            m_rows[parent].polygons += m_rows[index].polygons;
        }
    }
    endResetModel();
}

void SceneModel::numberRows(std::span<const Index> siblings, int first) {
    for (const Index node : siblings) {
        m_rows[node].row = first++;
    }
}

bool SceneModel::update(Index node, bool shown) {
    const Scene& scene = m_document.scene();
    const Node& source = scene.nodes[node];
    Row& row = m_rows[node];
    const auto now =
        std::tuple(source.name, row.hasMesh ? scene.meshes[source.mesh].name : QString(), source.visible, shown);
    auto held = std::tie(row.name, row.meshName, row.visible, row.shown);
    const bool differed = held != now;
    held = now;
    return differed;
}

void SceneModel::refreshNodes() {
    // One signal for each run of siblings, since isolating changes thousands of rows at once.
    const std::vector<bool> shown = m_document.scene().shownNodes();
    struct Run {
        Index first;
        Index last;
    };
    std::map<Index, Run> runs;
    for (Index index = 0; index < m_rows.size(); ++index) {
        if (update(index, shown[index])) {
            Run& run = runs.try_emplace(m_rows[index].parent, Run{index, index}).first->second;
            const auto rowOf = [this](Index node) { return m_rows[node].row; };
            run = {std::ranges::min(run.first, index, {}, rowOf), std::ranges::max(run.last, index, {}, rowOf)};
        }
    }
    for (const auto& [parent, run] : runs) {
        emit dataChanged(indexOf({Selection::Kind::Node, run.first}),
                         indexOf({Selection::Kind::Node, run.last}, FacesColumn));
    }
}

void SceneModel::refreshLights() {
    const std::vector<Light>& lights = m_document.look().lighting.lights;
    const int first = static_cast<int>(m_roots.size());
    const int before = static_cast<int>(m_lights.size());
    const int after = static_cast<int>(lights.size());
    if (lights == m_lights) {
        return;
    }
    // The rows that stay may only change afterwards.
    if (after > before) {
        beginInsertRows({}, first + before, first + after - 1);
        m_lights.insert(m_lights.end(), lights.begin() + before, lights.end());
        endInsertRows();
    } else if (after < before) {
        beginRemoveRows({}, first + after, first + before - 1);
        m_lights.resize(lights.size());
        endRemoveRows();
    }
    m_lights = lights;
    if (after > 0) {
        emit dataChanged(index(first, NameColumn), index(first + after - 1, FacesColumn));
    }
}

QModelIndex SceneModel::indexOf(const Selection& item, int column) const {
    const quintptr id = quintptr{item.index} * 4 + static_cast<quintptr>(item.kind);
    if (item.light() < m_lights.size()) {
        return createIndex(static_cast<int>(m_roots.size() + item.index), column, id);
    }
    return item.node() < m_rows.size()
               ? createIndex(item.kind == Selection::Kind::Mesh ? 0 : m_rows[item.index].row, column, id)
               : QModelIndex();
}

Selection SceneModel::itemAt(const QModelIndex& index) {
    return index.isValid() ? Selection{static_cast<Selection::Kind>(index.internalId() % 4),
                                       static_cast<Index>(index.internalId() / 4)}
                           : Selection();
}

QModelIndex SceneModel::index(int row, int column, const QModelIndex& parent) const {
    if (!hasIndex(row, column, parent)) {
        return {};
    }
    const auto place = static_cast<Index>(row);
    if (!parent.isValid()) {
        return indexOf(place < m_roots.size() ? Selection{Selection::Kind::Node, m_roots[place]}
                                              : Selection{Selection::Kind::Light, place - countOf(m_roots)},
                       column);
    }
    const Index node = itemAt(parent).index;
    const auto meshRows = static_cast<Index>(m_rows[node].hasMesh);
    return indexOf(place < meshRows ? Selection{Selection::Kind::Mesh, node}
                                    : Selection{Selection::Kind::Node, m_rows[node].children[place - meshRows]},
                   column);
}

QModelIndex SceneModel::parent(const QModelIndex& child) const {
    const Selection item = itemAt(child);
    if (item.node() >= m_rows.size()) {
        return {};
    }
    return indexOf(
        {Selection::Kind::Node, item.kind == Selection::Kind::Mesh ? item.index : m_rows[item.index].parent});
}

int SceneModel::rowCount(const QModelIndex& parent) const {
    if (!parent.isValid()) {
        return static_cast<int>(m_roots.size() + m_lights.size());
    }
    const Selection item = itemAt(parent);
    const bool node = item.kind == Selection::Kind::Node && parent.column() == NameColumn;
    return node ? static_cast<int>(m_rows[item.index].children.size()) + static_cast<int>(m_rows[item.index].hasMesh)
                : 0;
}

Qt::ItemFlags SceneModel::flags(const QModelIndex& index) const {
    Qt::ItemFlags flags = QAbstractItemModel::flags(index);
    if (index.isValid() && index.column() == NameColumn) {
        flags |= Qt::ItemIsEditable;
        flags.setFlag(Qt::ItemIsUserCheckable, itemAt(index).kind != Selection::Kind::Mesh);
    }
    return flags;
}

const QIcon& SceneModel::iconOf(const Selection& item) const {
    const auto& [group, mesh, light, joint] = m_icons;
    if (item.kind == Selection::Kind::Light) {
        return light;
    }
    if (m_rows[item.index].hasMesh) {
        return mesh;
    }
    return m_rows[item.index].isJoint ? joint : group;
}

QString SceneModel::nameOf(const Selection& item) const {
    if (item.kind == Selection::Kind::Light) {
        return lightTitle(m_lights, item.index);
    }
    const Row& row = m_rows[item.index];
    const QString name = item.kind == Selection::Kind::Mesh ? row.meshName : row.name;
    return name.isEmpty() ? Text::tr("Unnamed") : name;
}

QVariant SceneModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Selection item = itemAt(index);
    const bool light = item.kind == Selection::Kind::Light;
    if (role == Qt::ForegroundRole && !(light ? m_lights[item.index].enabled : m_rows[item.index].shown)) {
        return QApplication::palette().brush(QPalette::Disabled, QPalette::Text);
    }
    if (index.column() == FacesColumn) {
        if (role == Qt::DisplayRole && !light && m_rows[item.index].polygons > 0) {
            const Row& row = m_rows[item.index];
            return QLocale().toString(qulonglong{item.kind == Selection::Kind::Mesh ? row.ownPolygons : row.polygons});
        }
        return role == Qt::TextAlignmentRole ? QVariant(Qt::AlignRight | Qt::AlignVCenter) : QVariant();
    }
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole: return nameOf(item);
    case Qt::ToolTipRole: return plainTip(nameOf(item));
    case Qt::DecorationRole: return iconOf(item);
    case Qt::CheckStateRole:
        if (item.kind != Selection::Kind::Mesh) {
            return (light ? m_lights[item.index].enabled : m_rows[item.index].visible) ? Qt::Checked : Qt::Unchecked;
        }
        return {};
    default: return {};
    }
}

bool SceneModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    const Selection item = itemAt(index);
    const bool renaming = role == Qt::EditRole;
    const QString name = value.toString().trimmed();
    if (!index.isValid() || m_document.locked() ||
        (renaming ? name.isEmpty() || name == nameOf(item) : role != Qt::CheckStateRole)) {
        return false;
    }
    const QString text = renaming ? Text::tr("Rename") : Text::tr("Show or Hide");
    const auto change = [&](QString& ownName, bool& on) {
        ownName = renaming ? name : ownName;
        on = renaming ? on : value.toInt() == Qt::Checked;
    };
    if (item.kind == Selection::Kind::Light) {
        m_document.editLook(text, [&](Look& look) {
            change(look.lighting.lights[item.index].name, look.lighting.lights[item.index].enabled);
        });
    } else if (item.kind == Selection::Kind::Node) {
        m_document.editNode(item.index, text, [&](Node& node) { change(node.name, node.visible); });
    } else if (renaming) {
        const auto place = [mesh = m_document.scene().nodes[item.index].mesh](Project& p) -> QString& {
            return p.scene.meshes[mesh].name;
        };
        m_document.apply(text, {valueEdit(place, name, Change::Nodes)});
    }
    return true;
}

QVariant SceneModel::headerData(int section, Qt::Orientation /*orientation*/, int role) const {
    if (role != Qt::DisplayRole) {
        return {};
    }
    return section == NameColumn ? Text::tr("Name") : Text::tr("Faces");
}

} // namespace facetry
