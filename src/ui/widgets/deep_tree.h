#pragma once

#include <QTreeView>

namespace facetry {

/// A tree that keeps its first column readable however deep the open rows are. It indents less, and then scrolls
/// sideways.
class DeepTree : public QTreeView {
public:
    explicit DeepTree(QWidget* parent);

    void scrollTo(const QModelIndex& index, ScrollHint hint = EnsureVisible) override;

protected:
    void updateGeometries() override;
    void scrollContentsBy(int across, int down) override;

private:
    void fitNames();
};

} // namespace facetry
