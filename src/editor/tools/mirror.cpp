#include "editor/tools/mirror.h"

#include "scene/animation/pose.h"

#include <numbers>

namespace facetry {
namespace {

/// A mirror image counts for nothing once it is this share of the mesh's size from any surface.
constexpr double TwinTolerance = 0.03;
/// From this score on, a mesh has a twin.
constexpr double GoodTwin = 0.7;

struct Plane {
    glm::dmat3 axes; ///< The first is its normal.
    double offset;

    double sideOf(const glm::dvec3& position) const { return glm::dot(position, axes[0]) - offset; }
    glm::dmat4 reflection() const {
        return translation(2 * offset * axes[0]) *
               glm::dmat4(glm::dmat3(1) - 2.0 * glm::outerProduct(axes[0], axes[0]));
    }
};

glm::dmat3 axesOf(const glm::dmat4& frame, int axis) {
    const glm::dvec3 normal = unitOr(glm::dvec3(frame[axis]), glm::dmat3(1)[axis]);
    const glm::dvec3 across = unitOr(glm::cross(normal, glm::dvec3(frame[(axis + 1) % 3])));
    return {normal, glm::cross(across, normal), across};
}

Hit hitOn(const Target& target, Index triangle, const glm::dvec3& barycentrics) {
    const Mesh& mesh = target.geometry->mesh();
    return {&target, triangle, transformPoint(target.placement.world, mesh.positionAt(triangle, barycentrics)),
            unitOr(normalMatrix(target.placement.world) * mesh.areaVector(triangle))};
}

std::vector<Hit> samplesOf(const Target& target, size_t count) {
    std::vector<Hit> samples;
    for (size_t sample = 0; sample < count; ++sample) {
        // The golden ratio keeps the samples out of step with the rows of a grid.
        const double share = glm::fract(static_cast<double>(sample) * std::numbers::phi);
        const auto triangle = static_cast<Index>(share * target.geometry->mesh().triangleCount());
        samples.push_back(hitOn(target, triangle, glm::dvec3(1.0 / 3)));
    }
    return samples;
}

/// From 0 to 1: how much of the mirror image of `target` lies on `others`.
double twinScore(const Target& target, const Plane& plane, std::span<const Target* const> others, size_t samples = 16) {
    const double tolerance = TwinTolerance * target.bounds.diagonal();
    const glm::dmat4 reflection = plane.reflection();
    double sum = 0;
    for (const Hit& sample : samplesOf(target, samples)) {
        const glm::dvec3 image = transformPoint(reflection, sample.position);
        if (const auto twin = nearestOn(others, image, {}, tolerance)) {
            sum += 1 - glm::distance(twin->position, image) / tolerance;
        }
    }
    return sum / static_cast<double>(samples);
}

/// Each sample votes for the planes halfway to the faces across from it that are turned like its mirror image.
/// This follows Mitra, Guibas and Pauly, "Partial and Approximate Symmetry Detection for 3D Geometry" (2006).
std::vector<double> votesFor(const Target& target, const glm::dvec3& normal, std::span<const Target* const> all) {
    constexpr int MostLayers = 8;
    std::vector<double> votes;
    for (const Hit& sample : samplesOf(target, 64)) {
        for (const Target* other : all) {
            Ray ray{sample.position, normal, -std::numeric_limits<double>::max()};
            for (int layer = 0; layer < MostLayers && ray.meets(other->bounds); ++layer) {
                const auto hit = other->geometry->bvh().cast(other->geometry->mesh(), ray.transformed(other->toLocal));
                if (!hit) {
                    break;
                }
                if (glm::dot(hitOn(*other, hit->triangle, {}).normal, glm::reflect(sample.normal, normal)) > 0.95) {
                    votes.push_back(glm::dot(ray.at(hit->t / 2), normal));
                }
                ray.start = hit->t + 1e-4 * other->bounds.diagonal();
            }
        }
    }
    return votes;
}

/// The medians of the few densest runs of values that are no wider than `width`.
std::vector<double> peaksOf(std::vector<double> values, double width) {
    constexpr size_t MostPeaks = 4;
    std::ranges::sort(values);
    std::vector<double> peaks;
    while (!values.empty() && peaks.size() < MostPeaks) {
        std::span<double> densest;
        for (auto first = values.begin(); first != values.end(); ++first) {
            const std::span<double> run(first, std::upper_bound(first, values.end(), *first + width));
            densest = run.size() > densest.size() ? run : densest;
        }
        peaks.push_back(densest[densest.size() / 2]);
        std::erase_if(values, [low = densest.front(), high = densest.back()](double value) {
            return value >= low && value <= high;
        });
    }
    return peaks;
}

/// Rates the planes about which one mesh might have a twin.
class PlaneJudge {
public:
    PlaneJudge(const Target& target, std::vector<const Target*> neighbours)
        : m_target(target), m_all(std::move(neighbours)) {
        m_all.insert(m_all.begin(), &target);
    }

    /// The mesh's middle, the frame's origin, and what the votes suggest.
    std::vector<Plane> candidates(const glm::dmat4& frame, int axis) const {
        const glm::dmat3 axes = axesOf(frame, axis);
        const glm::dvec3 middle = transformPoint(m_target.placement.world, m_target.geometry->bounds().centre());
        std::vector<Plane> planes{{axes, glm::dot(middle, axes[0])}, {axes, glm::dot(glm::dvec3(frame[3]), axes[0])}};
        for (const double peak : peaksOf(votesFor(m_target, axes[0], m_all), m_target.bounds.diagonal() / 100)) {
            planes.push_back({axes, peak});
        }
        return planes;
    }

    /// Best is the model's own plane, if the mesh has a twin there, as an arm has. Next is one that halves the mesh,
    /// as for a sword. Last is the best partial match.
    double rate(const Plane& plane) const {
        const double anywhere = twinScore(m_target, plane, m_all, 48);
        const double support = anywhere > GoodTwin / 2 ? modelSupport(plane) : 0;
        if (anywhere >= GoodTwin && support > 0) {
            return 2 + support + anywhere;
        }
        const double onItself = twinScore(m_target, plane, std::span(m_all).first(1), 48);
        return onItself >= GoodTwin ? 1 + onItself : (anywhere + std::min(support, 0.3)) / 2;
    }

    MirrorPlane describe(const Plane& plane) const {
        MirrorPlane mirror{plane.reflection()};
        Box extent;
        for (const Target* other : m_all) {
            const bool holdsTwin = twinScore(m_target, plane, {&other, 1}) > GoodTwin / 2;
            if (other == &m_target || holdsTwin || twinScore(*other, plane, m_all) > GoodTwin / 2) {
                mirror.twins.push_back(other);
                extent.add(transformBox(glm::dmat4(glm::transpose(plane.axes)) * other->placement.world,
                                        other->geometry->bounds()));
            }
        }
        constexpr std::array RoundTheRim{0, 2, 6, 4};
        for (size_t corner = 0; corner < 4; ++corner) {
            const glm::dvec3 place = glm::mix(extent.centre(), extent.corner(RoundTheRim[corner]), 1.1);
            mirror.outline[corner] = plane.axes * glm::dvec3(plane.offset, place.y, place.z);
        }
        return mirror;
    }

private:
    /// How many of the other meshes have a twin. Zero unless the plane halves one of them, as it does a torso,
    /// or nearly all have one: two trees of a wood are no pair of arms.
    double modelSupport(const Plane& plane) const {
        double sum = 0;
        bool halvesOne = false;
        for (const Target* const& other : std::span(m_all).subspan(1)) {
            const bool straddles = std::abs(plane.sideOf(other->bounds.centre())) < other->bounds.diagonal() / 2;
            halvesOne = halvesOne || (straddles && twinScore(*other, plane, {&other, 1}) >= GoodTwin);
            sum += twinScore(*other, plane, m_all);
        }
        return halvesOne || sum > GoodTwin * static_cast<double>(m_all.size() - 1) ? sum : 0;
    }

    const Target& m_target;
    std::vector<const Target*> m_all; ///< The mesh itself comes first.
};

double distanceToBox(const Box& box, const glm::dvec3& position) {
    return glm::distance(position, glm::clamp(position, box.min, box.max));
}

} // namespace

std::optional<Hit> nearestOn(std::span<const Target* const> targets, const glm::dvec3& position,
                             const glm::dvec3& facing, double reach) {
    std::optional<Hit> nearest;
    for (const Target* target : targets) {
        if (distanceToBox(target->bounds, position) >= reach) {
            continue;
        }
        const Geometry& geometry = *target->geometry;
        const SurfacePoint place = geometry.bvh().nearest(geometry.mesh(), transformPoint(target->toLocal, position),
                                                          normalMatrix(target->toLocal) * facing);
        if (const Hit hit = hitOn(*target, place.triangle, place.barycentrics);
            glm::distance(hit.position, position) < reach) {
            reach = glm::distance(hit.position, position);
            nearest = hit;
        }
    }
    return nearest;
}

Mirrors::Mirrors(const Scene& scene)
    : m_unposed(scene, unposedPlacements(scene)),
      m_rootOfNode(scene.inherited(NoIndex, [](Index above, Index node) { return above == NoIndex ? node : above; })) {
    const std::vector<glm::dmat4> world = scene.worldTransforms();
    for (Index node = 0; node < scene.nodes.size(); ++node) {
        m_modelFrames.push_back(frameOf(scene, scene.nodes[node].skin != NoIndex ? node : m_rootOfNode[node], world));
    }
}

const Target* Mirrors::targetOf(Index node) const {
    const auto best = std::ranges::max_element(targets(), {}, [node](const Target& target) {
        return std::pair(target.placement.node == node, target.geometry->mesh().triangleCount());
    });
    return best != targets().end() ? &*best : nullptr;
}

std::vector<const Target*> Mirrors::neighboursOf(const Target& target) const {
    constexpr size_t MostNeighbours = 48;
    // Wide enough for the other hand of a character that is made of loose objects.
    constexpr double ReachInSizes = 12;
    const auto away = [&](const Target* other) { return distanceToBox(other->bounds, target.bounds.centre()); };
    std::vector<const Target*> ofModel;
    std::vector<const Target*> nearby;
    for (const Target& other : targets()) {
        if (&other == &target || !other.geometry->quickToPaint()) {
            continue;
        }
        if (m_rootOfNode[other.placement.node] == m_rootOfNode[target.placement.node]) {
            ofModel.push_back(&other);
        } else if (away(&other) < ReachInSizes * target.bounds.diagonal()) {
            nearby.push_back(&other);
        }
    }
    std::vector<const Target*> neighbours = ofModel.empty() ? nearby : ofModel;
    std::ranges::stable_sort(neighbours, {}, away);
    neighbours.resize(std::min(neighbours.size(), MostNeighbours));
    return neighbours;
}

const MirrorPlane& Mirrors::planeOf(const Target& target, int axis) {
    const auto [known, added] = m_planes.try_emplace({&target, axis});
    if (!added) {
        return known->second;
    }
    const PlaneJudge judge(target, neighboursOf(target));
    std::vector<Plane> planes = judge.candidates(target.placement.world, axis);
    if (const glm::dmat4& frame = m_modelFrames[target.placement.node]; frame != target.placement.world) {
        std::ranges::copy(judge.candidates(frame, axis), std::back_inserter(planes));
    }
    // The exact candidates come first, and a vote must do clearly better to replace one.
    constexpr double ClearlyBetter = 0.01;
    double best = -1;
    Plane chosen = planes.front();
    for (const Plane& plane : planes) {
        if (const double rating = judge.rate(plane); rating > best + ClearlyBetter) {
            best = rating;
            chosen = plane;
        }
    }
    return known->second = judge.describe(chosen);
}

} // namespace facetry
