#include "ui/dialogs/prompts.h"

#include "base/text.h"
#include "io/support/raw_names.h"

#include <QDropEvent>
#include <QGridLayout>
#include <QMimeData>
#include <QSettings>

namespace facetry {
namespace {

QFileDialog* newFileDialog(QWidget* parent, const QString& title, const QStringList& filters,
                           const PathsHandler& chosen) {
    auto* const dialog = new QFileDialog(parent, title, QSettings().value(FolderSetting).toString());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setNameFilters(filters);
    dialog->setOption(QFileDialog::HideNameFilterDetails);
    QObject::connect(dialog, &QDialog::accepted, parent, [dialog, chosen] {
        const QStringList paths = dialog->selectedFiles();
        QSettings().setValue(FolderSetting, QFileInfo(paths.value(0)).absolutePath());
        chosen(paths);
    });
    return dialog;
}

} // namespace

QMessageBox* newMessage(QWidget* parent, QMessageBox::Icon icon, const QString& text) {
    auto* const box = new QMessageBox(icon, QCoreApplication::applicationName(), {}, QMessageBox::NoButton, parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setTextInteractionFlags(Qt::TextSelectableByMouse);
    box->setText(text);
    return box;
}

void showError(QWidget* parent, const QString& text) {
    newMessage(parent, QMessageBox::Warning, text)->open();
}

void askToReplace(QWidget* parent, const QString& question, const std::function<void()>& proceed) {
    QMessageBox* const box = newMessage(parent, QMessageBox::Warning, question);
    box->setStandardButtons(QMessageBox::Yes | QMessageBox::No);
    box->setDefaultButton(QMessageBox::No);
    QObject::connect(box, &QDialog::finished, parent, [proceed](int button) {
        if (button == QMessageBox::Yes) {
            proceed();
        }
    });
    box->open();
}

QStringList droppedFiles(const QDropEvent& event) {
    QStringList paths;
    for (const QUrl& url : event.mimeData()->urls()) {
        const QByteArray bytes = QByteArray::fromPercentEncoding(url.path(QUrl::FullyEncoded).toLatin1());
        if (url.isLocalFile()) {
            paths << (bytes.isValidUtf8() ? url.toLocalFile() : nameablePath(bytes));
        }
    }
    return paths;
}

QString fileFilter(const QString& title, const QStringList& patterns) {
    // Some systems' dialogs match case.
    const QString lower = patterns.join(' ');
    return QString("%1 (%2 %3)").arg(title, lower, lower.toUpper());
}

void askOpenPath(QWidget* parent, const QString& title, const QStringList& filters, const PathHandler& chosen) {
    askOpenPaths(parent, title, filters, QFileDialog::ExistingFile,
                 [chosen](const QStringList& paths) { chosen(paths.value(0)); });
}

void askFolder(QWidget* parent, const QString& title, const PathHandler& chosen) {
    askOpenPaths(parent, title, {}, QFileDialog::Directory,
                 [chosen](const QStringList& paths) { chosen(paths.value(0)); });
}

void askOpenPaths(QWidget* parent, const QString& title, const QStringList& filters, QFileDialog::FileMode mode,
                  const PathsHandler& chosen, QWidget* extra) {
    QFileDialog* const dialog =
        newFileDialog(parent, title, filters + QStringList{Text::tr("All files") + " (*)"}, chosen);
    dialog->setFileMode(mode);
    if (extra != nullptr) {
        dialog->setOption(QFileDialog::DontUseNativeDialog);
        auto* const grid = qobject_cast<QGridLayout*>(dialog->layout());
        grid->addWidget(extra, grid->rowCount(), 0, 1, grid->columnCount());
    }
    dialog->open();
}

void askSavePath(QWidget* parent, const QString& title, const QStringList& filters, const QString& suggestion,
                 const PathHandler& chosen) {
    const QString extension = QFileInfo(suggestion).suffix();
    QFileDialog* const dialog = newFileDialog(parent, title, filters, [=](const QStringList& paths) {
        const QString path = paths.value(0);
        const QString listed = "*." + QFileInfo(path).suffix().toLower() + ' ';
        if (filters.join(' ').contains(listed)) {
            chosen(path);
            return;
        }
        // The dialog asked about overwriting another name than this.
        const QString completed = path + '.' + extension;
        if (QFileInfo::exists(completed)) {
            showError(parent, Text::tr("%1 already exists. Choose it by its full name to replace it.")
                                  .arg(QDir::toNativeSeparators(completed)));
        } else {
            chosen(completed);
        }
    });
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(extension);
    dialog->selectFile(suggestion);
    dialog->open();
}

} // namespace facetry
