#pragma once

#include "base/errors.h"

#include <QByteArray>

#include <memory>
#include <variant>
#include <vector>

namespace facetry {

/// Numbers as a binary file packs them. `type` is FBX's letter: b, i, l, f or d.
struct FbxArray {
    char type = 'd';
    size_t count = 0;
    bool compressed = false;
    QByteArray bytes;
};

/// Bytes that are not text.
struct FbxBlob {
    QByteArray bytes;
};

using FbxValue = std::variant<bool, qint32, qint64, double, QByteArray, FbxBlob, FbxArray>;

/// What both the binary and the text form of FBX are made of. One that is read from a binary file points into its
/// bytes.
struct FbxRecord {
    QByteArray name;
    std::vector<FbxValue> values;
    std::vector<FbxRecord> children;

    /// An empty one if there is none.
    const FbxRecord& operator[](QByteArrayView childName) const;
    bool exists() const { return !name.isEmpty(); }

    // A value that is missing, or of another kind, gives zero or nothing.
    double number(size_t at = 0) const;
    qint64 integer(size_t at = 0) const;
    QByteArray text(size_t at = 0) const;
    bool isText(size_t at) const { return at < values.size() && std::holds_alternative<QByteArray>(values[at]); }
    /// Its array, or its plain values. `T` is double or qint32. Throws an Error if they are damaged.
    template <typename T> std::vector<T> numbers() const;

    template <typename... Values> FbxRecord& add(const QByteArray& childName, Values... childValues) {
        return children.emplace_back(FbxRecord{childName, {FbxValue(std::move(childValues))...}, {}});
    }
};

struct FbxFile {
    FbxRecord root;
    int version = 0;
    bool binary = false;
};

/// FBX counts time in these.
constexpr double FbxTicksPerSecond = 46'186'158'000;

size_t sizeOfElement(char type);
Error damagedFbx(const QByteArray& part);

template <typename T> FbxArray fbxArrayOf(const std::vector<T>& values) {
    const char type = std::is_integral_v<T> ? (sizeof(T) == 4 ? 'i' : 'l') : (sizeof(T) == 4 ? 'f' : 'd');
    return {type, values.size(), false,
            QByteArray(reinterpret_cast<const char*>(values.data()),
                       std::ssize(values) * static_cast<qsizetype>(sizeof(T)))};
}

} // namespace facetry
