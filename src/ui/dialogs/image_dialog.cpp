#include "base/limits.h"
#include "io/images/images.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/prompts.h"
#include "ui_image_dialog.h"

namespace facetry {
namespace {

void saveImage(const Workbench& bench, const QSize& size, bool transparent, const QString& path) {
    const auto save = [bench, path](const QImage& picture, const QString& failure) {
        bench.jobs.endSliced();
        if (picture.isNull()) {
            showError(&bench.window, failure);
            return;
        }
        writeInBackground(bench, path, [picture, path](Progress& /*progress*/) { savePicture(picture, path); });
    };
    const QString label = Text::tr("Writing %1").arg(QFileInfo(path).fileName());
    if (QObject* const job = bench.jobs.beginSliced(label, JobRunner::Kind::Writing)) {
        bench.viewport.capture(size, transparent, job, save);
    }
}

class ImageDialog : public Form<Ui::ImageDialog, QDialog> {
public:
    explicit ImageDialog(const Workbench& bench) : Form(&bench.window) {
        setAttribute(Qt::WA_DeleteOnClose);
        const QSize view = bench.viewport.pixelSize();
        tie(ui().imageWidth, view.width(), ui().imageHeight, view.height());
        tie(ui().imageHeight, view.height(), ui().imageWidth, view.width());
        ui().transparent->setChecked(bench.document.look().background.a == 0);
        connect(this, &QDialog::accepted, this, [this, bench] {
            const QSize size(ui().imageWidth->value(), ui().imageHeight->value());
            const bool transparent = ui().transparent->isChecked();
            const QStringList patterns =
                transparent ? QStringList{"*.png", "*.webp"} : QStringList{"*.png", "*.jpg", "*.jpeg", "*.webp"};
            askSavePath(&bench.window, windowTitle(), {fileFilter(Text::tr("Images"), patterns)},
                        suggestedPath(bench.document.origin(), "-view.png"),
                        std::bind_front(saveImage, bench, size, transparent));
        });
    }

private:
    void tie(QSpinBox* side, int length, QSpinBox* other, int otherLength) {
        side->setMaximum(limits::ImageSide);
        const QSignalBlocker quiet(side);
        side->setValue(length);
        connect(side, &QSpinBox::valueChanged, this, [this, other, length, otherLength](int value) {
            if (ui().keepShape->isChecked()) {
                const QSignalBlocker blocker(other);
                other->setValue(qRound(static_cast<double>(value) * otherLength / length));
            }
        });
    }
};

} // namespace

void showImageDialog(const Workbench& bench) {
    (new ImageDialog(bench))->open();
}

} // namespace facetry
