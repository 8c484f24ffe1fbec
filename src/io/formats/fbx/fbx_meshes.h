#pragma once

#include "io/formats/fbx/fbx_objects.h"
#include "io/import/imported.h"

namespace facetry {

/// One slider of a blend shape. It passes through a morph target at each of its full weights.
struct FbxChannel {
    const FbxObject* object = nullptr; ///< Null in version 6.
    Index firstTarget = 0;
    std::vector<double> fullWeights; ///< In percent.
    double percent = 0;

    void setWeights(std::span<double> weights, double atPercent) const;
};

struct FbxBone {
    const FbxObject* model = nullptr; ///< Null stands for the mesh's own node.
    glm::dmat4 inverseBind{1};
};

struct FbxMesh {
    std::optional<SceneMesh> entry; ///< Its slots have the numbers of the node's materials. Nothing if it has no faces.
    glm::dvec3 origin{0};           ///< Taken out of positions that lie far from zero.
    QList<QByteArray> uvSetNames;
    std::vector<FbxBone> bones;
    std::vector<FbxChannel> channels;
};

/// `geometry` is a model itself in version 6. `room` is how many bytes of morph targets the file may still describe.
FbxMesh readFbxMesh(const FbxObject& geometry, const FbxObject& model, size_t& room, QStringList& warnings);

} // namespace facetry
