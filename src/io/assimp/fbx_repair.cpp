#include "io/assimp/fbx_repair.h"

#include <QtEndian>

namespace facetry {
namespace {

constexpr qsizetype FbxHeader = 27;
/// A node starts with its end offset, property count and property bytes, each of 64 bits, and its name's length.
constexpr qsizetype NodeHeader = 25;

qsizetype numberAt(const QByteArray& file, qsizetype offset) {
    return qFromLittleEndian<qint64>(file.constData() + offset);
}

/// Returns where the node ends in the original.
qsizetype copyNode(const QByteArray& file, qsizetype start, QByteArray& out) {
    const qsizetype end = numberAt(file, start);
    const qsizetype children =
        start + NodeHeader + static_cast<quint8>(file[start + NodeHeader - 1]) + numberAt(file, start + 16);
    const qsizetype copy = out.size();
    out += file.sliced(start, children - start);
    for (qsizetype child = children; child < end;) {
        child = copyNode(file, child, out);
    }
    // Readers also expect one in a node that has no properties.
    if (children < end || numberAt(file, start + 8) == 0) {
        out.append(NodeHeader, '\0');
    }
    qToLittleEndian<qint64>(out.size(), out.data() + copy);
    return end;
}

} // namespace

QByteArray withFbxEndMarks(const QByteArray& file) {
    if (file.first(numberAt(file, FbxHeader)).endsWith(QByteArray(NodeHeader, '\0'))) {
        return file;
    }
    // The footer is an end mark, a 16-byte id, up to 16 bytes of padding to a multiple of 16, and a fixed tail.
    constexpr qsizetype Id = 16;
    constexpr qsizetype Tail = 144;
    QByteArray out = file.first(FbxHeader);
    qsizetype at = FbxHeader;
    while (numberAt(file, at) != 0) {
        at = copyNode(file, at, out);
    }
    out += file.sliced(at, NodeHeader + Id);
    return out.append(Id - out.size() % Id, '\0').append(file.last(Tail));
}

} // namespace facetry
