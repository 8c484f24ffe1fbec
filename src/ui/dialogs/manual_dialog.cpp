#include "ui/dialogs/dialogs.h"
#include "ui_manual_dialog.h"

#include <QDesktopServices>
#include <QFile>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>

namespace facetry {
namespace {

/// The files of docs/, in the order of the README.
constexpr std::array ManualPages{"walkthrough",     "simplify",   "aiming",      "color",        "viewing",
                                 "modes",           "keys",       "engines",     "command-line", "formats",
                                 "document-format", "installing", "performance", "architecture", "testing"};

QString textOfPage(const QString& page) {
    QFile file(":/docs/" + page + ".md");
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

class PageView : public QTextBrowser {
public:
    PageView() {
        setObjectName("page");
        setOpenLinks(false);
        document()->setDocumentMargin(16);
    }

    QVariant loadResource(int /*type*/, const QUrl& name) override {
        constexpr double Widest = 720;
        QImage picture(":/docs/" + name.path());
        picture.setDevicePixelRatio(devicePixelRatio());
        const int width = qRound(std::min<double>(Widest, picture.width()) * devicePixelRatio());
        return picture.isNull() ? picture : picture.scaledToWidth(width, Qt::SmoothTransformation);
    }

    /// Qt's Markdown gives headings no anchors.
    void scrollToHeading(const QString& anchor) {
        static const QRegularExpression punctuation("[^a-z0-9 -]");
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            if (block.blockFormat().headingLevel() > 0 &&
                block.text().toLower().remove(punctuation).replace(' ', '-') == anchor) {
                setTextCursor(QTextCursor(block));
                verticalScrollBar()->setValue(verticalScrollBar()->value() + cursorRect().top());
            }
        }
    }
};

class ManualDialog : public Form<Ui::ManualDialog, QDialog> {
public:
    explicit ManualDialog(QWidget& window) : Form(&window) {
        setAttribute(Qt::WA_DeleteOnClose);
        layout()->addWidget(m_page);
        for (const char* page : ManualPages) {
            ui().pages->addItem(textOfPage(page).section('\n', 0, 0).mid(2));
        }
        connect(ui().pages, &QListWidget::currentRowChanged, this,
                [this](int row) { m_page->setMarkdown(textOfPage(ManualPages.at(row))); });
        connect(m_page, &QTextBrowser::anchorClicked, this, &ManualDialog::followLink);
        ui().pages->setCurrentRow(0);
    }

private:
    void followLink(const QUrl& link) {
        if (!link.isRelative()) {
            QDesktopServices::openUrl(link);
            return;
        }
        for (int row = 0; row < std::ssize(ManualPages); ++row) {
            if (link.path() == QString(ManualPages[row]) + ".md") {
                ui().pages->setCurrentRow(row);
            }
        }
        m_page->scrollToHeading(link.fragment());
    }

    PageView* m_page = new PageView;
};

} // namespace

void showManual(QWidget& window) {
    (new ManualDialog(window))->show();
}

} // namespace facetry
