#include "io/export/side_files.h"

#include "io/batch/batch.h"
#include "io/images/images.h"
#include "io/support/files.h"

#include <QCryptographicHash>
#include <QRegularExpression>

namespace facetry {
namespace {

bool isSignedLibrary(const QByteArray& bytes) {
    return signedLibrary(bytes.mid(bytes.indexOf('\n') + 1)) == bytes;
}

/// Null if the file cannot be read.
QByteArray startOfFile(const QString& path, qint64 size) {
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? file.read(std::min(size, file.size()))
                                                                      : QByteArray();
}

} // namespace

QByteArray signedLibrary(const QByteArray& text) {
    constexpr qsizetype Digits = 16;
    const QByteArray checksum = QCryptographicHash::hash(text, QCryptographicHash::Sha256).toHex().left(Digits);
    return "# Made by Facetry, checksum " + checksum + '\n' + text;
}

QString SideFiles::firstName(const QString& stem, const QString& extension,
                             const std::function<bool(const QString& name, const QByteArray& bytes)>& mayReplace) {
    // Which names are free depends on the files that were exported before.
    awaitTurnInBatch();
    static const QRegularExpression numbered(R"(_\d+$)");
    const QString unnumbered = extension == ".mtl" ? stem : QString(stem).remove(numbered);
    // The names before this one are given.
    int& first = m_firstNumber.try_emplace(stem + extension, 1).first->second;
    for (int number = first;; ++number) {
        QString name = (number == 1 ? stem : unnumbered + '_' + QString::number(number)) + extension;
        const QFileInfo there(pathOf(name));
        first += number == first && m_given.contains(name.toCaseFolded()) ? 1 : 0;
        // Writing through a link would replace a file elsewhere.
        if (m_given.contains(name.toCaseFolded()) || there.isSymLink()) {
            continue;
        }
        if (!there.isFile() || mayReplace(name, startOfFile(there.filePath(), there.size()))) {
            m_given << name.toCaseFolded();
            return name;
        }
    }
}

QString SideFiles::textureName(const QString& stem, const QByteArray& bytes) {
    // Spaces, and characters beyond ASCII, trip too many readers of these formats.
    static const QRegularExpression risky("[^A-Za-z0-9_-]");
    // One word says too little in a shared folder. Names of more stay, or they would grow with each export.
    QString plain = stem.contains('_') ? stem : m_model.completeBaseName() + '_' + stem;
    plain = plain.replace(risky, "_").left(80);
    return firstName(plain, isJpeg(bytes) ? ".jpg" : ".png",
                     [&](const QString& /*name*/, const QByteArray& there) { return there == bytes; });
}

QString SideFiles::libraryName(const QByteArray& bytes) {
    // In an mtllib line, these part names, folders or a comment, or are taken for quotes or escapes.
    static const QRegularExpression special(R"([ \\#%"'])");
    const QString stem = m_model.completeBaseName().simplified().replace(special, "_");
    return firstName(stem, ".mtl", [&](const QString& name, const QByteArray& there) {
        return there == bytes || (isSignedLibrary(there) && modelUsesLibrary(name) && !isAmong(pathOf(name), m_inputs));
    });
}

bool SideFiles::modelUsesLibrary(const QString& name) const {
    constexpr qint64 Header = 1024;
    return startOfFile(m_model.filePath(), Header).contains("\nmtllib " + name.toUtf8() + '\n');
}

} // namespace facetry
