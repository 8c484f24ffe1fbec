#include "scene/samples/sample.h"

#include "base/text.h"
#include "geometry/math/transform.h"
#include "geometry/mesh/face_list.h"
#include "geometry/shapes/shapes.h"

#include <numbers>
#include <random>

namespace facetry {
namespace {

enum Coat : Index {
    Grass,
    Sand,
    Cliff,
    Snow,
    Water,
    Earth,
    Bark,
    Needles,
    Leaves,
    Blossom,
    Stone,
    Plaster,
    Roof,
    Lamp,
    Cloud
};

std::vector<Material> palette() {
    const auto paint = [](const QString& name, unsigned color, float specular = 0.04F, float gloss = 12) {
        Material material{name, rgb(color)};
        material.specular = specular;
        material.gloss = gloss;
        return material;
    };
    std::vector<Material> materials{paint(Text::tr("Grass"), 0x86c556),
                                    paint(Text::tr("Sand"), 0xf0d9a0),
                                    paint(Text::tr("Cliff"), 0xa8a29e),
                                    paint(Text::tr("Snow"), 0xf6f8ff),
                                    paint(Text::tr("Water"), 0x3fb0dc, 0.45F, 40),
                                    paint(Text::tr("Earth"), 0xc08a62),
                                    paint(Text::tr("Bark"), 0x855a3c),
                                    paint(Text::tr("Needles"), 0x2f9468),
                                    paint(Text::tr("Leaves"), 0xf0a43c),
                                    paint(Text::tr("Blossom"), 0xf59ab4),
                                    paint(Text::tr("Stone"), 0xaeb0ba, 0.15F, 20),
                                    paint(Text::tr("Plaster"), 0xfaf4e8),
                                    paint(Text::tr("Roof"), 0xe2504a, 0.2F, 30),
                                    paint(Text::tr("Lamp"), 0xffd970),
                                    paint(Text::tr("Cloud"), 0xf0f2fa)};
    materials[Lamp].emissive = rgb(0xd8a030);
    materials[Cloud].emissive = rgb(0x585c6c);
    return materials;
}

struct Ring {
    float radius;
    float height;
    Coat paint; ///< Of the band from this ring to the next.
};

class IslandBuilder {
public:
    Project build() {
        m_scene.materials = palette();
        m_scene.nodes.push_back({Text::tr("Island")});
        m_scene.add(Text::tr("Land"), land(), glm::dmat4(1), 0);
        m_scene.add(Text::tr("Sea"),
                    lathe({{0, -3.6F, Cliff},
                           {1.2F, -2.75F, Cliff},
                           {2.1F, -2.1F, Earth},
                           {2.8F, -1.3F, Earth},
                           {3.1F, -0.62F, Sand},
                           {3.2F, -0.36F, Water},
                           {3.25F, 0, Water},
                           {2.85F, 0, Water},
                           {2.45F, 0, Water},
                           {2.0F, 0, Water},
                           {1.4F, 0, Water}},
                          24, 0.08F, true),
                    glm::dmat4(1), 0);
        m_scene.add(Text::tr("Lighthouse"),
                    lathe({{0.3F, -0.3F, Stone},
                           {0.28F, 0.08F, Stone},
                           {0.22F, 0.08F, Plaster},
                           {0.2F, 0.34F, Roof},
                           {0.18F, 0.58F, Plaster},
                           {0.16F, 0.82F, Roof},
                           {0.23F, 0.88F, Roof},
                           {0.23F, 0.92F, Stone},
                           {0.12F, 0.92F, Lamp},
                           {0.12F, 1.1F, Roof},
                           {0.2F, 1.1F, Roof},
                           {0, 1.32F, Roof}},
                          10, 0),
                    translation(ground({1.65F, 0.1F})), 0);
        scatter(Text::tr("Pines"), Text::tr("Pine"),
                lathe({{0.05F, -0.1F, Bark},
                       {0.04F, 0.14F, Needles},
                       {0.26F, 0.12F, Needles},
                       {0.11F, 0.38F, Needles},
                       {0.2F, 0.35F, Needles},
                       {0.07F, 0.58F, Needles},
                       {0.14F, 0.56F, Needles},
                       {0, 0.84F, Needles}},
                      7, 0.015F),
                {{-1.7F, 0.3F},
                 {-1.35F, 0.75F},
                 {-1.85F, -0.3F},
                 {-0.95F, 0.55F},
                 {0.75F, -1.2F},
                 {1.1F, -0.8F},
                 {0.3F, -1.7F},
                 {-1.3F, -1.5F},
                 {0.7F, -0.55F}});
        scatter(Text::tr("Maples"), Text::tr("Maple"), roundTree(Leaves), {{-0.55F, 1.35F}, {1.0F, 0.25F}});
        scatter(Text::tr("Cherry trees"), Text::tr("Cherry tree"), roundTree(Blossom), {{0.3F, 0.95F}});
        scatter(Text::tr("Rocks"), Text::tr("Rock"),
                lathe({{0, -0.2F, Stone},
                       {0.17F, -0.08F, Stone},
                       {0.19F, 0.06F, Stone},
                       {0.11F, 0.17F, Stone},
                       {0, 0.2F, Stone}},
                      6, 0.035F, true),
                {{2.55F, 1.0F}, {2.3F, 1.35F}, {-1.5F, 2.2F}, {1.0F, 1.5F}, {-2.6F, 0.9F}, {0.4F, 2.6F}});
        const Index cloud = m_scene.add(Text::tr("Cloud"),
                                        lathe({{0, -0.6F, Cloud},
                                               {0.12F, -0.5F, Cloud},
                                               {0.17F, -0.33F, Cloud},
                                               {0.14F, -0.2F, Cloud},
                                               {0.26F, -0.04F, Cloud},
                                               {0.25F, 0.16F, Cloud},
                                               {0.15F, 0.3F, Cloud},
                                               {0.15F, 0.46F, Cloud},
                                               {0, 0.58F, Cloud}},
                                              7, 0.025F, true),
                                        Pose{{-2.2, 1.95, 0.2}, {0, 25, 90}, {0.85, 1, 1.2}}.matrix(), 0);
        m_scene.nodes.push_back(m_scene.nodes[cloud]);
        m_scene.nodes.back().transform = Pose{{1.3, 2.0, -2}, {0, 205, 90}, {0.7, 0.85, 1}}.matrix();

        Project project{std::move(m_scene), {}};
        project.look.mode = Mode::Blended;
        project.look.blend = 0.9F;
        project.look.wire.width = 2.5F;
        return project;
    }

private:
    /// -1 to 1. The standard distributions differ between libraries; the engine does not.
    float chance() { return static_cast<float>(m_random() % 2001) / 1000 - 1; }

    float heightAt(const glm::vec2& place) const {
        const auto hill = [&](const glm::vec2& centre, float width) {
            const float away = glm::distance(place, centre) / width;
            return std::exp(-away * away);
        };
        const float noise = m_noise(place * 0.22F);
        const float shore = 1 - glm::smoothstep(1.6F, 2.95F, glm::length(place) + noise * 0.4F);
        return shore * (0.62F + 0.1F * noise) - 0.25F + 1.75F * hill({-0.55F, -0.6F}, 0.72F) +
               0.6F * hill({0.25F, -0.9F}, 0.5F);
    }

    glm::dvec3 ground(const glm::vec2& place) const { return {place.x, std::max(heightAt(place), 0.0F), place.y}; }

    Mesh land() {
        Mesh grid = makeTerrain(22, [](glm::vec2) { return 0.0F; });
        for (glm::vec3& position : grid.positions) {
            const glm::vec2 place = glm::vec2(position.x, position.z) * 3.1F + glm::vec2{chance(), chance()} * 0.07F;
            const float height = heightAt(place);
            position = {place.x, height + chance() * (0.04F + 0.06F * std::max(height, 0.0F)), place.y};
        }
        FaceList faces;
        for (Index triangle = 0; triangle < grid.triangleCount(); ++triangle) {
            const Polygon face = grid.polygon(triangle);
            const float height = grid.centroid(face).y;
            if (height > -0.2F && glm::length(grid.centroid(face)) < 2.75F) {
                const Coat low = height < 0.2F ? Sand : Grass;
                const Coat high = height < 1.55F ? Cliff : Snow;
                faces.add(face.corners, height < 0.72F ? low : high);
            }
        }
        Mesh mesh;
        mesh.positions = grid.positions;
        mesh.attributes = grid.attributes;
        faces.moveInto(mesh);
        dropUnusedVertices(mesh);
        return mesh;
    }

    /// Turns an outline, given from the bottom up, round the Y axis.
    Mesh lathe(const std::vector<Ring>& rings, Index sides, float roughness, bool triangles = false) {
        Mesh mesh;
        std::vector<Index> starts;
        for (const Ring& ring : rings) {
            starts.push_back(mesh.vertexCount());
            for (Index side = 0; side < (ring.radius > 0 ? sides : 1); ++side) {
                const float twist = triangles ? 0.5F * static_cast<float>(starts.size()) : 0;
                const float angle =
                    (static_cast<float>(side) + twist) * 2 * std::numbers::pi_v<float> / static_cast<float>(sides);
                const glm::vec3 jitter =
                    glm::vec3{chance(), chance() * (ring.height < -0.5F ? 2.0F : 0.6F), chance()} * roughness;
                mesh.positions.push_back(
                    glm::vec3(ring.radius * std::sin(angle), ring.height, ring.radius * std::cos(angle)) + jitter);
            }
        }
        const auto at = [&](size_t ring, Index side) {
            return starts[ring] + (rings[ring].radius > 0 ? side % sides : 0);
        };
        std::vector<glm::vec2> uvs;
        for (const glm::vec3& position : mesh.positions) {
            uvs.emplace_back(0.5F + position.x / 7, 0.5F + (position.z - position.y) / 7);
        }
        mesh.attributes.set({Meaning::Uv}, uvs);
        FaceList faces;
        for (size_t ring = 0; ring + 1 < rings.size(); ++ring) {
            for (Index side = 0; side < sides; ++side) {
                const std::array quad{at(ring, side), at(ring, side + 1), at(ring + 1, side + 1), at(ring + 1, side)};
                const bool pointedBelow = quad[0] == quad[1];
                const bool pointedAbove = quad[2] == quad[3];
                if (!triangles && !pointedBelow && !pointedAbove) {
                    faces.add(quad, rings[ring].paint);
                    continue;
                }
                if (!pointedBelow) {
                    faces.add({quad[0], quad[1], quad[3]}, rings[ring].paint);
                }
                if (!pointedAbove) {
                    faces.add({quad[1], quad[2], quad[3]}, rings[ring].paint);
                }
            }
        }
        faces.moveInto(mesh);
        return mesh;
    }

    Mesh roundTree(Coat crown) {
        return lathe({{0.06F, -0.1F, Bark},
                      {0.035F, 0.26F, crown},
                      {0.22F, 0.3F, crown},
                      {0.3F, 0.47F, crown},
                      {0.21F, 0.66F, crown},
                      {0, 0.75F, crown}},
                     7, 0.018F, true);
    }

    void scatter(const QString& groupName, const QString& name, Mesh mesh, const std::vector<glm::vec2>& places) {
        const Index group = countOf(m_scene.nodes);
        m_scene.nodes.push_back({groupName, 0});
        m_scene.meshes.push_back(SceneMesh::of(name, std::move(mesh)));
        for (const glm::vec2& place : places) {
            const Pose pose{
                ground(place), {0, std::round(chance() * 90), 0}, glm::dvec3(1 + std::round(chance() * 4) / 20)};
            m_scene.nodes.push_back({QString("%1 %2").arg(name).arg(countOf(m_scene.nodes) - group), group,
                                     countOf(m_scene.meshes) - 1, pose.matrix()});
        }
    }

    Scene m_scene;
    std::mt19937 m_random{7};
    HeightField m_noise = fractalNoise(5, 3);
};

} // namespace

Project makeSample() {
    return IslandBuilder().build();
}

std::vector<PaintSpec> samplePaint() {
    std::vector<PaintSpec> specs{parsePaintSpec("harden,amount=0.9")};
    for (const auto& [coat, tool] : {std::pair(Leaves, "radial,amount=0.8"), std::pair(Blossom, "radial,amount=0.8"),
                                     std::pair(Needles, "radial,stretch=1:1.6:1,amount=0.6")}) {
        specs.emplace_back(parsePaintSpec(tool)).filter.material = palette()[coat].name;
    }
    return specs;
}

} // namespace facetry
