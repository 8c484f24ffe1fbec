#include "io/formats/ply/ply_header.h"

#include "base/errors.h"
#include "io/support/files.h"
#include "io/support/scanner.h"
#include "io/support/text_decoding.h"

#include <array>

namespace facetry {
namespace {

struct PlyTypeName {
    std::string_view classic;
    std::string_view sized;
    size_t size;
};

// In the order of the enum.
constexpr std::array<PlyTypeName, 10> PlyTypes{{{"char", "int8", 1},
                                                {"uchar", "uint8", 1},
                                                {"short", "int16", 2},
                                                {"ushort", "uint16", 2},
                                                {"int", "int32", 4},
                                                {"uint", "uint32", 4},
                                                {"long", "int64", 8},
                                                {"ulong", "uint64", 8},
                                                {"float", "float32", 4},
                                                {"double", "float64", 8}}};

PlyType typeNamed(std::string_view name, const Scanner& scanner) {
    for (size_t type = 0; type < PlyTypes.size(); ++type) {
        if (isWord(name, PlyTypes[type].classic) || isWord(name, PlyTypes[type].sized)) {
            return static_cast<PlyType>(type);
        }
    }
    scanner.fail(Text::tr("\"%1\" is not a PLY type.").arg(decodeName(name.substr(0, 40))));
}

/// Lines may end in any way here, and in a binary file the next byte is data.
size_t findHeaderEnd(std::string_view bytes) {
    const auto isLineEnd = [](char c) { return c == '\n' || c == '\r'; };
    const size_t firstEnd = bytes.find_first_of("\r\n");
    const bool onlyReturns = firstEnd < bytes.size() && bytes[firstEnd] == '\r' && bytes.substr(firstEnd, 2) != "\r\n";
    for (size_t start = 0, end = 0; start < bytes.size(); start = end + 1) {
        for (end = start; end < bytes.size() && !isLineEnd(bytes[end]);) {
            ++end;
        }
        if (isWord(Scanner(bytes.substr(start, end - start)).word(), "end_header")) {
            return std::min(end + (!onlyReturns && bytes.substr(end, 2) == "\r\n" ? 2 : 1), bytes.size());
        }
    }
    throw Error(Text::tr("It is not a whole PLY file: the header has no end."));
}

void checkCounts(const PlyHeader& header, size_t available) {
    for (const PlyElement& element : header.elements) {
        size_t smallest = 0;
        for (const PlyProperty& property : element.properties) {
            smallest += header.encoding == PlyEncoding::Ascii ? 2 : sizeOf(property.countType.value_or(property.type));
        }
        // The last ASCII number needs no space after it.
        if (smallest > 0 && element.count > (available + 1) / smallest) {
            throw Error(Text::tr("The file is cut off: its header counts %1 of \"%2\", which is more than it holds.")
                            .arg(element.count)
                            .arg(decodeName(viewOf(element.name))));
        }
    }
}

PlyEncoding readEncoding(Scanner& scanner) {
    const std::string_view name = scanner.word();
    if (isWord(name, "ascii")) {
        return PlyEncoding::Ascii;
    }
    if (!isWord(name, "binary_little_endian") && !isWord(name, "binary_big_endian")) {
        scanner.fail(Text::tr("\"%1\" is not a PLY format.").arg(decodeName(name.substr(0, 40))));
    }
    return isWord(name, "binary_big_endian") ? PlyEncoding::BigEndian : PlyEncoding::LittleEndian;
}

PlyProperty readProperty(Scanner& scanner) {
    PlyProperty property;
    std::string_view type = scanner.word();
    if (isWord(type, "list")) {
        property.countType = typeNamed(scanner.word(), scanner);
        type = scanner.word();
    }
    property.type = typeNamed(type, scanner);
    property.name = bytesOf(scanner.word()).toLower();
    return property;
}

} // namespace

size_t sizeOf(PlyType type) {
    return PlyTypes[static_cast<size_t>(type)].size;
}

PlyHeader readPlyHeader(std::string_view bytes) {
    PlyHeader header;
    header.size = findHeaderEnd(bytes);
    const QByteArray text = cleanText(bytesOf(bytes.substr(0, header.size)));
    for (Scanner scanner(viewOf(text)); scanner.findWord(); scanner.nextLine()) {
        const std::string_view keyword = scanner.word();
        if (isWord(keyword, "format")) {
            header.encoding = readEncoding(scanner);
        } else if (isWord(keyword, "element")) {
            const QByteArray name = bytesOf(scanner.word()).toLower();
            const std::int64_t count = scanner.integer();
            if (count < 0) {
                scanner.fail(Text::tr("a count is negative."));
            }
            header.elements.push_back({name, static_cast<size_t>(count), {}});
        } else if (isWord(keyword, "property") && !header.elements.empty()) {
            header.elements.back().properties.push_back(readProperty(scanner));
        } else if (isWord(keyword, "comment") && isWord(scanner.word(), "texturefile")) {
            header.textureFiles << bytesOf(scanner.restOfLine());
        }
    }
    checkCounts(header, bytes.size() - header.size);
    return header;
}

} // namespace facetry
