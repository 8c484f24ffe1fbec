#include "io/formats/3mf/model_part.h"
#include "io/formats/format.h"
#include "io/import/scene_checks.h"
#include "io/support/files.h"
#include "io/support/zip_file.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace facetry {
namespace {

class PackageReader {
public:
    PackageReader(const QString& path, Progress& progress)
        : m_zip(path), m_name(QFileInfo(path).completeBaseName()), m_progress(progress) {}

    Imported read() {
        const QRegularExpression target(R"(Target\s*=\s*["']([^"']*\.model))",
                                        QRegularExpression::CaseInsensitiveOption);
        const QString start = target.match(QString::fromUtf8(m_zip.read("_rels/.rels"))).captured(1);
        const ModelPart& main = partAt(start);
        const Index root = m_result.scene.add({m_name, NoIndex, NoIndex, glm::dmat4(glm::dmat3(main.millimetres))});
        for (const ModelPart::Use& item : main.build) {
            place(item, start, root, 0);
        }
        return std::move(m_result);
    }

private:
    using Kind = ModelPart::Group::Kind;

    const ModelPart& partAt(const QString& path) {
        if (!m_parts.contains(path) && m_parts.emplace(path, parseModelPart(m_zip.read(path))).first->second.hasBeams) {
            m_result.warnings << Text::tr("These parts of the file are not evaluated: %1").arg("beamlattice");
        }
        return m_parts.at(path);
    }

    void place(const ModelPart::Use& use, const QString& from, Index parent, size_t depth) {
        m_progress.check();
        checkNodeLimits(m_result.scene.nodes.size(), depth);
        const QString path = use.path.isEmpty() ? from : use.path;
        const ModelPart& part = partAt(path);
        const auto object = part.objects.find(use.object);
        if (object == part.objects.end()) {
            throw Error(Text::tr("The node \"%1\" refers to something that is not there.")
                            .arg(m_result.scene.nodes[parent].name));
        }
        const QString name =
            object->second.name.isEmpty() ? Text::tr("Object %1").arg(use.object) : object->second.name;
        if (!m_meshes.contains(&object->second)) {
            m_meshes[&object->second] = addObjectMesh(part, object->second, name);
        }
        const Index node = m_result.scene.add({name, parent, m_meshes[&object->second], use.transform});
        for (const ModelPart::Use& component : object->second.components) {
            place(component, path, node, depth + 1);
        }
    }

    static const ModelPart::Group* groupOf(const ModelPart& part, const ModelPart::Triangle& triangle) {
        const auto found = part.groups.find(triangle.group);
        const bool usable = found != part.groups.end() &&
                            glm::all(glm::lessThan(triangle.properties, glm::uvec3(countOf(found->second.values))));
        return usable ? &found->second : nullptr;
    }

    Index addObjectMesh(const ModelPart& part, const ModelPart::Object& object, const QString& name) {
        Mesh mesh;
        for (const glm::dvec3& position : object.positions) {
            mesh.positions.emplace_back(glm::clamp(position, ranges::Coordinate.min, ranges::Coordinate.max));
        }
        FaceList faces;
        for (const ModelPart::Triangle& triangle : object.triangles) {
            const ModelPart::Group* const group = groupOf(part, triangle);
            std::array<Index, 3> vertices{};
            for (int corner = 0; corner < 3; ++corner) {
                vertices[corner] = triangle.vertices[corner];
                if (vertices[corner] >= object.positions.size()) {
                    throw missingVertex(vertices[corner], object.positions.size());
                }
                if (group != nullptr && group->kind != Kind::Materials) {
                    vertices[corner] =
                        addOwnVertex(mesh, vertices[corner], group->kind, group->values[triangle.properties[corner]]);
                }
            }
            faces.add(vertices, materialOf(part, group, triangle.properties.x));
        }
        mesh.attributes.resize(mesh.vertexCount());
        const bool copied = mesh.vertexCount() > object.positions.size();
        return m_result.addMesh(name, std::move(mesh), std::move(faces), copied);
    }

    static Index addOwnVertex(Mesh& mesh, Index shared, Kind kind, const glm::vec4& value) {
        const glm::vec3 position = mesh.positions[shared];
        mesh.positions.push_back(position);
        if (kind == Kind::Uvs) {
            mesh.edit<glm::vec2>({Meaning::Uv}).back() = value;
        } else {
            mesh.edit<glm::vec4>({Meaning::Color}).back() = {srgbToLinear(glm::vec3(value)), value.a};
        }
        return mesh.vertexCount() - 1;
    }

    Index materialOf(const ModelPart& part, const ModelPart::Group* group, Index property) {
        const bool named = group != nullptr && group->kind == Kind::Materials;
        const auto [entry, added] =
            m_materials.try_emplace({group, named ? property : 0}, countOf(m_result.scene.materials));
        if (!added) {
            return entry->second;
        }
        Material& material = m_result.scene.materials.emplace_back(defaultMaterial(group != nullptr));
        if (named) {
            material.name = group->names[property];
            material.color = group->values[property];
            material.opacity = group->values[property].a > 0 ? group->values[property].a : 1;
        } else if (group != nullptr && part.textures.contains(group->texture)) {
            const QString& file = part.textures.at(group->texture);
            m_result.textures.push_back(
                {entry->second, TextureRole::Diffuse, file.toUtf8(), {}, countOf(m_result.embeddedImages)});
            m_result.embeddedImages.push_back(m_zip.read(file));
        }
        return entry->second;
    }

    ZipFile m_zip;
    QString m_name;
    Progress& m_progress;
    Imported m_result;
    std::map<QString, ModelPart> m_parts;
    std::map<const ModelPart::Object*, Index> m_meshes;
    std::map<std::pair<const ModelPart::Group*, Index>, Index> m_materials;
};

Imported read3mf(const QString& path, Progress& progress) {
    return PackageReader(path, progress).read();
}

Likeness recognise3mf(const FileStart& file) {
    const auto isModelPart = [](const QString& name) { return name.endsWith(".model", Qt::CaseInsensitive); };
    return std::ranges::any_of(file.archived, isModelPart) ? Likeness::Certain : Likeness::None;
}

} // namespace

extern const Format ThreeMfFormat{
    .extension = "3mf",
    .recognise = recognise3mf,
    .read = read3mf,
    .unit = "mm",
    .richness = 3,
};

} // namespace facetry
