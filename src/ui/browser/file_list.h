#pragma once

#include "ui/browser/thumbnails.h"

#include <QAbstractListModel>

namespace facetry {

/// Model files, each with its name and thumbnail.
class FileList : public QAbstractListModel {
public:
    FileList();

    const QStringList& paths() const { return m_paths; }
    void setPaths(const QStringList& paths);

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_paths.size());
    }
    QVariant data(const QModelIndex& index, int role) const override;

private:
    QStringList m_paths;
    mutable Thumbnails m_thumbnails;
    QIcon m_blank;
};

} // namespace facetry
