#include "ui/panels/warnings_panel.h"

#include "scene/model/measure.h"

#include <QClipboard>
#include <QGuiApplication>

namespace facetry {

WarningsPanel::WarningsPanel(Document& document, const Ui::MainWindow& window, Docks& docks, QWidget* parent)
    : Form(parent), m_docks(docks), m_dock(window.warningsDock) {
    connect(&document, &Document::changed, this, [this, &document](Changes changes) {
        if (changes.testFlag(Change::Materials)) {
            followTextures(document.scene());
        }
    });
    ui().warnings->setIconSize({16, 16});
    ui().copyWarnings->setDefaultAction(window.actionCopyWarnings);
    ui().clearWarnings->setDefaultAction(window.actionClearWarnings);
    connect(window.actionCopyWarnings, &QAction::triggered, this,
            [this] { QGuiApplication::clipboard()->setText(m_warnings.join('\n')); });
    connect(window.actionClearWarnings, &QAction::triggered, this, &WarningsPanel::clear);
}

void WarningsPanel::add(const QStringList& warnings) {
    const QIcon icon = glyph("warning");
    QSet<QString> known(m_warnings.begin(), m_warnings.end());
    for (const QString& warning : warnings) {
        if (!known.contains(warning)) {
            known << warning;
            m_warnings << warning;
            ui().warnings->addItem(new QListWidgetItem(icon, warning));
            m_docks.offer(m_dock, true);
        }
    }
}

void WarningsPanel::followTextures(const Scene& scene) {
    QStringList now;
    for (const ImagePtr& image : imagesOf(scene)) {
        if (!image->found()) {
            now << image->warning();
        }
    }
    const QStringList before = std::exchange(m_aboutTextures, now);
    if (now != before) {
        QStringList others = m_warnings;
        others.removeIf([&](const QString& warning) { return before.contains(warning) && !now.contains(warning); });
        now.removeIf([&](const QString& warning) { return before.contains(warning); });
        m_warnings.clear();
        ui().warnings->clear();
        add(others + now);
        m_docks.offer(m_dock, !m_warnings.isEmpty());
    }
}

void WarningsPanel::clear() {
    m_warnings.clear();
    ui().warnings->clear();
    m_docks.offer(m_dock, false);
}

} // namespace facetry
