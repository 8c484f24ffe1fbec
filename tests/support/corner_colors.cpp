#include "support/corner_colors.h"

#include "geometry/mesh/face_list.h"
#include "scene/material/texture_sampling.h"

namespace facetry::test {

std::vector<ColoredCorner> coloredCornersOf(const Scene& scene) {
    std::vector<ColoredCorner> corners;
    for (const Placement& placement : scene.placements()) {
        const Mesh& mesh = placement.geometry->mesh();
        for (Index corner = 0; corner < mesh.triangles.size(); ++corner) {
            const Material& material =
                scene.materials[scene.meshes[placement.mesh].materialOf(mesh.partOfTriangle(corner / 3))];
            const glm::vec3 tint = tintAt(material, mesh, {corner / 3, glm::dmat3(1)[static_cast<int>(corner % 3)]});
            corners.push_back({transformPoint(placement.world, mesh.positions[mesh.triangles[corner]]),
                               srgbToLinear(material.color) * tint, &material});
        }
    }
    return corners;
}

float worstColor(const Scene& scene, const std::function<glm::vec3(const glm::dvec3&)>& expected) {
    const std::vector<ColoredCorner> corners = coloredCornersOf(scene);
    float worst = corners.empty() ? 1 : 0;
    for (const ColoredCorner& corner : corners) {
        const glm::vec3 apart = glm::abs(corner.color - expected(corner.position));
        worst = std::max({worst, apart.r, apart.g, apart.b});
    }
    return worst;
}

size_t trianglesColored(const Scene& scene, QRgb color) {
    const std::vector<ColoredCorner> corners = coloredCornersOf(scene);
    size_t found = 0;
    for (size_t at = 0; at < corners.size(); at += 3) {
        found += isNear(linearToSrgb(corners[at].color), rgb(color), 0.006) ? 1 : 0;
    }
    return found;
}

Project whiteProject() {
    Project project;
    project.scene.materials = {defaultMaterial(true)};
    project.look.paint = true;
    return project;
}

Index addShape(Project& project, const QString& name, const QString& shape, const glm::dmat4& place) {
    return project.scene.add(name, openScene(shape).meshes.at(0).mesh(), place);
}

Mesh floorMesh(Index cells, float half) {
    Mesh mesh;
    FaceList faces;
    for (Index z = 0; z <= cells; ++z) {
        for (Index x = 0; x <= cells; ++x) {
            const glm::vec2 place = (glm::vec2(x, z) * 2.0F / static_cast<float>(cells) - 1.0F) * half;
            mesh.positions.emplace_back(place.x, 0, place.y);
            if (const Index first = z * (cells + 1) + x; x < cells && z < cells) {
                faces.add({first, first + cells + 1, first + cells + 2, first + 1});
            }
        }
    }
    faces.moveInto(mesh);
    return mesh;
}

void applyPaint(Project& project, const QString& spec) {
    Progress progress;
    applyPaintSpec(project, parsePaintSpec(spec), progress);
}

} // namespace facetry::test
