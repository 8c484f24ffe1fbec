#include "editor/brush.h"

#include "geometry/faces.h"
#include "geometry/transform.h"

#include <glm/gtc/matrix_transform.hpp>

namespace facetry {
namespace {

constexpr double FewPixels = 10;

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

Brush::Brush(const Scene& scene, const Screen& screen, const BrushSettings& settings, std::span<const Index> selected)
    : m_picker(scene), m_screen(screen), m_settings(settings), m_paintable(scene.subtrees(selected)),
      m_world(scene.worldTransforms()) {
    m_modelOfNode = scene.inherited(NoIndex, [](Index above, Index node) { return above == NoIndex ? node : above; });
}

std::optional<Footprint> Brush::footprintAt(const QPointF& place) {
    const Ray ray = m_screen.rayAt(place);
    const auto hit = m_picker.cast(ray);
    if (!hit) {
        return std::nullopt;
    }
    ++m_dab;
    const Camera& camera = m_screen.camera;
    Footprint footprint{*hit, m_settings.radius * m_screen.unitAt(hit->position), {}, {}};
    footprint.touches.reserve(m_mostTouches);
    const Sphere sphere{hit->position,
                        camera.orthographic ? glm::dvec4(camera.axes()[2], 0) : glm::dvec4(camera.position, 1), hit};
    reachSphere(sphere, footprint);
    const glm::ivec3 mirror(m_settings.mirror);
    const int wanted = mirror.x + 2 * mirror.y + 4 * mirror.z;
    for (int axes = 1; axes < 8; ++axes) {
        if ((axes & ~wanted) == 0) {
            reachSphere(mirrored(sphere, ray, axes, footprint.radius), footprint);
        }
    }
    m_mostTouches = std::max(m_mostTouches, footprint.touches.size() * 5 / 4);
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
        image.hit && image.hit->target->geometry != target.geometry &&
        glm::distance(image.hit->position, image.centre) < Symmetric * radius) {
        return image;
    }
    Sphere image = through(reflection(target.placement.world, target.geometry->bounds(), axes), &target);
    image.only = &target;
    return image;
}

void Brush::reachSphere(const Sphere& sphere, Footprint& footprint) {
    const bool round = m_settings.target == PaintTarget::Brush;
    if (round) {
        reachPoints(sphere, footprint);
    }
    if (sphere.hit && m_paintable[sphere.hit->target->placement.node] &&
        !(round && touchesCorner(*sphere.hit, footprint))) {
        footprint.faces.push_back(*sphere.hit);
    }
}

void Brush::reachPoints(const Sphere& sphere, Footprint& footprint) {
    const auto considered = [&](const Target& target) { return sphere.only == nullptr || sphere.only == &target; };
    const double runsReach = footprint.radius * (1 + FewPixels / m_settings.radius);
    const Ray sight = rayToEye(sphere.centre, sphere.eye);
    m_occluders.clear();
    for (const Target& target : m_picker.targets()) {
        if (!m_settings.reachHidden && considered(target) && sight.meets(grown(target.bounds, runsReach))) {
            m_occluders.push_back(&target);
        }
    }
    for (const Target& target : m_picker.targets()) {
        const glm::dvec3 nearest = glm::clamp(sphere.centre, target.bounds.min, target.bounds.max);
        if (considered(target) && m_paintable[target.placement.node] &&
            glm::distance(sphere.centre, nearest) <= footprint.radius) {
            reachTarget(sphere, target, footprint);
        }
    }
}

void Brush::reachTarget(const Sphere& sphere, const Target& target, Footprint& footprint) {
    SlotTable& slotOfPoint = slotsOf(target);
    const double radius = footprint.radius;
    const auto rim = static_cast<float>(1 / std::max(m_settings.falloff, 1e-3F));
    const glm::dvec3 centre = transformPoint(target.toLocal, sphere.centre);
    const glm::dmat3 toRadii = glm::dmat3(target.placement.world) / radius;
    const Index view = 1 + static_cast<Index>(&target - m_picker.targets().data()) * 8 + sphere.mirror;
    for (const auto& run :
         target.geometry->bvh().sitesIn(transformBox(target.toLocal, grown({sphere.centre, sphere.centre}, radius)))) {
        for (const Bvh::Site& site : run) {
            const glm::dvec3 offset = toRadii * (glm::dvec3(site.position) - centre);
            const auto squared = static_cast<float>(glm::dot(offset, offset));
            if (squared >= 1) {
                continue;
            }
            const Index index = slotOf(slotOfPoint, site.point);
            if (m_slots[index].testedFor != view) {
                testVisibility(sphere, target, isSmall(run, target, radius) ? run : std::span(&site, 1), view, radius);
            }
            if (m_slots[index].visible) {
                touch(footprint,
                      {&target, site.point, index, glm::smoothstep(0.0F, 1.0F, (1 - std::sqrt(squared)) * rim)});
            }
        }
    }
}

bool Brush::touchesCorner(const Hit& hit, const Footprint& footprint) {
    const Geometry& geometry = *hit.target->geometry;
    const auto isUnderBrush = [&](Index vertex) {
        return glm::distance(transformPoint(hit.target->placement.world, geometry.mesh().positions[vertex]),
                             hit.position) < footprint.radius;
    };
    return std::ranges::any_of(faceAt(geometry, hit.triangle), [&](Index triangle) {
        return std::ranges::any_of(geometry.mesh().triangle(triangle), isUnderBrush);
    });
}

bool Brush::isSmall(std::span<const Bvh::Site> run, const Target& target, double radius) const {
    FloatBox box;
    for (const Bvh::Site& site : run) {
        box.add(site.position);
    }
    return glm::length(glm::dmat3(target.placement.world) * glm::dvec3(box.size())) <
           FewPixels * radius / m_settings.radius;
}

void Brush::testVisibility(const Sphere& sphere, const Target& target, std::span<const Bvh::Site> run, Index view,
                           double radius) {
    // On a dense mesh a run covers a few pixels. If its nearest and farthest points agree, so do the rest.
    bool agree = false;
    bool seen = false;
    if (run.size() > 2) {
        const glm::dvec3 towardsEye =
            rayToEye(sphere.centre, sphere.eye).direction * glm::dmat3(target.placement.world);
        const auto [farthest, nearest] = std::ranges::minmax(
            run, {}, [&](const Bvh::Site& site) { return glm::dot(glm::dvec3(site.position), towardsEye); });
        seen = canSee(sphere, target, farthest, radius);
        agree = seen == canSee(sphere, target, nearest, radius);
    }
    SlotTable& table = slotsOf(target);
    for (const Bvh::Site& site : run) {
        const Index index = slotOf(table, site.point);
        Slot& slot = m_slots[index];
        slot.testedFor = view;
        slot.visible = agree ? seen : canSee(sphere, target, site, radius);
    }
}

bool Brush::canSee(const Sphere& sphere, const Target& target, const Bvh::Site& site, double radius) const {
    // The ray starts just off the point, clear of other faces that touch it.
    Ray ray = rayToEye(transformPoint(target.placement.world, site.position), sphere.eye);
    ray.start = radius * 1e-3;
    ray = m_screen.shownPart(ray);
    return m_screen.shows(ray.origin) && std::ranges::none_of(m_occluders, [&](const Target* other) {
               const Geometry& geometry = *other->geometry;
               const Ray local = ray.transformed(other->toLocal);
               return other == &target ? geometry.bvh().blocks(geometry.mesh(), local, site, other->twoSided)
                                       : geometry.bvh().blocks(geometry.mesh(), local, other->twoSided);
           });
}

Brush::SlotTable& Brush::slotsOf(const Target& target) {
    SlotTable& table = m_slotOfPoint[target.placement.mesh];
    table.resize(target.geometry->points().count() / SlotPage + 1, NoIndex);
    return table;
}

Index Brush::slotOf(SlotTable& table, Index point) {
    Index& first = table[point / SlotPage];
    if (first == NoIndex) {
        first = countOf(m_slots);
        m_slots.resize(m_slots.size() + SlotPage);
    }
    return first + point % SlotPage;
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
