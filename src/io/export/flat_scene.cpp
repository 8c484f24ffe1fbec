#include "io/export/flat_scene.h"

#include "base/name_list.h"
#include "geometry/mesh/face_list.h"
#include "io/formats/gltf/gltf_nodes.h"

#include <QFileInfo>

namespace facetry {
namespace {

Mesh extractPart(const Mesh& mesh, const Part& part, Index materialIndex, const Material& material) {
    Welder<glm::uvec1> vertices(part.count / 3);
    FaceList faces;
    std::vector<Index> own;
    mesh.forEachElement(part, [&](std::span<const Index> corners) {
        own.clear();
        for (const Index vertex : corners) {
            own.push_back(vertices.add(glm::uvec1(vertex)));
        }
        faces.add(own, materialIndex);
    });
    std::vector<Index> sources;
    for (const glm::uvec1& vertex : vertices.take()) {
        sources.push_back(vertex.x);
    }
    Mesh result;
    gatherVertices(result, mesh, sources);
    faces.moveInto(result);
    const Sampling sampling = leadingSampling(material);
    if (const auto set = static_cast<Index>(sampling.uvSet); !result.uvs(set).empty()) {
        const std::span<glm::vec2> first = result.edit<glm::vec2>({Meaning::Uv});
        if (set > 0) {
            std::ranges::swap_ranges(first, result.edit<glm::vec2>({Meaning::Uv, set}));
        }
        const glm::mat3 matrix = sampling.matrix();
        std::ranges::for_each(first, [&](glm::vec2& uv) { uv = matrix * glm::vec3(uv, 1); });
    }
    return result;
}

} // namespace

Sampling leadingSampling(const Material& material) {
    for (const Texture& map : material.maps) {
        if (map.usable()) {
            return map.sampling;
        }
    }
    return {};
}

Scene splitIntoParts(const Scene& scene) {
    Scene out;
    for (const Node& node : scene.nodes) {
        out.nodes.push_back({node.name, node.parent, NoIndex, node.transform});
    }
    std::map<Index, Index> newMaterial;
    const auto materialFor = [&](Index old) {
        const auto [entry, added] = newMaterial.try_emplace(old, countOf(out.materials));
        if (added) {
            out.materials.push_back(scene.materials[old]);
        }
        return entry->second;
    };
    std::map<Index, std::vector<Index>> partsOfMesh;
    for (const Placement& placement : scene.placements()) {
        const SceneMesh& entry = scene.meshes[placement.mesh];
        const auto [parts, added] = partsOfMesh.try_emplace(placement.mesh);
        for (size_t at = 0; added && at < entry.mesh().parts.size(); ++at) {
            const Part& part = entry.mesh().parts[at];
            const Index material = materialFor(entry.materialOf(part));
            parts->second.push_back(countOf(out.meshes));
            out.meshes.push_back(
                SceneMesh::of(entry.name, extractPart(entry.mesh(), part, material, out.materials[material])));
        }
        for (const Index part : parts->second) {
            out.nodes.push_back({{}, placement.node, part});
        }
    }
    return out;
}

Scene withoutShear(Scene scene) {
    const Index count = countOf(scene.nodes);
    for (Index index = 0; index < count; ++index) {
        Node& node = scene.nodes[index];
        const auto split =
            node.transform.isMatrix() && !hasItsFilesMatrix(node) ? splitShear(node.transform.matrix()) : std::nullopt;
        if (!split) {
            continue;
        }
        const Node outer{node.name + " (shear)", node.parent, NoIndex, split->first};
        node.parent = countOf(scene.nodes);
        node.transform = split->second;
        for (Stage& stage : scene.stages) {
            std::ranges::replace(stage.roots, index, node.parent);
        }
        scene.nodes.push_back(outer);
    }
    return scene;
}

QSet<const Image*> diffuseImages(const Scene& scene) {
    QSet<const Image*> images;
    for (const Material& material : scene.materials) {
        if (const Texture& texture = material.map(MapKind::Diffuse); texture.usable()) {
            images << texture.image.get();
        }
    }
    return images;
}

QString imageStem(const Image& image) {
    return QFileInfo(QString(image.path).replace('\\', '/')).completeBaseName();
}

QString UniqueNames::take(const QString& wanted) {
    QString name = wanted;
    while (m_uses.contains(keyOf(name))) {
        name = wanted + '_' + QString::number(++m_uses[keyOf(wanted)]);
    }
    m_uses[keyOf(name)] = 1;
    return name;
}

QStringList renamingLosses(const QStringList& names) {
    if (names.isEmpty()) {
        return {};
    }
    return {Text::tr("These names are changed, to be distinct or to fit the format: %1").arg(someOf(names))};
}

} // namespace facetry
