#include "io/formats/gltf/write/buffer_writer.h"

#include "base/errors.h"
#include "io/formats/gltf/gltf_object.h"
#include "io/formats/gltf/number_types.h"

#include <QJsonDocument>
#include <QtEndian>

namespace facetry {
namespace {

constexpr int VertexTarget = 34962;
constexpr int IndexTarget = 34963;

constexpr size_t paddedSize(size_t size) {
    return (size + 3) / 4 * 4;
}

QByteArray paddingOf(const QByteArray& bytes, char fill) {
    return {static_cast<qsizetype>(paddedSize(bytes.size())) - bytes.size(), fill};
}

bool isForVertices(ArrayUse use) {
    return use == ArrayUse::Vertices || use == ArrayUse::Positions;
}

bool holdsExactly(const NumberFormat& format, std::span<const float> values) {
    return withNumberType(format.type, [&](auto zero) {
        return std::ranges::all_of(values, [&](float value) {
            return decodeNumber(encodeNumber<decltype(zero)>(value, format.normalized), format.normalized) == value;
        });
    });
}

QJsonObject accessorJson(const NumberFormat& format, size_t count) {
    QJsonObject json = format.kept;
    json[u"componentType"] = ComponentCodes.at(static_cast<size_t>(format.type));
    json[u"type"] = std::ranges::find(ElementShapes, format.width, &ElementShape::width)->name;
    json[u"count"] = static_cast<qint64>(count);
    if (format.normalized) {
        json[u"normalized"] = true;
    }
    return json;
}

/// In the numbers as they are stored.
void setBounds(QJsonObject& accessor, std::span<const float> values, Index width, const NumberFormat& format) {
    QJsonArray least;
    QJsonArray most;
    for (Index at = 0; at < format.width; ++at) {
        float low = values[at];
        float high = low;
        for (size_t place = at; place < values.size(); place += width) {
            low = std::min(low, values[place]);
            high = std::max(high, values[place]);
        }
        withNumberType(format.type, [&](auto zero) {
            least << static_cast<double>(encodeNumber<decltype(zero)>(low, format.normalized));
            most << static_cast<double>(encodeNumber<decltype(zero)>(high, format.normalized));
        });
    }
    accessor[u"min"] = least;
    accessor[u"max"] = most;
}

QByteArray encoded(std::span<const float> values, Index width, const NumberFormat& format, size_t stride) {
    const size_t count = values.size() / width;
    QByteArray bytes(static_cast<qsizetype>(count * stride), '\0');
    char* const out = bytes.data();
    withNumberType(format.type, [&](auto zero) {
        for (size_t element = 0; element < count; ++element) {
            for (Index at = 0; at < format.width; ++at) {
                const auto stored = encodeNumber<decltype(zero)>(values[element * width + at], format.normalized);
                qToLittleEndian(stored, out + element * stride + at * sizeof stored);
            }
        }
    });
    return bytes;
}

QByteArray littleEndian(size_t number) {
    QByteArray bytes(sizeof(quint32), '\0');
    qToLittleEndian(static_cast<quint32>(number), bytes.data());
    return bytes;
}

} // namespace

void BufferWriter::Places::set(Index place, const QJsonObject& json) {
    m_items.resize(std::max<size_t>(m_items.size(), place + 1));
    m_items[place] = json;
}

Index BufferWriter::Places::add(const QJsonObject& json) {
    while (m_firstFree < m_items.size() && m_items[m_firstFree]) {
        ++m_firstFree;
    }
    set(m_firstFree, json);
    return m_firstFree;
}

QJsonArray BufferWriter::Places::filledWith(const QJsonObject& filler) const {
    QJsonArray list;
    for (const std::optional<QJsonObject>& item : m_items) {
        list << item.value_or(filler);
    }
    return list;
}

BufferWriter::BufferWriter(const Kept& kept) {
    for (const auto& [place, json] : kept.accessors) {
        m_accessors.set(place, json);
    }
    for (const auto& [place, view] : kept.views) {
        m_views.set(place, withBytes(view.json, view.bytes));
    }
}

QJsonObject BufferWriter::withBytes(QJsonObject view, const QByteArray& bytes) {
    view[u"buffer"] = 0;
    view[u"byteOffset"] = static_cast<qint64>(m_size);
    view[u"byteLength"] = bytes.size();
    m_chunks.push_back(bytes);
    m_size += paddedSize(bytes.size());
    constexpr size_t GlbLimit = 4'000'000'000;
    if (m_size > GlbLimit) {
        throw Error(Text::tr("The scene is larger than the 4 GB that a glTF file can hold."));
    }
    return view;
}

Index BufferWriter::addView(const QByteArray& bytes, QJsonObject json) {
    return m_views.add(withBytes(std::move(json), bytes));
}

void BufferWriter::store(QJsonObject& accessor, const QByteArray& bytes, size_t stride, ArrayUse use) {
    if (use == ArrayUse::Times || use == ArrayUse::Keys) {
        if (m_keysView == NoIndex) {
            m_keysView = m_views.add({});
        }
        setIndex(accessor, u"bufferView", m_keysView);
        accessor[u"byteOffset"] = m_keys.size();
        m_keys += bytes + paddingOf(bytes, '\0');
        return;
    }
    QJsonObject view;
    if (isForVertices(use)) {
        view = {{"target", VertexTarget}, {"byteStride", static_cast<qint64>(stride)}};
    } else if (use == ArrayUse::Indices) {
        view = {{"target", IndexTarget}};
    }
    setIndex(accessor, u"bufferView", addView(bytes, view));
}

void BufferWriter::storeSparse(QJsonObject& accessor, const QByteArray& bytes, size_t stride, size_t elementBytes) {
    QByteArray places;
    QByteArray values;
    for (size_t element = 0; element < bytes.size() / stride; ++element) {
        const QByteArrayView own(bytes.constData() + element * stride, static_cast<qsizetype>(elementBytes));
        // Not every engine reads an accessor with no data at all.
        if (element == 0 || std::ranges::any_of(own, std::identity())) {
            places += littleEndian(element);
            values += own;
        }
    }
    QJsonObject indices{{"componentType", ComponentCodes.at(static_cast<size_t>(NumberType::UInt32))}};
    setIndex(indices, u"bufferView", addView(places));
    accessor[u"sparse"] = QJsonObject{{"count", places.size() / 4},
                                      {"indices", indices},
                                      {"values", QJsonObject{{"bufferView", qint64{addView(values)}}}}};
}

Index BufferWriter::add(std::span<const float> values, Index width, NumberFormat format, ArrayUse use,
                        std::shared_ptr<const void> owner) {
    if (format.type != NumberType::Float && !holdsExactly(format, values)) {
        format.type = NumberType::Float;
        format.normalized = false;
    }
    const size_t count = values.size() / width;
    const size_t elementBytes = format.width * bytesOfNumber(format.type);
    const size_t stride = isForVertices(use) ? paddedSize(elementBytes) : elementBytes;
    const bool asItLies = owner && format.type == NumberType::Float && format.width == width &&
                          std::endian::native == std::endian::little;
    const QByteArray bytes = asItLies ? QByteArray::fromRawData(reinterpret_cast<const char*>(values.data()),
                                                                static_cast<qsizetype>(values.size_bytes()))
                                      : encoded(values, width, format, stride);
    if (asItLies) {
        m_owners.push_back(std::move(owner));
    }
    QJsonObject accessor = accessorJson(format, count);
    if (use == ArrayUse::Positions || use == ArrayUse::Times) {
        setBounds(accessor, values, width, format);
    }
    const auto zeros = format.sparse ? static_cast<size_t>(std::ranges::count(values, 0.0F)) : 0;
    if (zeros > values.size() / 2) {
        storeSparse(accessor, bytes, stride, elementBytes);
    } else {
        store(accessor, bytes, stride, use);
    }
    return m_accessors.add(accessor);
}

Index BufferWriter::add(const Numbers& numbers, ArrayUse use) {
    auto& [held, accessor] = m_shared[{numbers.values.constData(), use}];
    if (held.values.isEmpty() || held.format != numbers.format) {
        held = numbers;
        accessor = add(numbers.all(), numbers.format.width, numbers.format, use);
    }
    return accessor;
}

Index BufferWriter::addIndices(std::span<const Index> indices, NumberFormat format, ArrayUse use) {
    // The largest value of each type would restart a strip.
    const Index largest = std::ranges::max(indices);
    NumberType needed = NumberType::UInt32;
    if (largest < std::numeric_limits<std::uint16_t>::max()) {
        needed = largest < std::numeric_limits<std::uint8_t>::max() && format.type == NumberType::UInt8
                     ? NumberType::UInt8
                     : NumberType::UInt16;
    }
    format = {format.type == NumberType::UInt32 ? format.type : needed, 1, false, false, format.kept};
    const size_t size = bytesOfNumber(format.type);
    QByteArray bytes(static_cast<qsizetype>(indices.size() * size), Qt::Uninitialized);
    char* const out = bytes.data();
    withNumberType(format.type, [&](auto zero) {
        for (size_t at = 0; at < indices.size(); ++at) {
            qToLittleEndian(static_cast<decltype(zero)>(indices[at]), out + at * size);
        }
    });
    QJsonObject accessor = accessorJson(format, indices.size());
    store(accessor, bytes, size, use);
    return m_accessors.add(accessor);
}

void BufferWriter::write(QJsonObject root, QIODevice& device, bool binary) {
    if (m_keysView != NoIndex) {
        m_views.set(m_keysView, withBytes({}, std::exchange(m_keys, {})));
    }
    setList(root, u"accessors", m_accessors.filledWith(accessorJson({}, 1)));
    setList(root, u"bufferViews", m_views.filledWith({{"buffer", 0}, {"byteLength", 1}}));
    QJsonObject buffer{{"byteLength", static_cast<qint64>(m_size)}};
    if (!binary) {
        QByteArray all;
        for (const QByteArray& chunk : m_chunks) {
            all += chunk + paddingOf(chunk, '\0');
        }
        buffer[u"uri"] = QLatin1String("data:application/octet-stream;base64," + all.toBase64());
    }
    if (m_size > 0) {
        root[u"buffers"] = QJsonArray{buffer};
    }
    QByteArray json = QJsonDocument(root).toJson(binary ? QJsonDocument::Compact : QJsonDocument::Indented);
    if (!binary) {
        device.write(json);
        return;
    }

    constexpr size_t Header = 12;
    constexpr size_t ChunkHeader = 8;
    json += paddingOf(json, ' ');
    const size_t total = Header + ChunkHeader + json.size() + (m_size > 0 ? ChunkHeader + m_size : 0);
    device.write("glTF" + littleEndian(2) + littleEndian(total) + littleEndian(json.size()) + "JSON");
    device.write(json);
    if (m_size > 0) {
        device.write(littleEndian(m_size) + QByteArray("BIN", 4));
    }
    for (const QByteArray& chunk : m_chunks) {
        device.write(chunk);
        device.write(paddingOf(chunk, '\0'));
    }
}

} // namespace facetry
