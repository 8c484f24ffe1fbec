#include "geometry/simplify/attribute_transfer.h"

#include "base/parallel.h"
#include "geometry/math/transform.h"
#include "geometry/mesh/face_list.h"
#include "geometry/mesh/interpolation.h"
#include "geometry/normals/new_normals.h"
#include "geometry/normals/normals.h"

namespace facetry {
namespace {

glm::dmat3 cornersOfFace(const ReducedSurface& reduced, Index triangle) {
    const auto [a, b, c] = reduced.faces[triangle].points;
    return {reduced.positions[a], reduced.positions[b], reduced.positions[c]};
}

/// A place that lies `inward` of the way from a corner to the triangle's middle.
glm::dvec3 besideCorner(Index corner, double inward) {
    return glm::mix(glm::dmat3(1)[static_cast<int>(corner % 3)], glm::dvec3(1.0 / 3), inward);
}

/// Finds the places on the source that each corner of the reduced triangles takes its values from.
class AttributeTransfer {
public:
    AttributeTransfer(const SourceSurface& source, const ReducedSurface& reduced)
        : m_source(source), m_mesh(source.mesh()), m_reduced(reduced), m_corners(countOf(reduced.faces) * 3),
          m_cornersAt(countOf(reduced.positions), m_corners, [this](Index corner) { return pointAt(corner); }),
          m_ofPoint(reduced.positions.size()), m_onChart(m_corners) {}

    /// Each corner gets a vertex of its own.
    Mesh transfer() {
        Mesh out{{}, {}, m_mesh.morphTargets, m_mesh.missingNormals, m_mesh.colorsStoredAsSrgb};
        for (Index corner = 0; corner < m_corners; ++corner) {
            out.positions.push_back(m_reduced.positions[pointAt(corner)]);
        }
        if (m_mesh.attributes.all().empty()) {
            return out;
        }
        inParallel(m_ofPoint.size(), [this](Index point) { locatePoint(point); });
        inParallel(m_reduced.faces.size(), [this](Index triangle) { locateCorners(triangle); });
        for (const auto& [key, values] : m_mesh.attributes.all()) {
            if (key.meaning != Meaning::Joints && key.meaning != Meaning::JointWeights) {
                out.attributes.adopt(key, values.isSparse() ? transferred(key, values.expanded())
                                                            : transferred(key, values.dense()));
            }
        }
        transferSkin(out);
        if (!m_mesh.normals().empty()) {
            transferNormals(out.edit<glm::vec3>({Meaning::Normal}));
        }
        return out;
    }

private:
    template <typename Work> static void inParallel(size_t count, const Work& work) {
        parallelRanges(
            count,
            [&](size_t begin, size_t end) {
                for (auto at = static_cast<Index>(begin); at < end; ++at) {
                    work(at);
                }
            },
            200);
    }

    Index pointAt(Index corner) const { return m_reduced.faces[corner / 3].points[corner % 3]; }

    void locatePoint(Index point) {
        glm::dvec3 normal(0);
        for (const Index corner : m_cornersAt[point]) {
            const glm::dmat3 corners = cornersOfFace(m_reduced, corner / 3);
            normal += glm::cross(corners[1] - corners[0], corners[2] - corners[0]);
        }
        m_ofPoint[point] =
            m_source.locate(m_reduced.faces[m_cornersAt[point][0] / 3].piece, m_reduced.positions[point], normal);
    }

    /// Of the source's triangles under a reduced one, one in the chart that covers most of it.
    Index anchorOf(Index triangle) const {
        // The middle comes first, so that it wins a tie.
        std::array<Index, 4> under{sourcePlaceOf(m_source, m_reduced, triangle, glm::dvec3(1.0 / 3)).triangle};
        for (Index corner = 0; corner < 3; ++corner) {
            under[corner + 1] = sourcePlaceOf(m_source, m_reduced, triangle, besideCorner(corner, 0.55)).triangle;
        }
        const auto chartOf = [this](Index other) { return m_source.charts().chartOfTriangle(other); };
        return std::ranges::max(under, {}, [&](Index other) {
            return std::pair(m_mesh.partOfTriangle(other).slot == m_reduced.faces[triangle].slot,
                             std::ranges::count(under, chartOf(other), chartOf));
        });
    }

    void locateCorners(Index triangle) {
        const Index anchor = m_source.hasCharts() ? anchorOf(triangle) : NoIndex;
        for (Index corner = triangle * 3; corner < triangle * 3 + 3; ++corner) {
            const SurfacePoint& shared = m_ofPoint[pointAt(corner)];
            m_onChart[corner] = shared;
            if (anchor == NoIndex) {
                continue;
            }
            const glm::dvec3 goal = m_mesh.positionAt(shared.triangle, shared.barycentrics);
            const SurfacePoint reached = m_source.charts().walk(anchor, goal);
            // Corners that share the very place share a vertex.
            m_onChart[corner] = isSameSide(reached, shared) ? shared : reached;
        }
    }

    /// Whether two triangles meet, and with no seam between them.
    bool isSameSide(const SurfacePoint& one, const SurfacePoint& other) const {
        const std::span<const Index> wedges = m_source.charts().wedgeOfCorner();
        const Geometry& geometry = m_source.geometry();
        bool meet = false;
        for (Index mine = one.triangle * 3; mine < one.triangle * 3 + 3; ++mine) {
            for (Index theirs = other.triangle * 3; theirs < other.triangle * 3 + 3; ++theirs) {
                const bool samePoint = geometry.pointAtCorner(mine) == geometry.pointAtCorner(theirs);
                if (samePoint && wedges[mine] != wedges[theirs]) {
                    return false;
                }
                meet = meet || samePoint;
            }
        }
        return meet;
    }

    std::vector<float> transferred(const AttributeKey& key, std::span<const float> values) const {
        const Index width = key.width();
        const bool byChart =
            key.meaning == Meaning::Uv || key.meaning == Meaning::Color || key.meaning == Meaning::Tangent;
        std::vector<float> result(size_t{m_corners} * width);
        for (Index corner = 0; corner < m_corners; ++corner) {
            const SurfacePoint& place = byChart ? m_onChart[corner] : m_ofPoint[pointAt(corner)];
            interpolateAttribute(m_mesh, key, values, place, std::span(result).subspan(size_t{corner} * width, width));
        }
        return result;
    }

    void transferSkin(Mesh& out) const {
        const Index sets = influenceSets(m_mesh);
        for (Index set = 0; set < sets; ++set) {
            out.edit<glm::vec4>({Meaning::Joints, set});
            out.edit<glm::vec4>({Meaning::JointWeights, set});
        }
        for (Index point = 0; sets > 0 && point < m_ofPoint.size(); ++point) {
            const auto influences = influencesAt(m_mesh, m_ofPoint[point]);
            for (Index at = 0; at < influences.size(); ++at) {
                for (const Index corner : m_cornersAt[point]) {
                    out.edit<glm::vec4>({Meaning::Joints, at / 4})[corner][static_cast<int>(at % 4)] =
                        influences[at].first;
                    out.edit<glm::vec4>({Meaning::JointWeights, at / 4})[corner][static_cast<int>(at % 4)] =
                        influences[at].second;
                }
            }
        }
    }

    bool hasHardEdges() const {
        const Points& points = m_source.geometry().points();
        const std::span<const glm::vec3> normals = m_mesh.normals();
        for (Index vertex = 0; vertex < normals.size(); ++vertex) {
            if (glm::dot(normals[vertex], normals[points.firstVertex[points.ofVertex[vertex]]]) < 0.999F) {
                return true;
            }
        }
        return false;
    }

    bool isFlatAt(Index triangle) const {
        const glm::vec3 face = unitOr(m_mesh.areaVector(triangle));
        const auto vertex = m_mesh.triangle(triangle);
        const auto normals = m_mesh.normals();
        const auto agrees = [&](Index other) { return glm::distance(normals[other], normals[vertex[0]]) < 1e-3F; };
        // A bent polygon's normal is a little off those of its triangles.
        return agrees(vertex[1]) && agrees(vertex[2]) &&
               (glm::dot(face, normals[vertex[0]]) > 0.95F || normals[vertex[0]] == glm::vec3(0));
    }

    /// Each corner looks a little way into its own face, which finds its side of a hard edge and evens out noise.
    /// A face that should be flat gets zeros.
    void transferNormals(std::span<glm::vec3> normals) const {
        constexpr float HardCosine = 0.87F;
        const bool hard = hasHardEdges();
        std::vector<glm::vec3> found(m_corners);
        inParallel(m_reduced.faces.size(), [&](Index triangle) {
            bool flat = hard;
            for (Index corner = triangle * 3; corner < triangle * 3 + 3; ++corner) {
                const SurfacePoint place = sourcePlaceOf(m_source, m_reduced, triangle, besideCorner(corner, 0.3));
                found[corner] = unitOr(interpolate(m_mesh, m_mesh.normals(), place));
                flat = flat && isFlatAt(place.triangle);
            }
            std::fill_n(found.begin() + triangle * 3, flat ? 3 : 0, glm::vec3(0));
        });
        inParallel(m_ofPoint.size(), [&](Index point) {
            const std::span<const Index> corners = m_cornersAt[point];
            DisjointSets groups(corners.size());
            for (Index one = 0; one < corners.size(); ++one) {
                for (Index other = 0; other < one; ++other) {
                    if (!hard || glm::dot(found[corners[one]], found[corners[other]]) > HardCosine) {
                        groups.join(one, other);
                    }
                }
            }
            std::vector<glm::vec3> sums(corners.size());
            for (Index at = 0; at < corners.size(); ++at) {
                sums[groups.find(at)] += found[corners[at]];
            }
            for (Index at = 0; at < corners.size(); ++at) {
                normals[corners[at]] = unitOr(sums[groups.find(at)]);
            }
        });
    }

    const SourceSurface& m_source;
    const Mesh& m_mesh;
    const ReducedSurface& m_reduced;
    Index m_corners;
    Buckets m_cornersAt;
    std::vector<SurfacePoint> m_ofPoint;
    std::vector<SurfacePoint> m_onChart; ///< By corner.
};

void addLoose(Mesh& out, const Mesh& source, FaceList& faces) {
    const Index first = out.vertexCount();
    std::ranges::copy(gather(source.positions, source.loose), std::back_inserter(out.positions));
    for (const auto& [key, values] : source.attributes.all()) {
        std::ranges::copy(values.gathered(source.loose).expanded(),
                          out.edit<float>(key).begin() + std::ptrdiff_t{first} * key.width());
    }
    for (const Part& part : source.parts) {
        if (part.primitive != Primitive::Triangles) {
            std::vector<Index> indices(part.count);
            std::iota(indices.begin(), indices.end(), first + part.first);
            faces.addElements(part.primitive, std::move(indices), part.slot);
        }
    }
}

/// Gives the corners that have no normal their face's, in every morph.
Mesh withFlatFaces(Mesh mesh) {
    const std::vector<glm::vec3> given = gather(mesh.normals(), mesh.triangles);
    const auto normalsOf = [&](const Geometry& shape) {
        std::vector<glm::vec3> normals = gather(shape.mesh().normals(), shape.mesh().triangles);
        for (Index corner = 0; corner < normals.size(); ++corner) {
            if (given[corner] == glm::vec3(0)) {
                normals[corner] = unitOr(shape.mesh().areaVector(corner / 3), glm::dvec3(AnyNormal));
            }
        }
        return normals;
    };
    return std::ranges::count(given, glm::vec3(0)) > 0
               ? withNormals(Geometry(std::move(mesh)), normalsOf, Faces::Triangles).mesh
               : mesh;
}

} // namespace

SurfacePoint sourcePlaceOf(const SourceSurface& source, const ReducedSurface& reduced, Index triangle,
                           const glm::dvec3& barycentrics) {
    const glm::dmat3 corners = cornersOfFace(reduced, triangle);
    return source.locate(reduced.faces[triangle].piece, corners * barycentrics,
                         glm::cross(corners[1] - corners[0], corners[2] - corners[0]));
}

Mesh withSourceAttributes(const SourceSurface& source, const ReducedSurface& reduced) {
    Mesh mesh = AttributeTransfer(source, reduced).transfer();
    FaceList faces;
    for (Index triangle = 0; triangle < reduced.faces.size(); ++triangle) {
        faces.add({triangle * 3, triangle * 3 + 1, triangle * 3 + 2}, reduced.faces[triangle].slot);
    }
    addLoose(mesh, source.mesh(), faces);
    faces.moveInto(mesh);
    mergeIdenticalVertices(mesh);
    return withFlatFaces(std::move(mesh));
}

} // namespace facetry
