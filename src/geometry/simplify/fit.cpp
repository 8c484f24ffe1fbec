#include "geometry/simplify/fit.h"

#include "base/parallel.h"
#include "geometry/simplify/local_fit.h"

// Follows Hoppe et al., "Mesh Optimization" (1993): samples of the source are projected onto the mesh, and points are
// moved, edges flipped, collapsed and split wherever that lowers the error.

namespace facetry {
namespace {

/// An edge between two triangles, with the corners across from it, and what changing it comes to.
struct Quad {
    std::array<Index, 4> vertices;  ///< From, to, left and right.
    std::array<Index, 2> triangles; ///< Left and right.
    double change = std::numeric_limits<double>::infinity();
    std::array<glm::dvec3, 4> positions{};
};

class SurfaceFitter {
public:
    SurfaceFitter(WorkMesh& work, const WorkMesh& source, const Collapsed& collapsed,
                  std::span<const glm::vec4> faceColors, double samplesPerTriangle)
        : m_work(work), m_state{work, collapsed.lines, std::vector<bool>(work.vertices.size()),
                                sampleSource(source, work, collapsed, samplesPerTriangle), faceColors} {
        for (Index vertex = 0; vertex < work.vertices.size(); ++vertex) {
            m_state.fixed[vertex] = work.isOnOpenEdge(vertex);
        }
    }

    void project(bool thoroughly) {
        std::vector<FitSample>& samples = m_state.samples;
        m_distances.resize(samples.size());
        parallelRanges(
            samples.size(),
            [&](size_t begin, size_t end) {
                for (size_t at = begin; at < end; ++at) {
                    m_distances[at] = walkToNearest(samples[at], thoroughly);
                }
            },
            2000);
        m_state.samplesOf.resize(m_work.triangles.size());
        std::ranges::for_each(m_state.samplesOf, [](std::vector<Index>& list) { list.clear(); });
        double sum = 0;
        double weight = 1e-300;
        for (Index at = 0; at < samples.size(); ++at) {
            m_state.samplesOf[samples[at].triangle].push_back(at);
            sum += samples[at].weight * m_distances[at];
            weight += samples[at].weight;
        }

        m_state.meanDistance = std::max(sum / weight, 1e-4 * m_work.facetSize);
        for (Index vertex = 0; m_work.hasFeatures && vertex < m_work.vertices.size(); ++vertex) {
            takeNearestFeatures(vertex);
        }
    }

    void movePoints() {
        LocalFit local(m_state);
        for (Index vertex = 0; vertex < m_work.vertices.size(); ++vertex) {
            if (!m_work.fans[vertex].empty() && !m_state.fixed[vertex]) {
                local.gather({&vertex, 1});
                local.relax(1);
                m_work.vertices[vertex].position = local.positionOf(0);
            }
        }
    }

    /// Least squares cannot see a border between face colours, so points look for it by trial.
    void slidePoints(double share) {
        LocalFit local(m_state);
        for (Index vertex = 0; vertex < m_work.vertices.size(); ++vertex) {
            if (!m_work.fans[vertex].empty() && !m_state.fixed[vertex]) {
                local.gather({&vertex, 1});
                local.slide(share);
                m_work.vertices[vertex].position = local.positionOf(0);
            }
        }
    }

    void flipEdges() {
        std::vector<Quad> quads = innerEdges();
        std::erase_if(quads, [this](const Quad& quad) { return !canFlip(quad); });
        tryEach(quads, [](LocalFit& local, Quad& quad) {
            local.gather(quad.vertices);
            local.flip();
            if (local.isFolded()) {
                return;
            }
            local.relax(3);
            const double after = local.error();
            for (size_t at = 0; at < 4; ++at) {
                quad.positions[at] = local.positionOf(at);
            }
            local.gather(quad.vertices);
            quad.change = after - local.error() * 0.999;
        });
        m_locked.assign(m_work.vertices.size(), false);
        for (const Quad& quad : quads) {
            if (quad.change < 0 && isFree(quad) && canFlip(quad)) {
                flip(quad);
            }
        }
    }

    /// Takes points from where they are needed least, and puts them where the error is greatest. A split is expected to
    /// gain `boldness` times the error beside its edge.
    void movePointsFar(double boldness) {
        std::vector<Quad> worst = innerEdges();
        std::ranges::for_each(worst, [this](Quad& quad) { quad.change = errorOn(quad); });
        std::ranges::stable_sort(worst, std::greater(), &Quad::change);
        std::vector<Quad> idle(worst.end() - std::ssize(worst) / 2, worst.end());
        std::ranges::for_each(idle, [](Quad& quad) { quad.change = std::numeric_limits<double>::infinity(); });
        std::erase_if(idle, [this](const Quad& quad) { return !canCollapse(quad); });
        tryEach(idle, [](LocalFit& local, Quad& quad) {
            local.gather(std::span(quad.vertices).first(2));
            const double before = local.error();
            local.collapse();
            if (!local.isFolded()) {
                local.relax(2);
                quad.change = local.error() - before;
                quad.positions[0] = local.positionOf(0);
            }
        });
        m_locked.assign(m_work.vertices.size(), false);
        auto next = worst.begin();
        for (const Quad& quad : idle) {
            if (!std::isfinite(quad.change) || !isFree(quad) || !canCollapse(quad)) {
                continue;
            }

            lockAround(quad);
            next = std::find_if(next, worst.end(), [&](const Quad& other) {
                return isFree(other) && canSplit(other) && copiesOf(other) == copiesOf(quad);
            });
            if (next == worst.end() || next->change * boldness <= quad.change) {
                return;
            }
            lockAround(*next);
            collapse(quad);
            split(*next, quad);
        }
    }

private:
    double walkToNearest(FitSample& sample, bool thoroughly) const {
        glm::dvec3 place;
        double least =
            distanceToSample(m_work.cornersOf(m_work.triangles[sample.triangle]), sample, m_work.facetSize, place);
        for (Index from = NoIndex; std::exchange(from, sample.triangle) != sample.triangle;) {
            if (!thoroughly && place.x > 0 && place.y > 0 && place.z > 0) {
                break;
            }
            for (const Index vertex : m_work.triangles[from].vertices) {
                for (const Index other : m_work.fans[vertex]) {
                    glm::dvec3 barycentrics;
                    if (const double distance = other != from
                                                    ? distanceToSample(m_work.cornersOf(m_work.triangles[other]),
                                                                       sample, m_work.facetSize, barycentrics)
                                                    : least;
                        distance < least) {
                        least = distance;
                        sample.triangle = other;
                        place = barycentrics;
                    }
                }
            }
        }
        return least;
    }

    void takeNearestFeatures(Index vertex) {
        double least = std::numeric_limits<double>::infinity();
        for (const Index triangle : m_work.fans[vertex]) {
            for (const Index at : m_state.samplesOf[triangle]) {
                if (const double distance =
                        glm::distance(m_state.samples[at].position, m_work.vertices[vertex].position);
                    distance < least) {
                    least = distance;
                    m_work.vertices[vertex].features = m_state.samples[at].features;
                }
            }
        }
    }

    std::vector<Quad> innerEdges() const {
        std::vector<Quad> quads;
        for (Index left = 0; left < m_work.triangles.size(); ++left) {
            const WorkTriangle& one = m_work.triangles[left];
            for (size_t corner = 0; corner < 3; ++corner) {
                const Index from = one.vertices[corner];
                const Index to = one.vertices[(corner + 1) % 3];
                if (from > to || m_work.countOn(from, to) != 2) {
                    continue;
                }
                m_work.forEachOn(from, to, [&](Index right) {
                    const WorkTriangle& other = m_work.triangles[right];
                    if (other.vertices[(other.cornerOf(to) + 1) % 3] == from &&
                        other.opposite(from, to) != one.opposite(from, to)) {
                        quads.push_back({{from, to, one.opposite(from, to), other.opposite(from, to)}, {left, right}});
                    }
                });
            }
        }
        return quads;
    }

    /// Each is tried on the mesh as it is, so the order of the threads does not matter. Then the best comes first.
    template <typename Trial> void tryEach(std::vector<Quad>& quads, const Trial& trial) const {
        parallelRanges(
            quads.size(),
            [&](size_t begin, size_t end) {
                LocalFit local(m_state);
                for (size_t at = begin; at < end; ++at) {
                    trial(local, quads[at]);
                }
            },
            50);
        std::ranges::stable_sort(quads, {}, &Quad::change);
    }

    double errorOn(const Quad& quad) const {
        double sum = 0;
        for (const Index triangle : quad.triangles) {
            std::ranges::for_each(m_state.samplesOf[triangle],
                                  [&](Index at) { sum += m_state.samples[at].weight * m_distances[at]; });
        }
        return sum;
    }

    size_t copiesOf(const Quad& quad) const { return m_work.copiesOf(m_work.triangles[quad.triangles[0]]); }
    bool isOnPlane(Index one, Index other) const {
        return m_work.vertices[one].onPlane && m_work.vertices[other].onPlane;
    }

    bool isBorder(const Quad& quad) const {
        const auto isHeld = [this](Index vertex) { return m_state.lines[vertex].a != glm::dmat3(0); };
        return m_work.triangles[quad.triangles[0]].patches != m_work.triangles[quad.triangles[1]].patches &&
               isHeld(quad.vertices[0]) && isHeld(quad.vertices[1]);
    }

    bool canFlip(const Quad& quad) const {
        const auto [from, to, left, right] = quad.vertices;
        return !isBorder(quad) && m_work.countOn(left, right) == 0 && !isOnPlane(left, right);
    }

    bool canCollapse(const Quad& quad) const {
        const auto [from, to, left, right] = quad.vertices;
        const auto isOnRim = [this](Index vertex) { return m_state.fixed[vertex] || m_work.vertices[vertex].onPlane; };
        const auto meetsOnlyBeside = [&, from = from, to = to, left = left, right = right](Index triangle) {
            return std::ranges::all_of(m_work.triangles[triangle].vertices, [&](Index other) {
                return other == from || other == to || other == left || other == right ||
                       m_work.countOn(other, to) == 0;
            });
        };
        const bool isTetrahedron = m_work.fans[from].size() + m_work.fans[to].size() <= 6;
        return !isTetrahedron && !(isOnRim(from) && isOnRim(to)) &&
               std::ranges::all_of(m_work.fans[from], meetsOnlyBeside);
    }

    bool canSplit(const Quad& quad) const {
        const auto [from, to, left, right] = quad.vertices;
        const auto at = [this](Index vertex) { return m_work.vertices[vertex].position; };
        const glm::dvec3 middle = (at(from) + at(to)) / 2.0;
        const double slimmest =
            std::min({slimnessOf({at(from), middle, at(left)}), slimnessOf({at(to), middle, at(left)}),
                      slimnessOf({at(from), middle, at(right)}), slimnessOf({at(to), middle, at(right)})});
        return slimmest >= SliverSine && !isBorder(quad) && !isOnPlane(from, to);
    }

    bool isFree(const Quad& quad) const {
        return std::ranges::none_of(quad.vertices, [this](Index vertex) { return m_locked[vertex]; });
    }

    /// Changes that share a triangle were each tried without the other.
    void lockAround(const Quad& quad) {
        for (const Index vertex : quad.vertices) {
            for (const Index triangle : m_work.fans[vertex]) {
                std::ranges::for_each(m_work.triangles[triangle].vertices,
                                      [this](Index other) { m_locked[other] = true; });
            }
        }
    }

    void setCorners(Index triangle, const std::array<Index, 3>& vertices) {
        for (const Index vertex : m_work.triangles[triangle].vertices) {
            std::erase(m_work.fans[vertex], triangle);
        }
        m_work.triangles[triangle].vertices = vertices;
        std::ranges::for_each(vertices, [&](Index vertex) { m_work.fans[vertex].push_back(triangle); });
    }

    void flip(const Quad& quad) {
        const auto [from, to, left, right] = quad.vertices;
        lockAround(quad);
        setCorners(quad.triangles[0], {from, right, left});
        setCorners(quad.triangles[1], {to, left, right});
        for (size_t at = 0; at < 4; ++at) {
            m_work.vertices[quad.vertices[at]].position = quad.positions[at];
        }
    }

    /// This leaves the edge's second vertex and its two triangles unused.
    void collapse(const Quad& quad) {
        const Index kept = quad.vertices[0];
        const Index gone = quad.vertices[1];
        for (const Index triangle : quad.triangles) {
            std::ranges::for_each(m_work.triangles[triangle].vertices,
                                  [&](Index vertex) { std::erase(m_work.fans[vertex], triangle); });
        }
        for (const Index triangle : std::exchange(m_work.fans[gone], {})) {
            std::ranges::replace(m_work.triangles[triangle].vertices, gone, kept);
            m_work.fans[kept].push_back(triangle);
        }
        for (const Index triangle : quad.triangles) {
            std::ranges::for_each(m_state.samplesOf[triangle],
                                  [&](Index at) { m_state.samples[at].triangle = m_work.fans[kept][0]; });
        }
        m_work.vertices[kept].position = quad.positions[0];
        m_work.vertices[kept].onPlane |= m_work.vertices[gone].onPlane;
        m_state.fixed[kept] = m_state.fixed[kept] || m_state.fixed[gone];
        m_state.lines[kept].add(m_state.lines[gone]);
    }

    /// With what the collapse of `spare` left unused.
    void split(const Quad& quad, const Quad& spare) {
        const auto [from, to, left, right] = quad.vertices;
        const Index middle = spare.vertices[1];
        m_work.vertices[middle] = {(m_work.vertices[from].position + m_work.vertices[to].position) / 2.0};
        m_state.fixed[middle] = false;
        m_state.lines[middle] = {};
        m_work.triangles[spare.triangles[0]] = m_work.triangles[quad.triangles[0]];
        m_work.triangles[spare.triangles[1]] = m_work.triangles[quad.triangles[1]];
        setCorners(quad.triangles[0], {from, middle, left});
        setCorners(quad.triangles[1], {middle, from, right});
        setCorners(spare.triangles[0], {middle, to, left});
        setCorners(spare.triangles[1], {to, middle, right});
    }

    WorkMesh& m_work;
    FitState m_state;
    std::vector<double> m_distances; ///< By sample.
    std::vector<bool> m_locked;
};

} // namespace

void fitToSource(WorkMesh& reduced, const WorkMesh& source, const Collapsed& collapsed,
                 std::span<const glm::vec4> faceColors, Progress& progress) {
    reduced.relink();
    // The fewer the facets, the more each one shows, and the more care it can have.
    const auto triangles = static_cast<double>(std::max<size_t>(reduced.triangles.size(), 1));
    const double samples = std::clamp(16'000 / triangles, 10.0, 64.0);
    const auto rounds = static_cast<int>(std::clamp(11'000 / triangles, 1.0, 60.0));
    SurfaceFitter fitter(reduced, source, collapsed, faceColors, samples);
    const auto settle = [&](int steps) {
        for (int step = 0; step < steps; ++step) {
            progress.check();
            fitter.movePoints();
            fitter.project(false);
        }
    };
    fitter.project(true);
    settle(2);
    for (int round = 0; round < rounds; ++round) {
        progress.note(0.45 + 0.15 * round / rounds);
        // As in annealing, bold moves come first, and the last rounds only tidy up.
        fitter.movePointsFar(std::lerp(2.2, 0.1, (round + 1.0) / rounds));
        fitter.project(false);
        settle(2);
        fitter.flipEdges();
        fitter.project(false);
        if (!faceColors.empty()) {
            fitter.slidePoints(round % 2 == 0 ? 0.25 : 0.08);
            fitter.project(false);
        }
        settle(1);
    }
    settle(2);
}

} // namespace facetry
