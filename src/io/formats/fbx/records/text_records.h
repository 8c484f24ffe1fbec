#pragma once

#include "io/formats/fbx/records/fbx_record.h"

namespace facetry {

/// `text` has been through cleanText(). Throws an Error that names the line.
FbxFile readTextRecords(std::string_view text);

} // namespace facetry
