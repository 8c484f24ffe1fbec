#include "io/formats/format.h"

#include <QtEndian>

namespace facetry {
namespace {

Likeness recognise3ds(const FileStart& file) {
    const bool sized = file.bytes.size() >= 6 && qFromLittleEndian<quint32>(file.bytes.constData() + 2) == file.size;
    return file.bytes.startsWith("MM") && sized ? Likeness::Certain : Likeness::None;
}

} // namespace

// Assimp reads it, and is told what it is whatever its extension.
extern const Format ThreeDsFormat{.extension = "3ds", .recognise = recognise3ds, .yIsUp = true};

} // namespace facetry
