#include "scene/bake.h"

#include "geometry/new_normals.h"
#include "geometry/normals.h"
#include "geometry/parallel.h"

namespace facetry {
namespace {

/// Inspection views are not a look.
NormalSource sourceToBake(const Look& look, const Material& material) {
    const ModeInfo& info = modeInfo(look.modeOf(material));
    return info.model.lit ? info.normal : NormalSource::Shading;
}

bool showsPaint(const Look& look, const SceneMesh& entry, NormalSource source) {
    return source == NormalSource::Shading && look.paint && !entry.paint.fresh();
}

bool goesByTriangle(const Look& look, const SceneMesh& entry, NormalSource source) {
    const bool mixes = source == NormalSource::Blended || showsPaint(look, entry, source);
    return source == NormalSource::Triangle || source == NormalSource::Derivative ||
           (mixes && look.faces == Faces::Triangles);
}

bool keepsAngles(const glm::dmat3& matrix) {
    const glm::dmat3 products = glm::transpose(matrix) * matrix;
    const glm::dmat3 off = products / products[0][0] - glm::dmat3(1);
    return glm::length(off[0]) + glm::length(off[1]) + glm::length(off[2]) < 1e-7;
}

/// Works out the normal of each corner of one shape of a mesh.
class Baker {
public:
    Baker(const Project& project, const SceneMesh& entry, const Geometry& shape, const glm::dmat4& world)
        : m_project(project), m_look(project.look), m_entry(entry), m_shape(shape), m_mesh(shape.mesh()),
          m_toWorld(normalMatrix(world)), m_toLocal(glm::transpose(glm::dmat3(world))),
          m_keepsAngles(keepsAngles(world)) {}

    std::vector<glm::vec3> bake() {
        m_normals.resize(m_mesh.triangles.size());
        for (const Part& part : m_mesh.parts) {
            bakePart(part, m_project.scene.materials[m_entry.materialOf(part)]);
        }
        return std::move(m_normals);
    }

private:
    void bakePart(const Part& part, const Material& material) {
        m_source = sourceToBake(m_look, material);
        m_blend = m_look.blendOf(material);
        const bool byTriangle = goesByTriangle(m_look, m_entry, m_source);
        m_painted = showsPaint(m_look, m_entry, m_source);
        if (part.primitive != Primitive::Triangles) {
            return;
        }
        const Index first = m_mesh.polygonOfTriangle(part.first / 3);
        const Index last = m_mesh.polygonOfTriangle((part.first + part.count) / 3 - 1);
        parallelRanges(last - first + 1, [&](size_t begin, size_t end) {
            for (size_t at = begin; at < end; ++at) {
                bakePolygon(m_mesh.polygon(static_cast<Index>(first + at)), byTriangle);
            }
        });
    }

    void bakePolygon(const Polygon& face, bool byTriangle) {
        if (!byTriangle || face.triangleCount() == 1 || isPlanar(face)) {
            bakeFace(face);
            return;
        }
        for (Index triangle = face.firstTriangle; triangle < face.endTriangle(); ++triangle) {
            bakeFace({m_mesh.triangle(triangle), triangle});
        }
    }

    bool isPlanar(const Polygon& face) const {
        const glm::dvec3 normal = m_mesh.normal(face);
        for (Index triangle = face.firstTriangle; triangle < face.endTriangle(); ++triangle) {
            const glm::dvec3 own = unitOr(m_mesh.areaVector(triangle), normal);
            if (glm::distance(own, normal) > 1e-3) {
                return false;
            }
        }
        return true;
    }

    glm::vec3 softAt(Index corner) {
        return m_soft.get([&] { return softCornerNormals(m_shape, m_entry.paint.sharpEdges()); })
            .atCorner(m_mesh, corner);
    }

    glm::vec3 shadingAt(Index corner) {
        return m_shading.get([&] { return shadingNormals(m_shape, m_look.creaseAngle); }).atCorner(m_mesh, corner);
    }

    glm::vec3 normalAt(Index corner, const glm::vec3& flat) {
        if (m_painted) {
            return paintedNormal(m_entry.paint.at(m_shape, corner), shadingAt(corner), softAt(corner), flat);
        }
        if (m_source != NormalSource::Blended) {
            return flat == glm::vec3(0) ? shadingAt(corner) : flat;
        }
        const glm::dvec3 smooth = m_look.blendFrom == BlendFrom::Soft ? softAt(corner) : shadingAt(corner);
        const double amount = m_blend * m_entry.paint.at(m_shape, corner).weight();
        if (m_keepsAngles) {
            return unitOr(glm::mix(smooth, glm::dvec3(flat), amount), smooth);
        }
        const glm::dvec3 mixed = glm::mix(unitOr(m_toWorld * smooth), unitOr(m_toWorld * glm::dvec3(flat)), amount);
        return unitOr(m_toLocal * mixed, smooth);
    }

    void bakeFace(const Polygon& face) {
        const glm::vec3 flat = m_source == NormalSource::Shading && !m_painted ? glm::vec3(0) : m_mesh.normal(face);
        for (Index corner = face.firstTriangle * 3; corner < face.endTriangle() * 3; ++corner) {
            m_normals[corner] = normalAt(corner, flat);
        }
    }

    const Project& m_project;
    const Look& m_look;
    const SceneMesh& m_entry;
    const Geometry& m_shape;
    const Mesh& m_mesh;
    glm::dmat3 m_toWorld;
    glm::dmat3 m_toLocal;
    bool m_keepsAngles; ///< Then the mix is the same in the mesh's own space.
    NormalSource m_source = NormalSource::Shading;
    float m_blend = 0;
    bool m_painted = false;
    Lazy<SplitNormals> m_soft;
    Lazy<SplitNormals> m_shading;
    std::vector<glm::vec3> m_normals;
};

template <typename Test> bool anyPartBakes(const Project& project, const SceneMesh& entry, const Test& test) {
    return std::ranges::any_of(entry.mesh().parts, [&](const Part& part) {
        return part.primitive == Primitive::Triangles &&
               test(sourceToBake(project.look, project.scene.materials[entry.materialOf(part)]));
    });
}

} // namespace

bool bakesPaint(const Look& look, const Material& material) {
    const NormalSource source = sourceToBake(look, material);
    return source == NormalSource::Blended || (source == NormalSource::Shading && look.paint);
}

bool changesNormals(const Project& project, const SceneMesh& entry) {
    return anyPartBakes(project, entry, [&](NormalSource source) {
        return source != NormalSource::Shading || showsPaint(project.look, entry, source);
    });
}

DerivedMesh bakeNormals(const Project& project, const SceneMesh& entry, const glm::dmat4& world,
                        std::span<const float> tags) {
    const bool byTriangle =
        anyPartBakes(project, entry, [&](NormalSource source) { return goesByTriangle(project.look, entry, source); });
    const auto normalsOf = [&](const Geometry& shape) { return Baker(project, entry, shape, world).bake(); };
    return withNormals(*entry.geometry, normalsOf, byTriangle ? Faces::Triangles : Faces::Polygons, tags);
}

} // namespace facetry
