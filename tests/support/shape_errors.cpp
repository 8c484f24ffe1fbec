#include "support/shape_errors.h"

#include "geometry/math/transform.h"
#include "geometry/mesh/geometry.h"

#include <random>

namespace facetry::test {

Mesh flattened(const Scene& scene) {
    Mesh flat;
    for (const Placement& placement : scene.placements()) {
        const Mesh& mesh = placement.geometry->mesh();
        for (const Index vertex : mesh.triangles) {
            flat.triangles.push_back(flat.vertexCount());
            flat.positions.emplace_back(transformPoint(placement.world, mesh.positions[vertex]));
        }
    }
    return flat;
}

ShapeErrors shapeErrors(const Mesh& source, const Mesh& result) {
    constexpr int Samples = 10'000;
    ShapeErrors errors;
    const double diagonal = source.bounds().diagonal();
    for (const auto& [from, to] : {std::pair(&source, &result), std::pair(&result, &source)}) {
        std::vector<double> areas;
        for (Index triangle = 0; triangle < from->triangleCount(); ++triangle) {
            areas.push_back(glm::length(from->areaVector(triangle)));
        }
        std::mt19937 random(from->triangleCount());
        std::discrete_distribution<Index> anyTriangle(areas.begin(), areas.end());
        std::exponential_distribution<double> anyWeight;
        const Geometry target(*to);
        for (int sample = 0; sample < Samples; ++sample) {
            const Index triangle = anyTriangle(random);
            const glm::dvec3 weights{anyWeight(random), anyWeight(random), anyWeight(random)};
            const auto nearest =
                target.bvh().nearest(*to, from->positionAt(triangle, weights / (weights.x + weights.y + weights.z)));
            const double cosine =
                glm::dot(unitOr(from->areaVector(triangle)), unitOr(to->areaVector(nearest.triangle)));
            errors.distance += 1000 * nearest.distance / diagonal / (2 * Samples);
            errors.angle += glm::degrees(std::acos(std::clamp(cosine, -1.0, 1.0))) / (2 * Samples);
            errors.farthest = std::max<double>(errors.farthest, nearest.distance);
        }
    }
    return errors;
}

double sliverShare(const Mesh& mesh) {
    double slivers = 0;
    for (Index triangle = 0; triangle < mesh.triangleCount(); ++triangle) {
        const auto corners = gather(mesh.positions, mesh.triangle(triangle));
        const auto isSharp = [&](size_t at) {
            return glm::dot(glm::normalize(corners[(at + 1) % 3] - corners[at]),
                            glm::normalize(corners[(at + 2) % 3] - corners[at])) > std::cos(glm::radians(10.0F));
        };
        slivers += isSharp(0) || isSharp(1) || isSharp(2) ? 1 : 0;
    }
    return slivers / mesh.triangleCount();
}

double mirroredShare(const Mesh& mesh) {
    const Box bounds = mesh.bounds();
    const auto hasTwin = [&](const glm::dvec3& point) {
        const glm::dvec3 image(2 * bounds.centre().x - point.x, point.y, point.z);
        return std::ranges::any_of(mesh.positions, [&](const glm::dvec3& other) {
            return glm::distance(other, image) < 1e-4 * bounds.diagonal();
        });
    };
    return static_cast<double>(std::ranges::count_if(mesh.positions, hasTwin)) / mesh.vertexCount();
}

} // namespace facetry::test
