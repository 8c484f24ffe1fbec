#include "geometry/math/color.h"
#include "geometry/simplify/work_mesh.h"

#include <bit>

namespace facetry {
namespace {

/// A change of colour from black to white counts as a step of this many facet sizes.
constexpr float ColorRelief = 0.3F;

double worldAreaOf(const SimplifyInput& input) {
    return input.surface->area() * std::pow(std::abs(glm::determinant(input.world)), 2.0 / 3);
}

/// How many triangles the careful stages start from. They are rounded, so that previews can share them.
size_t coarseCountFor(const SimplifyGoal& goal) {
    if (goal.draft) {
        return std::bit_ceil(std::max<size_t>(goal.triangles * 3 / 2, 8000));
    }
    return std::max({size_t{24'000}, std::min<size_t>(goal.triangles * 10, 120'000), goal.triangles * 5 / 4});
}

std::function<float(Index)> reliefOf(const SimplifyInput& input) {
    const Geometry& geometry = input.surface->geometry();
    if (input.motion.empty() && geometry.mesh().colors().empty()) {
        return {};
    }
    const auto colorStep = static_cast<float>(geometry.bounds().diagonal() / 200);
    const auto toLocal = static_cast<float>(0.3 / std::cbrt(std::abs(glm::determinant(input.world))));
    return [&input, &geometry, colors = geometry.mesh().colors(), colorStep, toLocal](Index point) {
        // Unlike factors, so that few changes cancel.
        constexpr glm::vec3 Mixture(0.55F, 1, -0.3F);
        const glm::vec3 color =
            colors.empty() ? glm::vec3(0)
                           : glm::sqrt(glm::max(glm::vec3(colors[geometry.points().firstVertex[point]]), 0.0F));
        const glm::vec3 moved = input.motion.empty() ? glm::vec3(0) : input.motion[point][0] + input.motion[point][1];
        return glm::dot(color * colorStep + moved * toLocal, Mixture);
    };
}

void addInput(WorkMesh& work, Index index, std::span<const Index> corners) {
    const SourceSurface& surface = *work.inputs[index].surface;
    const Geometry& geometry = surface.geometry();
    std::vector<Index> vertexOfPoint(geometry.points().count(), NoIndex);
    const bool flipped = isMirrored(work.toWork[index]);
    for (size_t first = 0; first < corners.size(); first += 3) {
        const Index source = corners[first] / 3;
        WorkTriangle triangle;
        triangle.patches[0] = {index, surface.pieceOf(source), surface.mesh().partOfTriangle(source).slot};
        for (size_t at = 0; at < 3; ++at) {
            const Index corner = corners[first + at];
            Index& vertex = vertexOfPoint[geometry.pointAtCorner(corner)];
            if (vertex == NoIndex) {
                vertex = countOf(work.vertices);
                work.vertices.push_back(
                    work.vertexAt(index, {corner / 3, glm::dmat3(1)[static_cast<int>(corner % 3)]}));
            }
            triangle.vertices[flipped ? 2 - at : at] = vertex;
        }
        const auto [a, b, c] = triangle.vertices;
        if (a != b && b != c && c != a) {
            work.triangles.push_back(triangle);
        }
    }
}

/// Meshes that meet along their open borders become one there, so that no gap can open.
void weldBorders(WorkMesh& work) {
    constexpr double Steps = 1e5;
    std::map<std::array<long long, 3>, Index> firstAt;
    std::vector<Index> welded(work.vertices.size());
    const auto inputOf = [&](Index vertex) { return work.triangles[work.fans[vertex].front()].patches[0].input; };
    for (Index vertex = 0; vertex < welded.size(); ++vertex) {
        welded[vertex] = vertex;
        if (!work.fans[vertex].empty() && work.inputs[inputOf(vertex)].instances == 1 && work.isOnOpenEdge(vertex)) {
            const glm::dvec3 at = work.vertices[vertex].position * Steps;
            const Index first =
                firstAt.try_emplace({std::llround(at.x), std::llround(at.y), std::llround(at.z)}, vertex).first->second;
            welded[vertex] = inputOf(first) != inputOf(vertex) ? first : vertex;
        }
    }
    for (WorkTriangle& triangle : work.triangles) {
        std::ranges::for_each(triangle.vertices, [&](Index& vertex) { vertex = welded[vertex]; });
        const auto [a, b, c] = triangle.vertices;
        triangle.alive = a != b && b != c && c != a;
    }
    work.relink();
}

void numberComponents(WorkMesh& work) {
    DisjointSets sets(work.vertices.size());
    for (const WorkTriangle& triangle : work.triangles) {
        sets.join(triangle.vertices[0], triangle.vertices[1]);
        sets.join(triangle.vertices[0], triangle.vertices[2]);
    }
    std::vector<Index> numbers(work.vertices.size(), NoIndex);
    for (WorkTriangle& triangle : work.triangles) {
        Index& number = numbers[sets.find(triangle.vertices[0])];
        number = number == NoIndex ? work.componentCount++ : number;
        triangle.component = number;
    }
}

} // namespace

WorkVertex WorkMesh::vertexAt(Index input, const SurfacePoint& place) const {
    const SimplifyInput& source = inputs[input];
    const Geometry& geometry = source.surface->geometry();
    WorkVertex vertex{transformPoint(toWork[input], geometry.mesh().positionAt(place.triangle, place.barycentrics))};
    std::array<glm::vec3, 3> features{};
    vertex.detail = source.detailAt ? 0 : 1;
    for (Index at = 0; at < 3; ++at) {
        const Index corner = place.triangle * 3 + at;
        const auto weight = static_cast<float>(place.barycentrics[static_cast<int>(at)]);
        vertex.detail += source.detailAt && weight > 0 ? weight * source.detailAt(corner) : 0;
        for (size_t pose = 0; pose < 2 && !source.motion.empty(); ++pose) {
            // Half, since a turn also moves rigid parts, whose error the position already counts.
            features[pose] +=
                source.motion[geometry.pointAtCorner(corner)][pose] * (weight * static_cast<float>(worldToWork / 2));
        }
    }
    if (const auto colors = geometry.mesh().colors(); !colors.empty() && seesVertexColors) {
        features[2] = linearToSrgb(glm::vec3(interpolate(geometry.mesh(), colors, place))) * ColorRelief *
                      static_cast<float>(facetSize);
    }
    vertex.features = std::bit_cast<Features>(features);
    return vertex;
}

WorkMesh buildWorkMesh(std::span<const SimplifyInput> inputs, const SimplifyGoal& goal, Progress& progress) {
    WorkMesh work{inputs};
    Box bounds;
    double area = 0;
    double sourceTriangles = 0;
    work.seesVertexColors = goal.faceColors.empty();
    for (const SimplifyInput& input : inputs) {
        bounds.add(transformBox(input.world, input.surface->geometry().bounds()));
        area += worldAreaOf(input) * input.instances;
        sourceTriangles += input.surface->mesh().triangleCount();
        work.hasFeatures |= !input.motion.empty() || (work.seesVertexColors && !input.surface->mesh().colors().empty());
    }
    work.worldToWork = bounds.diagonal() > 0 ? 1 / bounds.diagonal() : 1;
    work.facetSize = std::max(std::sqrt(area / static_cast<double>(goal.triangles)) * work.worldToWork, 1e-9);
    const auto coarseCount = static_cast<double>(coarseCountFor(goal));
    for (Index index = 0; index < inputs.size(); ++index) {
        progress.check();
        const SimplifyInput& input = inputs[index];
        work.toWork.push_back(glm::dmat4(glm::dmat3(work.worldToWork)) * translation(-bounds.centre()) * input.world);
        work.toLocal.push_back(glm::inverse(work.toWork.back()));
        // A mesh may need its triangles for its detail, or for its size.
        constexpr double FewestWorthReducing = 64;
        const double own = input.surface->mesh().triangleCount();
        const double share = std::max(own / sourceTriangles, area > 0 ? worldAreaOf(input) / area : 0);
        const double wanted =
            std::max(coarseCount * share * (input.detailAt && !goal.draft ? 2 : 1), FewestWorthReducing);
        if (own > wanted * 1.25 && sourceTriangles > coarseCount) {
            work.coarse = true;
            addInput(work, index,
                     input.surface->coarseCorners({static_cast<size_t>(wanted), goal.keepsSeams, inputs.size() > 1},
                                                  reliefOf(input)));
        } else {
            std::vector<Index> corners(input.surface->mesh().triangles.size());
            std::iota(corners.begin(), corners.end(), Index{0});
            addInput(work, index, corners);
        }
    }
    work.relink();
    if (inputs.size() > 1) {
        weldBorders(work);
    }
    numberComponents(work);
    return work;
}

} // namespace facetry
