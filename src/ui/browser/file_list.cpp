#include "ui/browser/file_list.h"

#include "ui/widgets/form.h"

#include <QDir>

namespace facetry {

FileList::FileList() {
    // It has a thumbnail's size, so that the names stay in line.
    QPixmap blank(160, 160);
    blank.fill(QColor(128, 128, 140, 24));
    m_blank = blank;
    connect(&m_thumbnails, &Thumbnails::made, this, [this](const QString& path) {
        if (const QModelIndex item = index(static_cast<int>(m_paths.indexOf(path))); item.isValid()) {
            emit dataChanged(item, item, {Qt::DecorationRole});
        }
    });
}

void FileList::setPaths(const QStringList& paths) {
    if (paths != m_paths) {
        beginResetModel();
        m_paths = paths;
        m_thumbnails.forget();
        endResetModel();
    }
}

QVariant FileList::data(const QModelIndex& index, int role) const {
    const QString path = m_paths.value(index.row());
    if (role == Qt::DecorationRole) {
        const QIcon icon = m_thumbnails.iconOf(path);
        return icon.isNull() ? m_blank : icon;
    }
    if (role == Qt::ToolTipRole) {
        return plainTip(QDir::toNativeSeparators(path));
    }
    // With a size of its own, the view need not ask for a picture to lay the row out.
    if (role == Qt::SizeHintRole) {
        return QSize(112, 84 + QFontMetrics(QFont()).height());
    }
    return role == Qt::DisplayRole ? QFileInfo(path).fileName() : QVariant();
}

} // namespace facetry
