#include "geometry/simplify/fit_samples.h"

#include "base/parallel.h"

namespace facetry {
namespace {

/// Roberts's R2 sequence, folded into a triangle.
glm::dvec3 evenBarycentricsAt(size_t number) {
    glm::dvec2 place =
        glm::fract(0.5 + static_cast<double>(number) * glm::dvec2(0.7548776662466927, 0.5698402909980532));
    place = place.x + place.y > 1 ? 1.0 - place : place;
    return {1 - place.x - place.y, place.x, place.y};
}

/// The work mesh may be coarse, and is only one half of a mirrored shape. This finds the true surface, on the two
/// sides in turn.
void moveOntoSource(FitSample& sample, const WorkMesh& source, const WorkTriangle& triangle, size_t number) {
    const int side = triangle.mirrored() ? static_cast<int>(number % 2) : 0;
    if (!source.coarse && side == 0) {
        return;
    }
    const Index input = triangle.patches[side].input;
    const Mesh& mesh = source.inputs[input].surface->mesh();
    const SurfacePoint place = source.locate(triangle, side, sample.position);
    const glm::dvec3 position =
        transformPoint(source.toWork[input], mesh.positionAt(place.triangle, place.barycentrics));
    const glm::dvec3 normal = unitOr(mesh.areaVector(place.triangle) * glm::dmat3(source.toLocal[input]));
    sample.position = side == 0 ? position : mirrorImage(position);
    sample.normal = side == 0 ? normal : mirrorImage(normal);
}

} // namespace

std::vector<FitSample> sampleSource(const WorkMesh& source, const WorkMesh& reduced, const Collapsed& collapsed,
                                    double perTriangle) {
    // The source's area for each triangle that is left, round each vertex that is left.
    std::vector<double> areaOfVertex(source.vertices.size());
    for (const WorkTriangle& triangle : source.triangles) {
        for (const Index vertex : triangle.vertices) {
            areaOfVertex[collapsed.survivorOf[vertex]] += glm::length(areaVectorOf(source.cornersOf(triangle))) / 6;
        }
    }
    std::vector<FitSample> samples;
    std::vector<Index> origins;
    double owed = 0.5;
    for (Index index = 0; index < source.triangles.size(); ++index) {
        const WorkTriangle& triangle = source.triangles[index];
        const glm::dmat3 corners = source.cornersOf(triangle);
        const double area = glm::length(areaVectorOf(corners)) / 2;
        double density = 0;
        Index start = NoIndex;
        for (const Index vertex : triangle.vertices) {
            const Index survivor = collapsed.survivorOf[vertex];
            if (const std::vector<Index>& fan = reduced.fans[survivor]; !fan.empty() && area > 0) {
                density += perTriangle * static_cast<double>(fan.size()) / 9 / areaOfVertex[survivor];
                start = fan[0];
            }
        }
        const std::array colors{triangle.patches[0].color, triangle.patches[triangle.mirrored() ? 1 : 0].color};
        for (owed += density * area; owed >= 1; --owed) {
            const glm::dvec3 barycentrics = evenBarycentricsAt(samples.size());
            FitSample& sample = samples.emplace_back(FitSample{corners * barycentrics,
                                                               unitOr(areaVectorOf(corners)),
                                                               {},
                                                               std::pow(collapsed.importance[index], 2.0 / 3) / density,
                                                               start,
                                                               colors});
            for (size_t channel = 0; source.hasFeatures && channel < FeatureCount; ++channel) {
                const auto valueAt = [&](size_t corner) {
                    return source.vertices[triangle.vertices[corner]].features[channel];
                };
                sample.features[channel] =
                    glm::dot(glm::vec3(valueAt(0), valueAt(1), valueAt(2)), glm::vec3(barycentrics));
            }
            origins.push_back(index);
        }
    }
    parallelRanges(
        samples.size(),
        [&](size_t begin, size_t end) {
            for (size_t at = begin; at < end; ++at) {
                moveOntoSource(samples[at], source, source.triangles[origins[at]], at);
            }
        },
        1000);
    return samples;
}

} // namespace facetry
