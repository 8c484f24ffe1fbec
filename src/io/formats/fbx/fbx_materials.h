#pragma once

#include "io/formats/fbx/fbx_shading.h"

namespace facetry {

/// Adds the materials of a file as they are first used, and asks for their textures.
class FbxMaterials {
public:
    FbxMaterials(const FbxObjects& objects, Imported& imported);

    /// `material` may be null. Its textures name their UV sets, which the first mesh that uses it decides.
    Index placeOf(const FbxObject* material, const FbxObject& model, const QList<QByteArray>& uvSetNames,
                  bool coloured);

private:
    void addTexture(Index material, const FbxShading& shading, const FbxObject& texture, const QByteArray& property,
                    const QList<QByteArray>& uvSetNames);
    Index embeddedImageOf(const FbxObject& texture);

    const FbxObjects& m_objects;
    Imported& m_imported;
    std::map<std::pair<const FbxObject*, bool>, Index> m_places;
    QHash<QByteArray, const FbxRecord*>
        m_contents; ///< By file name: only one of the videos that share it has the bytes.
    QHash<const FbxRecord*, Index> m_embedded;
};

} // namespace facetry
