#pragma once

#include "io/formats/dxf/dxf_records.h"

namespace facetry {

/// A colour and an opacity, each of which an entity may leave to its layer or to the insert of its block.
struct DxfColor {
    enum class From : quint8 { Layer, Block, Itself };

    From rgbFrom = From::Layer;
    From alphaFrom = From::Layer;
    glm::u8vec4 value{204, 204, 204, 255}; ///< sRGB.

    /// What the record does not state comes from `usual`.
    static DxfColor of(const DxfRecord& record, DxfColor usual);

    glm::u8vec4 resolved(const glm::u8vec4& layer, const glm::u8vec4& block) const;
};

} // namespace facetry
