#pragma once

#include "io/formats/3ds/chunk.h"
#include "io/import/rigs/curve_builder.h"

namespace facetry {

/// A node of a 3DS file's hierarchy.
struct KeyframerNode {
    std::string_view object; ///< The name of what it places. Several nodes may give the same.
    QString name;
    Index parent = NoIndex; ///< Among the nodes. They may form a cycle.
    glm::dvec3 pivot{0};
    std::optional<Trs> rest; ///< Nothing unless each of its three tracks has a key.
    CurveBuilder moves{3};
    CurveBuilder turns{4};
    CurveBuilder sizes{3};

    bool isAnimated() const;
};

/// Throws an Error with the cause. Adds the names of the tracks that are not read to `skipped`.
std::vector<KeyframerNode> readKeyframer(const Chunk& keyframer, QStringList& skipped);

} // namespace facetry
