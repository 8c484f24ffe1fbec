#include "scene/baking/mesh_colors.h"

#include "scene/material/drawn_maps.h"
#include "scene/material/flat_faces.h"
#include "scene/material/texture_sampling.h"
#include "scene/paint/shown_normals.h"

#include <numeric>

namespace facetry {
namespace {

glm::vec4 mapAt(const Material& material, MapKind kind, const Mesh& mesh, const SurfacePoint& place) {
    return sampleTexture(material.map(kind), imagePlaceOf(material.map(kind), mesh, place));
}

glm::vec3 emissionOf(const Material& material, Mode mode) {
    return srgbToLinear(material.emissive) * (mode == Mode::Pbr ? material.factors.emissiveStrength : 1);
}

template <typename ValueAt> auto mixCorners(const SurfacePoint& place, const ValueAt& valueAt) {
    const glm::vec3 barycentrics = place.barycentrics;
    const Index first = 3 * place.triangle;
    return valueAt(first) * barycentrics.x + valueAt(first + 1) * barycentrics.y + valueAt(first + 2) * barycentrics.z;
}

std::vector<Index> cornersOfFace(const Polygon& face) {
    std::vector<Index> corners(size_t{3} * face.triangleCount());
    std::iota(corners.begin(), corners.end(), 3 * face.firstTriangle);
    return corners;
}

} // namespace

bool getsWire(const Look& look, const LookBaking& options, const Material& material) {
    return options.wire && look.modeOf(material) == Mode::Neon;
}

bool getsBakedLight(const Look& look, const LookBaking& options, const Material& material) {
    return options.light && material.mode != Mode::Unlit && !getsWire(look, options, material);
}

ColorBake::ColorBake(const Project& project, const LookBaking& options) : m_project(project), m_options(options) {
    if (options.light) {
        m_light.emplace(project);
    }
}

const LookLight* ColorBake::lightOn(const Material& material) const {
    return m_light && getsBakedLight(m_project.look, m_options, material) ? &*m_light : nullptr;
}

const Occluders& ColorBake::occluders() const {
    return *m_occluders.get([this] { return std::make_unique<Occluders>(m_project.scene); });
}

MeshColors::MeshColors(const ColorBake& bake, Placement placement)
    : m_bake(bake), m_scene(bake.project().scene), m_entry(m_scene.meshes[placement.mesh]),
      m_placement(std::move(placement)),
      m_paint(bake.project().baking().paint ? m_entry.paint.colors() : PaintLayer<CornerColor>()) {
    if (!bake.options().light) {
        return;
    }
    const Look& look = bake.project().look;
    Baking shown = Baking::of(look);
    shown.paint = bake.project().baking().paint;
    const ShownNormals normals(m_entry, *m_placement.geometry, m_placement.world, look.creaseAngle);
    const glm::dmat3 toWorld = normalMatrix(m_placement.world);
    m_normals.resize(mesh().triangles.size());
    const ShownNormals::Take store = [&](Index corner, const glm::vec3& normal) {
        m_normals[corner] = unitOr(toWorld * glm::dvec3(normal));
    };
    for (const Part& part : mesh().parts) {
        const NormalRecipe recipe(shown, materialOf(part), m_entry.paint);
        mesh().forEachFace(part, Faces::Polygons,
                           [&](const Polygon& face) { normals.forEachCorner(m_entry.paint, recipe, face, store); });
    }
}

const CornerSites& MeshColors::sites() const {
    return *m_sites.get([this] { return std::make_unique<CornerSites>(m_bake.project(), m_placement); });
}

std::array<Site, 1> MeshColors::siteAt(const SurfacePoint& place, double turn) const {
    Site site = sites().siteAt(place);
    site.turn = turn;
    return {site};
}

std::optional<Polygon> MeshColors::flatFaceOf(const Material& material, Index triangle) const {
    const Mode mode = m_bake.project().look.modeOf(material);
    if (mode != Mode::FlatTriangle && mode != Mode::FlatPolygon) {
        return std::nullopt;
    }
    return mesh().faceOf(triangle, mode == Mode::FlatPolygon ? Faces::Polygons : Faces::Triangles);
}

void MeshColors::exposeCorners(const Share& share) {
    const auto lit = std::ranges::find_if(
        mesh().parts, [&](const Part& part) { return m_bake.lightOn(materialOf(part)) != nullptr; });
    if (lit == mesh().parts.end() || !m_bake.lightOn(materialOf(*lit))->castsRays()) {
        return;
    }
    const LookLight& light = *m_bake.lightOn(materialOf(*lit));
    m_exposedAs.assign(mesh().triangles.size(), NoIndex);
    std::mutex storing;
    const auto faceAt = [&](Index corner) {
        return flatFaceOf(materialOf(mesh().partOfTriangle(corner / 3)), corner / 3);
    };
    const auto store = [&](Index corner, std::span<const Index> measured) {
        const Occluders& occluders = m_bake.occluders();
        const Exposure exposure =
            light.exposureAt(sites().sitesAround(measured, occluders), occluders, Occluders::RaysAtACorner);
        const std::scoped_lock lock(storing);
        m_exposures[corner] = exposure;
    };
    sites().forEachFan(share, [&](std::span<const Index> fan) {
        Index firstSmooth = NoIndex;
        for (const Index corner : fan) {
            const std::optional<Polygon> face = faceAt(corner);
            firstSmooth = !face && firstSmooth == NoIndex ? corner : firstSmooth;
            m_exposedAs[corner] = face ? 3 * face->firstTriangle : firstSmooth;
            if (m_exposedAs[corner] == corner) {
                face ? store(corner, cornersOfFace(*face)) : store(corner, fan);
            }
        }
    });
}

glm::dvec3 MeshColors::litPositionOf(const Material& material, const SurfacePoint& place) const {
    const std::optional<Polygon> face = flatFaceOf(material, place.triangle);
    return transformPoint(m_placement.world, face ? glm::dvec3(mesh().centroid(*face))
                                                  : mesh().positionAt(place.triangle, place.barycentrics));
}

glm::vec3 MeshColors::atCorner(const Material& material, Index corner, const glm::vec3& mapColor) const {
    const glm::vec3 albedo = paintAt(corner).over(srgbToLinear(material.color) * mapColor * glm::vec3(ownAt(corner)));
    const LookLight* const light = m_bake.lightOn(material);
    if (light == nullptr) {
        return albedo;
    }
    const Mode mode = LookLight::modeOf(m_bake.project().look, material);
    const SurfacePoint place{corner / 3, glm::dmat3(1)[static_cast<int>(corner % 3)]};
    const glm::vec3 emissive = material.map(MapKind::Emissive).usable() ? glm::vec3(0) : emissionOf(material, mode);
    return light->shade(mode, {albedo, emissive, 1, litPositionOf(material, place), normalAt(corner)},
                        m_exposedAs.empty() ? Exposure() : m_exposures.at(m_exposedAs[corner]));
}

bool MeshColors::draws(const Material& material, MapKind map) const {
    const Look& look = m_bake.project().look;
    return material.map(map).usable() && isDrawn(mapInfo(map), material, LookLight::modeOf(look, material), look);
}

glm::dvec3 MeshColors::mappedNormalAt(const Material& material, const SurfacePoint& place) const {
    const glm::dvec3 normal = unitOr(mixCorners(place, [this](Index corner) { return normalAt(corner); }));
    if (!draws(material, MapKind::Normal)) {
        return normal;
    }
    const auto vertex = mesh().triangle(place.triangle);
    const glm::dmat3 corners =
        glm::dmat3(m_placement.world) *
        glm::dmat3(mesh().positions[vertex[0]], mesh().positions[vertex[1]], mesh().positions[vertex[2]]);
    const glm::dvec3 bend = glm::dvec3(mapAt(material, MapKind::Normal, mesh(), place)) * 2.0 - 1.0;
    const glm::dmat3 frame =
        tangentFrame(corners, imagePlacesOf(material.map(MapKind::Normal), mesh(), place.triangle), normal);
    return unitOr(frame * (bend * glm::dvec3(glm::dvec2(material.factors.normalScale), 1)), normal);
}

glm::vec4 MeshColors::albedoAt(const Material& material, const SurfacePoint& place, double turn) const {
    const CornerColor paint = mixCorners(place, [this](Index corner) { return paintAt(corner); });
    const glm::vec4 texel = mapAt(material, MapKind::Diffuse, mesh(), place);
    const glm::vec3 base = srgbToLinear(material.color) * srgbToLinear(glm::vec3(texel));
    const bool occludes = paint.occlusionAmount > 0;
    glm::vec3 color = mixCorners(place, [&](Index corner) {
        return (occludes ? paintAt(corner).withoutOcclusion() : paintAt(corner)).over(base * glm::vec3(ownAt(corner)));
    });
    if (occludes) {
        const float open = m_bake.occluders().openness(
            siteAt(place, turn), paint.occlusionReach / paint.occlusionAmount, Occluders::RaysAtATexel);
        color *= glm::mix(1.0F, open, paint.occlusionAmount);
    }
    const float alpha = mixCorners(place, [this](Index corner) { return ownAt(corner).a; });
    return {color, alpha * texel.a};
}

glm::vec4 MeshColors::at(const Material& material, const SurfacePoint& place, double turn) const {
    const glm::vec4 albedo = albedoAt(material, place, turn);
    const LookLight* const light = m_bake.lightOn(material);
    if (light == nullptr) {
        return albedo;
    }
    const Mode mode = LookLight::modeOf(m_bake.project().look, material);
    const float occlusion =
        draws(material, MapKind::Occlusion) ? mapAt(material, MapKind::Occlusion, mesh(), place).r : 1;
    const LitPlace lit{
        albedo, emissionOf(material, mode) * srgbToLinear(glm::vec3(mapAt(material, MapKind::Emissive, mesh(), place))),
        glm::mix(1.0F, occlusion, material.factors.occlusionStrength), litPositionOf(material, place),
        mappedNormalAt(material, place)};
    const Exposure exposure = light->castsRays()
                                  ? light->exposureAt(siteAt(place, turn), m_bake.occluders(), Occluders::RaysAtATexel)
                                  : Exposure();
    return {light->shade(mode, lit, exposure), albedo.a};
}

bool MeshColors::isFlat(const Material& material, Index triangle) const {
    const Index first = 3 * triangle;
    const auto isSame = [&](const auto& valueAt) {
        return valueAt(first) == valueAt(first + 1) && valueAt(first) == valueAt(first + 2);
    };
    if (!isSame([this](Index corner) { return std::pair(paintAt(corner), ownAt(corner)); }) ||
        paintAt(first).occlusionAmount > 0 || (paintAt(first).cover < 1 && !hasFlatMap(material, mesh(), triangle))) {
        return false;
    }
    const LookLight* const light = m_bake.lightOn(material);
    if (light == nullptr) {
        return true;
    }
    if (draws(material, MapKind::Emissive) || draws(material, MapKind::Normal) || draws(material, MapKind::Occlusion)) {
        return false;
    }
    const Mode mode = LookLight::modeOf(m_bake.project().look, material);
    return flatFaceOf(material, triangle)
               ? !light->castsRays()
               : light->dependsOnlyOnNormal(mode) && isSame([this](Index corner) { return normalAt(corner); });
}

} // namespace facetry
