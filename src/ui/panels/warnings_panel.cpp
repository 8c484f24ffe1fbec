#include "ui/panels/warnings_panel.h"

#include <QClipboard>
#include <QGuiApplication>

namespace facetry {

WarningsPanel::WarningsPanel(QWidget* dock, QWidget* parent) : Form(parent), m_dock(dock) {
    ui().warnings->setIconSize({16, 16});
    connect(ui().copyWarnings, &QAbstractButton::clicked, this,
            [this] { QGuiApplication::clipboard()->setText(m_warnings.join('\n')); });
    connect(ui().clearWarnings, &QAbstractButton::clicked, this, &WarningsPanel::clear);
}

void WarningsPanel::add(const QStringList& warnings) {
    const QIcon icon = glyph("warning");
    const QSet<QString> known(m_warnings.begin(), m_warnings.end());
    for (const QString& warning : warnings) {
        if (!known.contains(warning)) {
            m_warnings << warning;
            ui().warnings->addItem(new QListWidgetItem(icon, warning));
            m_dock->show();
        }
    }
}

void WarningsPanel::clear() {
    m_warnings.clear();
    ui().warnings->clear();
    m_dock->hide();
}

} // namespace facetry
