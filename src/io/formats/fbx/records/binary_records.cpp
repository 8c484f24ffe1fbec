#include "io/formats/fbx/records/binary_records.h"

#include "base/limits.h"
#include "io/support/files.h"

#include <QtEndian>

namespace facetry {
namespace {

constexpr std::string_view FbxSignature("Kaydara FBX Binary  \0\x1a\0", 23);

class BinaryRecordReader {
public:
    explicit BinaryRecordReader(std::string_view bytes)
        : m_bytes(bytes), m_room(limits::describedBytes(bytes.size())) {}

    FbxFile read() {
        if (take(FbxSignature.size()).back() != 0) {
            throw Error(Text::tr("Big-endian FBX files cannot be read. Export it again."));
        }
        FbxFile file{{}, number<qint32>(), true};
        m_wide = file.version >= 7500;
        while (readRecord(file.root, 0)) {
        }
        return file;
    }

private:
    std::string_view take(size_t count) {
        if (count > m_bytes.size() - m_at) {
            throw cutOff();
        }
        return m_bytes.substr(std::exchange(m_at, m_at + count), count);
    }
    QByteArray borrow(size_t count) {
        return QByteArray::fromRawData(take(count).data(), static_cast<qsizetype>(count));
    }
    template <typename T> T number() { return qFromLittleEndian<T>(take(sizeof(T)).data()); }
    size_t length() { return m_wide ? number<quint64>() : number<quint32>(); }

    /// False for the empty record that ends a list.
    bool readRecord(FbxRecord& parent, size_t depth) {
        const size_t end = length();
        const size_t valueCount = length();
        const size_t valueBytes = length();
        const QByteArray name = borrow(number<quint8>());
        if (end == 0) {
            return false;
        }
        if (end > m_bytes.size()) {
            throw cutOff();
        }
        if (end < m_at || valueBytes > end - m_at || valueCount > valueBytes || depth > limits::FbxNesting) {
            throw damagedFbx(name);
        }
        FbxRecord& record = parent.children.emplace_back(FbxRecord{name, {}, {}});
        const size_t valuesEnd = m_at + valueBytes;
        record.values.reserve(valueCount);
        for (size_t at = 0; at < valueCount; ++at) {
            record.values.push_back(readValue(name));
        }
        if (m_at > valuesEnd) {
            throw damagedFbx(name);
        }
        m_at = valuesEnd;
        while (m_at < end && readRecord(record, depth + 1)) {
        }
        if (m_at > end) {
            throw damagedFbx(name);
        }
        m_at = end;
        return true;
    }

    FbxValue readValue(const QByteArray& name) {
        switch (const char type = take(1)[0]) {
        case 'B':
        case 'C':
        case 'Z': return qint32{number<quint8>()};
        case 'Y': return qint32{number<qint16>()};
        case 'I': return number<qint32>();
        case 'L': return number<qint64>();
        case 'F': return double{number<float>()};
        case 'D': return number<double>();
        case 'S': return bytesOf(take(number<quint32>()));
        case 'R': return FbxBlob{borrow(number<quint32>())};
        case 'b':
        case 'c':
        case 'i':
        case 'l':
        case 'f':
        case 'd': return readArray(type, name);
        default: throw damagedFbx(name);
        }
    }

    FbxArray readArray(char type, const QByteArray& name) {
        FbxArray array{type, number<quint32>()};
        const auto encoding = number<quint32>();
        array.compressed = encoding == 1;
        array.bytes = borrow(number<quint32>());
        if (encoding > 1 ||
            (!array.compressed && array.count * sizeOfElement(type) != static_cast<size_t>(array.bytes.size()))) {
            throw damagedFbx(name);
        }
        // Any array may be unpacked to doubles.
        if (array.count * sizeof(double) > m_room) {
            throw Error(Text::tr("Its compressed arrays are larger than the limit for a file of its size."));
        }
        m_room -= array.count * sizeof(double);
        return array;
    }

    std::string_view m_bytes;
    size_t m_at = 0;
    size_t m_room;
    bool m_wide = false;
};

class BinaryRecordWriter {
public:
    explicit BinaryRecordWriter(Progress& progress) : m_progress(progress) {}

    QByteArray write(const FbxRecord& root) {
        m_out = bytesOf(FbxSignature);
        put(WrittenFbxVersion);
        putList(root.children);
        m_out += QByteArray::fromHex("fabcab09d0c8d466b176fb831cf7267e 00000000");
        m_out.append(16 - m_out.size() % 16, '\0');
        put(WrittenFbxVersion);
        m_out.append(120, '\0');
        return m_out + QByteArray::fromHex("f85a8c6adef5d97eece90ce3758f290b");
    }

private:
    static constexpr qsizetype HeaderBytes = 13;

    template <typename T> void put(T value) {
        m_out.append(sizeof(T), '\0');
        qToLittleEndian(value, m_out.end() - sizeof(T));
    }
    void putSized(const QByteArray& bytes) {
        put(static_cast<quint32>(bytes.size()));
        m_out += bytes;
    }

    void putList(const std::vector<FbxRecord>& records) {
        std::ranges::for_each(records, std::bind_front(&BinaryRecordWriter::putRecord, this));
        m_out.append(HeaderBytes, '\0');
    }

    void putRecord(const FbxRecord& record) {
        const qsizetype start = m_out.size();
        m_out.append(HeaderBytes - 1, '\0').append(static_cast<char>(record.name.size())).append(record.name);
        const qsizetype valuesStart = m_out.size();
        for (const FbxValue& value : record.values) {
            std::visit([this](const auto& held) { putValue(held); }, value);
        }
        const qsizetype valueBytes = m_out.size() - valuesStart;
        // Autodesk's reader wants these two to end with a list, even an empty one.
        if (!record.children.empty() || record.values.empty() || record.name == "AnimationStack" ||
            record.name == "AnimationLayer") {
            putList(record.children);
        }
        if (m_out.size() > std::numeric_limits<quint32>::max()) {
            throw Error(Text::tr("It is over the 4 GB that this format can hold."));
        }
        const std::array header{static_cast<quint32>(m_out.size()), static_cast<quint32>(record.values.size()),
                                static_cast<quint32>(valueBytes)};
        qToLittleEndian<quint32>(header.data(), header.size(), m_out.data() + start);
    }

    template <typename T>
    requires std::is_arithmetic_v<T>
    void putValue(T value) {
        if constexpr (std::is_same_v<T, bool>) {
            m_out.append('C').append(static_cast<char>(value));
        } else {
            m_out += std::is_floating_point_v<T> ? 'D' : (sizeof(T) == 4 ? 'I' : 'L');
            put(value);
        }
    }
    void putValue(const QByteArray& text) {
        m_out += 'S';
        putSized(text);
    }
    void putValue(const FbxBlob& blob) {
        m_out += 'R';
        putSized(blob.bytes);
    }
    void putValue(const FbxArray& array) {
        constexpr qsizetype WorthCompressing = 1024;
        const bool compress = array.bytes.size() > WorthCompressing;
        m_progress.check();
        m_out += array.type;
        put(static_cast<quint32>(array.count));
        put(static_cast<quint32>(compress));
        // Qt puts the length before zlib's stream.
        putSized(compress ? qCompress(array.bytes, 1).mid(4) : array.bytes);
    }

    Progress& m_progress;
    QByteArray m_out;
};

} // namespace

bool isBinaryFbx(const QByteArray& bytes) {
    return bytes.startsWith("Kaydara FBX Binary");
}

FbxFile readBinaryRecords(const QByteArray& bytes) {
    return BinaryRecordReader(viewOf(bytes)).read();
}

QByteArray binaryFbxOf(const FbxRecord& root, Progress& progress) {
    return BinaryRecordWriter(progress).write(root);
}

} // namespace facetry
