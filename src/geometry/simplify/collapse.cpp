#include "geometry/simplify/collapse.h"

#include <queue>

// Garland and Heckbert, "Surface Simplification Using Quadric Error Metrics" (1997), with the features as in Hoppe,
// "New Quadric Metric for Simplifying Meshes with Appearance Attributes" (1999), and the link condition of Dey et al.,
// "Topology Preserving Edge Contraction" (1999).

namespace facetry {
namespace {

/// A slight pull towards where points were. It spaces them evenly on a flat surface, where nothing else has a say.
constexpr double EvenSpacing = 1e-5;
/// Errors are divided by this power of the area that they cover, so that small parts outlive large flat ones.
constexpr double AreaPower = 0.5;
/// How many times its cost a collapse that makes a sliver must wait.
constexpr double SliverPatience = 3;

struct VertexError {
    Quadric quadric;
    double weight = 0;
    double area = 0;
    bool open = false;
    Index version = 0;
};

/// By channel: the weighted sums of a feature's gradient and offset.
using FeatureSums = std::array<glm::dvec4, FeatureCount>;

/// An edge to collapse, or with no `to` a component to remove.
struct Candidate {
    float cost;
    Index from;
    Index to;
    Index versions;
    int refusals = 0;

    bool operator>(const Candidate& other) const {
        return std::tie(cost, from, to) > std::tie(other.cost, other.from, other.to);
    }
};

class EdgeCollapser {
public:
    EdgeCollapser(WorkMesh& work, std::span<const Border> borders)
        : m_work(work), m_errors(work.vertices.size()), m_features(work.hasFeatures ? work.vertices.size() : 0),
          m_components(work.componentCount) {
        m_result.survivorOf.resize(work.vertices.size());
        std::iota(m_result.survivorOf.begin(), m_result.survivorOf.end(), Index{0});
        m_result.lines.resize(work.vertices.size());
        for (Index index = 0; index < work.triangles.size(); ++index) {
            const WorkTriangle& triangle = work.triangles[index];
            const glm::dvec3 area = areaVectorOf(work.cornersOf(triangle));
            Component& component = m_components[triangle.component];
            component.triangles.push_back(index);
            component.area += glm::length(area) / 2;
            component.bounds.add(work.cornersOf(triangle)[0]);
            ++component.living;
            m_count += work.copiesOf(triangle);
        }
        std::ranges::for_each(work.triangles, [this](const WorkTriangle& triangle) { addFace(triangle); });
        std::ranges::for_each(borders, [this](const Border& border) { addBorder(border); });
    }

    Collapsed collapseTo(size_t triangles, Progress& progress) {
        for (const Rules rules : {Rules::KeepTopology, Rules::KeepTopology, Rules::None}) {
            m_rules = rules;
            if (m_count > triangles) {
                run(triangles, progress);
            }
        }
        removeSmallestUntil(triangles);
        for (Index& survivor : m_result.survivorOf) {
            // Each went into a lower one, which is therefore settled.
            survivor = m_result.survivorOf[survivor];
        }
        return std::move(m_result);
    }

private:
    enum class Rules { KeepTopology, None };

    struct Component {
        std::vector<Index> triangles;
        double area = 0;
        Box bounds;
        size_t living = 0;
    };

    struct Placement {
        glm::dvec3 position;
        double cost;
    };

    /// The error of a facet grows with the cube of its area, which is what makes `detail` count triangles. A small
    /// part weighs more, so that an eye or a buckle keeps a shape.
    double importanceOf(const WorkTriangle& triangle) const {
        constexpr double SmallPart = 12;
        constexpr double MostBoost = 40;
        double detail = 0;
        for (const Index vertex : triangle.vertices) {
            detail += m_work.vertices[vertex].detail / 3.0;
        }
        const double facets = m_components[triangle.component].area / (m_work.facetSize * m_work.facetSize);
        return std::pow(detail, 3 + AreaPower) * std::clamp(SmallPart / std::max(facets, 1e-9), 1.0, MostBoost);
    }

    void addFace(const WorkTriangle& triangle) {
        const glm::dmat3 corners = m_work.cornersOf(triangle);
        const glm::dvec3 areaVector = areaVectorOf(corners);
        const glm::dvec3 normal = unitOr(areaVector);
        const double area = glm::length(areaVector) / 6;
        const double weight = area * m_result.importance.emplace_back(importanceOf(triangle));
        Quadric quadric;
        quadric.addSquare(normal, -glm::dot(normal, corners[0]), weight);
        FeatureSums sums{};
        for (size_t channel = 0; m_work.hasFeatures && area > 0 && channel < FeatureCount; ++channel) {
            const auto valueAt = [&](size_t corner) {
                return double{m_work.vertices[triangle.vertices[corner]].features[channel]};
            };
            const glm::dvec3 across = (valueAt(1) - valueAt(0)) * (corners[0] - corners[2]) +
                                      (valueAt(2) - valueAt(0)) * (corners[1] - corners[0]);
            const glm::dvec3 gradient = glm::cross(normal, across) / glm::length(areaVector);
            const double offset = valueAt(0) - glm::dot(gradient, corners[0]);
            quadric.addSquare(gradient, offset, weight);
            sums[channel] = glm::dvec4(gradient, offset) * weight;
        }
        for (const Index vertex : triangle.vertices) {
            VertexError& error = m_errors[vertex];
            error.quadric.add(quadric);
            error.quadric.addPoint(m_work.vertices[vertex].position, weight * EvenSpacing);
            error.weight += weight;
            error.area += area;
            addSums(vertex, sums);
        }
    }

    void addSums(Index vertex, const FeatureSums& sums) {
        for (size_t channel = 0; m_work.hasFeatures && channel < FeatureCount; ++channel) {
            m_features[vertex][channel] += sums[channel];
        }
    }

    void addBorder(const Border& border) {
        const Index from = border.edge.low();
        const Index to = border.edge.high();
        const glm::dvec3 along = m_work.vertices[to].position - m_work.vertices[from].position;
        const bool open = m_work.isOpenEdge(from, to);
        Quadric line;
        line.addLine(m_work.vertices[from].position, unitOr(along),
                     border.weight * glm::length(along) * m_work.facetSize / 2);
        for (const Index vertex : {from, to}) {
            m_result.lines[vertex].add(line);
            m_errors[vertex].quadric.add(line, std::pow(m_work.vertices[vertex].detail, 2.5 + AreaPower));
            m_errors[vertex].open |= open;
        }
    }

    Placement placementFor(Index from, Index to) const {
        const VertexError& one = m_errors[from];
        const VertexError& other = m_errors[to];
        Quadric sum = one.quadric;
        sum.add(other.quadric);
        // Each feature takes its best value, which removes it from the unknowns.
        for (size_t channel = 0; m_work.hasFeatures && one.weight + other.weight > 0 && channel < FeatureCount;
             ++channel) {
            const glm::dvec4 total = m_features[from][channel] + m_features[to][channel];
            sum.addSquare(total, total.w, -1 / (one.weight + other.weight));
        }
        const WorkVertex& start = m_work.vertices[from];
        const WorkVertex& end = m_work.vertices[to];
        const bool onPlane = start.onPlane || end.onPlane;
        glm::dvec3 middle = (start.position + end.position) / 2.0;
        middle.x = onPlane ? 0 : middle.x;
        glm::dvec3 position = sum.minimum(onPlane, middle);
        if (one.open || other.open) {
            // An open border keeps points of its own, so that it stays exactly on its line.
            const auto rank = [&](const VertexError& error, const WorkVertex& vertex) {
                return std::tuple(!error.open, !vertex.onPlane, sum.at(vertex.position));
            };
            position = rank(one, start) <= rank(other, end) ? start.position : end.position;
            position.x = onPlane ? 0 : position.x;
        }
        return {position, costOf(std::max(sum.at(position), 0.0), one.area + other.area)};
    }

    /// Relative to a facet, so that it fits a float.
    double costOf(double error, double area) const {
        const double facet = m_work.facetSize * m_work.facetSize;
        return error / (facet * facet) * std::pow(area / facet, AreaPower);
    }

    Candidate candidateFor(Index one, Index other) const {
        const Edge edge(one, other);
        return {static_cast<float>(std::min(placementFor(edge.low(), edge.high()).cost, 1e30)), edge.low(), edge.high(),
                m_errors[one].version + m_errors[other].version};
    }

    void collectNeighbours(Index vertex, std::vector<Index>& neighbours) const {
        neighbours.clear();
        for (const Index triangle : m_work.fans[vertex]) {
            std::ranges::copy_if(m_work.triangles[triangle].vertices, std::back_inserter(neighbours),
                                 [vertex](Index other) { return other != vertex; });
        }
        sortUnique(neighbours);
    }

    void fillQueue() {
        std::vector<Candidate> candidates;
        for (Index vertex = 0; vertex < m_work.vertices.size(); ++vertex) {
            collectNeighbours(vertex, m_near);
            for (const Index other : m_near) {
                if (other > vertex) {
                    candidates.push_back(candidateFor(vertex, other));
                }
            }
        }
        for (Index index = 0; m_components.size() > 1 && index < m_components.size(); ++index) {
            // Only what is smaller than a few facets may go before the topology of the rest does.
            const Component& component = m_components[index];
            if (component.living > 0 && component.area < 4 * m_work.facetSize * m_work.facetSize) {
                const double reach =
                    std::max(component.area, component.bounds.diagonal() * component.bounds.diagonal());
                const double error =
                    importanceOf(m_work.triangles[component.triangles[0]]) * component.area * reach / 4;
                candidates.push_back(
                    {static_cast<float>(std::min(costOf(error, component.area), 1e30)), index, NoIndex, 0});
            }
        }
        m_queue = Queue({}, std::move(candidates));
    }

    void run(size_t triangles, Progress& progress) {
        constexpr int MostRefusals = 10;
        fillQueue();
        for (size_t turn = 0; m_count > triangles && !m_queue.empty(); ++turn) {
            if (turn % 4096 == 0) {
                progress.check();
            }
            Candidate next = m_queue.top();
            m_queue.pop();
            if (next.to == NoIndex) {
                removeComponent(next.from);
            } else if (next.versions != m_errors[next.from].version + m_errors[next.to].version ||
                       m_work.fans[next.from].empty()) {
                continue;
            } else if (const Placement placement = placementFor(next.from, next.to);
                       isAllowed(next, placement.position)) {
                m_result.error = std::max(m_result.error, placement.cost);
                collapse(next.from, next.to, placement.position);
            } else if (++next.refusals < MostRefusals) {
                // Its neighbours may have made room by the time that it comes up again.
                next.cost = std::max(next.cost * 2, 1e-12F);
                m_queue.push(next);
            }
        }
    }

    bool keepsTopology(Index from, Index to, size_t shared) {
        collectNeighbours(from, m_near);
        collectNeighbours(to, m_alsoNear);
        const auto common = std::ranges::count_if(
            m_near, [this](Index vertex) { return std::ranges::binary_search(m_alsoNear, vertex); });
        const auto isOnRim = [this](Index vertex) { return m_errors[vertex].open || m_work.vertices[vertex].onPlane; };
        if (static_cast<size_t>(common) != shared || (shared == 2 && isOnRim(from) && isOnRim(to))) {
            return false;
        }
        // A tetrahedron passes that test, and would become two faces back to back.
        return shared != 2 || m_near.size() > 3 || m_alsoNear.size() > 3;
    }

    bool isAllowed(const Candidate& candidate, const glm::dvec3& position) {
        const Index from = candidate.from;
        const Index to = candidate.to;
        // Each collapse into a hub costs as much as all its edges, so a hub must not grow.
        constexpr size_t HubFaces = 64;
        const size_t smaller = std::min(m_work.fans[from].size(), m_work.fans[to].size());
        if (m_rules != Rules::None && smaller > 4 && m_work.fans[from].size() + m_work.fans[to].size() > HubFaces) {
            return false;
        }
        const auto shared = static_cast<size_t>(m_work.countOn(from, to));
        const WorkTriangle& any = m_work.triangles[m_work.fans[from][0]];
        if (shared == 0 || m_components[any.component].living <= shared) {
            return false;
        }
        if (m_rules == Rules::None) {
            m_result.changedTopology |= !keepsTopology(from, to, shared);
            return true;
        }
        const bool onPlane = m_work.vertices[from].onPlane || m_work.vertices[to].onPlane;
        const bool crossesPlane = any.mirrored() && !onPlane && position.x <= 0 && m_work.vertices[from].position.x > 0;
        return !crossesPlane && keepsTopology(from, to, shared) && keepsFaces(candidate, position, onPlane);
    }

    /// No face may turn over or come to lie in the mirror plane. A new sliver is put off a few times.
    bool keepsFaces(const Candidate& candidate, const glm::dvec3& position, bool onPlane) const {
        const bool picky = candidate.refusals < SliverPatience;
        double slimmestBefore = 1;
        double slimmestAfter = 1;
        for (const Index moved : {candidate.from, candidate.to}) {
            for (const Index index : m_work.fans[moved]) {
                const WorkTriangle& triangle = m_work.triangles[index];
                const glm::dmat3 before = m_work.cornersOf(triangle);
                const double slimness = slimnessOf(before);
                slimmestBefore = std::min(slimmestBefore, slimness);
                if (triangle.has(candidate.from) && triangle.has(candidate.to)) {
                    continue;
                }
                glm::dmat3 after = before;
                after[triangle.cornerOf(moved)] = position;
                const bool turns =
                    glm::dot(unitOr(areaVectorOf(before)), unitOr(areaVectorOf(after))) < (picky ? 0.4 : 0.1);
                const bool inPlane =
                    onPlane && triangle.mirrored() && after[0].x == 0 && after[1].x == 0 && after[2].x == 0;
                if ((turns && slimness > 1e-4) || inPlane) {
                    return false;
                }
                slimmestAfter = std::min(slimmestAfter, slimnessOf(after));
            }
        }
        return !picky || slimmestAfter >= std::min(slimmestBefore, SliverSine);
    }

    void kill(Index index) {
        WorkTriangle& triangle = m_work.triangles[index];
        triangle.alive = false;
        m_count -= m_work.copiesOf(triangle);
        --m_components[triangle.component].living;
        for (const Index vertex : triangle.vertices) {
            std::erase(m_work.fans[vertex], index);
        }
    }

    void collapse(Index kept, Index gone, const glm::dvec3& position) {
        m_near = m_work.fans[gone];
        for (const Index triangle : m_near) {
            if (m_work.triangles[triangle].has(kept)) {
                kill(triangle);
            } else {
                std::ranges::replace(m_work.triangles[triangle].vertices, gone, kept);
                m_work.fans[kept].push_back(triangle);
            }
        }
        m_work.fans[gone].clear();
        m_work.vertices[kept].position = position;
        m_work.vertices[kept].onPlane |= m_work.vertices[gone].onPlane;
        VertexError& error = m_errors[kept];
        error.quadric.add(m_errors[gone].quadric);
        error.weight += m_errors[gone].weight;
        error.area += m_errors[gone].area;
        error.open |= m_errors[gone].open;
        ++error.version;
        ++m_errors[gone].version;
        if (m_work.hasFeatures) {
            addSums(kept, m_features[gone]);
        }
        m_result.lines[kept].add(m_result.lines[gone]);
        m_result.survivorOf[gone] = kept;
        if (m_rules == Rules::None) {
            removeFins(kept);
        }
        collectNeighbours(kept, m_near);
        for (const Index other : m_near) {
            m_queue.push(candidateFor(kept, other));
        }
    }

    /// Two faces on the same points are what is left of a handle that was closed.
    void removeFins(Index vertex) {
        const std::vector<Index> fan = m_work.fans[vertex];
        for (const Index one : fan) {
            for (const Index other : fan) {
                const auto& triangles = m_work.triangles;
                if (one < other && triangles[one].alive && triangles[other].alive &&
                    std::ranges::is_permutation(triangles[one].vertices, triangles[other].vertices)) {
                    kill(one);
                    kill(other);
                }
            }
        }
    }

    void removeComponent(Index index) {
        const Component& component = m_components[index];
        if (component.living > 0) {
            m_result.removedPieces += m_work.triangles[component.triangles[0]].mirrored() ? 2 : 1;
        }
        for (const Index triangle : component.triangles) {
            if (m_work.triangles[triangle].alive) {
                kill(triangle);
            }
        }
    }

    void removeSmallestUntil(size_t triangles) {
        std::vector<Index> order(m_components.size());
        std::iota(order.begin(), order.end(), Index{0});
        std::ranges::stable_sort(order, {}, [this](Index index) { return m_components[index].area; });
        for (auto next = order.begin(); m_count > triangles; ++next) {
            removeComponent(*next);
        }
    }

    using Queue = std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>>;

    WorkMesh& m_work;
    std::vector<VertexError> m_errors;
    std::vector<FeatureSums> m_features;
    std::vector<Component> m_components;
    size_t m_count = 0;
    Rules m_rules = Rules::KeepTopology;
    Queue m_queue;
    std::vector<Index> m_near; ///< Scratch, like the next.
    std::vector<Index> m_alsoNear;
    Collapsed m_result;
};

} // namespace

Collapsed collapseEdges(WorkMesh& work, std::span<const Border> borders, size_t triangles, Progress& progress) {
    return EdgeCollapser(work, borders).collapseTo(triangles, progress);
}

} // namespace facetry
