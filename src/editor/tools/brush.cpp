#include "editor/tools/brush.h"

#include "base/parallel.h"
#include "geometry/math/transform.h"
#include "geometry/topology/faces.h"

#include <QVarLengthArray>
#include <glm/gtc/matrix_transform.hpp>

namespace facetry {
namespace {

constexpr double FewPixels = 10;
/// Fewer sites than this are quicker tested one by one.
constexpr size_t ShortestRun = 5;

Box grown(const Box& box, double by) {
    return {box.min - by, box.max + by};
}

/// Stands at a place on a triangle, and turns with that in any pose.
glm::dmat4 frameOn(const Target& target, Index triangle, const glm::dvec3& barycentrics) {
    const auto at = [&](const glm::dvec3& place) {
        return transformPoint(target.placement.world, target.geometry->mesh().positionAt(triangle, place));
    };
    const glm::dvec3 along = unitOr(at({0, 1, 0}) - at({1, 0, 0}));
    const glm::dvec3 normal = unitOr(glm::cross(along, at({0, 0, 1}) - at({1, 0, 0})));
    const glm::dmat3 axes =
        normal != glm::dvec3(0) ? glm::dmat3(along, glm::cross(normal, along), normal) : glm::dmat3(1);
    return translation(at(barycentrics)) * glm::dmat4(axes);
}

Ray rayToEye(const glm::dvec3& position, const glm::dvec4& eye) {
    const glm::dvec3 way = glm::dvec3(eye) - position * eye.w;
    return {position, unitOr(way), 0, eye.w == 0 ? std::numeric_limits<double>::infinity() : glm::length(way)};
}

} // namespace

ToolFrame Footprint::frameOf(const Target& target, Index image) const {
    ToolFrame frame{target.placement, image};
    if (image != 0) {
        frame.placement.world = fromImage.at(image) * frame.placement.world;
    }
    return frame;
}

Brush::Brush(const Scene& scene, const Screen& screen, BrushSettings settings, std::span<const Index> selected,
             MirrorsPtr mirrors)
    : m_picker(scene), m_screen(screen), m_settings(std::move(settings)), m_paintable(scene.subtrees(selected)),
      m_mirrors(std::move(mirrors)) {
    if (glm::any(m_settings.mirror)) {
        m_mirrors = m_mirrors ? m_mirrors : std::make_shared<Mirrors>(scene);
        pairTargets();
    }
}

void Brush::pairTargets() {
    // The instances of a node come in the same order in both.
    std::multimap<Index, const Target*> unposed;
    for (const Target& target : m_mirrors->targets()) {
        unposed.emplace(target.placement.node, &target);
    }
    for (const Target& target : m_picker.targets()) {
        if (const auto next = unposed.lower_bound(target.placement.node);
            next != unposed.end() && next->first == target.placement.node) {
            m_counterparts[&target] = next->second;
            m_counterparts[next->second] = &target;
            unposed.erase(next);
        }
    }
}

std::optional<Footprint> Brush::footprintAt(const QPointF& place) {
    const auto hit = m_picker.cast(m_screen.rayAt(place));
    if (!hit) {
        return std::nullopt;
    }
    ++m_dab;
    const Camera& camera = m_screen.camera;
    Footprint footprint{*hit, m_settings.radius * m_screen.unitAt(hit->position), {}, {}};
    footprint.touches.reserve(m_mostTouches);
    Sphere sphere{hit->position, camera.orthographic ? glm::dvec4(camera.axes()[2], 0) : glm::dvec4(camera.position, 1),
                  hit};
    for (const Target& target : m_picker.targets()) {
        sphere.surfaces.push_back({&target, &target});
    }
    reachSphere(sphere, footprint);
    const glm::ivec3 mirror(m_settings.mirror);
    const int wanted = mirror.x + 2 * mirror.y + 4 * mirror.z;
    for (int axes = 1; axes < 8; ++axes) {
        if ((axes & ~wanted) == 0 && m_counterparts.contains(hit->target)) {
            const Sphere image = mirrored(*hit, sphere.eye, axes, footprint.radius);
            footprint.fromImage[axes] = glm::inverse(image.toImage);
            reachSphere(image, footprint);
        }
    }
    m_mostTouches = std::max(m_mostTouches, footprint.touches.size() * 5 / 4);
    return footprint;
}

ToolFrame Brush::frameOf(const Footprint& footprint, const Touch& touch, Index image) const {
    return footprint.frameOf(image == 0 ? *touch.target : *m_counterparts.at(touch.target), image);
}

Brush::Sphere Brush::mirrored(const Hit& hit, const glm::dvec4& eye, int axes, double radius) {
    const Target& shown = *hit.target;
    const Target& unposed = *m_counterparts.at(&shown);
    const glm::dvec3 barycentrics =
        nearestOnTriangle(shown.geometry->mesh(), hit.triangle, transformPoint(shown.toLocal, hit.position))
            .barycentrics;
    glm::dmat4 toImage =
        frameOn(unposed, hit.triangle, barycentrics) * glm::inverse(frameOn(shown, hit.triangle, barycentrics));
    glm::dmat4 toTwin(1);
    std::vector<const Target*> twins;
    for (int axis = 0; axis < 3; ++axis) {
        if ((axes & (1 << axis)) != 0) {
            const MirrorPlane& plane = m_mirrors->planeOf(unposed, axis);
            toImage = plane.reflection * toImage;
            toTwin *= plane.reflection;
            std::ranges::copy_if(plane.twins, std::back_inserter(twins),
                                 [this](const Target* twin) { return m_counterparts.contains(twin); });
        }
    }
    sortUnique(twins);
    const glm::dvec3 centre = transformPoint(toImage, hit.position);
    const glm::dvec3 front = normalMatrix(shown.placement.world) * shown.geometry->mesh().areaVector(hit.triangle);
    Sphere image{centre, toImage * eye, nearestOn(twins, centre, glm::dmat3(toImage) * front, radius), {}, axes};
    for (const Target* twin : twins) {
        const Target* const posed = m_counterparts.at(twin);
        image.surfaces.push_back({twin, posed});
        if (posed->geometry != twin->geometry || glm::distance(posed->bounds.min, twin->bounds.min) > radius / 100) {
            image.toTwin = toTwin;
            image.eye = eye;
        }
    }
    image.twins = std::move(twins);
    image.toImage = toImage;
    return image;
}

void Brush::reachSphere(const Sphere& sphere, Footprint& footprint) {
    const bool round = m_settings.target == PaintTarget::Brush;
    if (round) {
        reachPoints(sphere, footprint);
    }
    if (sphere.hit && m_paintable[sphere.hit->target->placement.node] &&
        !(round && touchesCorner(*sphere.hit, footprint))) {
        footprint.faces.emplace_back(*sphere.hit).image = sphere.mirror;
    }
}

void Brush::reachPoints(const Sphere& sphere, Footprint& footprint) {
    const double runsReach = footprint.radius * (1 + FewPixels / m_settings.radius);
    const Ray sight = rayToEye(sphere.centre, sphere.eye);
    m_occluders.clear();
    for (const Surface& surface : sphere.surfaces) {
        if (!m_settings.reachHidden && sight.meets(grown(surface.shape->bounds, runsReach))) {
            m_occluders.push_back(surface.shape);
        }
    }
    for (const Surface& surface : sphere.surfaces) {
        const Box& bounds = surface.shape->bounds;
        const glm::dvec3 nearest = glm::clamp(sphere.centre, bounds.min, bounds.max);
        if (m_paintable[surface.shape->placement.node] && glm::distance(sphere.centre, nearest) <= footprint.radius) {
            reachSurface(sphere, surface, footprint);
        }
    }
}

void Brush::reachSurface(const Sphere& sphere, const Surface& surface, Footprint& footprint) {
    const Target& target = *surface.shape;
    SlotTable& slotOfPoint = slotsOf(target);
    const double radius = footprint.radius;
    const auto rim = static_cast<float>(1 / std::max(m_settings.falloff, 1e-3F));
    const glm::dvec3 centre = transformPoint(target.toLocal, sphere.centre);
    const glm::dmat3 toRadii = glm::dmat3(target.placement.world) / radius;
    const Index view = 1 + static_cast<Index>(surface.shown - m_picker.targets().data()) * 8 + sphere.mirror;
    m_inReach.clear();
    m_untested.clear();
    for (const Run& run :
         target.geometry->bvh().sitesIn(transformBox(target.toLocal, grown({sphere.centre, sphere.centre}, radius)))) {
        for (const Bvh::Site& site : run) {
            const glm::dvec3 offset = toRadii * (glm::dvec3(site.position) - centre);
            const auto squared = static_cast<float>(glm::dot(offset, offset));
            if (squared >= 1) {
                continue;
            }
            const Index index = slotOf(slotOfPoint, site.point);
            if (m_slots[index].testedFor != view) {
                for (const Bvh::Site& other : m_untested.emplace_back(smallRunAt(site, run, target, radius))) {
                    const Index otherIndex = slotOf(slotOfPoint, other.point);
                    m_slots[otherIndex].testedFor = view;
                }
            }
            const float influence = glm::smoothstep(0.0F, 1.0F, (1 - std::sqrt(squared)) * rim);
            m_inReach.push_back({surface.shown, site.point, index, influence, 1U << sphere.mirror});
        }
    }
    testUntested(sphere, target, radius);
    for (const Touch& reached : m_inReach) {
        if (m_slots[reached.slot].visible) {
            touch(footprint, reached);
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

Brush::Run Brush::smallRunAt(const Bvh::Site& site, Run run, const Target& target, double radius) const {
    // The sites are in the order of the tree, so each half of a run lies together too.
    while (run.size() >= ShortestRun) {
        FloatBox box;
        for (const Bvh::Site& other : run) {
            box.add(other.position);
        }
        if (glm::length(glm::dmat3(target.placement.world) * glm::dvec3(box.size())) <
            FewPixels * radius / m_settings.radius) {
            return run;
        }
        const size_t half = run.size() / 2;
        run = &site < &run[half] ? run.first(half) : run.subspan(half);
    }
    return {&site, 1};
}

void Brush::testUntested(const Sphere& sphere, const Target& target, double radius) {
    constexpr size_t WorthAThread = 24;
    SlotTable& table = slotsOf(target);
    // No two runs share a point, and all have their slots, so each thread writes its own.
    std::atomic<size_t> next = 0;
    runTasks(threadsFor(m_untested.size(), WorthAThread), [&](size_t /*task*/) {
        for (size_t at = next++; at < m_untested.size(); at = next++) {
            testRun(sphere, target, m_untested[at], radius,
                    [&](const Bvh::Site& site, bool visible) { m_slots[slotOf(table, site.point)].visible = visible; });
        }
    });
}

template <typename Note>
void Brush::testRun(const Sphere& sphere, const Target& target, Run run, double radius, const Note& note) const {
    const glm::dvec3 towardsEye = rayToEye(sphere.centre, sphere.eye).direction * glm::dmat3(target.placement.world);
    const auto nearness = [&](const Bvh::Site& site) { return glm::dot(glm::dvec3(site.position), towardsEye); };
    QVarLengthArray<std::pair<Index, bool>, 32> known;
    const auto isSeen = [&](const Bvh::Site& site) {
        for (const auto& [point, seen] : known) {
            if (point == site.point) {
                return seen;
            }
        }
        return known.emplace_back(site.point, canSee(sphere, target, site, radius)).second;
    };
    // On a dense mesh a run covers a few pixels. If its nearest and farthest points agree, so do the rest.
    for (QVarLengthArray<Run, 16> open{run}; !open.isEmpty();) {
        const Run part = open.back();
        open.removeLast();
        if (part.size() < ShortestRun) {
            std::ranges::for_each(part, [&](const Bvh::Site& site) { note(site, isSeen(site)); });
            continue;
        }
        const auto [farthest, nearest] = std::ranges::minmax(part, {}, nearness);
        if (const bool seen = isSeen(farthest); seen == isSeen(nearest)) {
            std::ranges::for_each(part, [&](const Bvh::Site& site) { note(site, seen); });
        } else {
            open << part.first(part.size() / 2) << part.subspan(part.size() / 2);
        }
    }
}

bool Brush::canSee(const Sphere& sphere, const Target& target, const Bvh::Site& site, double radius) const {
    if (sphere.toTwin && !m_settings.reachHidden) {
        return canSeeTwin(sphere, transformPoint(*sphere.toTwin * target.placement.world, site.position), radius);
    }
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

bool Brush::canSeeTwin(const Sphere& sphere, const glm::dvec3& twinPlace, double radius) const {
    const std::optional<Hit> twin = nearestOn(sphere.twins, twinPlace, {}, radius);
    if (!twin) {
        return false;
    }
    const Target& shown = *m_counterparts.at(twin->target);
    const glm::dvec3 barycentrics = nearestOnTriangle(twin->target->geometry->mesh(), twin->triangle,
                                                      transformPoint(twin->target->toLocal, twin->position))
                                        .barycentrics;
    Ray ray =
        rayToEye(transformPoint(shown.placement.world, shown.geometry->mesh().positionAt(twin->triangle, barycentrics)),
                 sphere.eye);
    ray.start = radius * 1e-3;
    ray = m_screen.shownPart(ray);
    return m_screen.shows(ray.origin) && std::ranges::none_of(m_picker.targets(), [&](const Target& other) {
               return ray.meets(other.bounds) &&
                      other.geometry->bvh().blocks(other.geometry->mesh(), ray.transformed(other.toLocal),
                                                   other.twoSided);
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
        return;
    }
    constexpr float Tie = 1e-3F;
    Touch& earlier = footprint.touches[slot.touch];
    const unsigned both = earlier.images | touch.images;
    const bool tied = std::abs(touch.influence - earlier.influence) < Tie && earlier.target == touch.target;
    earlier = touch.influence > earlier.influence ? touch : earlier;
    earlier.images = tied ? both : earlier.images;
}

} // namespace facetry
