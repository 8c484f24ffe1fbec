#include "io/support/own_command.h"
#include "ui/dialogs/dialogs.h"
#include "ui_system_dialog.h"

#include <QClipboard>
#include <QProcess>

namespace facetry {
namespace {

/// The checks run in a process of their own, so that a driver that crashes takes no work with it.
class SystemDialog : public Form<Ui::SystemDialog, QDialog> {
public:
    explicit SystemDialog(QWidget& window) : Form(&window) {
        setAttribute(Qt::WA_DeleteOnClose);
        ui().report->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
        connect(ui().copyReport, &QAbstractButton::clicked, this,
                [this] { QGuiApplication::clipboard()->setText(ui().report->toPlainText()); });
        connect(&m_process, &QProcess::finished, this, [this] { add(QString::fromUtf8(m_process.readAll())); });
        connect(&m_process, &QProcess::errorOccurred, this,
                [this] { add(Text::tr("The helper process failed: %1").arg(m_process.errorString())); });
        m_process.setProcessChannelMode(QProcess::MergedChannels);
        startOwnCommand(m_process, {"--diagnose"}, platform::Priority::Usual);
    }
    ~SystemDialog() override {
        m_process.disconnect();
        m_process.kill();
        m_process.waitForFinished();
    }
    Q_DISABLE_COPY_MOVE(SystemDialog)

private:
    void add(const QString& text) {
        ui().report->appendPlainText(text.trimmed());
        ui().copyReport->setEnabled(true);
    }

    QProcess m_process;
};

} // namespace

void showSystemInformation(QWidget& window) {
    (new SystemDialog(window))->open();
}

} // namespace facetry
