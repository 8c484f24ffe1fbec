#include "support/zip_writer.h"

#include <zip.h>

namespace facetry::test {

QString writeZip(const Scratch& scratch, const QList<std::pair<QByteArray, QByteArray>>& entries) {
    QString path = scratch.path("a.zip");
    zip_t* const zip = zip_open(qUtf8Printable(path), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
    for (const auto& [name, bytes] : entries) {
        zip_file_add(zip, name.constData(), zip_source_buffer(zip, bytes.constData(), bytes.size(), 0), 0);
    }
    zip_close(zip);
    return path;
}

} // namespace facetry::test
