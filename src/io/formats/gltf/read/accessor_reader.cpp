#include "io/formats/gltf/read/accessor_reader.h"

#include "base/errors.h"
#include "base/limits.h"
#include "io/formats/gltf/number_types.h"

#include <QtEndian>

namespace facetry {
namespace {

NumberType numberTypeOf(const GltfObject& object) {
    const auto code = std::ranges::find(ComponentCodes, object[u"componentType"].toInt());
    if (code == ComponentCodes.end()) {
        object.fail(u"componentType");
    }
    return static_cast<NumberType>(code - ComponentCodes.begin());
}

Index widthOf(const GltfObject& object) {
    const QString name = object[u"type"].toString();
    for (const ElementShape& shape : ElementShapes) {
        if (name == QLatin1String(shape.name)) {
            return shape.width;
        }
    }
    object.fail(u"type");
}

bool holdsIndices(NumberType type) {
    return type != NumberType::Float;
}

std::vector<Index> readIndices(const GltfFile::View& view, NumberType type, size_t count) {
    std::vector<Index> indices(count);
    if (type == NumberType::UInt32 && view.stride == sizeof(Index) && !view.bytes.empty()) {
        qFromLittleEndian<Index>(view.bytes.data(), static_cast<qsizetype>(count), indices.data());
        return indices;
    }
    withNumberType(type, [&](auto zero) {
        using T = decltype(zero);
        for (size_t at = 0; at < count && !view.bytes.empty(); ++at) {
            if constexpr (std::is_integral_v<T>) {
                indices[at] = qFromLittleEndian<std::make_unsigned_t<T>>(view.bytes.data() + at * view.stride);
            }
        }
    });
    return indices;
}

} // namespace

bool zeroNonFinite(std::span<float> values) {
    bool any = false;
    for (float& value : values) {
        if (!std::isfinite(value)) {
            value = 0;
            any = true;
        }
    }
    return any;
}

void Accessor::read(size_t first, std::span<float> out, Index width) const {
    const size_t elements = out.size() / width;
    const Index common = std::min(width, format.width);
    const bool packedFloats =
        format.type == NumberType::Float && format.width == width && data.stride == width * sizeof(float);
    if (packedFloats && !data.bytes.empty() && sparsePlaces.empty()) {
        qFromLittleEndian<float>(data.bytes.data() + first * data.stride, static_cast<qsizetype>(out.size()),
                                 out.data());
        return;
    }
    withNumberType(format.type, [&](auto zero) {
        using T = decltype(zero);
        const auto copy = [&](const char* from, size_t element) {
            for (Index at = 0; at < common; ++at) {
                const T stored = from != nullptr ? qFromLittleEndian<T>(from + at * sizeof(T)) : zero;
                out[element * width + at] = decodeNumber(stored, format.normalized);
            }
        };
        for (size_t element = 0; element < elements; ++element) {
            copy(data.bytes.empty() ? nullptr : data.bytes.data() + (first + element) * data.stride, element);
        }
        for (size_t at = 0; at < sparsePlaces.size(); ++at) {
            if (sparsePlaces[at] >= first && sparsePlaces[at] - first < elements) {
                copy(sparseValues.data() + at * format.width * sizeof(T), sparsePlaces[at] - first);
            }
        }
    });
}

void AccessorReader::reserve(size_t bytes) {
    m_reserved += bytes;
    if (m_reserved > limits::describedBytes(m_file.byteSize())) {
        throw Error(Text::tr("It describes far more data than it holds. Its counts are out of range."));
    }
}

GltfFile::View AccessorReader::elementsOf(const GltfObject& object, size_t elementBytes, size_t count) {
    GltfFile::View view = m_file.view(object.requiredIndex(u"bufferView", m_file.viewCount()));
    view.stride = view.stride == 0 ? elementBytes : view.stride;
    const size_t offset = object.size(u"byteOffset");
    const size_t length = count == 0 ? 0 : (count - 1) * view.stride + elementBytes;
    if (offset + length > view.bytes.size()) {
        object.failRange(u"count");
    }
    view.bytes = view.bytes.substr(offset, length);
    return view;
}

void AccessorReader::openSparse(Accessor& accessor, const QJsonValue& sparse, Index index) {
    const size_t count = GltfObject(sparse, "accessors", index).size(u"count");
    const GltfObject places(sparse[u"indices"], "accessors", index);
    const GltfObject values(sparse[u"values"], "accessors", index);
    const NumberType placeType = numberTypeOf(places);
    const size_t elementBytes = accessor.format.width * bytesOfNumber(accessor.format.type);
    const GltfFile::View placeBytes = elementsOf(places, bytesOfNumber(placeType), count);
    const GltfFile::View valueBytes = elementsOf(values, elementBytes, count);
    if (!holdsIndices(placeType) || valueBytes.stride != elementBytes) {
        places.fail(u"sparse");
    }
    reserve(count * sizeof(Index));
    accessor.sparsePlaces = readIndices(placeBytes, placeType, count);
    accessor.sparseValues = valueBytes.bytes;
    if (count > 0 && std::ranges::max(accessor.sparsePlaces) >= accessor.count) {
        places.failRange(u"sparse.indices");
    }
}

Accessor AccessorReader::open(Index index) {
    auto& [known, accessor] = m_latest.at(index % m_latest.size());
    if (known != index) {
        accessor = parse(index);
        known = index;
    }
    return accessor;
}

Accessor AccessorReader::parse(Index index) {
    const GltfObject object(m_accessors.at(index), "accessors", index);
    m_used[index] = true;
    Accessor accessor;
    NumberFormat& format = accessor.format;
    format.type = numberTypeOf(object);
    format.width = widthOf(object);
    format.normalized = object[u"normalized"].toBool() && format.type != NumberType::Float;
    accessor.count = object.size(u"count");
    if (accessor.count >= NoIndex) {
        object.failRange(u"count");
    }
    format.sparse = object[u"bufferView"].toInteger(-1) < 0;
    if (!format.sparse) {
        accessor.data = elementsOf(object, format.width * bytesOfNumber(format.type), accessor.count);
    }
    if (const QJsonValue sparse = object[u"sparse"]; sparse.isObject()) {
        format.sparse = true;
        openSparse(accessor, sparse, index);
    }
    for (const QStringView key : {u"name", u"extras", u"extensions"}) {
        if (const QJsonValue value = object[key]; !value.isUndefined()) {
            format.kept.insert(key, value);
        }
    }
    return accessor;
}

Numbers AccessorReader::numbers(Index index) {
    if (!m_numbers.contains(index)) {
        const Accessor accessor = open(index);
        const size_t size = accessor.count * accessor.format.width;
        reserve(size * sizeof(float));
        QList<float> values(static_cast<qsizetype>(size));
        accessor.read(0, {values.data(), size}, accessor.format.width);
        zeroNonFinite({values.data(), size});
        m_numbers[index] = {values, accessor.format};
    }
    return m_numbers[index];
}

std::vector<Index> AccessorReader::indices(Index index) {
    const Accessor accessor = open(index);
    const NumberType type = accessor.format.type;
    if (!holdsIndices(type) || accessor.format.width != 1) {
        GltfObject(m_accessors.at(index), "accessors", index).fail(u"componentType");
    }
    reserve(accessor.count * sizeof(Index));
    std::vector<Index> values = readIndices(accessor.data, type, accessor.count);
    const std::vector<Index> replacements =
        readIndices({accessor.sparseValues, bytesOfNumber(type)}, type, accessor.sparsePlaces.size());
    for (size_t at = 0; at < replacements.size(); ++at) {
        values[accessor.sparsePlaces[at]] = replacements[at];
    }
    return values;
}

} // namespace facetry
