#pragma once

#include "ui/browser/file_list.h"
#include "ui/latest_work.h"
#include "ui/menus/file_menu.h"
#include "ui_browser_panel.h"

namespace facetry {

/// The files round the open one: those that were chosen with it, or else its folder. Keys step through them.
class BrowserPanel : public Form<Ui::BrowserPanel> {
public:
    BrowserPanel(const Workbench& bench, FileMenu& files, QWidget* parent);

    /// Shows the models among these files and in these folders, and opens the first with the request's options.
    void browse(const QStringList& inputs, const LoadRequest& request = {});

private:
    void follow(const QString& path);
    void step(int rows);
    void openRow(int row);
    void markRow(int row);
    void showRow(int row);
    QStringList chosenPaths() const;
    void retranslate() override;

    Workbench m_bench;
    FileMenu& m_files;
    FileList m_list;
    LatestWork m_listing;
    bool m_chosen = false; ///< The list is the user's, not just a model's folder.
    int m_row = -1;        ///< The last that was asked for, so that the keys get past a file that does not open.
};

} // namespace facetry
