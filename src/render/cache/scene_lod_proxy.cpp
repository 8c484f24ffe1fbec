#include "render/cache/scene_lod_proxy.h"

#include "base/threads.h"
#include "geometry/mesh/face_list.h"
#include "geometry/normals/normals.h"
#include "geometry/simplify/quick_reduction.h"
#include "render/software/culling.h"

namespace facetry {
namespace {

struct Heap {
    Mesh mesh;
    FaceList faces;
};

/// Adds one part of a rough mesh, with the attributes that every mode reads.
void addPlaced(Heap& heap, const Mesh& rough, const Part& part, const glm::dmat4& world, Index material) {
    const Index first = heap.mesh.vertexCount();
    for (const glm::vec3& position : rough.positions) {
        heap.mesh.positions.emplace_back(transformPoint(world, position));
    }
    const glm::dmat3 turn = normalMatrix(world);
    std::ranges::transform(rough.normals(), heap.mesh.edit<glm::vec3>({Meaning::Normal}).begin() + first,
                           [&](const glm::dvec3& normal) { return unitOr(turn * normal); });
    for (const AttributeKey& key : {AttributeKey{Meaning::Uv}, AttributeKey{Meaning::Color}}) {
        if (rough.attributes.has(key)) {
            std::ranges::copy(rough.attributes.get<float>(key),
                              heap.mesh.edit<float>(key).begin() + ptrdiff_t{first} * key.width());
        }
    }
    std::vector<Index> indices;
    std::ranges::transform(rough.indices(part), std::back_inserter(indices),
                           [first](Index vertex) { return first + vertex; });
    if (isMirrored(world)) {
        std::ranges::reverse(indices);
    }
    heap.faces.addElements(part.primitive, std::move(indices), material);
}

Scene mergedScene(const Scene& scene, const glm::dvec3& origin) {
    const std::vector<Placement> placements = scene.placements();
    const size_t total = std::max<size_t>(count(placements).triangles, 1);
    std::map<const Geometry*, Mesh> roughMeshes;
    std::map<Index, Heap> heaps;
    for (const Placement& placement : placements) {
        const auto [entry, added] = roughMeshes.try_emplace(placement.geometry.get());
        Mesh& rough = entry->second;
        if (const Mesh& whole = placement.geometry->mesh(); added) {
            constexpr size_t Fewest = 12;
            rough = roughLikeness(whole, (whole.triangleCount() + whole.loose.size()) * DraftTriangles / total, Fewest)
                        .mesh;
            repairNormals(rough);
            if (rough.normals().empty()) {
                const Points points = findPoints(rough);
                rough.attributes.set({Meaning::Normal}, gather(computeSoftNormals(rough, points), points.ofVertex));
            }
        }
        for (const Part& part : rough.parts) {
            const Index material = scene.meshes[placement.mesh].materialOf(part);
            addPlaced(heaps[material], rough, part, translation(-origin) * placement.world, material);
        }
    }
    Scene merged;
    for (auto& [material, heap] : heaps) {
        heap.mesh.attributes.resize(heap.mesh.vertexCount());
        heap.faces.moveInto(heap.mesh);
        dropUnusedVertices(heap.mesh);
        merged.add({}, std::move(heap.mesh), translation(origin));
    }
    return merged;
}

} // namespace

std::optional<Project> SceneLodProxy::replacing(const Frame& frame) {
    if (frame.view.playing || frame.placements.size() <= ManyPlacements) {
        m_source.clear();
        m_merged.reset();
        return std::nullopt;
    }
    const Scene& scene = frame.project.scene;
    std::vector<Placed> source;
    size_t load = 0;
    for (const Placement& placement : frame.placements) {
        const Mesh& mesh = placement.geometry->mesh();
        for (const Part& part : mesh.parts) {
            source.push_back(
                {placement.geometry.get(), placement.world, scene.meshes[placement.mesh].materialOf(part)});
        }
        const glm::mat4 toClip = frame.space.viewProjection * glm::mat4(frame.space.fromWorld * placement.world);
        load += shareOfView(placement.geometry->bounds(), toClip) ? mesh.triangleCount() + TrianglesOfACall : 0;
    }
    if (source != m_source) {
        if (!m_building) {
            m_source = std::move(source);
            build(frame);
        }
        return std::nullopt;
    }
    // It has no paint, and close up the meshes in view are quick enough as they are.
    if (!m_merged || !frame.view.draft || frame.view.painting || load <= 2 * DraftTriangles) {
        return std::nullopt;
    }
    Project project{*m_merged, frame.project.look};
    project.scene.materials = scene.materials;
    return project;
}

void SceneLodProxy::build(const Frame& frame) {
    m_merged.reset();
    m_building = true;
    runInBackground(
        &m_jobOwner,
        [scene = frame.project.scene, origin = frame.bounds.centre()] { return mergedScene(scene, origin); },
        [this](auto& outcome) {
            m_building = false;
            if (!outcome.failed()) {
                m_merged = outcome.take();
            }
        });
}

} // namespace facetry
