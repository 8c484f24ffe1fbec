#include "scene/baking/wire.h"

#include "geometry/edging/edge_bands.h"
#include "scene/baking/bake_colors.h"
#include "scene/baking/mesh_colors.h"

namespace facetry {
namespace {

/// From the edge to one width away, as in neon.glsl.
Texture wireRamp(const Wire& wire) {
    constexpr int Texels = 256;
    QImage pixels(Texels, 4, QImage::Format_RGBA8888);
    for (int x = 0; x < Texels; ++x) {
        const float e = glm::smoothstep(0.0F, 1.0F, static_cast<float>(x) / (Texels - 1));
        const glm::vec3 color = e < 0.5F ? glm::mix(wire.highlight, wire.color, std::min(5 * e, 1.0F))
                                         : glm::mix(wire.color, wire.face, 2 * e - 1);
        for (int y = 0; y < pixels.height(); ++y) {
            reinterpret_cast<glm::u8vec4*>(pixels.scanLine(y))[x] = toBytes({color, 1});
        }
    }
    // In a mipmap, the line would spread over the whole face.
    return {Image::ofPixels("wire.png", pixels),
            {.wrapU = Wrap::Clamp, .wrapV = Wrap::Clamp, .minify = Minify::Linear}};
}

void cutIntoBands(SceneMesh& entry, const glm::dmat4& world, double width, Faces faces, const PartTest& isWired) {
    const auto isColor = [](const AttributeKey& key) { return key.meaning == Meaning::Color; };
    Mesh mesh = withEdgeBands(entry.mesh(), world, width, faces, isWired);
    if (std::ranges::all_of(mesh.parts, isWired)) {
        mesh.attributes.removeIf(isColor);
        entry.removeFromLayouts(isColor);
    }
    for (const Part& part : mesh.colors().empty() ? std::span<const Part>() : mesh.parts) {
        const std::span<glm::vec4> colors = mesh.edit<glm::vec4>({Meaning::Color});
        for (const Index vertex : isWired(part) ? mesh.indices(part) : std::span<const Index>()) {
            colors[vertex] = glm::vec4(1);
        }
    }
    entry.geometry = freeze(std::move(mesh));
    entry.paint = {};
    entry.addToLayouts({Meaning::Uv});
}

} // namespace

void addWires(Scene& scene, const Look& look, const LookBaking& options, Progress& progress) {
    std::vector<bool> wired(scene.materials.size());
    forEachTrianglePart(scene, [&](Index /*mesh*/, const Part& /*part*/, Index material) {
        wired[material] = getsWire(look, options, scene.materials[material]);
    });
    if (std::ranges::count(wired, true) == 0) {
        throw UsageError(Text::tr("A wire needs faces in the neon mode. Add --mode neon."));
    }
    for (const Placement& placement : firstPlacements(scene)) {
        progress.check();
        SceneMesh& entry = scene.meshes[placement.mesh];
        const auto isWired = [&](const Part& part) {
            return part.primitive == Primitive::Triangles && wired[entry.materialOf(part)];
        };
        if (std::ranges::any_of(entry.mesh().parts, isWired)) {
            cutIntoBands(entry, placement.world, options.wire.value_or(1), look.faces, isWired);
        }
    }
    const Texture ramp = wireRamp(look.wire);
    for (Index index = 0; index < wired.size(); ++index) {
        if (wired[index]) {
            Material material =
                unlitMaterial({.name = scene.materials[index].name, .doubleSided = scene.materials[index].doubleSided});
            material.map(MapKind::Diffuse) = ramp;
            changeFaceMaterial(scene, index, material);
        }
    }
}

} // namespace facetry
