#include "io/flat_scene.h"

#include "geometry/face_list.h"
#include "io/gltf/gltf_nodes.h"

#include <QFileInfo>
#include <QRegularExpression>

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
    const Sampling& sampling = material.map(MapKind::Diffuse).sampling;
    if (const std::span<const glm::vec2> uvs = result.uvs(static_cast<Index>(sampling.uvSet)); !uvs.empty()) {
        const glm::mat3 matrix = sampling.matrix();
        std::ranges::transform(uvs, result.edit<glm::vec2>({Meaning::Uv}).begin(),
                               [&](const glm::vec2& uv) { return glm::vec2(matrix * glm::vec3(uv, 1)); });
    }
    return result;
}

} // namespace

Scene splitIntoParts(const Scene& scene) {
    Scene out;
    UniqueNames names;
    for (const Node& node : scene.nodes) {
        out.nodes.push_back({names.take(node.name, "Node"), node.parent, NoIndex, node.transform});
    }
    UniqueNames materialNames;
    std::map<Index, Index> newMaterial;
    const auto materialFor = [&](Index old) {
        const auto [entry, added] = newMaterial.try_emplace(old, countOf(out.materials));
        if (added) {
            out.materials.push_back(scene.materials[old]);
            out.materials.back().name = materialNames.take(scene.materials[old].name, "Material");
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
            out.meshes.push_back(SceneMesh::of(names.take(entry.name, "Mesh"),
                                               extractPart(entry.mesh(), part, material, out.materials[material])));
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

QString UniqueNames::take(const QString& wanted, const QString& fallback) {
    // In a text format, these would end the name or change the line.
    static const QRegularExpression unsafe(R"([\x00-\x1f\x7f#\\\x{2028}\x{2029}])");
    const QString plain = QString(wanted).replace(unsafe, "_").simplified();
    const QString base = plain.isEmpty() ? fallback : plain;
    QString name = base;
    while (m_uses.contains(name.toCaseFolded())) {
        name = base + '_' + QString::number(++m_uses[base.toCaseFolded()]);
    }
    m_uses[name.toCaseFolded()] = 1;
    return name;
}

} // namespace facetry
