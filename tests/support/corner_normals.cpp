#include "support/corner_normals.h"

namespace facetry::test {

std::vector<WorldCorner> cornersOf(const Scene& scene) {
    std::vector<WorldCorner> corners;
    for (const Placement& placement : scene.placements()) {
        const Mesh& mesh = placement.geometry->mesh();
        const glm::dmat3 turn = glm::transpose(glm::inverse(glm::dmat3(placement.world)));
        for (Index corner = 0; corner < mesh.triangles.size(); ++corner) {
            const Index vertex = mesh.triangles[corner];
            const glm::dvec3 face = unitOr(turn * mesh.areaVector(corner / 3));
            corners.push_back({transformPoint(placement.world, mesh.positions[vertex]),
                               mesh.normals().empty() ? face : unitOr(turn * glm::dvec3(mesh.normals()[vertex])),
                               face});
        }
    }
    return corners;
}

Scene exported(const Project& project, const QString& extension, const ExportOptions& options) {
    const Scratch scratch;
    return openScene(write(project, scratch.path("exported." + extension), options));
}

Project painted(const QString& input, const QStringList& specs) {
    LoadRequest request{input};
    std::ranges::transform(specs, std::back_inserter(request.paint), parsePaintSpec);
    return open(request).project;
}

double degreesBetween(const glm::dvec3& one, const glm::dvec3& other) {
    if (unitOr(one) == glm::dvec3(0) || unitOr(other) == glm::dvec3(0)) {
        return 180;
    }
    return glm::degrees(std::atan2(glm::length(glm::cross(one, other)), glm::dot(one, other)));
}

double worstDegrees(const Scene& scene, const std::function<glm::dvec3(const WorldCorner&)>& expected) {
    const std::vector<WorldCorner> corners = cornersOf(scene);
    double worst = corners.empty() ? 180 : 0;
    for (const WorldCorner& corner : corners) {
        worst = std::max(worst, degreesBetween(corner.normal, expected(corner)));
    }
    return worst;
}

} // namespace facetry::test
