#include "io/formats/collada/collada_writer.h"

#include "io/formats/collada/collada_effects.h"
#include "io/support/flat_output.h"

#include <QRegularExpression>

#include <set>

namespace facetry {
namespace {

/// The `name` attribute, after a space.
QString nameAttribute(const QString& name) {
    static const QRegularExpression notInXml(R"([\x00-\x08\x0b\x0c\x0e-\x1f\x{fffe}\x{ffff}])");
    QString text = name.toHtmlEscaped().replace(notInXml, " ");
    text.replace('\n', "&#10;").replace('\r', "&#13;").replace('\t', "&#9;");
    return " name=\"" + text + '"';
}

class ColladaWriter {
public:
    ColladaWriter(const Scene& scene, FlatOutput& out) : m_scene(scene), m_children(scene.children()), m_out(out) {
        for (Index node = 0; node < scene.nodes.size(); ++node) {
            if (const std::vector<Index> parts = partsAt(node); !parts.empty()) {
                m_geometries.try_emplace(parts.front(), parts);
            }
        }
    }

    void write() {
        // The schema wants dates. Fixed ones give the same file on every run.
        m_out << R"(<?xml version="1.0" encoding="utf-8"?>
<COLLADA xmlns="http://www.collada.org/2005/11/COLLADASchema" version="1.4.1">
<asset><contributor><authoring_tool>Facetry</authoring_tool></contributor>
<created>2000-01-01T00:00:00</created><modified>2000-01-01T00:00:00</modified>
<unit name="meter" meter="1"/><up_axis>Y_UP</up_axis></asset>
)";
        writeImages();
        writeLibrary("effects", m_scene.materials.size(), &ColladaWriter::writeEffect);
        writeLibrary("materials", m_scene.materials.size(), &ColladaWriter::writeMaterial);
        m_out << "<library_geometries>\n";
        for (const auto& [first, parts] : m_geometries) {
            writeGeometry(parts);
        }
        m_out << "</library_geometries>\n";
        m_out << R"(<library_visual_scenes><visual_scene id="scene" name="Scene">)"
              << "\n";
        std::ranges::for_each(m_children.back(), std::bind_front(&ColladaWriter::writeNode, this));
        m_out << "</visual_scene></library_visual_scenes>\n";
        m_out << R"(<scene><instance_visual_scene url="#scene"/></scene>)"
              << "\n</COLLADA>\n";
    }

private:
    /// The meshes that splitIntoParts() made of a node's own. They are one geometry, since Godot takes only one for a
    /// node.
    std::vector<Index> partsAt(Index node) const {
        std::vector<Index> parts;
        for (const Index child : m_children[node]) {
            if (m_scene.nodes[child].mesh != NoIndex) {
                parts.push_back(m_scene.nodes[child].mesh);
            }
        }
        return parts;
    }

    const Mesh& meshAt(Index part) const { return m_scene.meshes[part].mesh(); }
    Index materialOf(Index part) const { return m_scene.meshes[part].materialSlots[0].material; }

    void writeLibrary(const char* kind, size_t count, void (ColladaWriter::*writeOne)(Index)) {
        m_out << "<library_" << kind << ">\n";
        for (Index index = 0; index < count; ++index) {
            (this->*writeOne)(index);
        }
        m_out << "</library_" << kind << ">\n";
    }

    void writeImages() {
        for (const Material& material : m_scene.materials) {
            for (const Texture& texture : material.maps) {
                if (texture.image) {
                    m_images.try_emplace(texture.image->path, countOf(m_images));
                }
            }
        }
        if (m_images.empty()) {
            return;
        }
        m_out << "<library_images>\n";
        for (const auto& [path, number] : m_images) {
            m_out << "<image id=\"image" << number << "\"><init_from>" << path << "</init_from></image>\n";
        }
        m_out << "</library_images>\n";
    }

    void writeSampler(const char* key, const Texture& texture) {
        const auto wrap = [](Wrap mode) { return ColladaWraps.at(static_cast<size_t>(mode)); };
        const Sampling& sampling = texture.sampling;
        m_out << "<newparam sid=\"" << key << R"(-surface"><surface type="2D"><init_from>image)"
              << m_images.at(texture.image->path) << "</init_from></surface></newparam>\n";
        m_out << "<newparam sid=\"" << key << "\"><sampler2D><source>" << key << "-surface</source>";
        m_out << "<wrap_s>" << wrap(sampling.wrapU) << "</wrap_s><wrap_t>" << wrap(sampling.wrapV) << "</wrap_t>";
        m_out << "<minfilter>" << ColladaMinifiers.at(static_cast<size_t>(sampling.chosenMinify())) << "</minfilter>";
        m_out << "<magfilter>" << (sampling.filter == Filter::Pixelated ? "NEAREST" : "LINEAR") << "</magfilter>";
        m_out << "</sampler2D></newparam>\n";
    }

    void writeTextureOr(const Material& material, MapKind kind, const glm::vec3& color) {
        if (material.map(kind).image) {
            m_out << "<texture texture=\"" << mapInfo(kind).key << R"(" texcoord="UV0"/>)";
        } else {
            // Assimp fails on a space before the first number.
            m_out << "<color>" << color.r << glm::vec3(color.g, color.b, 1) << "</color>";
        }
    }

    void writeSlot(const char* slot, const Material& material, MapKind kind, const glm::vec3& color) {
        m_out << "<" << slot << ">";
        writeTextureOr(material, kind, color);
        m_out << "</" << slot << ">\n";
    }

    void writeTransparency(const Material& material) {
        const bool mapped = material.alphaMode != AlphaMode::Opaque && material.map(MapKind::Diffuse).image;
        if (mapped || material.opacity < 1) {
            m_out << R"(<transparent opaque="A_ONE">)";
            writeTextureOr(mapped ? material : Material(), MapKind::Diffuse, glm::vec3(1));
            m_out << "</transparent><transparency><float>" << material.opacity << "</float></transparency>\n";
        }
    }

    void writeEffect(Index index) {
        const Material& material = m_scene.materials[index];
        const bool unlit = material.mode == Mode::Unlit;
        m_out << "<effect id=\"effect" << index << "\"><profile_COMMON>\n";
        for (const MapInfo& map : AllMaps) {
            if (material.map(map.kind).image) {
                writeSampler(map.key, material.map(map.kind));
            }
        }
        m_out << R"(<technique sid="common">)" << (unlit ? "<constant>\n" : "<phong>\n");
        if (unlit) {
            writeSlot("emission", material, MapKind::Diffuse, material.color);
        } else {
            writeSlot("emission", material, MapKind::Emissive, material.emissive);
            writeSlot("diffuse", material, MapKind::Diffuse, material.color);
            writeSlot("specular", material, MapKind::Specular, glm::vec3(material.specular));
            m_out << "<shininess><float>" << material.gloss << "</float></shininess>\n";
        }
        writeTransparency(material);
        m_out << (unlit ? "</constant>" : "</phong>");
        if (material.map(MapKind::Normal).image) {
            m_out << R"(<extra><technique profile="FCOLLADA">)";
            writeSlot("bump", material, MapKind::Normal, {});
            m_out << "</technique></extra>";
        }
        m_out << "</technique></profile_COMMON></effect>\n";
    }

    void writeMaterial(Index index) {
        m_out << "<material id=\"material" << index << "\"" << nameAttribute(m_scene.materials[index].name)
              << "><instance_effect url=\"#effect" << index << "\"/></material>\n";
    }

    /// `letters` name the components of what `valueAt(mesh, vertex)` gives.
    template <typename ValueAt>
    void writeSource(const QString& id, std::string_view letters, std::span<const Index> parts,
                     const ValueAt& valueAt) {
        size_t count = 0;
        std::ranges::for_each(parts, [&](Index part) { count += meshAt(part).vertexCount(); });
        m_out << "<source id=\"" << id << "\"><float_array id=\"" << id << "-array\" count=\"" << count * letters.size()
              << "\">";
        for (const Index part : parts) {
            const Mesh& mesh = meshAt(part);
            for (Index vertex = 0; vertex < mesh.vertexCount(); ++vertex) {
                m_out << valueAt(mesh, vertex);
            }
        }
        m_out << "</float_array>\n<technique_common><accessor source=\"#" << id << "-array\" count=\"" << count
              << "\" stride=\"" << letters.size() << "\">";
        for (size_t at = 0; at < letters.size(); ++at) {
            m_out << "<param name=\"" << letters.substr(at, 1) << R"(" type="float"/>)";
        }
        m_out << "</accessor></technique_common></source>\n";
    }

    /// The parts all have the same attributes.
    void writeGeometry(std::span<const Index> parts) {
        const Mesh& first = meshAt(parts.front());
        const QString id = "mesh" + QString::number(parts.front());
        QString inputs = QString(R"(<input semantic="VERTEX" source="#%1-vertices" offset="0"/>)").arg(id);
        const auto addInput = [&](const QString& semantic, Index set, std::string_view letters, const auto& valueAt) {
            const QString source = id + '-' + semantic.toLower() + QString::number(set);
            writeSource(source, letters, parts, valueAt);
            inputs +=
                QString(R"(<input semantic="%1" source="#%2" offset="0" set="%3"/>)").arg(semantic, source).arg(set);
        };
        m_out << "<geometry id=\"" << id << "\"" << nameAttribute(m_scene.meshes[parts.front()].name) << "><mesh>\n";
        writeSource(id + "-positions", "XYZ", parts, [](const Mesh& mesh, Index at) { return mesh.positions[at]; });
        if (!first.normals().empty()) {
            addInput("NORMAL", 0, "XYZ", [](const Mesh& mesh, Index at) { return mesh.normals()[at]; });
        }
        for (Index set = 0; set < first.uvSetCount(); ++set) {
            addInput("TEXCOORD", set, "ST", [set](const Mesh& mesh, Index at) {
                const glm::vec2 uv = mesh.uvs(set)[at];
                return glm::vec2(uv.x, 1 - uv.y);
            });
        }
        if (!first.colors().empty()) {
            addInput("COLOR", 0, "RGBA", [](const Mesh& mesh, Index at) {
                const glm::vec4 color = mesh.colors()[at];
                return glm::vec4(linearToSrgb(glm::vec3(color)), color.a);
            });
        }
        m_out << "<vertices id=\"" << id << R"(-vertices"><input semantic="POSITION" source="#)" << id
              << "-positions\"/></vertices>\n";
        Index firstVertex = 0;
        for (const Index part : parts) {
            writeFaces(part, firstVertex, inputs);
            firstVertex += meshAt(part).vertexCount();
        }
        m_out << "</mesh></geometry>\n";
    }

    void writeFaces(Index part, Index firstVertex, const QString& inputs) {
        const Mesh& mesh = meshAt(part);
        std::vector<std::span<const Index>> faces;
        mesh.forEachElement(mesh.parts[0], [&](std::span<const Index> corners) { faces.push_back(corners); });
        const bool lines = mesh.parts[0].primitive == Primitive::Lines;
        const char* const element = lines ? "lines" : "polylist";
        m_out << "<" << element << " material=\"surface" << materialOf(part) << "\" count=\"" << faces.size() << "\">"
              << inputs << "\n";
        if (!lines) {
            m_out << "<vcount>";
            std::ranges::for_each(faces, [this](std::span<const Index> corners) { m_out << corners.size() << " "; });
            m_out << "</vcount>\n";
        }
        m_out << "<p>";
        for (const std::span<const Index> corners : faces) {
            std::ranges::for_each(corners, [&](Index vertex) { m_out << firstVertex + vertex << " "; });
        }
        m_out << "</p></" << element << ">\n";
    }

    void writeInstance(std::span<const Index> parts) {
        std::set<Index> materials;
        std::ranges::for_each(parts, [&](Index part) { materials.insert(materialOf(part)); });
        m_out << "<instance_geometry url=\"#mesh" << parts.front() << "\"><bind_material><technique_common>\n";
        for (const Index material : materials) {
            m_out << "<instance_material symbol=\"surface" << material << "\" target=\"#material" << material
                  << R"("><bind_vertex_input semantic="UV0" input_semantic="TEXCOORD" input_set="0"/>)"
                  << "</instance_material>\n";
        }
        m_out << "</technique_common></bind_material></instance_geometry>\n";
    }

    void writeNode(Index index) {
        const Node& node = m_scene.nodes[index];
        const glm::dmat4 rows = glm::transpose(node.transform.matrix());
        m_out << "<node id=\"node" << index << "\"" << nameAttribute(node.name)
              << R"( type="NODE"><matrix sid="transform">)" << rows[0].x << glm::dvec3(rows[0].y, rows[0].z, rows[0].w)
              << rows[1] << rows[2] << rows[3] << "</matrix>\n";
        if (const std::vector<Index> parts = partsAt(index); !parts.empty()) {
            writeInstance(parts);
        }
        for (const Index child : m_children[index]) {
            if (m_scene.nodes[child].mesh == NoIndex) {
                writeNode(child);
            }
        }
        m_out << "</node>\n";
    }

    const Scene& m_scene;
    std::vector<std::vector<Index>> m_children;
    FlatOutput& m_out;
    std::map<QString, Index> m_images;
    std::map<Index, std::vector<Index>> m_geometries; ///< The parts of each, by the first.
};

} // namespace

void writeCollada(const Scene& scene, QIODevice& device, Progress& progress) {
    FlatOutput out(device, progress);
    ColladaWriter(scene, out).write();
    out.flush();
}

} // namespace facetry
