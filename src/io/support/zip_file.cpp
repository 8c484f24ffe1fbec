#include "io/support/zip_file.h"

#include "io/support/files.h"
#include "io/support/text_decoding.h"
#include "scene/limits.h"

#include <QDir>
#include <minizip/unzip.h>

namespace facetry {
namespace {

Error damagedZip() {
    return Error(Text::tr("The zip archive is damaged or cut off."));
}

QString safeName(QString name) {
    QStringList steps = name.replace('\\', '/').replace(':', '_').split('/', Qt::SkipEmptyParts);
    steps.removeIf([](const QString& step) { return step == "." || step == ".."; });
    return steps.join('/');
}

} // namespace

ZipFile::ZipFile(const QString& path)
    : m_zip(unzOpen64(QFile::encodeName(path).constData()), [](void* zip) { return unzClose(zip); }),
      m_room(limits::describedBytes(QFileInfo(path).size())) {
    if (!m_zip) {
        throw damagedZip();
    }
    for (int status = unzGoToFirstFile(m_zip.get()); status != UNZ_END_OF_LIST_OF_FILE;
         status = unzGoToNextFile(m_zip.get())) {
        std::array<char, 1024> name{};
        unz64_file_pos place{};
        if (status != UNZ_OK ||
            unzGetCurrentFileInfo64(m_zip.get(), nullptr, name.data(), name.size() - 1, nullptr, 0, nullptr, 0) !=
                UNZ_OK ||
            unzGetFilePos64(m_zip.get(), &place) != UNZ_OK) {
            throw damagedZip();
        }
        if (m_names.size() == limits::ArchivedFiles) {
            throw Error(Text::tr("It is over the limit of %1 files.").arg(limits::ArchivedFiles));
        }
        if (const QString stated = decodeName(name.data()); !stated.endsWith('/') && !safeName(stated).isEmpty()) {
            m_names << safeName(stated);
            m_placeOfName.try_emplace(m_names.back().toCaseFolded(), m_places.size());
            m_places.emplace_back(place.pos_in_zip_directory, place.num_of_file);
        }
    }
}

QByteArray ZipFile::read(const QString& name) {
    const auto found = m_placeOfName.find(safeName(name).toCaseFolded());
    if (found == m_placeOfName.end()) {
        throw Error(Text::tr("The archive has no \"%1\".").arg(name));
    }
    return readAt(found->second);
}

QByteArray ZipFile::readAt(qsizetype place) {
    const unz64_file_pos position{m_places[place].first, m_places[place].second};
    unz_file_info64 info{};
    if (unzGoToFilePos64(m_zip.get(), &position) != UNZ_OK ||
        unzGetCurrentFileInfo64(m_zip.get(), &info, nullptr, 0, nullptr, 0, nullptr, 0) != UNZ_OK) {
        throw damagedZip();
    }
    if ((info.flag & 1U) != 0) {
        throw Error(Text::tr("It has a password. Unpack it first."));
    }
    if (info.uncompressed_size > std::min<size_t>(m_room, std::numeric_limits<int>::max())) {
        throw Error(Text::tr("Unpacked, it is larger than the limit for a file of its size. Unpack it first."));
    }
    m_room -= info.uncompressed_size;
    QByteArray bytes(static_cast<qsizetype>(info.uncompressed_size), Qt::Uninitialized);
    const bool whole =
        unzOpenCurrentFile(m_zip.get()) == UNZ_OK &&
        unzReadCurrentFile(m_zip.get(), bytes.data(), static_cast<unsigned>(bytes.size())) == bytes.size();
    if (unzCloseCurrentFile(m_zip.get()) != UNZ_OK || !whole) {
        throw damagedZip();
    }
    return bytes;
}

void ZipFile::unpackInto(const QString& folder) {
    for (qsizetype place = 0; place < m_names.size(); ++place) {
        // Even an entry that was a link becomes a plain file.
        QFile file(folder + '/' + m_names[place]);
        const QByteArray bytes = readAt(place);
        if (!QFileInfo(file).dir().mkpath(".") || !file.open(QIODevice::WriteOnly) ||
            file.write(bytes) != bytes.size()) {
            throw WriteError(m_names[place], file.errorString());
        }
    }
}

} // namespace facetry
