#include "io/export_scene.h"

#include "geometry/face_list.h"
#include "geometry/transform.h"
#include "scene/bake.h"
#include "scene/limits.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace facetry {
namespace {

void storeWeights(Mesh& mesh, std::span<const float> weights, const ExportOptions& options, size_t firstFreeSet) {
    if (options.chosenWeights() == ExportWeights::Red) {
        mesh.colors.resize(weights.size(), glm::vec4(1));
        for (size_t vertex = 0; vertex < weights.size(); ++vertex) {
            // The stored number must be the weight, and all formats but glTF store sRGB.
            mesh.colors[vertex].r = options.isGltf() ? weights[vertex] : srgbToLinear(weights[vertex]);
        }
    } else if (options.chosenWeights() == ExportWeights::Uv && firstFreeSet < limits::UvSets) {
        mesh.uvSets.resize(firstFreeSet + 1, std::vector<glm::vec2>(weights.size(), glm::vec2(0)));
        for (size_t vertex = 0; vertex < weights.size(); ++vertex) {
            mesh.uvSets.back()[vertex].x = weights[vertex];
        }
    }
}

Project withLookToBake(Project project, const ExportOptions& options) {
    for (Material& material : project.scene.materials) {
        material.mode = options.normals == ExportNormals::Baked ? project.look.modeOf(material) : Mode::BlinnPhong;
    }
    return project;
}

/// Keeps the materials that parts use, under names that any format can hold.
void renumberMaterials(Mesh& mesh, const SceneMesh& entry, const Scene& source, std::map<Index, Index>& used,
                       Scene& out) {
    for (Part& part : mesh.parts) {
        const auto [found, added] = used.try_emplace(entry.materialOf(part), countOf(used));
        if (added) {
            out.materials.push_back(source.materials[found->first]);
        }
        part.material = found->second;
    }
}

Mesh extractPart(const Mesh& mesh, const Part& part, const Material& material) {
    Welder<glm::uvec1> vertices(part.count / 3);
    FaceList faces;
    std::vector<Index> own;
    mesh.forEachElement(part, [&](std::span<const Index> corners) {
        own.clear();
        for (const Index vertex : corners) {
            own.push_back(vertices.add(glm::uvec1(vertex)));
        }
        faces.add(own, part.material);
    });
    std::vector<Index> sources;
    for (const glm::uvec1& vertex : vertices.take()) {
        sources.push_back(vertex.x);
    }
    Mesh result;
    gatherVertices(result, mesh, sources);
    faces.moveInto(result);
    const Sampling& sampling = material.map(MapKind::Diffuse).sampling;
    if (static_cast<size_t>(sampling.uvSet) < result.uvSets.size()) {
        const glm::mat3 matrix = sampling.matrix();
        std::ranges::transform(result.uvSets[sampling.uvSet], result.uvSets[0].begin(),
                               [&](const glm::vec2& uv) { return glm::vec2(matrix * glm::vec3(uv, 1)); });
    }
    return result;
}

} // namespace

Scene sceneToExport(const Project& project, const ExportOptions& options, Progress& progress) {
    Project baking = withLookToBake(project, options);
    Scene& source = baking.scene;
    for (Node& node : source.nodes) {
        const auto held = [&](const Part& part) { return canHold(options.format, part.primitive); };
        if (node.mesh != NoIndex && std::ranges::none_of(source.meshes[node.mesh].mesh().parts, held)) {
            node.mesh = NoIndex;
        }
    }
    std::vector<bool> hidden = source.shownNodes();
    hidden.flip();
    source.removeNodes(hidden);

    Scene out;
    out.nodes = source.nodes;
    out.meshes.resize(source.meshes.size());
    std::map<Index, Index> materials;
    for (const Placement& placement : source.placements()) {
        const SceneMesh& entry = source.meshes[placement.mesh];
        if (out.meshes[placement.mesh].geometry) {
            continue;
        }
        progress.report(0.5 * placement.mesh / static_cast<double>(source.meshes.size()));
        if (options.format == ExportFormat::Stl) {
            out.meshes[placement.mesh] = entry;
            continue;
        }
        DerivedMesh baked = bakeNormals(baking, entry, placement.world);
        Mesh& mesh = baked.mesh;
        storeWeights(mesh, gather(entry.vertexWeights(), baked.sourceVertex), options,
                     std::max({size_t{1}, mesh.uvSets.size(), uvSetsNeeded(source, entry)}));
        std::erase_if(mesh.parts, [&](const Part& part) { return !canHold(options.format, part.primitive); });
        renumberMaterials(mesh, entry, project.scene, materials, out);
        out.meshes[placement.mesh] = {entry.name, freeze(std::move(mesh)), {}};
    }
    for (Material& material : out.materials) {
        material.mode = project.look.modeOf(material);
    }
    return out;
}

Scene splitIntoParts(const Scene& scene) {
    Scene out;
    out.materials = scene.materials;
    UniqueNames materialNames;
    for (Material& material : out.materials) {
        material.name = materialNames.take(material.name, "Material");
    }
    UniqueNames names;
    for (Node node : scene.nodes) {
        node.name = names.take(node.name, "Node");
        node.mesh = NoIndex;
        out.nodes.push_back(node);
    }
    std::vector<Index> firstPart;
    for (const SceneMesh& entry : scene.meshes) {
        firstPart.push_back(countOf(out.meshes));
        for (const Part& part : entry.mesh().parts) {
            out.meshes.push_back({names.take(entry.name, "Mesh"),
                                  freeze(extractPart(entry.mesh(), part, scene.materials[part.material])),
                                  {}});
        }
    }
    for (const Placement& placement : scene.placements()) {
        for (Index part = 0; part < scene.meshes[placement.mesh].mesh().parts.size(); ++part) {
            out.nodes.push_back({{}, placement.node, firstPart[placement.mesh] + part});
        }
    }
    return out;
}

Scene withoutShear(const Scene& scene) {
    Scene out = scene;
    out.nodes.clear();
    std::vector<Index> newIndex;
    for (Node node : scene.nodes) {
        node.parent = node.parent == NoIndex ? NoIndex : newIndex[node.parent];
        if (const auto split = splitShear(node.transform)) {
            out.nodes.push_back({node.name + " (shear)", node.parent, NoIndex, split->first});
            node.parent = countOf(out.nodes) - 1;
            node.transform = split->second;
        }
        newIndex.push_back(countOf(out.nodes));
        out.nodes.push_back(node);
    }
    return out;
}

bool canHold(ExportFormat format, Primitive primitive) {
    if (format == ExportFormat::Stl || format == ExportFormat::Fbx) {
        return primitive == Primitive::Triangles;
    }
    return format != ExportFormat::Dae || primitive != Primitive::Points;
}

size_t uvSetsNeeded(const Scene& scene, const SceneMesh& entry) {
    size_t needed = 0;
    for (const Part& part : entry.mesh().parts) {
        for (const Texture& texture : scene.materials[entry.materialOf(part)].maps) {
            needed = std::max(needed, texture.usable() ? static_cast<size_t>(texture.sampling.uvSet) + 1 : 0);
        }
    }
    return needed;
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
