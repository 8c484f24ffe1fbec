#include "ui/widgets/deep_tree.h"

#include <QHeaderView>
#include <QScrollBar>

namespace facetry {
namespace {

int depthOf(QModelIndex index) {
    int depth = 0;
    for (; index.isValid(); index = index.parent()) {
        ++depth;
    }
    return depth;
}

} // namespace

DeepTree::DeepTree(QWidget* parent) : QTreeView(parent) {
    // The end of a name tells left from right.
    setTextElideMode(Qt::ElideMiddle);
    header()->setStretchLastSection(false);
}

void DeepTree::updateGeometries() {
    QTreeView::updateGeometries();
    QMetaObject::invokeMethod(this, &DeepTree::fitNames, Qt::QueuedConnection);
}

void DeepTree::scrollContentsBy(int across, int down) {
    QTreeView::scrollContentsBy(across, down);
    QMetaObject::invokeMethod(this, &DeepTree::fitNames, Qt::QueuedConnection);
}

void DeepTree::scrollTo(const QModelIndex& index, ScrollHint hint) {
    QTreeView::scrollTo(index, hint);
    fitNames();
    // Qt would show the start of the column, which for a deep row is empty.
    QTreeView::updateGeometries();
    horizontalScrollBar()->setValue((depthOf(index) - 2) * indentation());
}

/// For the rows in sight.
void DeepTree::fitNames() {
    constexpr int LeastIndent = 8;
    constexpr int MostIndent = 14;
    int depth = 1;
    for (QModelIndex row = indexAt({0, 0}); row.isValid() && visualRect(row).top() < height(); row = indexBelow(row)) {
        depth = std::max(depth, depthOf(row));
    }
    // With its tick and its icon.
    const int forAName = 11 * fontMetrics().height();
    const int room = width() - 2 * frameWidth() - verticalScrollBar()->sizeHint().width() - columnWidth(1);
    if (const int indent = std::clamp((room - forAName) / depth, LeastIndent, MostIndent); indent != indentation()) {
        setIndentation(indent);
    }
    setColumnWidth(0, std::max(room, depth * indentation() + forAName));
}

} // namespace facetry
