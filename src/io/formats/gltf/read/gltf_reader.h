#pragma once

#include "io/formats/gltf/read/accessor_reader.h"
#include "io/import/imported.h"

namespace facetry {

/// Reads all of a glTF 2 file that is not compressed. Accessors that the caller has opened do not count as the
/// data of an extension. Throws an Error with the cause.
Imported readGltf(GltfFile& file, AccessorReader& accessors, Progress& progress);
Imported readGltf(GltfFile& file, Progress& progress);

/// Where the lists that only kept JSON refers to are in a file.
struct KeptList {
    QStringView path;
    std::vector<QJsonObject> Kept::*items;
};

inline constexpr std::array KeptLists{KeptList{u"cameras", &Kept::cameras}, KeptList{u"textures", &Kept::textures},
                                      KeptList{u"samplers", &Kept::samplers},
                                      KeptList{u"extensions/KHR_lights_punctual/lights", &Kept::lights},
                                      KeptList{u"extensions/KHR_materials_variants/variants", &Kept::variants}};

} // namespace facetry
