#include "geometry/shapes/shapes.h"

#include "base/parallel.h"
#include "geometry/mesh/face_list.h"

#include <glm/gtc/noise.hpp>

#include <numbers>
#include <random>

namespace facetry {
namespace {

void addSquare(Mesh& mesh, FaceList& faces, const glm::vec3& centre, const glm::vec3& right, const glm::vec3& up) {
    const Index first = mesh.vertexCount();
    for (const glm::vec2& corner : {glm::vec2(-1, -1), glm::vec2(1, -1), glm::vec2(1, 1), glm::vec2(-1, 1)}) {
        mesh.positions.push_back(centre + corner.x * right + corner.y * up);
        mesh.edit<glm::vec3>({Meaning::Normal}).back() = glm::cross(right, up);
        mesh.edit<glm::vec2>({Meaning::Uv}).back() = {(1 + corner.x) / 2, (1 - corner.y) / 2};
    }
    faces.add({first, first + 1, first + 2, first + 3});
}

} // namespace

Mesh makeQuad() {
    Mesh mesh;
    FaceList faces;
    addSquare(mesh, faces, {0, 0, 0}, {1, 0, 0}, {0, 1, 0});
    faces.moveInto(mesh);
    return mesh;
}

Mesh makeCube() {
    Mesh mesh;
    FaceList faces;
    for (int axis = 0; axis < 3; ++axis) {
        for (const float side : {1.0F, -1.0F}) {
            glm::vec3 normal(0);
            normal[axis] = side;
            const glm::vec3 up = axis == 1 ? glm::vec3(0, 0, -side) : glm::vec3(0, 1, 0);
            addSquare(mesh, faces, normal, glm::cross(up, normal), up);
        }
    }
    faces.moveInto(mesh);
    return mesh;
}

Mesh makeSphere(Index density) {
    const Index slices = 2 * density;
    const double step = std::numbers::pi / density;
    Mesh mesh;
    std::vector<glm::vec2> uvs;
    for (Index ring = 0; ring <= density; ++ring) {
        const bool pole = ring == 0 || ring == density;
        const double radius = pole ? 0 : std::sin(ring * step);
        for (Index slice = 0; slice <= slices; ++slice) {
            // The seam repeats slice 0 exactly, so that its two sides are the same points.
            const double angle = (slice % slices) * step;
            mesh.positions.emplace_back(-radius * std::sin(angle), std::cos(ring * step), -radius * std::cos(angle));
            uvs.emplace_back((slice + (pole ? 0.5 : 0)) / slices, static_cast<double>(ring) / density);
        }
    }
    mesh.attributes.set({Meaning::Uv}, uvs);
    mesh.attributes.set({Meaning::Normal}, mesh.positions);
    FaceList faces;
    for (Index ring = 0; ring < density; ++ring) {
        for (Index slice = 0; slice < slices; ++slice) {
            const Index top = ring * (slices + 1) + slice;
            const Index bottom = top + slices + 1;
            if (ring == 0) {
                faces.add({top, bottom, bottom + 1});
            } else if (ring == density - 1) {
                faces.add({top, bottom, top + 1});
            } else {
                faces.add({top, bottom, bottom + 1, top + 1});
            }
        }
    }
    faces.moveInto(mesh);
    dropUnusedVertices(mesh);
    return mesh;
}

Mesh makeTerrain(Index size, const HeightField& height) {
    Mesh mesh;
    mesh.positions.resize(size_t{size} * size);
    const std::span<glm::vec2> uvs = mesh.edit<glm::vec2>({Meaning::Uv});
    parallelRanges(mesh.positions.size(), [&](size_t begin, size_t end) {
        for (size_t vertex = begin; vertex < end; ++vertex) {
            const glm::vec2 place = glm::vec2(vertex % size, vertex / size) / static_cast<float>(size - 1);
            mesh.positions[vertex] = {2 * place.x - 1, height(place), 2 * place.y - 1};
            uvs[vertex] = place;
        }
    });
    std::vector<Index> triangles;
    triangles.reserve(size_t{size - 1} * (size - 1) * 6);
    for (Index row = 0; row + 1 < size; ++row) {
        for (Index at = row * size; at + 1 < (row + 1) * size; ++at) {
            triangles.insert(triangles.end(), {at, at + size, at + 1, at + 1, at + size, at + size + 1});
        }
    }
    FaceList faces;
    faces.addTriangles(std::move(triangles));
    faces.moveInto(mesh);
    return mesh;
}

HeightField fractalNoise(unsigned seed, int octaves) {
    std::mt19937 random(seed);
    // GLM's noise repeats every 289 units.
    const auto offset = [&] { return static_cast<float>(random() % 28900) / 100; };
    const glm::vec2 origin{offset(), offset()};
    return [origin, octaves](glm::vec2 place) {
        float sum = 0;
        float frequency = 1.5F;
        float amplitude = 0.7F;
        for (int octave = 0; octave < octaves; ++octave) {
            sum += amplitude * glm::simplex(origin + place * frequency + static_cast<float>(octave) * 17.0F);
            frequency *= 2;
            amplitude *= 0.45F;
        }
        return sum;
    };
}

} // namespace facetry
