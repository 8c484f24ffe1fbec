#pragma once

#include "render/cache/mesh_cache.h"
#include "render/gl/programs.h"

namespace facetry {

/// Where the surface shaders find the paint of one mesh.
class PaintInputs {
public:
    /// What is drawn: a layout of a shape of the mesh, or of a LOD proxy, which has only its points.
    struct Drawn {
        const Geometry* shape;
        StreamSpec spec;
        bool lodProxy;
    };

    PaintInputs(const SceneMesh& entry, const Drawn& drawn, NormalSource source, const Look& look);

    bool operator==(const PaintInputs&) const = default;

    QByteArray defines() const;
    void bind(MeshCache& cache, const SceneMesh& entry, const GeometryPtr& shape) const;
    /// Those that are the same for every mesh.
    static void setUniforms(Program& program);

private:
    enum class Lookup { None, ByPoint, ByPointOrCorner, ByCorner };

    Lookup m_weights = Lookup::None;
    Lookup m_aims = Lookup::None;
    Lookup m_colors = Lookup::None;
    std::optional<Faces> m_facets; ///< In a flat mode.
};

} // namespace facetry
