#include "benchmark.h"

#include "geometry/math/transform.h"
#include "io/export/exporter.h"
#include "io/import/shape_spec.h"
#include "io/support/flat_output.h"

#include <QFile>
#include <QSaveFile>

#include <numbers>

namespace facetry::benchmark {
namespace {

class Torus {
public:
    explicit Torus(int side) : m_side(static_cast<Index>(side)) {}

    Index vertices() const { return m_side * m_side; }
    Index triangles() const { return 2 * vertices(); }

    glm::vec3 position(Index vertex) const {
        const glm::dvec2 angle = glm::dvec2(vertex / m_side, vertex % m_side) * (2 * std::numbers::pi / m_side);
        const double tube = 0.45 + 0.02 * std::sin(24 * angle.x) * std::sin(12 * angle.y);
        const double ring = 1 + tube * std::cos(angle.y);
        return {ring * std::cos(angle.x), ring * std::sin(angle.x), tube * std::sin(angle.y)};
    }

    glm::uvec3 triangle(Index index) const {
        const auto at = [&](Index along, Index round) {
            return (index / 2 / m_side + along) % m_side * m_side + (index / 2 + round) % m_side;
        };
        return index % 2 == 0 ? glm::uvec3(at(0, 0), at(1, 0), at(1, 1)) : glm::uvec3(at(0, 0), at(1, 1), at(0, 1));
    }

private:
    Index m_side;
};

void writeHeader(FlatOutput& out, const Torus& torus, const QString& format) {
    if (format == "ply") {
        out << "ply\nformat binary_little_endian 1.0\nelement vertex " << torus.vertices()
            << "\nproperty float x\nproperty float y\nproperty float z\n"
            << "element face " << torus.triangles() << "\nproperty list uchar int vertex_indices\nend_header\n";
    } else if (format == "stl") {
        out << QString(80, ' ');
        out.binary(torus.triangles());
    } else if (format == "glb") {
        const Index positions = torus.vertices() * 12;
        const Index binary = positions + torus.triangles() * 12;
        const QString json =
            QString(R"({"asset":{"version":"2.0"},"scene":0,"scenes":[{"nodes":[0]}],"nodes":[{"mesh":0}],
            "meshes":[{"primitives":[{"attributes":{"POSITION":0},"indices":1}]}],"buffers":[{"byteLength":%1}],
            "bufferViews":[{"buffer":0,"byteLength":%2},{"buffer":0,"byteOffset":%2,"byteLength":%3}],
            "accessors":[{"bufferView":0,"componentType":5126,"type":"VEC3","count":%4,"min":[-1.5,-1.5,-0.5],"max":[1.5,1.5,0.5]},
            {"bufferView":1,"componentType":5125,"type":"SCALAR","count":%5}]})")
                .arg(binary)
                .arg(positions)
                .arg(binary - positions)
                .arg(torus.vertices())
                .arg(torus.triangles() * 3)
                .leftJustified(1024);
        out << "glTF";
        out.binary(glm::uvec3(2, 28 + 1024 + binary, 1024));
        out << "JSON" << json;
        out.binary(binary);
        out << std::string_view("BIN\0", 4);
    }
}

void writeTorus(FlatOutput& out, const Torus& torus, const QString& format) {
    const bool obj = format == "obj";
    const bool stl = format == "stl";
    const bool ply = format == "ply";
    writeHeader(out, torus, format);
    for (Index vertex = 0; vertex < torus.vertices() && !stl; ++vertex) {
        if (obj) {
            out << "v" << torus.position(vertex) << "\n";
        } else {
            out.binary(torus.position(vertex));
        }
    }
    for (Index index = 0; index < torus.triangles(); ++index) {
        const glm::uvec3 corners = torus.triangle(index);
        if (obj) {
            out << "f" << corners + 1U << "\n";
        } else if (stl) {
            const glm::mat3 p(torus.position(corners.x), torus.position(corners.y), torus.position(corners.z));
            for (const glm::vec3& vector : {unitOr(glm::cross(p[1] - p[0], p[2] - p[0])), p[0], p[1], p[2]}) {
                out.binary(vector);
            }
            out.binary(std::uint16_t{0});
        } else {
            out << (ply ? "\3" : "");
            out.binary(corners);
        }
    }
    out.flush();
}

} // namespace

QString torusFile(const QString& folder, int side, const QString& format) {
    QString path = QString("%1/torus-%2.%3").arg(folder).arg(side).arg(format);
    if (QSaveFile file(path); !QFile::exists(path) && file.open(QIODevice::WriteOnly)) {
        Progress progress;
        FlatOutput out(file, progress);
        writeTorus(out, Torus(side), format);
        file.commit();
    }
    return path;
}

QString instancesFile(const QString& folder, int count) {
    QString path = QString("%1/instances-%2.glb").arg(folder).arg(count);
    if (QFile::exists(path)) {
        return path;
    }
    Project project{makeShape({}), {}};
    project.scene.nodes = {{"Field"}};
    for (int at = 0; at < count; ++at) {
        const glm::ivec3 place(at % 100, 0, at / 100);
        project.scene.nodes.push_back({QString("Ball %1").arg(at), 0, 0, translation(3.0 * glm::dvec3(place))});
    }
    Progress progress;
    exportModel(project, path, {}, progress);
    return path;
}

} // namespace facetry::benchmark
