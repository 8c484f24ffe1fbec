#pragma once

#include <QByteArray>
#include <QByteArrayList>

#include <optional>
#include <string_view>
#include <vector>

namespace facetry {

enum class PlyEncoding { Ascii, LittleEndian, BigEndian };
enum class PlyType { Int8, UInt8, Int16, UInt16, Int32, UInt32, Int64, UInt64, Float32, Float64 };

size_t sizeOf(PlyType type);

struct PlyProperty {
    QByteArray name; ///< In lower case.
    PlyType type = PlyType::Float32;
    std::optional<PlyType> countType; ///< Set for a list.
};

struct PlyElement {
    QByteArray name; ///< In lower case.
    size_t count = 0;
    std::vector<PlyProperty> properties;
};

struct PlyHeader {
    PlyEncoding encoding = PlyEncoding::Ascii;
    std::vector<PlyElement> elements;
    QList<QByteArray> textureFiles;
    size_t size = 0; ///< In bytes, to the end of its last line.
};

/// Throws an Error if the header is malformed, or promises more than `bytes` can hold.
PlyHeader readPlyHeader(std::string_view bytes);

} // namespace facetry
