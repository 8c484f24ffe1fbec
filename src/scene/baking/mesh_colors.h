#pragma once

#include "scene/baking/corner_sites.h"
#include "scene/baking/look_light.h"

#include <unordered_map>

namespace facetry {

/// What the meshes of one export share while their colours are baked. The project must outlive it.
class ColorBake {
public:
    ColorBake(const Project& project, const LookBaking& options);

    const Project& project() const { return m_project; }
    const LookBaking& options() const { return m_options; }
    /// Null for a material that keeps its own lighting.
    const LookLight* lightOn(const Material& material) const;
    const Occluders& occluders() const;

private:
    const Project& m_project;
    LookBaking m_options;
    std::optional<LookLight> m_light;
    Lazy<std::unique_ptr<Occluders>> m_occluders;
};

/// Whether light is baked into a material. An unlit one has had that, or wants none.
bool getsBakedLight(const Look& look, const LookBaking& options, const Material& material);
/// Whether a material gives way to the wire.
bool getsWire(const Look& look, const LookBaking& options, const Material& material);

/// The colours of one mesh, with its paint and, if that is baked, its light. They are linear. Threads may share it.
class MeshColors {
public:
    MeshColors(const ColorBake& bake, Placement placement);

    const Placement& placement() const { return m_placement; }
    const Mesh& mesh() const { return m_placement.geometry->mesh(); }
    const Material& materialOf(const Part& part) const { return m_scene.materials[m_entry.materialOf(part)]; }
    Index materialIndexOf(const Part& part) const { return m_entry.materialOf(part); }

    CornerColor paintAt(Index corner) const { return m_paint.at(*m_entry.geometry, corner); }
    /// The vertex colour under the paint.
    glm::vec4 ownAt(Index corner) const {
        return mesh().colors().empty() ? glm::vec4(1) : mesh().colors()[mesh().triangles[corner]];
    }
    /// With the paint.
    glm::vec4 tintAt(Index corner) const { return {paintAt(corner).over(ownAt(corner)), ownAt(corner).a}; }
    /// In the world. Zero unless light is baked.
    glm::vec3 normalAt(Index corner) const { return m_normals.empty() ? glm::vec3(0) : m_normals[corner]; }

    /// Casts the rays that atCorner() needs.
    void exposeCorners(const Share& share);
    /// The whole colour, with `mapColor` in place of the diffuse map, and no other map.
    glm::vec3 atCorner(const Material& material, Index corner, const glm::vec3& mapColor) const;
    /// The whole colour, with every map, and with rays of its own. Its alpha leaves the material's opacity out.
    glm::vec4 at(const Material& material, const SurfacePoint& place, double turn) const;
    /// Whether at() is the same all over a triangle.
    bool isFlat(const Material& material, Index triangle) const;

private:
    /// For a flat mode, which lights each once.
    std::optional<Polygon> flatFaceOf(const Material& material, Index triangle) const;
    glm::dvec3 litPositionOf(const Material& material, const SurfacePoint& place) const;
    glm::dvec3 mappedNormalAt(const Material& material, const SurfacePoint& place) const;
    glm::vec4 albedoAt(const Material& material, const SurfacePoint& place, double turn) const;
    bool draws(const Material& material, MapKind map) const;
    const CornerSites& sites() const;
    std::array<Site, 1> siteAt(const SurfacePoint& place, double turn) const;

    const ColorBake& m_bake;
    const Scene& m_scene;
    const SceneMesh& m_entry;
    Placement m_placement;
    PaintLayer<CornerColor> m_paint;
    std::vector<glm::vec3> m_normals; ///< By corner.
    Lazy<std::unique_ptr<CornerSites>> m_sites;
    /// By corner, if there are rays: the first corner of its fan or face, and for those, the exposure.
    std::vector<Index> m_exposedAs;
    std::unordered_map<Index, Exposure> m_exposures;
};

} // namespace facetry
