#include "io/formats/format.h"

namespace facetry {

// Each is defined in its format's folder.
// NOLINTBEGIN(readability-redundant-declaration): only in a unity build.
extern const Format GlbFormat, GltfFormat, ObjFormat, PlyFormat, FbxFormat, ColladaFormat, StlFormat, ThreeMfFormat,
    PointsFormat, OffFormat, ThreeDsFormat, AmfFormat, DxfFormat;
// NOLINTEND(readability-redundant-declaration)

std::span<const Format* const> allFormats() {
    static constexpr std::array Table{&GlbFormat,     &GltfFormat, &ObjFormat,     &PlyFormat,    &FbxFormat,
                                      &ColladaFormat, &StlFormat,  &ThreeMfFormat, &PointsFormat, &OffFormat,
                                      &ThreeDsFormat, &AmfFormat,  &DxfFormat};
    return Table;
}

std::vector<const Format*> exportFormats() {
    std::vector<const Format*> formats;
    std::ranges::copy_if(allFormats(), std::back_inserter(formats), &Format::writer);
    return formats;
}

const Format* formatNamed(const QString& extension) {
    for (const Format* format : allFormats()) {
        if (extension == format->extension || format->others().contains(extension)) {
            return format;
        }
    }
    return nullptr;
}

bool Capacity::operator()(Primitive primitive) const {
    return primitive == Primitive::Triangles || (primitive == Primitive::Lines ? lines : points);
}

bool Capacity::operator()(const AttributeKey& key) const {
    if (allOfGltf || !surfaces || key.target != NoIndex) {
        return allOfGltf;
    }
    return key.meaning == Meaning::Normal || (key.meaning == Meaning::Uv && key.set < uvSets) ||
           (key.meaning == Meaning::Color && key.set < colorSets);
}

} // namespace facetry
