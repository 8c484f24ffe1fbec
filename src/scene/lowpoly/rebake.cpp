#include "scene/lowpoly/rebake.h"

#include "base/limits.h"
#include "base/parallel.h"
#include "geometry/atlas/atlas.h"
#include "geometry/math/color_clusters.h"
#include "scene/material/texture_sampling.h"

#include <QFileInfo>

#include <bit>

namespace facetry {
namespace {

bool holdsNormals(MapKind kind) {
    return kind == MapKind::Normal || kind == MapKind::ClearcoatNormal;
}

/// The maps of one material, on all simplified triangles that have it.
class MaterialBaker {
public:
    MaterialBaker(const Scene& scene, std::span<const SimplifiedMesh> meshes, Index material)
        : m_material(scene.materials[material]) {
        for (const MapInfo& map : AllMaps) {
            // A derived map shares the image of another.
            if (const Texture& texture = m_material.map(map.kind);
                texture.channels == Channels::Own && texture.image && !texture.image->pixels().isNull()) {
                m_maps.push_back(map.kind);
            }
        }
        const std::vector<Placement> placements = scene.placements(Include::All);
        Index firstPoint = 0;
        for (const SimplifiedMesh& own : m_maps.empty() ? meshes.first(0) : meshes) {
            const SceneMesh& entry = scene.meshes[own.mesh];
            const double determinant =
                glm::determinant(std::ranges::find(placements, own.mesh, &Placement::mesh)->world);
            const double scale = determinant != 0 ? std::cbrt(std::abs(determinant)) : 1;
            for (Index triangle = 0; triangle < own.reduced.faces.size(); ++triangle) {
                if (const ReducedSurface::Face& face = own.reduced.faces[triangle];
                    entry.materialSlots[face.slot].material == material) {
                    const auto [a, b, c] = face.points;
                    const std::vector<glm::vec3>& positions = own.reduced.positions;
                    m_faces.push_back({&own, entry.geometry, triangle});
                    m_triangles.push_back({{firstPoint + a, firstPoint + b, firstPoint + c},
                                           glm::dmat3(positions[a], positions[b], positions[c]) * scale});
                }
            }
            firstPoint += countOf(own.reduced.positions);
        }
    }

    bool hasMaps() const { return !m_faces.empty(); }

    /// The share of the surface on which the old UVs show something clearly other than the source has there.
    double wrongShare() const {
        constexpr float Clearly = 0.15F;
        const std::vector<glm::dvec3> places = evenBarycentrics(m_faces.size() < 5000 ? 5 : 2);
        std::vector<double> wrong(m_faces.size());
        parallelRanges(
            m_faces.size(),
            [&](size_t begin, size_t end) {
                for (size_t at = begin; at < end; ++at) {
                    const Face& face = m_faces[at];
                    for (const glm::dvec3& place : places) {
                        const SurfacePoint source = face.mesh->sourcePlace(face.triangle, place);
                        const auto differs = [&](MapKind kind) {
                            const Texture& texture = m_material.map(kind);
                            return contrastOf(sampleTexture(texture, imagePlaceOf(texture, face.shape->mesh(),
                                                                                  {face.triangle, place})),
                                              sampleTexture(texture, imagePlaceOf(texture, face.mesh->source->mesh(),
                                                                                  source))) > Clearly;
                        };
                        wrong[at] +=
                            std::ranges::any_of(m_maps, differs) ? areaOf(at) / static_cast<double>(places.size()) : 0;
                    }
                }
            },
            100);
        return std::accumulate(wrong.begin(), wrong.end(), 0.0) / std::max(wholeArea(), 1e-300);
    }

    /// A power of two that has about as many texels on the model as the source has.
    int usualSide() const {
        // Charts fill about half of an atlas.
        double texels = 0;
        std::ranges::for_each(m_maps, [&](MapKind kind) { texels = std::max(texels, 2 * sourceTexels(kind)); });
        const double side = std::max(std::sqrt(texels), 20 * std::sqrt(m_faces.size()));
        return static_cast<int>(std::bit_ceil(static_cast<unsigned>(std::clamp(side * 0.8, 256.0, 2048.0))));
    }

    const std::vector<AtlasTriangle>& triangles() const { return m_triangles; }

    /// Calls `visit(mesh, triangle, uvs)`.
    template <typename Visit> void forEachUv(const Atlas& atlas, const Visit& visit) const {
        for (size_t at = 0; at < m_faces.size(); ++at) {
            visit(m_faces[at].mesh->mesh, m_faces[at].triangle, atlas.uvs[at]);
        }
    }

    Material bake(const Atlas& atlas, Index uvSet, Progress& progress) const {
        std::vector<QImage> images;
        std::vector<glm::u8vec4*> texels;
        std::vector<float> footprints;
        for (const MapKind kind : m_maps) {
            QImage& image = images.emplace_back(atlas.side, atlas.side, QImage::Format_RGBA8888);
            if (image.isNull()) {
                throw std::bad_alloc();
            }
            image.fill(holdsNormals(kind) ? QColor(128, 128, 255) : QColor(128, 128, 128));
            texels.push_back(reinterpret_cast<glm::u8vec4*>(image.bits()));
            footprints.push_back(static_cast<float>(std::sqrt(2 * sourceTexels(kind))) /
                                 static_cast<float>(atlas.side));
        }
        const auto indexOf = [&](const glm::ivec2& texel) {
            return static_cast<size_t>(texel.y) * atlas.side + texel.x;
        };
        const auto shade = [&](const AtlasTexel& texel) {
            progress.check();
            const SurfacePoint source =
                m_faces[texel.triangle].mesh->sourcePlace(m_faces[texel.triangle].triangle, texel.barycentrics);
            for (size_t map = 0; map < m_maps.size(); ++map) {
                texels[map][indexOf(texel.texel)] =
                    glm::round(valueAt(m_maps[map], footprints[map], source, atlas, texel.triangle) * 255.0F);
            }
        };
        const auto copy = [&](const glm::ivec2& to, const glm::ivec2& from) {
            std::ranges::for_each(texels, [&](glm::u8vec4* image) { image[indexOf(to)] = image[indexOf(from)]; });
        };
        forEachInParallel(atlas.cells.size(), [&](size_t cell) { fillCell(atlas, atlas.cells[cell], shade, copy); });
        return withImages(images, uvSet);
    }

private:
    struct Face {
        const SimplifiedMesh* mesh;
        GeometryPtr shape; ///< With the old UVs.
        Index triangle;
    };

    double areaOf(size_t face) const {
        const glm::dmat3& corners = m_triangles[face].corners;
        return glm::length(glm::cross(corners[1] - corners[0], corners[2] - corners[0]));
    }

    double wholeArea() const {
        double sum = 0;
        for (size_t face = 0; face < m_faces.size(); ++face) {
            sum += areaOf(face);
        }
        return sum;
    }

    /// How many texels of a map lie on the faces, from the density under their middles.
    double sourceTexels(MapKind kind) const {
        const Texture& texture = m_material.map(kind);
        const QSize size = texture.image->pixels().size();
        double texels = 0;
        for (const Face& face : m_faces) {
            const Mesh& mesh = face.mesh->source->mesh();
            const Index under = face.mesh->sourcePlace(face.triangle, glm::dvec3(1.0 / 3)).triangle;
            const auto [a, b, c] = imagePlacesOf(texture, mesh, under);
            const double share = std::abs((b - a).x * (c - a).y - (b - a).y * (c - a).x) / 2;
            const double density = share * size.width() * size.height() / glm::length(mesh.areaVector(under));
            texels += std::isfinite(density) ? density * glm::length(face.shape->mesh().areaVector(face.triangle)) : 0;
        }
        return texels;
    }

    /// `footprint` is the side of a new texel, in old ones.
    glm::vec4 valueAt(MapKind kind, float footprint, const SurfacePoint& source, const Atlas& atlas, Index face) const {
        const Texture& texture = m_material.map(kind);
        const Mesh& mesh = m_faces[face].mesh->source->mesh();
        const glm::vec2 place = imagePlaceOf(texture, mesh, source);
        const QSize size = texture.image->pixels().size();
        const int taps = static_cast<int>(std::clamp(footprint, 1.0F, 4.0F));
        const glm::vec2 step =
            std::min(footprint, 8.0F) / static_cast<float>(taps) / glm::vec2(size.width(), size.height());
        glm::vec4 sum(0);
        for (int tap = 0; tap < taps * taps; ++tap) {
            sum += sampleTexture(texture, place + step * (glm::vec2(glm::ivec2(tap % taps, tap / taps)) -
                                                          static_cast<float>(taps - 1) / 2));
        }
        const glm::vec4 value = sum / static_cast<float>(taps * taps);
        if (!holdsNormals(kind)) {
            return value;
        }
        // The same bend, in the directions of the new UVs.
        const glm::dmat3& corners = m_triangles[face].corners;
        const glm::dvec3 normal = unitOr(glm::cross(corners[1] - corners[0], corners[2] - corners[0]));
        const auto vertex = mesh.triangle(source.triangle);
        const glm::dmat3 old(mesh.positions[vertex[0]], mesh.positions[vertex[1]], mesh.positions[vertex[2]]);
        const glm::dvec3 bent =
            tangentFrame(old, imagePlacesOf(texture, mesh, source.triangle), normal) * (glm::dvec3(value) * 2.0 - 1.0);
        return {unitOr(bent * tangentFrame(corners, atlas.uvs[face], normal), glm::dvec3(0, 0, 1)) * 0.5 + 0.5,
                value.a};
    }

    Material withImages(std::span<const QImage> images, Index uvSet) const {
        Material baked = m_material;
        // Maps that shared an image and its UVs, as occlusion and roughness often do, still share one.
        for (size_t map = m_maps.size(); map-- > 0;) {
            const Texture& old = m_material.map(m_maps[map]);
            const QString stem = QFileInfo(QString(old.image->path).replace('\\', '/')).completeBaseName();
            const ImagePtr image =
                Image::ofPixels((stem.isEmpty() ? mapInfo(m_maps[map]).key : stem) + ".png", images[map]);
            for (size_t kind = 0; kind < AllMaps.size(); ++kind) {
                if (const Texture& other = m_material.maps[kind];
                    other.image == old.image && other.sampling == old.sampling &&
                    holdsNormals(AllMaps[kind].kind) == holdsNormals(m_maps[map])) {
                    baked.maps[kind] = {image, {.uvSet = static_cast<int>(uvSet)}, other.channels};
                }
            }
        }
        return baked;
    }

    Material m_material;
    std::vector<MapKind> m_maps;
    std::vector<Face> m_faces;
    std::vector<AtlasTriangle> m_triangles;
};

struct NewUv {
    Index triangle;
    Index set;
    std::array<glm::vec2, 3> uvs;
};

/// Tangents belong to the old UVs, and an engine makes new ones.
void applyUvs(SceneMesh& entry, std::span<const NewUv> changes) {
    Mesh mesh = entry.mesh();
    std::vector<Index> vertices = mesh.triangles;
    vertices.insert(vertices.end(), mesh.loose.begin(), mesh.loose.end());
    gatherVertices(mesh, mesh, vertices);
    std::iota(mesh.triangles.begin(), mesh.triangles.end(), Index{0});
    std::iota(mesh.loose.begin(), mesh.loose.end(), countOf(mesh.triangles));
    const Index lastSet = std::ranges::max(changes, {}, &NewUv::set).set;
    for (Index set = 0; set <= lastSet; ++set) {
        mesh.edit<glm::vec2>({Meaning::Uv, set});
        entry.addToLayouts({Meaning::Uv, set});
    }
    for (const auto& [triangle, set, uvs] : changes) {
        std::ranges::copy(uvs, mesh.edit<glm::vec2>({Meaning::Uv, set}).begin() + std::ptrdiff_t{triangle} * 3);
    }
    const auto isTangent = [](const AttributeKey& key) { return key.meaning == Meaning::Tangent; };
    mesh.attributes.removeIf(isTangent);
    mergeIdenticalVertices(mesh);
    entry = entry.replacedBy(std::move(mesh));
    entry.removeFromLayouts(isTangent);
}

Index firstFreeUvSet(const Scene& scene, std::span<const SimplifiedMesh> meshes) {
    Index set = 0;
    std::ranges::for_each(
        meshes, [&](const SimplifiedMesh& own) { set = std::max(set, scene.meshes[own.mesh].mesh().uvSetCount()); });
    return std::min<Index>(set, limits::UvSets - 1);
}

} // namespace

QStringList rebakeMaps(Scene& scene, std::span<const SimplifiedMesh> meshes, std::optional<int> side,
                       Progress& progress) {
    constexpr double Tolerable = 0.005;
    QStringList notes;
    std::map<Index, std::vector<NewUv>> newUvs;
    bool anyMaps = false;
    for (const Index material : materialsOf(scene, meshes)) {
        const MaterialBaker baker(scene, meshes, material);
        anyMaps = anyMaps || baker.hasMaps();
        if (!baker.hasMaps() || (!side && baker.wrongShare() <= Tolerable)) {
            continue;
        }
        const QString name = scene.materials[material].name.isEmpty() ? Text::tr("Material %1").arg(material + 1)
                                                                      : scene.materials[material].name;
        const int chosenSide = side ? *side : baker.usualSide();
        const std::optional<Atlas> atlas = makeAtlas(baker.triangles(), chosenSide);
        if (!atlas) {
            notes << Text::tr("\"%1\" has too many separate parts for an image of %2 pixels, so it keeps its old UVs.")
                         .arg(name, QString::number(chosenSide));
            continue;
        }
        const bool keepsOldUvs = readsOtherTextures(scene, scene.materials[material]);
        const Index set = keepsOldUvs ? firstFreeUvSet(scene, meshes) : 0;
        const Material baked = baker.bake(*atlas, set, progress);
        const Index own = ownMaterial(scene, meshes, material);
        scene.materials[own] = baked;
        baker.forEachUv(*atlas, [&](Index mesh, Index triangle, const std::array<glm::vec2, 3>& uvs) {
            newUvs[mesh].push_back({triangle, set, uvs});
        });
        if (!side) {
            notes
                << Text::tr(
                       "The old UVs could not keep the picture of \"%1\", so its maps were drawn again, at %2 pixels.")
                       .arg(name, QString::number(chosenSide));
        }
        if (keepsOldUvs) {
            notes
                << Text::tr(
                       "The textures of the extensions and variants of \"%1\" were not drawn again, and keep the old UVs.")
                       .arg(name);
        }
    }
    for (const auto& [mesh, changes] : newUvs) {
        applyUvs(scene.meshes[mesh], changes);
    }
    if (side && !anyMaps) {
        notes << Text::tr("There is no texture to rebake.");
    }
    return notes;
}

} // namespace facetry
