#include "io/support/zip_file.h"

#include "base/limits.h"
#include "io/support/files.h"
#include "io/support/text_decoding.h"

#include <QDir>
#include <QMultiHash>
#include <zip.h>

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

zip* openZip(const QString& path) {
    // This refuses a pipe, and lists the file as an input.
    QFile file(path);
    openRegularFile(file);
#ifdef Q_OS_WIN
    return zip_open(qUtf8Printable(path), ZIP_RDONLY, nullptr);
#else
    return zip_open(QFile::encodeName(path).constData(), ZIP_RDONLY, nullptr);
#endif
}

void refuseUnreadable(const zip_stat_t& member) {
    if (member.encryption_method != ZIP_EM_NONE) {
        throw Error(Text::tr("It has a password. Unpack it first."));
    }
    if (zip_compression_method_supported(member.comp_method, 0) == 0) {
        throw Error(Text::tr("It is packed with %1, which cannot be read. Unpack it first.")
                        .arg(compressionName(member.comp_method)));
    }
    // Deflate cannot pack more tightly, so such a size is damage and no matter of the limit.
    constexpr size_t TightestDeflate = 1033;
    if (member.comp_method <= ZIP_CM_DEFLATE && member.size / TightestDeflate > member.comp_size) {
        throw damagedZip();
    }
}

} // namespace

ZipFile::ZipFile(const QString& path)
    : m_zip(openZip(path), zip_discard), m_room(limits::describedBytes(QFileInfo(path).size())) {
    if (!m_zip) {
        throw damagedZip();
    }
    const auto entries = static_cast<quint64>(zip_get_num_entries(m_zip.get(), 0));
    for (quint64 entry = 0; entry < entries; ++entry) {
        const QString stated = decodeName(viewOf(zip_get_name(m_zip.get(), entry, ZIP_FL_ENC_RAW)));
        if (stated.endsWith('/') || stated.endsWith('\\') || safeName(stated).isEmpty()) {
            continue;
        }
        if (m_names.size() == limits::ArchivedFiles) {
            throw Error(Text::tr("It is over the limit of %1 files.").arg(limits::ArchivedFiles));
        }
        m_names << safeName(stated);
        m_placeOfName.try_emplace(m_names.back().toCaseFolded(), m_members.size());
        m_members << Member{entry};
    }
}

bool ZipFile::contains(const QString& name) const {
    return m_placeOfName.contains(safeName(name).toCaseFolded());
}

QByteArray ZipFile::read(const QString& name) {
    if (!contains(name)) {
        throw Error(Text::tr("The archive has no \"%1\".").arg(name));
    }
    return readAt(m_placeOfName[safeName(name).toCaseFolded()]);
}

QByteArray ZipFile::readAt(qsizetype place) {
    Member& member = m_members[place];
    zip_stat_t stated{};
    if (zip_stat_index(m_zip.get(), member.entry, 0, &stated) != 0) {
        throw damagedZip();
    }
    refuseUnreadable(stated);
    if (!member.counted) {
        if (stated.size > m_room) {
            throw Error(Text::tr("Unpacked, it is larger than the limit for a file of its size. Unpack it first."));
        }
        m_room -= stated.size;
        member.counted = true;
    }
    QByteArray bytes(static_cast<qsizetype>(stated.size), Qt::Uninitialized);
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(m_zip.get(), member.entry, 0),
                                                                 zip_fclose);
    // The checksum is compared only by a read at the end.
    char beyond = 0;
    if (!file || zip_fread(file.get(), bytes.data(), stated.size) != bytes.size() ||
        zip_fread(file.get(), &beyond, 1) != 0) {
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
