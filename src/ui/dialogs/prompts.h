#pragma once

#include <QFileDialog>
#include <QMessageBox>

#include <functional>

namespace facetry {

// None of these blocks: each opens over its window and calls back.

/// A box that shows its text as it is, and deletes itself. The caller adds buttons and opens it.
QMessageBox* newMessage(QWidget* parent, QMessageBox::Icon icon, const QString& text);
void showError(QWidget* parent, const QString& text);
/// For files that no file dialog has checked.
void askToReplace(QWidget* parent, const QString& question, const std::function<void()>& proceed);

/// Where file dialogs start.
constexpr auto FolderSetting = "files/folder";

using PathHandler = std::function<void(const QString&)>;

using PathsHandler = std::function<void(const QStringList&)>;
/// The local files that are being dragged.
QStringList droppedFiles(const QDropEvent& event);
/// A file type as a dialog lists it.
QString fileFilter(const QString& title, const QStringList& patterns);

/// `extra` is added as a last row, which needs Qt's own dialog.
void askOpenPaths(QWidget* parent, const QString& title, const QStringList& filters, QFileDialog::FileMode mode,
                  const PathsHandler& chosen, QWidget* extra = nullptr);
void askOpenPath(QWidget* parent, const QString& title, const QStringList& filters, const PathHandler& chosen);
void askFolder(QWidget* parent, const QString& title, const PathHandler& chosen);
/// The chosen path gets the suggestion's extension unless it has one that the filters list.
void askSavePath(QWidget* parent, const QString& title, const QStringList& filters, const QString& suggestion,
                 const PathHandler& chosen);

} // namespace facetry
