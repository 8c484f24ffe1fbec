#include "editor/brush.h"

#include "geometry/transform.h"
#include "geometry/weight_maps.h"

#include <glm/gtc/matrix_transform.hpp>

namespace facetry {
namespace {

Box grown(const Box& box, double by) {
    return {box.min - by, box.max + by};
}

/// A reflection across the middle of `bounds`, along the axes of `frame` whose bits are set.
glm::dmat4 reflection(const glm::dmat4& frame, const Box& bounds, int axes) {
    const glm::dvec3 signs = 1.0 - 2.0 * glm::dvec3(glm::bvec3(axes & 1, axes & 2, axes & 4));
    const glm::dmat4 centred = frame * translation(bounds.centre());
    return glm::scale(centred, signs) * glm::inverse(centred);
}

Ray rayToEye(const glm::dvec3& position, const glm::dvec4& eye) {
    const glm::dvec3 way = glm::dvec3(eye) - position * eye.w;
    return {position, unitOr(way), 0, eye.w == 0 ? std::numeric_limits<double>::infinity() : glm::length(way)};
}

} // namespace

Brush::Brush(const Scene& scene, Screen screen, const BrushSettings& settings)
    : m_picker(scene), m_screen(std::move(screen)), m_settings(settings), m_world(scene.worldTransforms()) {
    for (const Node& node : scene.nodes) {
        m_modelOfNode.push_back(node.parent == NoIndex ? countOf(m_modelOfNode) : m_modelOfNode[node.parent]);
    }
}

std::optional<Footprint> Brush::footprintAt(const QPointF& place) {
    const Ray ray = m_screen.rayAt(place);
    const auto hit = m_picker.cast(ray);
    if (!hit) {
        return std::nullopt;
    }
    ++m_dab;
    const Camera& camera = m_screen.camera;
    Footprint footprint{*hit, m_settings.radius * m_screen.unitAt(hit->position), {}};
    const Sphere sphere{hit->position, camera.orthographic ? glm::dvec4(camera.axes()[2], 0) : glm::dvec4(camera.position, 1), hit};
    reachSphere(sphere, footprint);
    const glm::ivec3 mirror(m_settings.mirror);
    const int wanted = mirror.x + 2 * mirror.y + 4 * mirror.z;
    for (int axes = 1; axes < 8; ++axes) {
        if ((axes & ~wanted) == 0) {
            reachSphere(mirrored(sphere, ray, axes, footprint.radius), footprint);
        }
    }
    return footprint;
}

Brush::Sphere Brush::mirrored(const Sphere& sphere, const Ray& ray, int axes, double radius) {
    const auto through = [&](const glm::dmat4& matrix, const Target* only) {
        Sphere image{transformPoint(matrix, sphere.centre), matrix * sphere.eye, {}, axes};
        // Only the stretch near the image counts: what stands in front of it does not stand on this side.
        Ray probe{image.centre, unitOr(ray.transformed(matrix).direction), -radius, radius};
        image.hit = only != nullptr ? Picker::cast(*only, probe) : m_picker.cast(probe);
        return image;
    };
    // A character's other arm is often another mesh, so the whole model's symmetry is tried first.
    const Target& target = *sphere.hit->target;
    const Index model = m_modelOfNode[target.placement.node];
    const auto [bounds, added] = m_modelBounds.try_emplace(model);
    const glm::dmat4 toModel = glm::inverse(m_world[model]);
    for (size_t at = 0; added && at < m_picker.targets().size(); ++at) {
        if (const Target& other = m_picker.targets()[at]; m_modelOfNode[other.placement.node] == model) {
            bounds->second.add(transformBox(toModel * other.placement.world, other.geometry->bounds()));
        }
    }
    constexpr double Symmetric = 0.1;
    if (const Sphere image = through(reflection(m_world[model], bounds->second, axes), nullptr);
        image.hit && image.hit->target->geometry != target.geometry && glm::distance(image.hit->position, image.centre) < Symmetric * radius) {
        return image;
    }
    Sphere image = through(reflection(target.placement.world, target.geometry->bounds(), axes), &target);
    image.only = &target;
    return image;
}

void Brush::reachSphere(const Sphere& sphere, Footprint& footprint) {
    if (sphere.hit) {
        reachFace(*sphere.hit, footprint);
    }
    if (m_settings.fills()) {
        return;
    }
    const auto considered = [&](const Target& target) { return sphere.only == nullptr || sphere.only == &target; };
    const Ray sight = rayToEye(sphere.centre, sphere.eye);
    m_occluders.clear();
    for (const Target& target : m_picker.targets()) {
        if (!m_settings.reachHidden && considered(target) && sight.meets(grown(target.bounds, footprint.radius))) {
            m_occluders.push_back(&target);
        }
    }
    for (const Target& target : m_picker.targets()) {
        const glm::dvec3 nearest = glm::clamp(sphere.centre, target.bounds.min, target.bounds.max);
        if (considered(target) && glm::distance(sphere.centre, nearest) <= footprint.radius) {
            reachTarget(sphere, target, footprint);
        }
    }
}

void Brush::reachTarget(const Sphere& sphere, const Target& target, Footprint& footprint) {
    const Geometry& geometry = *target.geometry;
    const Mesh& mesh = geometry.mesh();
    const std::vector<Index>& pointOfVertex = geometry.points().ofVertex;
    std::vector<Index>& slotOfPoint = slotsOf(target);
    const double radius = footprint.radius;
    const double core = radius * std::min(1 - m_settings.falloff, 0.999F);
    m_triangles.clear();
    geometry.bvh().collect(transformBox(target.toLocal, grown({sphere.centre, sphere.centre}, radius)), m_triangles);
    ++m_visit;
    for (const Index triangle : m_triangles) {
        for (const Index vertex : mesh.triangle(triangle)) {
            const Index point = pointOfVertex[vertex];
            const Index index = slotOf(slotOfPoint, point);
            Slot& slot = m_slots[index];
            if (std::exchange(slot.lastVisit, m_visit) == m_visit) {
                continue;
            }
            const glm::dvec3 position = transformPoint(target.placement.world, mesh.positions[vertex]);
            const double away = glm::distance(position, sphere.centre);
            if (away >= radius) {
                continue;
            }
            if (const std::pair view(&target, sphere.mirror); std::exchange(slot.testedFor, view) != view) {
                slot.visible = canSee(sphere, position, radius);
            }
            if (slot.visible) {
                touch(footprint, {&target, point, index, static_cast<float>(1 - glm::smoothstep(core, radius, away))});
            }
        }
    }
}

void Brush::reachFace(const Hit& hit, Footprint& footprint) {
    const Target& target = *hit.target;
    const Geometry& geometry = *target.geometry;
    const Mesh& mesh = geometry.mesh();
    const std::span<const Index> corners = mesh.polygon(mesh.polygonOfTriangle(hit.triangle)).corners;
    std::vector<Index>& slotOfPoint = slotsOf(target);
    const auto reach = [&](Index point, double influence) {
        touch(footprint, {&target, point, slotOf(slotOfPoint, point), static_cast<float>(influence)});
    };
    if (m_settings.tool == BrushTool::FillPiece) {
        for (const Index point : connectedPoints(geometry, geometry.points().ofVertex[corners[0]])) {
            reach(point, 1);
        }
        return;
    }
    std::vector<double> distances;
    for (const Index vertex : corners) {
        distances.push_back(glm::distance(transformPoint(target.placement.world, mesh.positions[vertex]), hit.position));
    }
    // A face larger than the brush has no points under it, so its corners take the paint, the nearest most.
    const auto [nearest, farthest] = std::ranges::minmax(distances);
    for (size_t at = 0; at < corners.size() && (m_settings.fills() || farthest > footprint.radius); ++at) {
        const double closeness = distances[at] > nearest && !m_settings.fills() ? nearest / distances[at] : 1;
        reach(geometry.points().ofVertex[corners[at]], closeness * closeness);
    }
}

bool Brush::canSee(const Sphere& sphere, const glm::dvec3& position, double radius) const {
    // The ray starts just off the point, clear of the faces that meet there.
    Ray ray = rayToEye(position, sphere.eye);
    ray.start = radius * 1e-3;
    return std::ranges::none_of(m_occluders, [&](const Target* other) {
        return other->geometry->bvh().blocks(other->geometry->mesh(), ray.transformed(other->toLocal));
    });
}

std::vector<Index>& Brush::slotsOf(const Target& target) {
    std::vector<Index>& slotOfPoint = m_slotOfPoint[target.placement.mesh];
    slotOfPoint.resize(target.geometry->points().count(), NoIndex);
    return slotOfPoint;
}

Index Brush::slotOf(std::vector<Index>& slotOfPoint, Index point) {
    if (slotOfPoint[point] == NoIndex) {
        slotOfPoint[point] = countOf(m_slots);
        m_slots.emplace_back();
    }
    return slotOfPoint[point];
}

void Brush::touch(Footprint& footprint, const Touch& touch) {
    Slot& slot = m_slots[touch.slot];
    if (std::exchange(slot.lastDab, m_dab) != m_dab) {
        slot.touch = countOf(footprint.touches);
        footprint.touches.push_back(touch);
    } else if (touch.influence > footprint.touches[slot.touch].influence) {
        footprint.touches[slot.touch] = touch;
    }
}

} // namespace facetry
