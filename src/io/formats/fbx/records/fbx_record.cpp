#include "io/formats/fbx/records/fbx_record.h"

#include <QtEndian>
#include <zlib.h>

#include <algorithm>
#include <cmath>

namespace facetry {
namespace {

template <typename T> T converted(double value) {
    if constexpr (std::is_integral_v<T>) {
        // What does not fit is out of range as an index too.
        constexpr auto Most = static_cast<double>(std::numeric_limits<T>::max() - (sizeof(T) > 4 ? 1024 : 0));
        return static_cast<T>(std::fmax(std::fmin(value, Most), static_cast<double>(std::numeric_limits<T>::min())));
    } else {
        return value;
    }
}

template <typename Stored, typename T> void unpack(const QByteArray& bytes, std::vector<T>& values) {
    for (size_t at = 0; at < values.size(); ++at) {
        const auto stored = qFromLittleEndian<Stored>(bytes.constData() + at * sizeof(Stored));
        if constexpr (std::is_same_v<Stored, T>) {
            values[at] = stored;
        } else {
            values[at] = converted<T>(static_cast<double>(stored));
        }
    }
}

QByteArray inflated(const FbxArray& array, const QByteArray& name) {
    const size_t size = array.count * sizeOfElement(array.type);
    QByteArray bytes(static_cast<qsizetype>(size), Qt::Uninitialized);
    auto length = static_cast<uLongf>(size);
    const int status =
        uncompress(reinterpret_cast<Bytef*>(bytes.data()), &length,
                   reinterpret_cast<const Bytef*>(array.bytes.constData()), static_cast<uLong>(array.bytes.size()));
    if (status != Z_OK || length != size) {
        throw damagedFbx(name);
    }
    return bytes;
}

} // namespace

size_t sizeOfElement(char type) {
    if (type == 'b' || type == 'c') {
        return 1;
    }
    return type == 'i' || type == 'f' ? 4 : 8;
}

Error damagedFbx(const QByteArray& part) {
    return Error(Text::tr("It is damaged: %1").arg(QString::fromUtf8(part.left(80))));
}

const FbxRecord& FbxRecord::operator[](QByteArrayView childName) const {
    static const FbxRecord none;
    const auto found = std::ranges::find_if(children, [&](const FbxRecord& child) { return child.name == childName; });
    return found != children.end() ? *found : none;
}

double FbxRecord::number(size_t at) const {
    const auto asNumber = []<typename Held>(const Held& value) {
        if constexpr (std::is_arithmetic_v<Held>) {
            return static_cast<double>(value);
        } else {
            return 0.0;
        }
    };
    return at < values.size() ? std::visit(asNumber, values[at]) : 0;
}

qint64 FbxRecord::integer(size_t at) const {
    const qint64* const exact = at < values.size() ? std::get_if<qint64>(&values[at]) : nullptr;
    return exact != nullptr ? *exact : converted<qint64>(number(at));
}

QByteArray FbxRecord::text(size_t at) const {
    return isText(at) ? std::get<QByteArray>(values[at]) : QByteArray();
}

template <typename T> std::vector<T> FbxRecord::numbers() const {
    if (const FbxRecord& inner = (*this)["a"]; inner.exists()) {
        return inner.numbers<T>();
    }
    const FbxArray* const array = values.empty() ? nullptr : std::get_if<FbxArray>(values.data());
    std::vector<T> result(array != nullptr ? array->count : values.size());
    if (array == nullptr) {
        for (size_t at = 0; at < result.size(); ++at) {
            result[at] = converted<T>(number(at));
        }
        return result;
    }
    const QByteArray bytes = array->compressed && array->count > 0 ? inflated(*array, name) : array->bytes;
    switch (array->type) {
    case 'i': unpack<qint32>(bytes, result); break;
    case 'l': unpack<qint64>(bytes, result); break;
    case 'f': unpack<float>(bytes, result); break;
    case 'd': unpack<double>(bytes, result); break;
    default: unpack<quint8>(bytes, result);
    }
    return result;
}

template std::vector<double> FbxRecord::numbers() const;
template std::vector<qint32> FbxRecord::numbers() const;

} // namespace facetry
