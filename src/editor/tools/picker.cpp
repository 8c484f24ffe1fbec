#include "editor/tools/picker.h"

#include "geometry/math/transform.h"

#include <QLineF>

namespace facetry {
namespace {

/// The depth of the nearest line or point of the target that passes close to a place.
double depthOfLoose(const Target& target, const Screen& screen, const QPointF& place) {
    constexpr double Reach = 5;
    const Mesh& mesh = target.geometry->mesh();
    double nearest = std::numeric_limits<double>::infinity();
    for (const Part& part : mesh.parts) {
        if (part.primitive == Primitive::Triangles) {
            continue;
        }
        mesh.forEachElement(part, [&](std::span<const Index> ends) {
            const glm::dvec3 a = transformPoint(target.placement.world, mesh.positions[ends.front()]);
            const glm::dvec3 b = transformPoint(target.placement.world, mesh.positions[ends.back()]);
            const auto from = screen.placeOf(a);
            const auto to = ends.size() > 1 ? screen.placeOf(b) : from;
            if (from && to) {
                const QPointF along = *to - *from;
                const double share = std::clamp(
                    QPointF::dotProduct(place - *from, along) / (QPointF::dotProduct(along, along) + 1e-9), 0.0, 1.0);
                if (QLineF(place, *from + along * share).length() < Reach) {
                    nearest = std::min(nearest, screen.camera.depthOf(glm::mix(a, b, share)));
                }
            }
        });
    }
    return nearest;
}

TwoSided sidesOf(const Scene& scene, const SceneMesh& entry) {
    const auto isTwoSided = [&](const Slot& slot) { return scene.materials[slot.material].doubleSided; };
    if (std::ranges::all_of(entry.materialSlots, isTwoSided)) {
        return {};
    }
    std::vector<bool> bySlot;
    std::ranges::transform(entry.materialSlots, std::back_inserter(bySlot), isTwoSided);
    return [geometry = entry.geometry, bySlot](Index triangle) {
        return bySlot[geometry->mesh().partOfTriangle(triangle).slot];
    };
}

} // namespace

Picker::Picker(const Scene& scene, std::span<const Placement> placements) {
    for (const Placement& placement : placements) {
        const GeometryPtr& geometry = placement.geometry;
        if (const glm::dmat4 toLocal = glm::inverse(placement.world); isFinite(toLocal)) {
            m_targets.push_back({placement, geometry, toLocal, transformBox(placement.world, geometry->bounds()),
                                 sidesOf(scene, scene.meshes[placement.mesh])});
        }
    }
}

bool Picker::quickToPaint() const {
    return std::ranges::all_of(m_targets, [](const Target& target) { return target.geometry->quickToPaint(); });
}

std::optional<Hit> Picker::cast(const Target& target, const Ray& ray) {
    const Geometry& geometry = *target.geometry;
    const Ray local = ray.transformed(target.toLocal);
    const auto hit = geometry.quickToPaint() ? geometry.bvh().cast(geometry.mesh(), local, target.twoSided)
                                             : castWithoutBvh(geometry.mesh(), local, target.twoSided);
    if (!hit) {
        return std::nullopt;
    }
    const glm::dvec3 normal = unitOr(normalMatrix(target.placement.world) * geometry.mesh().areaVector(hit->triangle));
    return Hit{&target, hit->triangle, ray.at(hit->t), glm::faceforward(normal, ray.direction, normal)};
}

std::optional<Hit> Picker::cast(Ray ray) const {
    std::optional<Hit> nearest;
    for (const Target& target : m_targets) {
        if (const auto hit = ray.meets(target.bounds) ? cast(target, ray) : std::nullopt) {
            nearest = hit;
            ray.end = glm::dot(hit->position - ray.origin, ray.direction) / glm::dot(ray.direction, ray.direction);
        }
    }
    return nearest;
}

Index Picker::nodeAt(const Screen& screen, const QPointF& place) const {
    const auto hit = cast(screen.rayAt(place));
    Index node = hit ? hit->target->placement.node : NoIndex;
    double depth = hit ? screen.camera.depthOf(hit->position) : std::numeric_limits<double>::infinity();
    for (const Target& target : m_targets) {
        if (const double loose = depthOfLoose(target, screen, place); loose < depth) {
            depth = loose;
            node = target.placement.node;
        }
    }
    return node;
}

} // namespace facetry
