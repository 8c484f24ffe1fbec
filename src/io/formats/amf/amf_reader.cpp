#include "io/formats/amf/amf_materials.h"
#include "io/formats/format.h"
#include "io/import/printing.h"
#include "io/import/scene_checks.h"
#include "io/import/triangle_collector.h"
#include "io/support/files.h"

#include <QFileInfo>

#include <set>

namespace facetry {
namespace {

class AmfReader {
public:
    AmfReader(const QByteArray& bytes, const Progress& progress) : m_document(bytes), m_progress(progress) {}

    Imported read(const QString& name) {
        const pugi::xml_node amf = m_document.root();
        const glm::dmat3 scale(millimetresIn(amf.attribute("unit").value()));
        const Index root = m_result.scene.add({name, NoIndex, NoIndex, glm::dmat4(scale)});
        std::set<pugi::xml_node> placed;
        for (const pugi::xml_node constellation : amf.children("constellation")) {
            for (const pugi::xml_node instance : constellation.children("instance")) {
                placed.insert(targetOf(instance));
            }
        }
        for (const char* kind : {"object", "constellation"}) {
            for (const pugi::xml_node element : amf.children(kind)) {
                if (!placed.contains(element)) {
                    place(element, root, glm::dmat4(1), 0);
                }
            }
        }
        m_result.warnings << warningOfHelpers(m_helpers);
        return std::move(m_result);
    }

private:
    struct Vertices {
        std::vector<glm::dvec3> positions;
        std::vector<glm::vec3> normals;
        std::vector<std::optional<glm::vec4>> colors;
    };

    pugi::xml_node targetOf(pugi::xml_node instance) const {
        for (const char* kind : {"object", "constellation"}) {
            if (const pugi::xml_node target = m_document.find(kind, instance.attribute("objectid")); !target.empty()) {
                return target;
            }
        }
        throw brokenNode(nameOf(instance.parent()));
    }

    static QString nameOf(pugi::xml_node element) {
        const QString name = amfMetadata(element, "name");
        return name.isEmpty() ? Text::tr("Object %1").arg(element.attribute("id").value()) : name;
    }

    /// Slic3r and its forks add a scale, and write radians for the standard's degrees.
    glm::dmat4 transformOf(pugi::xml_node instance) const {
        const glm::dvec3 angles = m_document.vector(instance, {"rx", "ry", "rz"});
        const glm::dvec3 scale = m_document.vector(instance, {"scalex", "scaley", "scalez"}, 1) *
                                 m_document.vector(instance, {"mirrorx", "mirrory", "mirrorz"}, 1) *
                                 m_document.number(instance, "scale", 1);
        return Pose{m_document.vector(instance, {"deltax", "deltay", "deltaz"}),
                    m_fromSlic3r ? glm::degrees(angles) : angles, scale}
            .matrix();
    }

    void place(pugi::xml_node element, Index parent, const glm::dmat4& transform, size_t depth) {
        m_progress.check();
        checkNodeLimits(m_result.scene.nodes.size(), depth);
        const auto [mesh, added] = m_meshes.try_emplace(element);
        if (added && !element.child("mesh").empty()) {
            mesh->second = addMesh(element);
        }
        const Index node = mesh->second.addNode(m_result.scene, {nameOf(element), parent, NoIndex, transform});
        for (const pugi::xml_node instance : element.children("instance")) {
            place(targetOf(instance), node, transformOf(instance), depth + 1);
        }
    }

    Vertices verticesOf(pugi::xml_node mesh) {
        Vertices vertices;
        for (const pugi::xml_node vertex : mesh.child("vertices").children("vertex")) {
            vertices.positions.push_back(m_document.vector(vertex.child("coordinates"), {"x", "y", "z"}));
            vertices.colors.push_back(m_materials.colorOf(vertex));
            if (const pugi::xml_node normal = vertex.child("normal"); !normal.empty() || !vertices.normals.empty()) {
                vertices.normals.resize(vertices.positions.size(), glm::vec3(0));
                vertices.normals.back() = unitOr(m_document.vector(normal, {"nx", "ny", "nz"}));
            }
        }
        return vertices;
    }

    CollectedMesh addMesh(pugi::xml_node object) {
        const Vertices vertices = verticesOf(object.child("mesh"));
        const std::optional<glm::vec4> ofObject = m_materials.colorOf(object);
        TriangleCollector collector(vertices.positions, vertices.normals);
        for (const pugi::xml_node volume : object.child("mesh").children("volume")) {
            const QString type = amfMetadata(volume, "slic3r.volume_type");
            if (isHelperVolume(type) || amfMetadata(volume, "slic3r.modifier") == "1") {
                m_helpers << (amfMetadata(volume, "name").isEmpty() ? nameOf(object) : amfMetadata(volume, "name"));
                continue;
            }
            const std::optional<glm::vec4> color = m_materials.colorOfVolume(volume, ofObject);
            Index plain = NoIndex;
            for (const pugi::xml_node triangle : volume.children("triangle")) {
                const glm::uvec3 corners = cornersOf(triangle, vertices.positions.size());
                TriangleLook look = lookOf(triangle, corners, vertices, color);
                if (!look.colors && !look.uvs) {
                    look.material = plain = plain != NoIndex ? plain : m_materials.plain(volume, color);
                }
                collector.add(corners, look);
            }
        }
        return collector.moveInto(m_result, nameOf(object));
    }

    glm::uvec3 cornersOf(pugi::xml_node triangle, size_t vertices) const {
        const glm::dvec3 stated = m_document.vector(triangle, {"v1", "v2", "v3"}, -1);
        for (const double vertex : {stated.x, stated.y, stated.z}) {
            if (const bool inRange = vertex >= 0 && vertex < static_cast<double>(vertices); !inRange) {
                throw missingVertex(vertex, vertices);
            }
        }
        return stated;
    }

    /// A texture comes before a triangle's colour, and that before its vertices'. With none, it has no material yet.
    TriangleLook lookOf(pugi::xml_node triangle, const glm::uvec3& corners, const Vertices& vertices,
                        const std::optional<glm::vec4>& ofVolume) {
        if (const pugi::xml_node map = triangle.child(triangle.child("map").empty() ? "texmap" : "map"); !map.empty()) {
            return {m_materials.white(false, map), std::nullopt, uvsOf(map)};
        }
        const std::optional<glm::vec4> own = m_materials.colorOf(triangle);
        if (!own && !vertices.colors[corners.x] && !vertices.colors[corners.y] && !vertices.colors[corners.z]) {
            return {};
        }
        const auto colorAt = [&](Index vertex) {
            const glm::vec4 color =
                own.value_or(vertices.colors[vertex].value_or(ofVolume.value_or(glm::vec4(Material().color, 1))));
            return glm::vec4(srgbToLinear(glm::vec3(color)), color.a);
        };
        const std::array colors{colorAt(corners.x), colorAt(corners.y), colorAt(corners.z)};
        return {m_materials.white(colors[0].a * colors[1].a * colors[2].a < 1, {}), colors};
    }

    /// Version 1.0 has the shorter names.
    std::array<glm::vec2, 3> uvsOf(pugi::xml_node map) const {
        const auto either = [&](const std::array<const char*, 3>& names, const std::array<const char*, 3>& shorter) {
            return glm::clamp(m_document.vector(map, names) + m_document.vector(map, shorter), -1e9, 1e9);
        };
        const glm::vec3 u = either({"utex1", "utex2", "utex3"}, {"u1", "u2", "u3"});
        const glm::vec3 v = 1.0 - either({"vtex1", "vtex2", "vtex3"}, {"v1", "v2", "v3"});
        return {glm::vec2(u.x, v.x), glm::vec2(u.y, v.y), glm::vec2(u.z, v.z)};
    }

    AmfDocument m_document;
    const Progress& m_progress;
    bool m_fromSlic3r = amfMetadata(m_document.root(), "cad").contains("Slic3r");
    Imported m_result;
    AmfMaterials m_materials{m_document, m_result};
    std::map<pugi::xml_node, CollectedMesh> m_meshes;
    QStringList m_helpers;
};

Imported readAmf(const QString& path, Progress& progress) {
    return AmfReader(readFile(path), progress).read(QFileInfo(path).completeBaseName());
}

Likeness recogniseAmf(const FileStart& file) {
    return file.opening.startsWith('<') && file.opening.contains("<amf") ? Likeness::ByText : Likeness::None;
}

} // namespace

extern const Format AmfFormat{
    .extension = "amf",
    .recognise = recogniseAmf,
    .read = readAmf,
    .unit = "mm",
    .richness = 2,
};

} // namespace facetry
