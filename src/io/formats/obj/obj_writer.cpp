#include "io/formats/obj/obj_format.h"
#include "io/support/flat_output.h"

namespace facetry {
namespace {

/// Writes the parts of one object. Vertices at one place share a `v`, so that the surface stays connected.
class ObjObjectWriter {
public:
    ObjObjectWriter(FlatOutput& out, glm::uvec3& written, bool doubles)
        : m_out(out), m_written(written), m_doubles(doubles) {}

    void writePart(const WorldMesh& part) {
        const Mesh& mesh = part.mesh();
        std::vector<Index> positions;
        for (Index vertex = 0; vertex < mesh.vertexCount(); ++vertex) {
            positions.push_back(position(part, vertex));
        }
        const Primitive primitive = mesh.parts[0].primitive;
        const bool uvs = !mesh.uvs().empty() && primitive == Primitive::Triangles;
        const bool normals = primitive == Primitive::Triangles;
        for (Index vertex = 0; uvs && vertex < mesh.vertexCount(); ++vertex) {
            m_out << "vt" << glm::vec2(mesh.uvs()[vertex].x, 1 - mesh.uvs()[vertex].y) << "\n";
        }
        for (Index vertex = 0; normals && vertex < mesh.vertexCount(); ++vertex) {
            m_out << "vn" << part.normal(vertex) << "\n";
        }
        mesh.forEachElement(mesh.parts[0], [&](std::span<const Index> corners) {
            m_out << std::array{"p", "l", "f"}[static_cast<size_t>(primitive) - 1];
            for (size_t at = 0; at < corners.size(); ++at) {
                const Index vertex = part.corner(corners, at);
                m_out << " " << positions[vertex];
                if (uvs) {
                    m_out << "/" << m_written.y + vertex + 1;
                }
                if (normals) {
                    m_out << (uvs ? "/" : "//") << m_written.z + vertex + 1;
                }
            }
            m_out << "\n";
        });
        m_written += glm::uvec3(0, uvs, normals) * mesh.vertexCount();
    }

private:
    Index position(const WorldMesh& part, Index vertex) {
        const std::span<const glm::vec4> colors = part.mesh().colors();
        const Index color = colors.empty() ? 0 : m_colors.add(colors[vertex]);
        const Index number = m_first + m_positions.add(glm::dvec4(part.position(vertex), color));
        if (number > m_written.x) {
            m_written.x = number;
            if (m_doubles) {
                m_out << "v" << part.position(vertex);
            } else {
                m_out << "v" << glm::vec3(part.position(vertex));
            }
            if (!colors.empty()) {
                m_out << linearToSrgb(glm::vec3(colors[vertex]));
            }
            m_out << "\n";
        }
        return number;
    }

    FlatOutput& m_out;
    glm::uvec3& m_written;
    bool m_doubles;
    Index m_first = m_written.x + 1;
    Welder<glm::dvec4> m_positions{0};
    Welder<glm::vec4> m_colors{0};
};

} // namespace

void writeObj(const Scene& scene, const QString& library, QIODevice& device, Progress& progress) {
    FlatOutput out(device, progress);
    out << "# Made by Facetry\nmtllib " << library << "\n";
    const bool doubles = needsDoubles(scene);
    glm::uvec3 written(0);
    std::optional<ObjObjectWriter> object;
    Index objectNode = NoIndex;
    for (const Placement& placement : scene.placements()) {
        if (std::exchange(objectNode, scene.nodes[placement.node].parent) != scene.nodes[placement.node].parent) {
            out << "o " << scene.nodes[objectNode].name << "\n";
            object.emplace(out, written, doubles);
        }
        const WorldMesh part(placement);
        out << "usemtl " << scene.materials[scene.meshes[placement.mesh].materialSlots[0].material].name << "\n";
        object->writePart(part);
    }
    out.flush();
}

} // namespace facetry
