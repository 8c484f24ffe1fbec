#include "scene/paint/bake.h"

#include "base/parallel.h"
#include "geometry/normals/new_normals.h"
#include "scene/paint/shown_normals.h"

namespace facetry {
namespace {

NormalRecipe recipeOf(const Project& project, const SceneMesh& entry, const Part& part) {
    return {project.baking(), project.scene.materials[entry.materialOf(part)], entry.paint};
}

std::vector<glm::vec3> bakeShape(const Project& project, const SceneMesh& entry, const Geometry& shape,
                                 const glm::dmat4& world) {
    const Mesh& mesh = shape.mesh();
    const ShownNormals shown(entry, shape, world, project.look.creaseAngle);
    std::vector<glm::vec3> normals(mesh.triangles.size());
    const ShownNormals::Take store = [&](Index corner, const glm::vec3& normal) { normals[corner] = normal; };
    for (const Part& part : mesh.parts) {
        if (part.primitive != Primitive::Triangles) {
            continue;
        }
        const NormalRecipe recipe = recipeOf(project, entry, part);
        const Index first = mesh.polygonOfTriangle(part.first / 3);
        const Index last = mesh.polygonOfTriangle((part.first + part.count) / 3 - 1);
        parallelRanges(last - first + 1, [&](size_t begin, size_t end) {
            for (size_t at = begin; at < end; ++at) {
                shown.forEachCorner(entry.paint, recipe, mesh.polygon(static_cast<Index>(first + at)), store);
            }
        });
    }
    return normals;
}

template <typename Test> bool anyRecipe(const Project& project, const SceneMesh& entry, const Test& test) {
    return std::ranges::any_of(entry.mesh().parts, [&](const Part& part) {
        return part.primitive == Primitive::Triangles && std::invoke(test, recipeOf(project, entry, part));
    });
}

} // namespace

bool bakesPaint(const Baking& baking, const Material& material) {
    const NormalSource source = NormalRecipe(baking, material, {}).source;
    return source == NormalSource::Blended || (source == NormalSource::Shading && baking.paint);
}

bool changesNormals(const Project& project, const SceneMesh& entry) {
    return anyRecipe(project, entry, &NormalRecipe::changesNormals);
}

DerivedMesh bakeNormals(const Project& project, const SceneMesh& entry, const glm::dmat4& world,
                        std::span<const float> tags) {
    const auto normalsOf = [&](const Geometry& shape) { return bakeShape(project, entry, shape, world); };
    const Faces faces = anyRecipe(project, entry, &NormalRecipe::byTriangle) ? Faces::Triangles : Faces::Polygons;
    const bool aimed = project.baking().paint && !entry.paint.aims().empty();
    return withNormals(*entry.geometry, normalsOf, faces, tags,
                       aimed ? TurningTargets::All : TurningTargets::AsInTheFile);
}

} // namespace facetry
