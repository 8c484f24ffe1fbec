#include "render/cache/shown_aims.h"

namespace facetry {

void ShownAims::bind(int unit, const PaintLayer<Aim>& aims) {
    const Mesh& mesh = m_rest.mesh();
    if (aims != m_source) {
        const std::vector<bool> changed = changedTriangles(aims);
        for (const Part& part : mesh.parts) {
            mesh.forEachFace(part, m_facets.value_or(Faces::Triangles), [&](const Polygon& face) {
                const auto first = changed.begin() + face.firstTriangle;
                if (std::any_of(first, first + face.triangleCount(), std::identity())) {
                    updateFace(aims, face);
                }
            });
        }
    }
    m_source = aims;
    m_gpu.bind(unit, m_byCorner, mesh.triangles.size());
}

std::vector<bool> ShownAims::changedTriangles(const PaintLayer<Aim>& aims) const {
    std::vector<bool> changed(m_rest.mesh().triangleCount());
    aims.byCorner().forEachDifference(m_source.byCorner(), [&](Index corner) { changed[corner / 3] = true; });
    aims.byPoint().forEachDifference(m_source.byPoint(), [&](Index point) {
        for (const Index corner : m_rest.cornersAtPoint()[point]) {
            changed[corner / 3] = true;
        }
    });
    return changed;
}

void ShownAims::updateFace(const PaintLayer<Aim>& aims, const Polygon& face) {
    const Aim mean = m_facets ? m_posed.ofFace(aims, face) : Aim();
    for (Index corner = face.firstTriangle * 3; corner < face.endTriangle() * 3; ++corner) {
        m_byCorner.set(corner, m_facets ? mean : m_posed.atCorner(aims, corner));
    }
}

} // namespace facetry
