#pragma once

#include "base/progress.h"
#include "io/formats/fbx/records/fbx_record.h"

namespace facetry {

bool isBinaryFbx(const QByteArray& bytes);
/// The result points into `bytes`. Throws an Error with the cause.
FbxFile readBinaryRecords(const QByteArray& bytes);
/// In version 7.4.
QByteArray binaryFbxOf(const FbxRecord& root, Progress& progress);

/// Autodesk's reader checks that these two and the end of the file belong together.
constexpr auto FbxFileId = "28b32aebb624ccc2bfc8b02aa92bfcf1";
constexpr auto FbxCreationTime = "1970-01-01 10:00:00:000";
constexpr qint32 WrittenFbxVersion = 7400;

} // namespace facetry
