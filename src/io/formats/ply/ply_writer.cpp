#include "io/formats/ply/ply_format.h"
#include "io/images/images.h"
#include "io/support/flat_output.h"

namespace facetry {
namespace {

struct PlyLayout {
    bool doubles = false;
    bool normals = false;
    bool colors = false;
    Index uvSets = 0;
    size_t vertices = 0;
    size_t faces = 0;
    size_t edges = 0;
    size_t largestFace = 0;
};

/// Whether a reader's default material would not do. That is white under a texture or vertex colours.
bool needsOwnColor(const Material& material) {
    const bool textured = material.map(MapKind::Diffuse).image != nullptr;
    return material.color != defaultMaterial(textured).color || material.opacity < 1;
}

PlyLayout plyLayout(const Scene& scene, bool tint) {
    PlyLayout layout{needsDoubles(scene), false, tint && std::ranges::any_of(scene.materials, needsOwnColor)};
    for (const Placement& placement : scene.placements()) {
        const Mesh& mesh = scene.meshes[placement.mesh].mesh();
        layout.normals |= !mesh.normals().empty();
        layout.colors |= !mesh.colors().empty();
        layout.uvSets = std::max(layout.uvSets, mesh.uvSetCount());
        layout.vertices += mesh.vertexCount();
        mesh.forEachElement(mesh.parts[0], [&](std::span<const Index> corners) {
            layout.faces += static_cast<size_t>(corners.size() > 2);
            layout.edges += static_cast<size_t>(corners.size() == 2);
            layout.largestFace = std::max(layout.largestFace, corners.size());
        });
    }
    return layout;
}

void writePlyHeader(FlatOutput& out, const PlyLayout& layout, const Scene& scene) {
    const auto properties = [&](const char* type, const QStringList& names) {
        for (const QString& name : names) {
            out << "property " << type << " " << name << "\n";
        }
    };
    out << "ply\nformat binary_little_endian 1.0\ncomment Made by Facetry\n";
    const auto textured = std::ranges::find_if(
        scene.materials, [](const Material& material) { return material.map(MapKind::Diffuse).image != nullptr; });
    if (textured != scene.materials.end()) {
        out << "comment TextureFile " << textured->map(MapKind::Diffuse).image->path << "\n";
    }
    out << "element vertex " << layout.vertices << "\n";
    properties(layout.doubles ? "double" : "float", {"x", "y", "z"});
    properties("float", layout.normals ? QStringList{"nx", "ny", "nz"} : QStringList());
    properties("uchar", layout.colors ? QStringList{"red", "green", "blue", "alpha"} : QStringList());
    for (Index set = 0; set < layout.uvSets; ++set) {
        const QString number = set > 0 ? QString::number(set) : QString();
        properties("float", {"s" + number, "t" + number});
    }
    out << "element face " << layout.faces << "\nproperty list " << (layout.largestFace > 255 ? "uint" : "uchar")
        << " uint vertex_indices\n";
    if (layout.edges > 0) {
        out << "element edge " << layout.edges << "\n";
        properties("uint", {"vertex1", "vertex2"});
    }
    out << "end_header\n";
}

void writePlyVertex(FlatOutput& out, const PlyLayout& layout, const WorldMesh& part, Index vertex,
                    const glm::vec4& tint) {
    const Mesh& mesh = part.mesh();
    if (layout.doubles) {
        out.binary(part.position(vertex));
    } else {
        out.binary(glm::vec3(part.position(vertex)));
    }
    if (layout.normals) {
        out.binary(part.normal(vertex));
    }
    if (layout.colors) {
        const glm::vec4 linear = mesh.colors().empty() ? tint : tint * mesh.colors()[vertex];
        const glm::vec3 color = linearToSrgb(glm::vec3(linear));
        out.binary(glm::u8vec4(toByte(color.r), toByte(color.g), toByte(color.b), toByte(linear.a)));
    }
    for (Index set = 0; set < layout.uvSets; ++set) {
        const glm::vec2 uv = set < mesh.uvSetCount() ? mesh.uvs(set)[vertex] : glm::vec2(0);
        out.binary(glm::vec2(uv.x, 1 - uv.y));
    }
}

void writePlyElements(FlatOutput& out, const PlyLayout& layout, const Scene& scene, Primitive primitive) {
    Index first = 0;
    for (const Placement& placement : scene.placements()) {
        const WorldMesh part(placement);
        if (const Part& own = part.mesh().parts[0]; own.primitive == primitive) {
            part.mesh().forEachElement(own, [&](std::span<const Index> corners) {
                if (primitive == Primitive::Triangles) {
                    layout.largestFace > 255 ? out.binary(countOf(corners))
                                             : out.binary(static_cast<std::uint8_t>(corners.size()));
                }
                for (size_t at = 0; at < corners.size(); ++at) {
                    out.binary(first + part.corner(corners, at));
                }
            });
        }
        first += part.mesh().vertexCount();
    }
}

} // namespace

void writePly(const Scene& scene, bool tint, QIODevice& device, Progress& progress) {
    const PlyLayout layout = plyLayout(scene, tint);
    FlatOutput out(device, progress);
    writePlyHeader(out, layout, scene);
    for (const Placement& placement : scene.placements()) {
        const WorldMesh part(placement);
        const Material& material = scene.materials[scene.meshes[placement.mesh].materialSlots[0].material];
        const glm::vec4 color = tint ? glm::vec4(srgbToLinear(material.color), material.opacity) : glm::vec4(1);
        for (Index vertex = 0; vertex < part.mesh().vertexCount(); ++vertex) {
            writePlyVertex(out, layout, part, vertex, color);
        }
    }
    writePlyElements(out, layout, scene, Primitive::Triangles);
    writePlyElements(out, layout, scene, Primitive::Lines);
    out.flush();
}

} // namespace facetry
