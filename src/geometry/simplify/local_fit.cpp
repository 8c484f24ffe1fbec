#include "geometry/simplify/local_fit.h"

#include "geometry/math/color_clusters.h"

// The error is a mean distance rather than its square, so each step is one of reweighted least squares. The term for
// the angle follows Cohen-Steiner, Alliez and Desbrun, "Variational Shape Approximation" (2004).

namespace facetry {
namespace {

/// A radian off costs as much as a distance of this share of the face's size.
constexpr double AngleWeight = 0.035;
/// Distances under this share of the mean count as squares, which keeps the weights finite.
constexpr double Smoothing = 0.2;
constexpr double Damping = 0.001;
constexpr double SliverPull = 0.003;
/// In mean distances, like the next.
constexpr double SliverCost = 1;
/// What a surface costs by itself. It draws in the spikes that no sample is near.
constexpr double Tension = 2;
constexpr double Overshoot = 1.6;
/// A face of the wrong colour costs as much as a distance of this share of a facet's size.
constexpr double ColorWeight = 0.3;

} // namespace

double distanceToSample(const glm::dmat3& corners, const FitSample& sample, double facetSize,
                        glm::dvec3& barycentrics) {
    barycentrics = nearestBarycentrics(corners, sample.position);
    const double wrongSide = glm::dot(areaVectorOf(corners), sample.normal) < 0 ? facetSize / 8 : 0;
    return glm::distance(corners * barycentrics, sample.position) + wrongSide;
}

void LocalFit::gather(std::span<const Index> vertices) {
    const WorkMesh& work = m_state.work;
    m_vertices.clear();
    m_faces.clear();
    m_samples.clear();
    m_movable = vertices.size();
    const auto numberOf = [&](Index vertex) {
        const auto number =
            static_cast<Index>(std::ranges::find(m_vertices, vertex, &Vertex::index) - m_vertices.begin());
        if (number == m_vertices.size()) {
            const bool own = number < m_movable;
            m_vertices.push_back({work.vertices[vertex], vertex, own ? m_state.lines[vertex] : Quadric(),
                                  own && !m_state.fixed[vertex]});
        }
        return number;
    };
    std::ranges::for_each(vertices, numberOf);
    for (Index own = 0; own < m_movable; ++own) {
        for (const Index index : work.fans[vertices[own]]) {
            const WorkTriangle& triangle = work.triangles[index];
            Face face{{}, unitOr(areaVectorOf(work.cornersOf(triangle))), triangle.mirrored()};
            std::ranges::transform(triangle.vertices, face.vertices.begin(), numberOf);
            if (std::ranges::min(face.vertices) == own) {
                for (const Index sample : m_state.samplesOf[index]) {
                    m_samples.push_back({&m_state.samples[sample], countOf(m_faces)});
                }
                m_faces.push_back(face);
            }
        }
    }
}

void LocalFit::flip() {
    glm::dvec3 outward(0);
    const auto isOnEdge = [](const Face& face) {
        return std::ranges::count_if(face.vertices, [](Index vertex) { return vertex < 2; }) == 2;
    };
    shapeFaces();
    for (const Face& face : m_faces) {
        outward += isOnEdge(face) ? areaVectorOf(face.corners) : glm::dvec3(0);
    }
    for (Face& face : m_faces) {
        if (isOnEdge(face)) {
            const bool hasLeft = std::ranges::count(face.vertices, 2U) > 0;
            std::ranges::replace(face.vertices, hasLeft ? 1U : 0U, hasLeft ? 3U : 2U);
            face.firstNormal = unitOr(outward);
        }
    }
}

void LocalFit::collapse() {
    Vertex& kept = m_vertices[0];
    const Vertex& gone = m_vertices[1];
    // Whichever end is held more firmly stays where it is.
    const auto hold = [](const Vertex& vertex) {
        return std::tuple(!vertex.moves, vertex.onPlane, vertex.lines.a != glm::dmat3(0));
    };
    if (hold(gone) > hold(kept)) {
        static_cast<WorkVertex&>(kept) = static_cast<const WorkVertex&>(gone);
    } else if (hold(gone) == hold(kept) && hasEvenFeatures()) {
        kept.position = (kept.position + gone.position) / 2.0;
    }
    kept.moves = kept.moves && gone.moves;
    kept.lines.add(gone.lines);
    m_movable = 1;
    std::vector<Index> newFace(m_faces.size());
    Index count = 0;
    for (Index face = 0; face < m_faces.size(); ++face) {
        std::ranges::replace(m_faces[face].vertices, 1U, 0U);
        if (std::ranges::count(m_faces[face].vertices, 0U) == 1) {
            newFace[face] = count;
            m_faces[count++] = m_faces[face];
        }
    }
    m_faces.resize(count);
    std::ranges::for_each(m_samples, [&](Sample& sample) { sample.face = newFace[sample.face]; });
}

void LocalFit::shapeFaces() {
    for (Face& face : m_faces) {
        face.corners = {m_vertices[face.vertices[0]].position, m_vertices[face.vertices[1]].position,
                        m_vertices[face.vertices[2]].position};
        const glm::dvec3 area = areaVectorOf(face.corners);
        face.normal = unitOr(area);
        face.size = std::sqrt(glm::length(area) / 2);
    }
}

void LocalFit::project() {
    shapeFaces();
    for (Sample& sample : m_samples) {
        sample.barycentrics = nearestBarycentrics(m_faces[sample.face].corners, sample.source->position);
        // A sample beside its face goes across the nearest edge or round the nearest corner, while that is nearer.
        for (Index from = NoIndex; std::exchange(from, sample.face) != sample.face;) {
            const glm::dvec3 place = sample.barycentrics;
            if (place.x > 0 && place.y > 0 && place.z > 0) {
                break;
            }
            const auto holdsPlace = [&](const Face& face) {
                const auto has = [&](int corner) {
                    return place[corner] == 0 || std::ranges::count(face.vertices, m_faces[from].vertices[corner]) > 0;
                };
                return has(0) && has(1) && has(2);
            };
            double least = glm::distance(m_faces[from].corners * place, sample.source->position);
            for (Index other = 0; other < m_faces.size(); ++other) {
                glm::dvec3 barycentrics;
                const double distance =
                    other != from && holdsPlace(m_faces[other])
                        ? distanceToSample(m_faces[other].corners, *sample.source, m_state.work.facetSize, barycentrics)
                        : least;
                if (distance < least * 0.999) {
                    least = distance;
                    sample = {sample.source, other, barycentrics};
                }
            }
        }
    }
}

void LocalFit::addPulls(const Sample& sample, std::span<Pulls> pulls) const {
    const Face& face = m_faces[sample.face];
    const FitSample& source = *sample.source;
    const glm::dvec3 gap = face.corners * sample.barycentrics - source.position;
    const double distance = glm::length(gap);
    const double weight = source.weight / std::max(distance, m_state.meanDistance * Smoothing);
    // A sample beside its face draws the edge towards itself.
    const double height = glm::dot(gap, face.normal);
    const bool beside = std::abs(height) < 0.99 * distance;
    const glm::dvec3 tilt = face.normal - source.normal;
    const double tiltWeight = source.weight * AngleWeight * face.size / std::max(glm::length(tilt), 0.05);
    for (int corner = 0; corner < 3 && face.size > 0; ++corner) {
        if (face.vertices[corner] >= m_movable) {
            continue;
        }
        Pulls& own = pulls[face.vertices[corner]];
        const double share = sample.barycentrics[corner];
        // A step along the normal tilts the face against this.
        const glm::dvec3 slope =
            glm::cross(face.normal, face.corners[(corner + 2) % 3] - face.corners[(corner + 1) % 3]) /
            (2 * face.size * face.size);
        double stiffness = tiltWeight * glm::dot(slope, slope);
        double force = -tiltWeight * glm::dot(slope, tilt);
        if (beside) {
            own.quadric.addSquare(gap * (share / distance), distance, weight);
        } else {
            stiffness += weight * share * share;
            force += weight * share * height;
        }
        own.quadric.addSquare(face.normal, force / stiffness, stiffness);
        own.weight += source.weight;
    }
}

bool LocalFit::hasEvenFeatures() const {
    const auto alike = [this](float a, float b) { return std::abs(a - b) < 0.01 * m_state.work.facetSize; };
    return !m_state.work.hasFeatures || std::ranges::all_of(m_samples, [&](const Sample& sample) {
        return std::ranges::equal(m_vertices[0].features, sample.source->features, alike);
    });
}

void LocalFit::step(Index vertex, const Pulls& pulls) {
    Vertex& own = m_vertices[vertex];
    Quadric sum = pulls.quadric;
    glm::dvec3 normal(0);
    glm::dvec4 centre(0);
    double area = 0;
    double slimmest = 1;
    for (const Face& face : m_faces) {
        if (const auto corner = static_cast<int>(std::ranges::find(face.vertices, vertex) - face.vertices.begin());
            corner < 3) {
            sum.b += glm::cross(face.normal, face.corners[(corner + 2) % 3] - face.corners[(corner + 1) % 3]) *
                     (Tension * m_state.meanDistance / 2);
            normal += face.normal * face.size * face.size;
            area += face.size * face.size;
            centre +=
                glm::dvec4(face.corners[(corner + 1) % 3] + face.corners[(corner + 2) % 3] - 2.0 * own.position, 2);
            slimmest = std::min(slimmest, slimnessOf(face.corners));
        }
    }
    normal = unitOr(normal);
    const double stiffness = std::max(pulls.weight, area) / m_state.meanDistance;
    // The lines' quadric, for a step from here.
    sum.add({own.lines.a, own.lines.a * own.position + own.lines.b}, 1 / m_state.meanDistance);
    sum.addPoint({}, stiffness * Damping);
    if (slimmest < SliverSine) {
        sum.addLine(glm::dvec3(centre) / centre.w, normal, stiffness * SliverPull);
    } else if (!hasEvenFeatures() || !hasOneColor()) {
        // A step along the surface would leave the place that the collapses chose for a colour or a joint.
        sum.addLine({}, normal, stiffness);
    }
    glm::dvec3 move = sum.minimum(own.onPlane, {}) * (m_movable == 1 ? Overshoot : 0.9);
    move *= std::min(1.0, 0.15 * std::sqrt(area) / std::max(glm::length(move), 1e-300));
    for (int halvings = 0; halvings < 3; ++halvings, move /= 2.0) {
        if (canMove(vertex, own.position + move, slimmest)) {
            own.position += move;
            shapeFaces();
            return;
        }
    }
}

bool LocalFit::canMove(Index vertex, const glm::dvec3& position, double slimmest) const {
    const Vertex& own = m_vertices[vertex];
    return std::ranges::all_of(m_faces, [&](const Face& face) {
        const auto corner = static_cast<int>(std::ranges::find(face.vertices, vertex) - face.vertices.begin());
        if (corner == 3) {
            return true;
        }
        glm::dmat3 after = face.corners;
        after[corner] = position;
        const bool nearsPlane = face.mirrored && own.position.x > 0 && position.x < own.position.x / 2;
        return !nearsPlane && glm::dot(face.normal, unitOr(areaVectorOf(after))) > 0.9 &&
               slimnessOf(after) >= std::min(slimmest, SliverSine);
    });
}

void LocalFit::relax(int steps) {
    for (int turn = 0; turn < steps; ++turn) {
        project();
        std::array<Pulls, 4> pulls{};
        std::ranges::for_each(m_samples, [&](const Sample& sample) { addPulls(sample, pulls); });
        for (Index vertex = 0; vertex < m_movable; ++vertex) {
            if (m_vertices[vertex].moves) {
                step(vertex, pulls[vertex]);
            }
        }
    }
}

bool LocalFit::isFolded() const {
    return std::ranges::any_of(m_faces, [this](const Face& face) {
        const auto& [a, b, c] = face.vertices;
        const bool inPlane = m_vertices[a].onPlane && m_vertices[b].onPlane && m_vertices[c].onPlane;
        return inPlane ||
               glm::dot(face.firstNormal, unitOr(areaVectorOf({m_vertices[a].position, m_vertices[b].position,
                                                               m_vertices[c].position}))) < 0.3;
    });
}

double LocalFit::featureErrorOf(const Sample& sample) const {
    const Face& face = m_faces[sample.face];
    float sum = 0;
    for (size_t channel = 0; m_state.work.hasFeatures && channel < FeatureCount; ++channel) {
        const auto valueAt = [&](size_t corner) { return m_vertices[face.vertices[corner]].features[channel]; };
        const float error = glm::dot(glm::vec3(valueAt(0), valueAt(1), valueAt(2)), glm::vec3(sample.barycentrics)) -
                            sample.source->features[channel];
        sum += error * error;
    }
    return std::sqrt(sum);
}

bool LocalFit::hasOneColor() const {
    return m_state.faceColors.empty() || std::ranges::all_of(m_samples, [this](const Sample& sample) {
               return sample.source->colors == m_samples[0].source->colors;
           });
}

/// Each face takes the colour that is least wrong, on each side of the mirror.
double LocalFit::colorError() const {
    if (hasOneColor()) {
        return 0;
    }
    const std::span<const glm::vec4> colors = m_state.faceColors;
    std::vector<double> areas(m_faces.size() * 2 * colors.size());
    for (const Sample& sample : m_samples) {
        for (size_t side = 0; side < 2; ++side) {
            areas[(size_t{sample.face} * 2 + side) * colors.size() + sample.source->colors[side]] +=
                sample.source->weight / 2;
        }
    }
    double sum = 0;
    for (size_t first = 0; first < areas.size(); first += colors.size()) {
        const std::span<const double> own = std::span(areas).subspan(first, colors.size());
        const glm::vec4& chosen = colors[static_cast<size_t>(std::ranges::max_element(own) - own.begin())];
        for (size_t color = 0; color < colors.size(); ++color) {
            sum += own[color] * glm::smoothstep(0.06F, 0.35F, contrastOf(chosen, colors[color]));
        }
    }
    return sum * ColorWeight * m_state.work.facetSize;
}

void LocalFit::slide(double share) {
    if (hasOneColor()) {
        return;
    }
    Vertex& own = m_vertices[0];
    double least = error();
    double slimmest = 1;
    for (const Face& face : m_faces) {
        slimmest = std::min(slimmest, slimnessOf(face.corners));
    }
    for (const Vertex& neighbour : std::span(m_vertices).subspan(1)) {
        const glm::dvec3 start = own.position;
        const glm::dvec3 goal = glm::mix(start, neighbour.position, share);
        if ((own.onPlane && !neighbour.onPlane) || !canMove(0, goal, slimmest)) {
            continue;
        }
        own.position = goal;
        if (const double after = error(); after < least) {
            least = after;
        } else {
            own.position = start;
            shapeFaces();
        }
    }
}

double LocalFit::error() {
    project();
    double sum = colorError();
    for (const Sample& sample : m_samples) {
        const Face& face = m_faces[sample.face];
        const double distance = glm::distance(face.corners * sample.barycentrics, sample.source->position);
        sum += sample.source->weight *
               (distance + AngleWeight * m_state.work.facetSize * glm::distance(face.normal, sample.source->normal) +
                featureErrorOf(sample));
    }
    const double facetArea = m_state.work.facetSize * m_state.work.facetSize;
    for (const Face& face : m_faces) {
        const double lack = 1 - slimnessOf(face.corners) / SliverSine;
        sum += m_state.meanDistance *
               (Tension * face.size * face.size + (lack > 0 ? (0.3 + lack) * SliverCost * facetArea : 0));
    }
    for (const Vertex& vertex : std::span(m_vertices).first(m_movable)) {
        sum += vertex.lines.at(vertex.position) / (2 * m_state.meanDistance);
    }
    return sum;
}

} // namespace facetry
