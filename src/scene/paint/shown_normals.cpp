#include "scene/paint/shown_normals.h"

#include "scene/paint/corner_normal.h"

namespace facetry {
namespace {

NormalSource sourceOfLit(Mode mode) {
    return modeInfo(mode).model.lit ? modeInfo(mode).normal : NormalSource::Shading;
}

bool keepsAngles(const glm::dmat3& matrix) {
    const glm::dmat3 products = glm::transpose(matrix) * matrix;
    const glm::dmat3 off = products / products[0][0] - glm::dmat3(1);
    return glm::length(off[0]) + glm::length(off[1]) + glm::length(off[2]) < 1e-7;
}

bool mayBePainted(const Paint& paint, const Geometry& shape, const Polygon& face) {
    if (!paint.aims().empty()) {
        return true;
    }
    for (Index corner = face.firstTriangle * 3; corner < face.endTriangle() * 3; ++corner) {
        if (paint.weights().at(shape, corner) != PaintWeights()) {
            return true;
        }
    }
    return false;
}

} // namespace

NormalRecipe::NormalRecipe(const Baking& baking, const Material& material, const Paint& paint)
    : source(sourceOfLit(baking.modeOf(material))), painted(baking.paint && paint.turnsNormals()),
      byTriangle(source == NormalSource::Triangle || source == NormalSource::Derivative ||
                 (source != NormalSource::Polygon && changesNormals() && baking.faces == Faces::Triangles)),
      blend(baking.blendOf(material)), blendFrom(baking.blendFrom) {}

ShownNormals::ShownNormals(const SceneMesh& entry, const Geometry& shape, const glm::dmat4& world, float creaseAngle)
    : m_shape(shape), m_mesh(shape.mesh()), m_sharp(entry.paint.sharedSharpEdges()), m_creaseAngle(creaseAngle),
      m_aims(*entry.geometry, shape), m_toWorld(normalMatrix(world)), m_toLocal(glm::transpose(glm::dmat3(world))),
      m_keepsAngles(keepsAngles(world)) {}

void ShownNormals::forEachCorner(const Paint& paint, const NormalRecipe& recipe, const Polygon& polygon,
                                 const Take& take) const {
    // Aims give the triangles of a planar polygon different normals too.
    const bool aimsFacets = recipe.painted && !paint.aims().empty() && recipe.source != NormalSource::Shading &&
                            recipe.source != NormalSource::Blended;
    if (!recipe.byTriangle || polygon.triangleCount() == 1 || (!aimsFacets && m_mesh.isPlanar(polygon))) {
        forEachCornerOfFace(paint, recipe, polygon, take);
        return;
    }
    for (Index triangle = polygon.firstTriangle; triangle < polygon.endTriangle(); ++triangle) {
        forEachCornerOfFace(paint, recipe, {m_mesh.triangle(triangle), triangle}, take);
    }
}

void ShownNormals::forEachCornerOfFace(const Paint& paint, const NormalRecipe& recipe, const Polygon& face,
                                       const Take& take) const {
    const bool smooth = recipe.source == NormalSource::Shading;
    const bool blended = recipe.source == NormalSource::Blended;
    const bool changes = !smooth || (recipe.painted && mayBePainted(paint, m_shape, face));
    glm::vec3 flat = changes ? m_mesh.normal(face) : glm::vec3(0);
    if (const Aim aim = recipe.painted && !smooth && !blended ? m_aims.ofFace(paint.aims(), face) : Aim();
        aim.amount > 0) {
        flat = mixedOnScreen({0, 0}, aim, flat, flat);
    }
    for (Index corner = face.firstTriangle * 3; corner < face.endTriangle() * 3; ++corner) {
        if (smooth && changes) {
            take(corner, paintedAt(paint, corner, flat));
        } else if (blended) {
            take(corner, blendedAt(paint, recipe, corner, flat));
        } else {
            take(corner, flat == glm::vec3(0) ? shadingAt(corner) : flat);
        }
    }
}

glm::vec3 ShownNormals::softAt(Index corner) const {
    const auto compute = [this] { return m_sharp ? softCornerNormals(m_shape, *m_sharp) : softCornerNormals(m_shape); };
    return m_soft.get(compute).atCorner(m_mesh, corner);
}

glm::vec3 ShownNormals::shadingAt(Index corner) const {
    return m_shading.get([this] { return shadingNormals(m_shape, m_creaseAngle); }).atCorner(m_mesh, corner);
}

/// An unpainted corner keeps the file's normal, bit for bit.
glm::vec3 ShownNormals::paintedAt(const Paint& paint, Index corner, const glm::vec3& flat) const {
    const PaintWeights weights = paint.weights().at(m_shape, corner);
    const Aim aim = m_aims.atCorner(paint.aims(), corner);
    const glm::vec3 own = shadingAt(corner);
    if (weights == PaintWeights() && aim.amount == 0) {
        return own;
    }
    const glm::vec3 soft = weights.soft > 0 ? softAt(corner) : glm::vec3(0);
    return unitOr(cornerNormal<float>({weights.soft, weights.hard}, aim, unitOr(own), soft, flat), own);
}

glm::vec3 ShownNormals::blendedAt(const Paint& paint, const NormalRecipe& recipe, Index corner,
                                  const glm::dvec3& flat) const {
    // Whichever normal it starts from takes the place of the file's own.
    const glm::dvec2 weights = blendedWeights(paint.weights().at(m_shape, corner), recipe.blend, BlendFrom::File);
    const glm::dvec3 smooth = recipe.blendFrom == BlendFrom::Soft ? softAt(corner) : shadingAt(corner);
    const Aim aim = recipe.painted ? m_aims.atCorner(paint.aims(), corner) : Aim();
    return mixedOnScreen(weights * (1.0 - aim.amount), aim, smooth, flat);
}

glm::vec3 ShownNormals::mixedOnScreen(const glm::dvec2& weights, const Aim& aim, const glm::dvec3& smooth,
                                      const glm::dvec3& flat) const {
    if (m_keepsAngles) {
        return unitOr(cornerNormal(weights, aim, smooth, smooth, flat), smooth);
    }
    const glm::dvec3 from = unitOr(m_toWorld * smooth);
    return unitOr(m_toLocal * cornerNormal(weights, aim.turnedBy(m_toWorld), from, from, unitOr(m_toWorld * flat)),
                  smooth);
}

} // namespace facetry
