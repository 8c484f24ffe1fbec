#include "support/zip_writer.h"

#include <minizip/zip.h>

namespace facetry::test {

QString writeZip(const Scratch& scratch, const QList<std::pair<QByteArray, QByteArray>>& entries) {
    QString path = scratch.path("a.zip");
    zipFile zip = zipOpen(qPrintable(path), APPEND_STATUS_CREATE);
    for (const auto& [name, bytes] : entries) {
        zipOpenNewFileInZip(zip, name.constData(), nullptr, nullptr, 0, nullptr, 0, nullptr, Z_DEFLATED,
                            Z_DEFAULT_COMPRESSION);
        zipWriteInFileInZip(zip, bytes.constData(), static_cast<unsigned>(bytes.size()));
        zipCloseFileInZip(zip);
    }
    zipClose(zip, nullptr);
    return path;
}

} // namespace facetry::test
