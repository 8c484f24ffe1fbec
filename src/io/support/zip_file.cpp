#include "io/support/zip_file.h"

#include "base/limits.h"
#include "io/support/files.h"
#include "io/support/text_decoding.h"

#include <QDir>
#include <QMultiHash>
#include <minizip/unzip.h>

#include <set>

namespace facetry {
namespace {

Error damagedZip() {
    return Error(Text::tr("The zip archive is damaged or cut off."));
}

/// By the numbers of PKWARE's APPNOTE.
QString compressionName(unsigned long method) {
    static const std::map<unsigned long, QString> names{{1, "Shrink"}, {6, "Implode"}, {9, "Deflate64"},
                                                        {12, "bzip2"}, {14, "LZMA"},   {93, "Zstandard"},
                                                        {95, "XZ"},    {98, "PPMd"}};
    return names.contains(method) ? names.at(method) : Text::tr("method %1").arg(method);
}

QString safeName(QString name) {
    QStringList steps = name.replace('\\', '/').replace(':', '_').split('/', Qt::SkipEmptyParts);
    steps.removeIf([](const QString& step) { return step == "." || step == ".."; });
    return steps.join('/');
}

QFile& fileOf(void* stream) {
    return *static_cast<QFile*>(stream);
}

/// Through Qt, since minizip would take the path in the ANSI code page on Windows.
unzFile openZip(QFile& file) {
    // It reads the directory a byte at a time.
    openRegularFile(file, Buffering::On);
    zlib_filefunc64_def calls{};
    calls.opaque = &file;
    calls.zopen64_file = [](void* opaque, const void* /*name*/, int /*mode*/) { return opaque; };
    calls.zread_file = [](void* /*opaque*/, void* stream, void* to, uLong size) {
        const qint64 count = fileOf(stream).read(static_cast<char*>(to), static_cast<qint64>(size));
        return static_cast<uLong>(std::max<qint64>(count, 0));
    };
    calls.ztell64_file = [](void* /*opaque*/, void* stream) { return static_cast<ZPOS64_T>(fileOf(stream).pos()); };
    calls.zseek64_file = [](void* /*opaque*/, void* stream, ZPOS64_T offset, int origin) {
        QFile& source = fileOf(stream);
        const qint64 current = origin == ZLIB_FILEFUNC_SEEK_CUR ? source.pos() : 0;
        const qint64 start = origin == ZLIB_FILEFUNC_SEEK_END ? source.size() : current;
        const auto place = static_cast<qint64>(static_cast<ZPOS64_T>(start) + offset);
        return place >= 0 && source.seek(place) ? 0L : -1L;
    };
    calls.zclose_file = [](void* /*opaque*/, void* /*stream*/) { return 0; };
    calls.zerror_file = [](void* /*opaque*/, void* stream) { return static_cast<int>(fileOf(stream).error()); };
    return unzOpen2_64("", &calls);
}

} // namespace

ZipFile::ZipFile(const QString& path)
    : m_file(path), m_zip(openZip(m_file), [](void* zip) { return unzClose(zip); }),
      m_room(limits::describedBytes(m_file.size())) {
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
    // The offset is signed in minizip-ng, and unsigned in zlib's minizip.
    using Offset = decltype(unz64_file_pos::pos_in_zip_directory);
    const unz64_file_pos position{static_cast<Offset>(m_places[place].first), m_places[place].second};
    unz_file_info64 info{};
    if (unzGoToFilePos64(m_zip.get(), &position) != UNZ_OK ||
        unzGetCurrentFileInfo64(m_zip.get(), &info, nullptr, 0, nullptr, 0, nullptr, 0) != UNZ_OK) {
        throw damagedZip();
    }
    if ((info.flag & 1U) != 0) {
        throw Error(Text::tr("It has a password. Unpack it first."));
    }
    if (info.compression_method != 0 && info.compression_method != Z_DEFLATED) {
        throw Error(Text::tr("It is packed with %1, which cannot be read. Unpack it first.")
                        .arg(compressionName(info.compression_method)));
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

QByteArray ZipFile::unpackAt(qsizetype place, const QString& folder) {
    QByteArray bytes = readAt(place);
    // Even an entry that was a link becomes a plain file.
    nameFailuresAfter(m_names[place], [&] { writeScratchFile(folder + '/' + m_names[place], bytes); });
    return bytes;
}

void ZipFile::unpackInto(const QString& folder, const Progress& progress) {
    for (qsizetype place = 0; place < m_names.size(); ++place) {
        progress.check();
        unpackAt(place, folder);
    }
}

void ZipFile::unpackWithWhatItNames(const QString& model, const QString& folder, const Progress& progress) {
    QMultiHash<QByteArray, qsizetype> packed;
    std::map<QByteArray, std::set<qsizetype>> lengthsByEnding;
    for (qsizetype place = 0; place < m_names.size(); ++place) {
        const QByteArray name = m_names[place].section('/', -1).toUtf8().toLower();
        packed.insert(name, place);
        lengthsByEnding[name.mid(std::max<qsizetype>(name.lastIndexOf('.'), 0))].insert(name.size());
    }
    for (QList<qsizetype> wanted{m_names.indexOf(model)}; !wanted.isEmpty();) {
        progress.check();
        const QByteArray bytes = unpackAt(wanted.takeLast(), folder).toLower();
        for (const auto& [ending, lengths] : lengthsByEnding) {
            for (qsizetype at = bytes.indexOf(ending); at >= 0; at = bytes.indexOf(ending, at + 1)) {
                for (const qsizetype length : lengths) {
                    const QByteArray name = bytes.mid(at + ending.size() - length, length);
                    wanted << packed.values(name);
                    packed.remove(name);
                }
            }
        }
    }
}

} // namespace facetry
