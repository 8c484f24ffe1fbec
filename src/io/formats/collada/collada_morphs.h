#pragma once

#include "io/formats/collada/collada_document.h"

#include <glm/glm.hpp>

namespace facetry {

struct ColladaMorph {
    QString weightsId; ///< What a clip's channel names.
    QStringList names;
    std::vector<double> weights;
    std::vector<std::vector<glm::vec3>> offsets; ///< For each target, of each of the geometry's positions.
};

/// By the id of their geometry.
using ColladaMorphs = QHash<QString, ColladaMorph>;

/// Takes the morph controllers out of the document, since Assimp fails on them. Assimp does not say which position a
/// vertex came from, so a morphed geometry gets tangents whose x is that number.
ColladaMorphs takeColladaMorphs(ColladaDocument& document);

} // namespace facetry
