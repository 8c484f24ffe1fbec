#pragma once

#include "io/formats/fbx/write/fbx_builder.h"
#include "scene/model/scene.h"

namespace facetry {

struct WrittenGeometry {
    FbxId id = 0;
    std::vector<Index> vertexOfPosition; ///< For each of FBX's control points, one of the vertices on it.
};

WrittenGeometry writeFbxGeometry(FbxBuilder& builder, const SceneMesh& entry);

/// Returns the channel of each morph target.
std::vector<FbxId> writeBlendShapes(FbxBuilder& builder, const SceneMesh& entry, const WrittenGeometry& geometry,
                                    std::span<const double> weights);

struct WrittenJoint {
    FbxId model;
    QString name;
    glm::dmat4 inverseBind;
};

/// A joint with no model is left out. `bindFrame` is where the mesh stood when it was bound.
void writeFbxSkin(FbxBuilder& builder, const Mesh& mesh, const WrittenGeometry& geometry,
                  std::span<const WrittenJoint> joints, const glm::dmat4& bindFrame);

QByteArray fbxUvSetName(Index set);

} // namespace facetry
