#include "io/support/text_decoding.h"

#include "io/support/files.h"

#include <QStringDecoder>

#include <algorithm>
#include <optional>

namespace facetry {
namespace {

std::optional<QString> decodeAs(std::string_view bytes, const char* encoding) {
    QStringDecoder decoder(encoding, QStringDecoder::Flag::Stateless);
    if (!decoder.isValid()) {
        return std::nullopt;
    }
    const QString text = decoder(bytesOf(bytes));
    return decoder.hasError() ? std::nullopt : std::optional(text);
}

std::optional<QStringConverter::Encoding> wideEncoding(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes)) {
        return marked;
    }
    // Without a mark, UTF-16 shows by the zero in every other byte of its first, ASCII, characters.
    const auto zerosAt = [&](int parity) {
        return bytes.size() >= 4 && bytes[parity] == 0 && bytes[parity + 2] == 0 && bytes[1 - parity] >= '\t' &&
               bytes[3 - parity] >= '\t';
    };
    if (zerosAt(1)) {
        return QStringConverter::Utf16LE;
    }
    return zerosAt(0) ? std::optional(QStringConverter::Utf16BE) : std::nullopt;
}

} // namespace

QByteArray fromUnicode(QByteArray bytes) {
    const auto encoding = wideEncoding(bytes);
    if (encoding && *encoding != QStringConverter::Utf8) {
        bytes = QString(QStringDecoder(*encoding)(bytes)).toUtf8();
    }
    while (bytes.startsWith("\xEF\xBB\xBF")) {
        bytes.remove(0, 3);
    }
    return bytes;
}

QByteArray cleanText(QByteArray bytes) {
    bytes = fromUnicode(std::move(bytes));
    while (bytes.endsWith('\0') || bytes.endsWith('\x1A')) {
        bytes.chop(1);
    }
    for (qsizetype at = bytes.indexOf('\r'); at >= 0; at = bytes.indexOf('\r', at + 1)) {
        const char next = at + 1 < bytes.size() ? bytes.at(at + 1) : ' ';
        if (next != '\n' && next != '\r') {
            bytes[at] = '\n';
        }
    }
    if (bytes.contains('\xC2')) {
        bytes.replace("\xC2\xA0", " ");
    }
    return bytes;
}

bool looksLikeText(std::string_view bytes) {
    constexpr size_t Enough = 1024;
    const std::string_view start = bytes.substr(0, Enough);
    return std::ranges::none_of(start, [](unsigned char c) { return c < '\t' || (c > '\r' && c < '\x1A'); });
}

QString decodeName(std::string_view bytes) {
    if (const auto utf8 = decodeAs(bytes, "UTF-8")) {
        return *utf8;
    }
    return decodeAs(bytes, "windows-1252").value_or(QString::fromLatin1(bytesOf(bytes)));
}

QStringList possibleNames(std::string_view bytes) {
    QStringList names{decodeName(bytes)};
    if (std::ranges::any_of(bytes, [](unsigned char c) { return c > 127; })) {
        for (const char* encoding : {"windows-1252", "windows-1250", "windows-1251", "Shift_JIS", "GBK", "Big5",
                                     "EUC-KR", "windows-1253", "windows-1254", "IBM850", "macintosh"}) {
            if (const auto name = decodeAs(bytes, encoding)) {
                names << *name;
            }
        }
        names.removeDuplicates();
    }
    return names;
}

} // namespace facetry
