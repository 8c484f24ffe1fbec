#include "geometry/mesh/reversed_copies.h"

#include <numeric>

namespace facetry {
namespace {

class FaceCopier {
public:
    explicit FaceCopier(const Mesh& mesh)
        : m_mesh(mesh), m_sourceVertex(mesh.vertexCount()), m_copyOf(mesh.vertexCount(), NoIndex) {
        std::iota(m_sourceVertex.begin(), m_sourceVertex.end(), Index{0});
        m_out.loose = mesh.loose;
        if (mesh.hasPolygons()) {
            m_out.cornerStarts = {0};
        }
    }

    void addPart(Part part, bool copied) {
        if (part.primitive == Primitive::Triangles) {
            const Index first = countOf(m_out.triangles);
            m_mesh.forEachFace(part, Faces::Polygons, [this](const Polygon& face) { addFace(face, false); });
            if (copied) {
                m_mesh.forEachFace(part, Faces::Polygons, [this](const Polygon& face) { addFace(face, true); });
            }
            part.first = first;
            part.count = countOf(m_out.triangles) - first;
        }
        m_out.parts.push_back(part);
    }

    Mesh finish() {
        gatherVertices(m_out, m_mesh, m_sourceVertex);
        return std::move(m_out);
    }

private:
    Index copyOf(Index vertex) {
        if (m_copyOf[vertex] == NoIndex) {
            m_copyOf[vertex] = countOf(m_sourceVertex);
            m_sourceVertex.push_back(vertex);
        }
        return m_copyOf[vertex];
    }

    /// A reversed loop keeps its first vertex, so that a reader's fan cuts both sides of a quad alike.
    void addLoop(std::vector<Index>& indices, std::span<const Index> loop, bool reversed) {
        for (size_t at = 0; at < loop.size(); ++at) {
            indices.push_back(reversed ? copyOf(loop[(loop.size() - at) % loop.size()]) : loop[at]);
        }
    }

    void addFace(const Polygon& face, bool reversed) {
        for (Index triangle = face.firstTriangle; triangle < face.endTriangle(); ++triangle) {
            addLoop(m_out.triangles, m_mesh.triangle(triangle), reversed);
        }
        if (m_mesh.hasPolygons()) {
            addLoop(m_out.corners, face.corners, reversed);
            m_out.cornerStarts.push_back(countOf(m_out.corners));
        }
    }

    const Mesh& m_mesh;
    Mesh m_out;
    std::vector<Index> m_sourceVertex;
    std::vector<Index> m_copyOf;
};

} // namespace

Mesh withReversedCopies(const Mesh& mesh, const std::function<bool(const Part&)>& isCopied) {
    FaceCopier copier(mesh);
    for (const Part& part : mesh.parts) {
        copier.addPart(part, isCopied(part));
    }
    return copier.finish();
}

} // namespace facetry
