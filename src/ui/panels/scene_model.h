#pragma once

#include "editor/document/document.h"
#include "ui/theme.h"

#include <QAbstractItemModel>

namespace facetry {

/// The document as a tree: its nodes, each with its mesh as the first child, and then its lights.
class SceneModel : public QAbstractItemModel {
public:
    enum Column { NameColumn, FacesColumn };

    SceneModel(Document& document, QObject* parent);

    QModelIndex indexOf(const Selection& item, int column = NameColumn) const;
    static Selection itemAt(const QModelIndex& index);

    QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    QModelIndex parent(const QModelIndex& child) const override;
    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& /*parent*/ = {}) const override { return 2; }
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    /// Views ask during a reset, when the document has already changed, so rows answer from their own copy.
    struct Row {
        Index parent = NoIndex;
        std::vector<Index> children;
        int row = 0;
        size_t ownPolygons = 0;
        size_t polygons = 0;
        bool hasMesh = false;
        bool isJoint = false;
        QString name;
        QString meshName;
        bool visible = true;
        bool shown = true;
    };

    /// Copies what an edit can change without changing the tree. Returns whether any of it differed.
    bool update(Index node, bool shown);

    void numberRows(std::span<const Index> siblings, int first);
    void rebuild();
    void refreshNodes();
    void refreshLights();
    const QIcon& iconOf(const Selection& item) const;
    QString nameOf(const Selection& item) const;

    Document& m_document;
    std::vector<Row> m_rows;
    std::vector<Index> m_roots;
    std::vector<Light> m_lights; ///< As the views last heard of them.
    std::array<QIcon, 4> m_icons{glyph("node"), glyph("mesh"), glyph("light"), glyph("bone")};
};

} // namespace facetry
