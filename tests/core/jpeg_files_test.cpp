#include "io/images/images.h"
#include "io/images/jpeg_reader.h"
#include "support/suite.h"

#include <QBuffer>
#include <QImageWriter>

#include <random>

namespace facetry::test {

/// Qt's own reader is the judge.
class JpegFilesTest : public QObject {
    Q_OBJECT

    static QByteArray noisyJpeg(const QSize& size, QImage::Format format, bool progressive = false) {
        QImage noise(97, 131, QImage::Format_RGB32);
        std::minstd_rand random(1); // NOLINT(cert-msc51-cpp): the same picture on every run.
        for (int at = 0; at < noise.width() * noise.height(); ++at) {
            noise.setPixel(at % noise.width(), at / noise.width(), 0xff000000U | static_cast<QRgb>(random()));
        }
        QBuffer file;
        QImageWriter writer(&file, "jpeg");
        writer.setProgressiveScanWrite(progressive);
        writer.write(noise.scaled(size).convertToFormat(format));
        return file.data();
    }

    static QImage readByQt(const QByteArray& file) {
        return QImage::fromData(file).convertToFormat(QImage::Format_RGBA8888);
    }

private slots:
    void everyPixelIsRight_data() {
        QTest::addColumn<QByteArray>("file");
        // The border between its bands lies inside a block of the file.
        const QSize large(2999, 3003);
        QTest::newRow("one pixel") << noisyJpeg({1, 1}, QImage::Format_RGB32);
        QTest::newRow("odd sides") << noisyJpeg({33, 17}, QImage::Format_RGB32);
        QTest::newRow("bands") << noisyJpeg(large, QImage::Format_RGB32);
        QTest::newRow("grey bands") << noisyJpeg(large, QImage::Format_Grayscale8);
        QTest::newRow("progressive") << noisyJpeg(large, QImage::Format_RGB32, true);
    }

    void everyPixelIsRight() {
        QFETCH(const QByteArray, file);
        const QImage pixels = readJpeg(file);
        QVERIFY(!pixels.isNull());
        QCOMPARE(pixels, readByQt(file));
    }

    void aCutFileShowsWhatItHas() {
        const QByteArray whole = noisyJpeg({200, 200}, QImage::Format_RGB32);
        const QByteArray cut = whole.left(whole.size() / 2);
        QVERIFY(readJpeg(cut).isNull());
        QCOMPARE(openImage("cut.jpg", cut)->pixels().copy(0, 0, 200, 50), readByQt(whole).copy(0, 0, 200, 50));
        QVERIFY(readJpeg(whole.left(30)).isNull());
    }
};

FACETRY_SUITE("jpeg_files", JpegFilesTest)

} // namespace facetry::test

#include "jpeg_files_test.moc"
