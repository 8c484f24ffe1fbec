#include "geometry/spatial/bvh.h"

#include "base/parallel.h"
#include "geometry/math/transform.h"

#include <algorithm>
#include <array>
#include <bit>

namespace facetry {
namespace {

constexpr size_t LeafSize = 4;

/// Möller and Trumbore's test, a hair generous so that no ray slips between two triangles.
std::optional<double> intersect(const Mesh& mesh, Index triangle, const Ray& ray) {
    constexpr double Slack = 1e-9;
    const auto vertex = mesh.triangle(triangle);
    const glm::dvec3 a = mesh.positions[vertex[0]];
    const glm::dvec3 ab = glm::dvec3(mesh.positions[vertex[1]]) - a;
    const glm::dvec3 ac = glm::dvec3(mesh.positions[vertex[2]]) - a;
    const glm::dvec3 p = glm::cross(ray.direction, ac);
    const double scale = 1 / glm::dot(ab, p);
    const glm::dvec3 offset = ray.origin - a;
    const double u = glm::dot(offset, p) * scale;
    if (u < -Slack || u > 1 + Slack) {
        return std::nullopt;
    }
    const glm::dvec3 q = glm::cross(offset, ab);
    const double v = glm::dot(ray.direction, q) * scale;
    const double t = glm::dot(ac, q) * scale;
    return v >= -Slack && u + v <= 1 + Slack && t >= ray.start && t < ray.end ? std::optional(t) : std::nullopt;
}

/// `sight` is the direction in which the eye looks.
bool isSeen(const Mesh& mesh, Index triangle, const glm::dvec3& sight, const TwoSided& twoSided) {
    return !twoSided || glm::dot(mesh.areaVector(triangle), sight) < 0 || twoSided(triangle);
}

bool hides(const Mesh& mesh, Index triangle, const Ray& toEye, const TwoSided& twoSided) {
    return intersect(mesh, triangle, toEye) && isSeen(mesh, triangle, -toEye.direction, twoSided);
}

/// A quick test that may miss: whether the triangle lies further than `distance` along the way to its middle.
inline bool liesBeyond(const Mesh& mesh, Index triangle, const glm::dvec3& position, double distance) {
    constexpr double Margin = 1 + 1e-9;
    const auto vertex = mesh.triangle(triangle);
    const glm::dvec3 a = glm::dvec3(mesh.positions[vertex[0]]) - position;
    const glm::dvec3 b = glm::dvec3(mesh.positions[vertex[1]]) - position;
    const glm::dvec3 c = glm::dvec3(mesh.positions[vertex[2]]) - position;
    const glm::dvec3 way = a + b + c;
    const double along = std::min({glm::dot(a, way), glm::dot(b, way), glm::dot(c, way)});
    return along > 0 && along * along > distance * distance * glm::dot(way, way) * Margin;
}

class SlabTest {
public:
    explicit SlabTest(const Ray& ray) : m_ray(ray), m_inverse(glm::clamp(1.0 / ray.direction, -Huge, Huge)) {
        // A ray that runs exactly along a side of a box must count as inside it.
        const glm::dvec3 margin = (glm::abs(ray.origin) + 1e-30) * 1e-12;
        m_low = ray.origin + margin;
        m_high = ray.origin - margin;
    }

    template <typename AnyBox> bool operator()(const AnyBox& box) const {
        double enter = m_ray.start;
        double leave = m_ray.end;
        const auto clip = [&](double low, double high) {
            enter = std::max(enter, std::min(low, high));
            leave = std::min(leave, std::max(low, high));
        };
        clip((box.min.x - m_low.x) * m_inverse.x, (box.max.x - m_high.x) * m_inverse.x);
        clip((box.min.y - m_low.y) * m_inverse.y, (box.max.y - m_high.y) * m_inverse.y);
        clip((box.min.z - m_low.z) * m_inverse.z, (box.max.z - m_high.z) * m_inverse.z);
        return enter <= leave;
    }

private:
    static constexpr double Huge = 1e200;
    const Ray& m_ray;
    glm::dvec3 m_inverse;
    glm::dvec3 m_low{0};
    glm::dvec3 m_high{0};
};

struct Centred {
    glm::vec3 centre;
    Index triangle;
};

void splitAtMedians(std::span<Centred> items, size_t leaves, size_t firstLeaf, size_t leafCount,
                    const Progress& progress) {
    if (leafCount < 2) {
        return;
    }
    progress.check();
    const auto at = [&](size_t leaf) {
        return items.begin() + static_cast<std::ptrdiff_t>(items.size() * leaf / leaves);
    };
    const size_t half = leafCount / 2;
    FloatBox box;
    std::for_each(at(firstLeaf), at(firstLeaf + leafCount), [&](const Centred& item) { box.add(item.centre); });
    const glm::vec3 size = box.size();
    const int axis = size.x > std::max(size.y, size.z) ? 0 : 1 + static_cast<int>(size.z > size.y);
    std::nth_element(at(firstLeaf), at(firstLeaf + half), at(firstLeaf + leafCount),
                     [axis](const Centred& a, const Centred& b) { return a.centre[axis] < b.centre[axis]; });
    splitAtMedians(items, leaves, firstLeaf, half, progress);
    splitAtMedians(items, leaves, firstLeaf + half, half, progress);
}

} // namespace

bool Ray::meets(const Box& box) const {
    return !box.empty() && SlabTest(*this)(box);
}

std::optional<TriangleHit> castWithoutBvh(const Mesh& mesh, Ray ray, const TwoSided& twoSided) {
    std::optional<TriangleHit> hit;
    for (Index triangle = 0; triangle < mesh.triangleCount(); ++triangle) {
        if (const auto t = intersect(mesh, triangle, ray); t && isSeen(mesh, triangle, ray.direction, twoSided)) {
            hit = {triangle, ray.end = *t};
        }
    }
    return hit;
}

glm::dvec3 nearestBarycentrics(const glm::dmat3& corners, const glm::dvec3& position) {
    const glm::dvec3 first = corners[1] - corners[0];
    const glm::dvec3 second = corners[2] - corners[0];
    const glm::dvec3 offset = position - corners[0];
    const glm::dvec3 normal = glm::cross(first, second);
    const double whole = glm::dot(normal, normal);
    const double y = glm::dot(glm::cross(offset, second), normal);
    const double z = glm::dot(glm::cross(first, offset), normal);
    const glm::dvec3 inside(whole - y - z, y, z);
    if (whole > 0 && inside.x >= 0 && y >= 0 && z >= 0) {
        return inside / whole;
    }
    glm::dvec3 nearest(1, 0, 0);
    double least = std::numeric_limits<double>::infinity();
    for (int corner = 0; corner < 3; ++corner) {
        const int next = (corner + 1) % 3;
        // Only an edge that has the position on its outer side can hold the nearest place.
        if (inside[(corner + 2) % 3] > 0) {
            continue;
        }
        const double along = shareAlong(corners[corner], corners[next], position);
        const glm::dvec3 gap = corners[corner] + (corners[next] - corners[corner]) * along - position;
        if (const double squared = glm::dot(gap, gap); squared < least) {
            least = squared;
            nearest = {};
            nearest[corner] = 1 - along;
            nearest[next] = along;
        }
    }
    return nearest;
}

SurfacePoint nearestOnTriangle(const Mesh& mesh, Index triangle, const glm::dvec3& position) {
    const auto vertex = mesh.triangle(triangle);
    const glm::dmat3 corners(mesh.positions[vertex[0]], mesh.positions[vertex[1]], mesh.positions[vertex[2]]);
    const glm::dvec3 barycentrics = nearestBarycentrics(corners, position);
    return {triangle, barycentrics, glm::distance(corners * barycentrics, position)};
}

Bvh::Bvh(const Mesh& mesh, const Points& points, const Progress& progress) {
    const size_t count = mesh.triangleCount();
    if (count == 0) {
        return;
    }
    std::vector<Centred> items(count);
    for (Index triangle = 0; triangle < count; ++triangle) {
        const auto vertex = mesh.triangle(triangle);
        items[triangle] = {mesh.positions[vertex[0]] + mesh.positions[vertex[1]] + mesh.positions[vertex[2]], triangle};
    }
    const size_t leaves = std::bit_ceil((count + LeafSize - 1) / LeafSize);
    splitAtMedians(items, leaves, 0, leaves, progress);

    m_order.reserve(count);
    m_boxes.resize(2 * leaves);
    m_sites.reserve(points.count());
    std::vector<bool> listed(points.count());
    for (Index leaf = 0; leaf < leaves; ++leaf) {
        m_firstSite.push_back(countOf(m_sites));
        for (size_t at = count * leaf / leaves; at < count * (leaf + 1) / leaves; ++at) {
            m_order.push_back(items[at].triangle);
            for (const Index vertex : mesh.triangle(items[at].triangle)) {
                m_boxes[leaves + leaf].add(mesh.positions[vertex]);
                if (const Index point = points.ofVertex[vertex]; !listed[point]) {
                    listed[point] = true;
                    m_sites.push_back({mesh.positions[vertex], point, leaf});
                }
            }
        }
    }
    m_firstSite.push_back(countOf(m_sites));
    for (size_t node = leaves - 1; node > 0; --node) {
        m_boxes[node] = m_boxes[2 * node];
        m_boxes[node].add(m_boxes[2 * node + 1]);
    }
}

std::span<const Index> Bvh::trianglesOf(size_t leaf) const {
    const int depth = std::countr_zero(m_boxes.size() / 2);
    const size_t first = m_order.size() * leaf >> depth;
    return std::span(m_order).subspan(first, (m_order.size() * (leaf + 1) >> depth) - first);
}

/// Visits the triangles under `root` that `enter(node)` lets it reach. False as soon as `visit` is.
template <typename Enter, typename Visit> bool Bvh::walk(size_t root, const Enter& enter, const Visit& visit) const {
    const size_t leaves = m_boxes.size() / 2;
    for (size_t node = root; leaves > 0; ++node) {
        bool entered = enter(node);
        while (entered && node < leaves) {
            node *= 2;
            entered = enter(node);
        }
        if (entered && !std::ranges::all_of(trianglesOf(node - leaves), visit)) {
            return false;
        }
        // Climb while this is a right child. The loop then steps to the sibling.
        node >>= std::countr_one(node);
        if (node <= root) {
            break;
        }
    }
    return true;
}

std::optional<TriangleHit> Bvh::cast(const Mesh& mesh, Ray ray, const TwoSided& twoSided) const {
    std::optional<TriangleHit> hit;
    const SlabTest meets(ray);
    walk(
        1, [&](size_t node) { return meets(m_boxes[node]); },
        [&](Index triangle) {
            if (const auto t = intersect(mesh, triangle, ray); t && isSeen(mesh, triangle, ray.direction, twoSided)) {
                hit = {triangle, ray.end = *t};
            }
            return true;
        });
    return hit;
}

bool Bvh::blocks(const Mesh& mesh, const Ray& ray, const TwoSided& twoSided) const {
    const SlabTest meets(ray);
    return !walk(
        1, [&](size_t node) { return meets(m_boxes[node]); },
        [&](Index triangle) { return !hides(mesh, triangle, ray, twoSided); });
}

bool Bvh::blocks(const Mesh& mesh, const Ray& ray, const Site& from, const TwoSided& twoSided) const {
    const SlabTest meets(ray);
    const auto enter = [&](size_t node) { return meets(m_boxes[node]); };
    const auto misses = [&](Index triangle) {
        const auto atSite = [&](Index vertex) { return mesh.positions[vertex] == from.position; };
        return std::ranges::any_of(mesh.triangle(triangle), atSite) || !hides(mesh, triangle, ray, twoSided);
    };
    // The ray is inside every box above its leaf, so going up needs a test of the siblings alone.
    bool clear = std::ranges::all_of(trianglesOf(from.leaf), misses);
    for (size_t node = m_boxes.size() / 2 + from.leaf; clear && node > 1; node /= 2) {
        clear = walk(node ^ 1U, enter, misses);
    }
    return !clear;
}

SurfacePoint Bvh::nearest(const Mesh& mesh, const glm::dvec3& position, const glm::dvec3& facing,
                          const TriangleFilter& counts, double slack) const {
    const double wrongSide = 0.02 * m_boxes[1].diagonal();
    const auto squaredDistanceTo = [&](size_t node) {
        const FloatBox& box = m_boxes[node];
        const glm::dvec3 gap = position - glm::clamp(position, glm::dvec3(box.min), glm::dvec3(box.max));
        return box.empty() ? std::numeric_limits<double>::infinity() : glm::dot(gap, gap);
    };
    SurfacePoint best;
    double least = std::numeric_limits<double>::infinity();
    const auto visit = [&](Index triangle) {
        if (liesBeyond(mesh, triangle, position, least) || (counts && !counts(triangle))) {
            return true;
        }
        const SurfacePoint found = nearestOnTriangle(mesh, triangle, position);
        const double cost = found.distance + (glm::dot(mesh.areaVector(triangle), facing) < 0 ? wrongSide : 0);
        if (cost < least) {
            least = cost;
            best = found;
        }
        return true;
    };
    // Going down the nearer side first finds a close triangle early, which rules most boxes out.
    const size_t leaves = m_boxes.size() / 2;
    std::array<std::pair<double, size_t>, std::numeric_limits<Index>::digits + 1> waiting{{{0, 1}}};
    for (size_t count = 1; count > 0;) {
        const auto [squared, node] = waiting[--count];
        if (squared * (1 + slack) * (1 + slack) >= least * least) {
            continue;
        }
        if (node >= leaves) {
            std::ranges::for_each(trianglesOf(node - leaves), visit);
            continue;
        }
        const std::pair left(squaredDistanceTo(2 * node), 2 * node);
        const std::pair right(squaredDistanceTo(2 * node + 1), 2 * node + 1);
        waiting[count++] = std::max(left, right);
        waiting[count++] = std::min(left, right);
    }
    return best;
}

std::vector<std::span<const Bvh::Site>> Bvh::sitesIn(const Box& box) const {
    // Near the leaves, testing the points is quicker than testing more boxes.
    constexpr int RunLevels = 4;
    const size_t leaves = m_boxes.size() / 2;
    const int levels = std::min(RunLevels, std::countr_zero(leaves));
    std::vector<std::span<const Site>> runs;
    const auto enter = [&](size_t node) {
        const bool overlaps = glm::all(glm::lessThanEqual(glm::dvec3(m_boxes[node].min), box.max)) &&
                              glm::all(glm::lessThanEqual(box.min, glm::dvec3(m_boxes[node].max)));
        if (!overlaps || node << levels < leaves) {
            return overlaps;
        }
        runs.emplace_back(m_sites.begin() + m_firstSite[(node << levels) - leaves],
                          m_sites.begin() + m_firstSite[((node + 1) << levels) - leaves]);
        return false;
    };
    walk(1, enter, [](Index /*triangle*/) { return true; });
    return runs;
}

} // namespace facetry
