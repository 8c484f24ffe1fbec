#pragma once

#include "geometry/normals/normals.h"
#include "scene/model/export_settings.h"
#include "scene/model/scene_mesh.h"
#include "scene/paint/posed_aims.h"

namespace facetry {

/// How the normals of the faces of one material come about.
struct NormalRecipe {
    /// Inspection views are not a look, so they get the shading normal.
    NormalRecipe(const Baking& baking, const Material& material, const Paint& paint);

    /// Whether the result is other than the mesh's own normals.
    bool changesNormals() const { return source != NormalSource::Shading || painted; }

    NormalSource source;
    bool painted;
    bool byTriangle; ///< Whether the triangles of a bent polygon count as faces.
    float blend;
    BlendFrom blendFrom;
};

/// The normals that one shape of a mesh is shaded with, in its own space. What does not depend on the paint of corners
/// is computed once, on first use. Threads may share it.
class ShownNormals {
public:
    /// `world` is where the shape stands: under an uneven scale, normals are mixed as they are on screen.
    /// Both geometries must outlive it.
    ShownNormals(const SceneMesh& entry, const Geometry& shape, const glm::dmat4& world, float creaseAngle);

    using Take = std::function<void(Index corner, const glm::vec3& normal)>;
    /// Hands over the normal at each corner of the polygon's triangles.
    void forEachCorner(const Paint& paint, const NormalRecipe& recipe, const Polygon& polygon, const Take& take) const;

private:
    void forEachCornerOfFace(const Paint& paint, const NormalRecipe& recipe, const Polygon& face,
                             const Take& take) const;
    glm::vec3 softAt(Index corner) const;
    glm::vec3 shadingAt(Index corner) const;
    glm::vec3 paintedAt(const Paint& paint, Index corner, const glm::vec3& flat) const;
    glm::vec3 blendedAt(const Paint& paint, const NormalRecipe& recipe, Index corner, const glm::dvec3& flat) const;
    glm::vec3 mixedOnScreen(const glm::dvec2& weights, const Aim& aim, const glm::dvec3& smooth,
                            const glm::dvec3& flat) const;

    const Geometry& m_shape;
    const Mesh& m_mesh;
    std::shared_ptr<const Edges> m_sharp;
    float m_creaseAngle;
    PosedAims m_aims;
    glm::dmat3 m_toWorld;
    glm::dmat3 m_toLocal;
    bool m_keepsAngles; ///< Then the mix is the same in the mesh's own space.
    Lazy<SplitNormals> m_soft;
    Lazy<SplitNormals> m_shading;
};

} // namespace facetry
