#include "ui/widgets/path_field.h"

#include "base/text.h"
#include "ui/theme.h"

#include <QDir>
#include <QHBoxLayout>

namespace facetry {

PathField::PathField(QWidget* parent) : QWidget(parent), m_text(new QLineEdit(this)) {
    auto* const browse = new QToolButton(this);
    browse->setIcon(glyph("open"));
    browse->setToolTip(Text::tr("Choose…"));
    browse->setAccessibleName(browse->toolTip());
    auto* const row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(2);
    row->addWidget(m_text);
    row->addWidget(browse);
    setFocusProxy(m_text);
    connect(m_text, &QLineEdit::editingFinished, this, &PathField::edited);
    connect(browse, &QAbstractButton::clicked, this, &PathField::browsing);
}

QString PathField::path() const {
    return QDir::cleanPath(QDir(m_folder).absoluteFilePath(QDir::fromNativeSeparators(m_text->text())));
}

void PathField::setPath(const QString& path) {
    m_folder = QFileInfo(path).absolutePath();
    m_text->setText(QDir::toNativeSeparators(path));
}

void PathField::showEvent(QShowEvent* /*event*/) {
    m_text->setAccessibleName(accessibleName());
}

} // namespace facetry
