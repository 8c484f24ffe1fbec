#pragma once

#include "geometry/simplify/fit_samples.h"

namespace facetry {

/// The reduced mesh with the samples that it is fitted to.
struct FitState {
    WorkMesh& work;
    std::vector<Quadric> lines; ///< By vertex.
    std::vector<bool> fixed;
    std::vector<FitSample> samples;
    std::span<const glm::vec4> faceColors;     ///< Empty unless faces are given one colour each.
    std::vector<std::vector<Index>> samplesOf; ///< By triangle.
    double meanDistance = 0;
};

/// The distance from a sample to a triangle. The other side of a thin sheet counts as further than it is.
double distanceToSample(const glm::dmat3& corners, const FitSample& sample, double facetSize, glm::dvec3& barycentrics);

/// A copy of the triangles round a few vertices, on which a change can be tried and its error measured. The error is
/// the distance and the angle to the samples, with what slivers, borders and features cost.
class LocalFit {
public:
    explicit LocalFit(const FitState& state) : m_state(state) {}

    /// Starts afresh. These vertices may move, and are numbered from 0 in the calls below.
    void gather(std::span<const Index> vertices);

    /// Turns the edge from 0 to 1 into one from 2 to 3.
    void flip();
    /// Joins 1 into 0.
    void collapse();

    /// Moves the vertices towards the least error, without turning a face over or making a sliver.
    void relax(int steps);
    /// Where face colours meet, moves vertex 0 by `share` of each of its edges along which the error falls.
    void slide(double share);

    double error();
    /// Whether a change has turned a face over, or laid it into the mirror plane.
    bool isFolded() const;
    const glm::dvec3& positionOf(size_t number) const { return m_vertices[number].position; }

private:
    struct Vertex : WorkVertex {
        Index index;
        Quadric lines;
        bool moves;
    };
    struct Face {
        std::array<Index, 3> vertices;
        glm::dvec3 firstNormal;
        bool mirrored;
        glm::dmat3 corners;
        glm::dvec3 normal;
        double size; ///< The root of its area.
    };
    struct Sample {
        const FitSample* source;
        Index face;
        glm::dvec3 barycentrics;
    };
    /// What the samples ask of a step of one vertex.
    struct Pulls {
        Quadric quadric;
        double weight = 0;
    };

    void shapeFaces();
    void project();
    void addPulls(const Sample& sample, std::span<Pulls> pulls) const;
    void step(Index vertex, const Pulls& pulls);
    bool canMove(Index vertex, const glm::dvec3& position, double slimmest) const;
    bool hasEvenFeatures() const;
    double featureErrorOf(const Sample& sample) const;
    double colorError() const;
    bool hasOneColor() const;

    const FitState& m_state;
    std::vector<Vertex> m_vertices;
    std::vector<Face> m_faces;
    std::vector<Sample> m_samples;
    size_t m_movable = 0;
};

} // namespace facetry
