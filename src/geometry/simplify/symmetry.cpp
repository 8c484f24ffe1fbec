#include "geometry/simplify/symmetry.h"

#include "base/parallel.h"

namespace facetry {
namespace {

/// The components of a work mesh, ready for the question of what lies nearest.
class TwinFinder {
public:
    explicit TwinFinder(const WorkMesh& work) : m_work(work), m_shape(meshOf(work)), m_components(work.componentCount) {
        for (Index index = 0; index < work.triangles.size(); ++index) {
            Component& component = m_components[work.triangles[index].component];
            const glm::dmat3 corners = work.cornersOf(work.triangles[index]);
            component.triangles.push_back(index);
            component.area += glm::length(areaVectorOf(corners)) / 2;
            for (int corner = 0; corner < 3; ++corner) {
                component.bounds.add(corners[corner]);
            }
        }
    }

    /// The middle of everything, and that of the largest components, since props lie to one side.
    std::vector<double> offsetsAlong(int axis) const {
        constexpr size_t Largest = 4;
        std::vector<Index> order(m_components.size());
        std::iota(order.begin(), order.end(), Index{0});
        std::ranges::stable_sort(order, std::greater(),
                                 [this](Index component) { return m_components[component].area; });
        std::vector<double> offsets{m_shape.bounds().centre()[axis]};
        for (const Index component : std::span(order).first(std::min(order.size(), Largest))) {
            const double middle = m_components[component].bounds.centre()[axis];
            if (std::ranges::none_of(offsets, [&](double known) { return std::abs(known - middle) < 1e-6; })) {
                offsets.push_back(middle);
            }
        }
        return offsets;
    }

    /// By component: its twin about a plane, or NoIndex. If the plane is `forced`, a rough twin will do.
    std::vector<Index> twinsAbout(int axis, double offset, bool forced) const {
        std::vector<Index> twins(m_components.size(), NoIndex);
        for (Index own = 0; own < twins.size(); ++own) {
            const Box& bounds = m_components[own].bounds;
            const Index image =
                twins[own] == NoIndex ? likestImageOf(own, axis, offset, forced ? 0.25 : 0.02) : NoIndex;
            if (image != NoIndex && twins[image] == NoIndex &&
                (forced || (liesOn(own, image, axis, offset) && (own == image || liesOn(image, own, axis, offset))))) {
                twins[own] = image;
                twins[image] = own;
            } else if (twins[own] == NoIndex && forced && bounds.min[axis] < offset && offset < bounds.max[axis]) {
                twins[own] = own;
            }
        }
        return twins;
    }

    double areaWithTwins(std::span<const Index> twins) const {
        double area = 0;
        for (Index component = 0; component < twins.size(); ++component) {
            area += twins[component] != NoIndex ? m_components[component].area : 0;
        }
        return area;
    }

    double wholeArea() const { return areaWithTwins(std::vector<Index>(m_components.size())); }

    Index nearestTriangle(Index component, const glm::dvec3& position) const {
        return nearestOn(component, position).triangle;
    }

private:
    struct Component {
        std::vector<Index> triangles;
        Box bounds;
        double area = 0;
    };

    static Mesh meshOf(const WorkMesh& work) {
        Mesh mesh;
        std::ranges::transform(work.vertices, std::back_inserter(mesh.positions), &WorkVertex::position);
        for (const WorkTriangle& triangle : work.triangles) {
            mesh.triangles.insert(mesh.triangles.end(), triangle.vertices.begin(), triangle.vertices.end());
        }
        return mesh;
    }

    static glm::dvec3 reflected(glm::dvec3 position, int axis, double offset) {
        position[axis] = 2 * offset - position[axis];
        return position;
    }

    SurfacePoint nearestOn(Index component, const glm::dvec3& position) const {
        return m_shape.bvh().nearest(m_shape.mesh(), position, {},
                                     [&](Index triangle) { return m_work.triangles[triangle].component == component; });
    }

    Index instancesOf(Index component) const {
        return m_work.inputs[m_work.triangles[m_components[component].triangles[0]].patches[0].input].instances;
    }

    /// The component whose bounds are most like the mirror image of this one's, within a share of their size.
    Index likestImageOf(Index own, int axis, double offset, double tolerance) const {
        constexpr size_t MostToCompare = 4000;
        Box image;
        image.add(reflected(m_components[own].bounds.min, axis, offset));
        image.add(reflected(m_components[own].bounds.max, axis, offset));
        double least = tolerance * image.diagonal();
        Index likest = NoIndex;
        const bool few = m_components.size() <= MostToCompare;
        for (Index other = few ? 0 : own; other < (few ? m_components.size() : own + 1); ++other) {
            const Box& bounds = m_components[other].bounds;
            const double apart = std::max(glm::distance(bounds.min, image.min), glm::distance(bounds.max, image.max));
            if (apart < least && instancesOf(other) == instancesOf(own)) {
                least = apart;
                likest = other;
            }
        }
        return likest;
    }

    bool liesOn(Index source, Index target, int axis, double offset) const {
        constexpr size_t MostSamples = 1500;
        const Component& component = m_components[source];
        // A bent quad lies differently with its target diagonal, by a share of its size.
        const double edge = std::sqrt(component.area / static_cast<double>(component.triangles.size()));
        const double tolerance = std::max(0.002 * component.bounds.diagonal(), 0.4 * edge);
        double sum = 0;
        double samples = 0;
        for (size_t at = 0; at < component.triangles.size(); at += component.triangles.size() / MostSamples + 1) {
            const glm::dvec3 corner =
                m_work.vertices[m_work.triangles[component.triangles[at]].vertices[at % 3]].position;
            const double distance = nearestOn(target, reflected(corner, axis, offset)).distance;
            if (distance > tolerance) {
                return false;
            }
            sum += distance;
            ++samples;
        }
        return sum / samples < tolerance / 8;
    }

    const WorkMesh& m_work;
    Geometry m_shape;
    std::vector<Component> m_components;
};

struct Mirror {
    int axis = 0;
    double offset = 0;
    std::vector<Index> twins;
};

std::optional<Mirror> findMirror(const TwinFinder& finder, Symmetry symmetry) {
    const bool forced = symmetry != Symmetry::Auto;
    // Less than this is a chance match, such as two bolts.
    double most = forced ? 0 : 0.15 * finder.wholeArea();
    std::optional<Mirror> best;
    // Left and right are most often along X, and hardly ever along Y.
    for (const int axis : forced ? std::vector{static_cast<int>(symmetry) - 1} : std::vector{0, 2, 1}) {
        for (const double offset : finder.offsetsAlong(axis)) {
            if (most > 0.9 * finder.wholeArea()) {
                return best;
            }
            std::vector<Index> twins = finder.twinsAbout(axis, offset, forced);
            if (const double area = finder.areaWithTwins(twins); area > most * 1.1) {
                most = area;
                best = {axis, offset, std::move(twins)};
            }
        }
    }
    return best;
}

/// Turns the mesh so that its largest input stands square to the axes, along which planes are looked for.
void squareUp(WorkMesh& work) {
    const auto largest = std::ranges::max_element(
        work.inputs, {}, [](const SimplifyInput& input) { return input.surface->mesh().triangleCount(); });
    const glm::dmat3 turn = glm::mat3_cast(Trs::of(largest->world).rotation);
    const auto isSquare = [&](int axis) { return glm::length(turn[axis] - glm::round(turn[axis])) < 1e-6; };
    if (!isSquare(0) || !isSquare(1)) {
        work.transform(glm::dmat4(glm::transpose(turn)));
    }
}

void cutAtPlane(WorkMesh& work, std::span<const Index> twins) {
    // Points this close are moved onto the plane, which spares it a row of slivers.
    const double snap = std::min(work.facetSize * 0.01, 1e-4);
    for (Index vertex = 0; vertex < work.vertices.size(); ++vertex) {
        WorkVertex& own = work.vertices[vertex];
        const Index component = work.fans[vertex].empty() ? NoIndex : work.triangles[work.fans[vertex][0]].component;
        own.onPlane = component != NoIndex && twins[component] == component && std::abs(own.position.x) < snap;
        own.position.x = own.onPlane ? 0 : own.position.x;
    }
    const Index firstNew = work.splitEdges([&](const WorkTriangle& triangle, Index from, Index to) {
        const double start = work.vertices[from].position.x;
        const double end = work.vertices[to].position.x;
        return twins[triangle.component] == triangle.component && start * end < 0 ? std::optional(start / (start - end))
                                                                                  : std::nullopt;
    });
    for (WorkVertex& vertex : std::span(work.vertices).subspan(firstNew)) {
        vertex.onPlane = true;
        vertex.position.x = 0;
    }
}

/// The error must see the features of both sides. Shifting the channels keeps the two from cancelling.
void addOtherSide(WorkMesh& work) {
    parallelRanges(
        work.vertices.size(),
        [&](size_t begin, size_t end) {
            for (size_t index = begin; index < end; ++index) {
                if (work.fans[index].empty() || !work.triangles[work.fans[index][0]].mirrored()) {
                    continue;
                }
                const WorkTriangle& triangle = work.triangles[work.fans[index][0]];
                WorkVertex& vertex = work.vertices[index];
                const WorkVertex image =
                    work.vertexAt(triangle.patches[1].input, work.locate(triangle, 1, vertex.position));
                for (size_t channel = 0; channel < FeatureCount; ++channel) {
                    vertex.features[channel] =
                        (vertex.features[channel] + image.features[(channel + 4) % FeatureCount]) * 0.7F;
                }
                // Whichever side the artist changed decides.
                vertex.detail =
                    std::abs(std::log(image.detail)) > std::abs(std::log(vertex.detail)) ? image.detail : vertex.detail;
            }
        },
        1000);
}

} // namespace

bool keepOneHalf(WorkMesh& work, Symmetry symmetry) {
    if (symmetry == Symmetry::None || work.triangles.empty()) {
        return false;
    }
    if (symmetry == Symmetry::Auto) {
        squareUp(work);
    }
    const TwinFinder finder(work);
    const std::optional<Mirror> mirror = findMirror(finder, symmetry);
    if (!mirror) {
        return false;
    }
    glm::dmat3 axes(0);
    for (int axis = 0; axis < 3; ++axis) {
        axes[(mirror->axis + axis) % 3][axis] = 1;
    }
    const glm::dmat4 toPlane = translation({-mirror->offset, 0, 0}) * glm::dmat4(axes);
    const glm::dmat4 fromPlane = glm::inverse(toPlane);
    const std::vector<WorkTriangle> whole = work.triangles;
    work.transform(toPlane);
    cutAtPlane(work, mirror->twins);
    std::vector<double> sideOfComponent(work.componentCount);
    std::vector<bool> isOnePatch(work.componentCount, true);
    std::vector<Patch> patchOfComponent(work.componentCount);
    for (const WorkTriangle& triangle : whole) {
        sideOfComponent[triangle.component] += work.cornersOf(triangle)[0].x;
        const Patch earlier = std::exchange(patchOfComponent[triangle.component], triangle.patches[0]);
        isOnePatch[triangle.component] =
            isOnePatch[triangle.component] && (earlier == Patch() || earlier == triangle.patches[0]);
    }
    for (WorkTriangle& triangle : work.triangles) {
        const Index twin = mirror->twins[triangle.component];
        const glm::dvec3 centre = work.cornersOf(triangle) * glm::dvec3(1.0 / 3);
        // A sheet that lies in the plane is its own mirror image as it is.
        if (twin == NoIndex || centre.x == 0) {
            continue;
        }
        triangle.alive = twin == triangle.component ? centre.x > 0
                                                    : std::pair(sideOfComponent[triangle.component], twin) >
                                                          std::pair(sideOfComponent[twin], triangle.component);
        if (triangle.alive) {
            triangle.patches[1] =
                isOnePatch[twin]
                    ? patchOfComponent[twin]
                    : whole[finder.nearestTriangle(twin, transformPoint(fromPlane, mirrorImage(centre)))].patches[0];
        }
    }
    work.relink();
    if (work.hasFeatures ||
        std::ranges::any_of(work.inputs, [](const SimplifyInput& input) { return input.detailAt != nullptr; })) {
        addOtherSide(work);
    }
    return true;
}

} // namespace facetry
