#include "ui/tools/paint/normal_probe.h"

#include "scene/paint/shown_normals.h"

namespace facetry {

class NormalProbe::MeshNormals {
public:
    MeshNormals(const Project& shown, Placement placement)
        : m_placement(std::move(placement)), m_entry(shown.scene.meshes[m_placement.mesh]),
          m_creaseAngle(shown.look.creaseAngle),
          m_normals(m_entry, *m_placement.geometry, m_placement.world, m_creaseAngle) {}

    bool holdsFor(const Project& shown, const Placement& placement) const {
        return placement == m_placement && shown.look.creaseAngle == m_creaseAngle &&
               shown.scene.meshes[placement.mesh].paint.sharedSharpEdges() == m_entry.paint.sharedSharpEdges();
    }

    Normal at(const Project& shown, Index corner) const {
        const SceneMesh& entry = shown.scene.meshes[m_placement.mesh];
        const Mesh& mesh = m_placement.geometry->mesh();
        const Material& material = shown.scene.materials[entry.materialOf(mesh.partOfTriangle(corner / 3))];
        glm::dvec3 own(0);
        m_normals.forEachCorner(
            entry.paint, {Baking::of(shown.look), material, entry.paint}, mesh.faceOf(corner / 3),
            [&](Index other, const glm::vec3& normal) { own = other == corner ? glm::dvec3(normal) : own; });
        return {transformPoint(m_placement.world, mesh.positions[mesh.triangles[corner]]),
                unitOr(normalMatrix(m_placement.world) * own)};
    }

private:
    Placement m_placement;
    SceneMesh m_entry;
    float m_creaseAngle;
    ShownNormals m_normals;
};

void NormalProbe::request(const Project& shown, std::vector<Corners> asked,
                          const std::function<void(std::vector<Normal>)>& done) {
    Known needed;
    for (const Corners& some : asked) {
        const auto known =
            std::ranges::find_if(m_known, [&](const auto& mesh) { return mesh->holdsFor(shown, some.placement); });
        needed.push_back(known != m_known.end() ? *known : std::make_shared<const MeshNormals>(shown, some.placement));
    }
    m_known = needed;
    auto work = [shown, asked = std::move(asked), needed](Progress& /*progress*/) {
        std::vector<Normal> normals;
        for (size_t at = 0; at < asked.size(); ++at) {
            for (const Index corner : asked[at].corners) {
                normals.push_back(needed[at]->at(shown, corner));
            }
        }
        return normals;
    };
    m_work.request(std::move(work), done);
}

void NormalProbe::cancel() {
    m_work.cancel();
    m_known.clear();
}

} // namespace facetry
