#pragma once

#include <QFileDialog>
#include <QMessageBox>

#include <functional>

namespace facetry {

// None of these blocks: each opens over its window and calls back.

/// A box that shows its text as it is, and deletes itself. The caller adds buttons and opens it.
QMessageBox* newMessage(QWidget* parent, QMessageBox::Icon icon, const QString& text);
void showError(QWidget* parent, const QString& text);

/// Where file dialogs start.
constexpr auto FolderSetting = "files/folder";

using PathHandler = std::function<void(const QString&)>;

/// The first local file that is being dragged, or nothing.
QString droppedFile(const QDropEvent& event);

/// A file type as a dialog lists it.
QString fileFilter(const QString& title, const QStringList& patterns);

/// `extra` is added as a last row, which needs Qt's own dialog.
void askOpenPath(QWidget* parent, const QString& title, const QStringList& filters, const PathHandler& chosen,
                 QWidget* extra = nullptr);
/// The chosen path gets the suggestion's extension unless it has one that the filters list.
void askSavePath(QWidget* parent, const QString& title, const QStringList& filters, const QString& suggestion,
                 const PathHandler& chosen);

} // namespace facetry
