#pragma once

#include "base/progress.h"
#include "io/formats/dxf/dxf_entities.h"

#include <QStringList>

#include <map>

namespace facetry {

/// What a DXF file holds. Maps are by names in folded case.
struct DxfDrawing {
    struct Layer {
        QString name;
        glm::u8vec4 color = DxfColor().value;
        bool on = true;
        bool frozen = false; ///< This also hides all that its inserts place.
    };
    struct Insert {
        QString block;
        const Layer* layer = nullptr;
        DxfColor color;
        glm::dmat4 placing{1}; ///< Of the first copy, without its scale.
        glm::dvec3 scale{1};
        glm::ivec2 copies{1}; ///< Columns and rows.
        glm::dvec2 spacing{0};
    };
    struct Block {
        QString name;
        glm::dvec3 base{0};
        std::map<QString, DxfShapes> shapes; ///< By layer.
        std::vector<Insert> inserts;
    };

    std::map<QString, Layer> layers;
    std::map<QString, Block> blocks;
    Block model;
    QStringList skipped; ///< DXF's names for what is not read.
};

/// Takes what DxfRecords does. Throws an Error with the cause.
DxfDrawing parseDxf(std::string_view file, const Progress& progress);

} // namespace facetry
