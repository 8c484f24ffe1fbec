#pragma once

#include "io/formats/assimp/assimp_materials.h"
#include "io/import/rigs/joint_weights.h"

#include <QHash>

namespace facetry {

/// The first node of each name. Assimp's bones and clips go by names.
using NodesByName = QHash<QString, Index>;

struct Bone {
    QString name; ///< Null for the node that places the mesh, which holds the vertices that no bone does.
    glm::dmat4 inverseBind{1};

    bool operator==(const Bone&) const = default;
};

/// Collects the bones and morph targets of the parts of one mesh.
class RigCollector {
public:
    /// Call after appendAssimpMesh(), whose vertices start at `first`.
    void addPart(Mesh& mesh, Index first, const aiMesh& part);
    /// Likewise, for a part whose tangents are as takeColladaMorphs() left them.
    void addColladaMorph(Mesh& mesh, Index first, const aiMesh& part, const ColladaMorph& morph);
    /// Gives the mesh its joints and their weights.
    void finish(Mesh& mesh);
    /// Gives the morph targets their names and weights.
    void describeMorphs(SceneMesh& entry) const;

    const std::vector<Bone>& bones() const { return m_bones; }

private:
    Index placeOf(const Bone& bone);
    void addMorphs(Mesh& mesh, Index first, const aiMesh& part);

    std::vector<Bone> m_bones;
    std::vector<Influence> m_influences;
    QStringList m_morphNames;
    std::vector<double> m_morphWeights;
};

/// Gives a node the skin that its mesh's bones come to.
void addSkin(Scene& scene, Index node, const std::vector<Bone>& bones, const NodesByName& nodes);

/// The scene must have its meshes.
void addAssimpClips(Scene& scene, const aiScene& source, const NodesByName& nodes);

} // namespace facetry
