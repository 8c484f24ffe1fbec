#include "geometry/bvh.h"

#include "geometry/parallel.h"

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

class SlabTest {
public:
    explicit SlabTest(const Ray& ray) : m_ray(ray), m_inverse(glm::clamp(1.0 / ray.direction, -Huge, Huge)) {
        // A ray that runs exactly along a side of a box must count as inside it.
        m_margin = (glm::abs(ray.origin) + 1e-30) * 1e-12;
    }

    template <typename AnyBox> bool operator()(const AnyBox& box) const {
        const glm::dvec3 a = (glm::dvec3(box.min) - m_ray.origin - m_margin) * m_inverse;
        const glm::dvec3 b = (glm::dvec3(box.max) - m_ray.origin + m_margin) * m_inverse;
        const glm::dvec3 enter = glm::min(a, b);
        const glm::dvec3 leave = glm::max(a, b);
        return std::max({enter.x, enter.y, enter.z, m_ray.start}) <= std::min({leave.x, leave.y, leave.z, m_ray.end});
    }

private:
    static constexpr double Huge = 1e200;
    const Ray& m_ray;
    glm::dvec3 m_inverse;
    glm::dvec3 m_margin{0};
};

struct Centred {
    glm::vec3 centre;
    Index triangle;
};

void splitAtMedians(std::span<Centred> items, size_t leaves, size_t firstLeaf, size_t leafCount) {
    if (leafCount < 2) {
        return;
    }
    const auto at = [&](size_t leaf) { return items.begin() + static_cast<std::ptrdiff_t>(items.size() * leaf / leaves); };
    const size_t half = leafCount / 2;
    FloatBox box;
    std::for_each(at(firstLeaf), at(firstLeaf + leafCount), [&](const Centred& item) { box.add(item.centre); });
    const glm::vec3 size = box.size();
    const int axis = size.x > std::max(size.y, size.z) ? 0 : 1 + static_cast<int>(size.z > size.y);
    std::nth_element(at(firstLeaf), at(firstLeaf + half), at(firstLeaf + leafCount),
                     [axis](const Centred& a, const Centred& b) { return a.centre[axis] < b.centre[axis]; });
    splitAtMedians(items, leaves, firstLeaf, half);
    splitAtMedians(items, leaves, firstLeaf + half, half);
}

} // namespace

bool Ray::meets(const Box& box) const {
    return !box.empty() && SlabTest(*this)(box);
}

std::optional<TriangleHit> castWithoutTree(const Mesh& mesh, Ray ray) {
    std::optional<TriangleHit> hit;
    for (Index triangle = 0; triangle < mesh.triangleCount(); ++triangle) {
        if (const auto t = intersect(mesh, triangle, ray)) {
            hit = {triangle, ray.end = *t};
        }
    }
    return hit;
}

Bvh::Bvh(const Mesh& mesh) {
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
    splitAtMedians(items, leaves, 0, leaves);

    m_order.reserve(count);
    m_boxes.resize(2 * leaves);
    for (size_t leaf = 0; leaf < leaves; ++leaf) {
        for (size_t at = count * leaf / leaves; at < count * (leaf + 1) / leaves; ++at) {
            m_order.push_back(items[at].triangle);
            for (const Index vertex : mesh.triangle(items[at].triangle)) {
                m_boxes[leaves + leaf].add(mesh.positions[vertex]);
            }
        }
    }
    for (size_t node = leaves - 1; node > 0; --node) {
        m_boxes[node] = m_boxes[2 * node];
        m_boxes[node].add(m_boxes[2 * node + 1]);
    }
}

/// Visits the triangles of the leaves that `enter` lets it reach, until `visit` returns false.
template <typename Enter, typename Visit> void Bvh::walk(const Enter& enter, const Visit& visit) const {
    const size_t leaves = m_boxes.size() / 2;
    const int depth = std::countr_zero(leaves);
    for (size_t node = leaves > 0 ? 1 : 0; node != 0;) {
        const bool entered = enter(m_boxes[node]);
        if (entered && node < leaves) {
            node *= 2;
            continue;
        }
        if (entered) {
            const size_t leaf = node - leaves;
            for (size_t at = m_order.size() * leaf >> depth; at < m_order.size() * (leaf + 1) >> depth; ++at) {
                if (!visit(m_order[at])) {
                    return;
                }
            }
        }
        // Climb while this is a right child, then step to the sibling.
        node >>= std::countr_one(node);
        node += static_cast<size_t>(node != 0);
    }
}

std::optional<TriangleHit> Bvh::cast(const Mesh& mesh, Ray ray) const {
    std::optional<TriangleHit> hit;
    walk(SlabTest(ray), [&](Index triangle) {
        if (const auto t = intersect(mesh, triangle, ray)) {
            hit = {triangle, ray.end = *t};
        }
        return true;
    });
    return hit;
}

bool Bvh::blocks(const Mesh& mesh, const Ray& ray) const {
    bool blocked = false;
    walk(SlabTest(ray), [&](Index triangle) {
        blocked = intersect(mesh, triangle, ray).has_value();
        return !blocked;
    });
    return blocked;
}

void Bvh::collect(const Box& box, std::vector<Index>& triangles) const {
    const auto overlaps = [&](const FloatBox& node) {
        return glm::all(glm::lessThanEqual(glm::dvec3(node.min), box.max)) &&
               glm::all(glm::lessThanEqual(box.min, glm::dvec3(node.max)));
    };
    walk(overlaps, [&](Index triangle) {
        triangles.push_back(triangle);
        return true;
    });
}

} // namespace facetry
