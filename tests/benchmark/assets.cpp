#include "benchmark.h"

#include "geometry/mesh/face_list.h"
#include "io/export/exporter.h"
#include "io/images/images.h"

#include <QBuffer>
#include <QDir>

#include <numbers>
#include <random>

namespace facetry::benchmark {
namespace {

Mesh texturedTorus(const QSize& quads, double thickness, Index material) {
    const auto row = static_cast<Index>(quads.height() + 1);
    Mesh mesh;
    mesh.positions.resize(size_t{row} * (quads.width() + 1));
    const std::span<glm::vec3> normals = mesh.edit<glm::vec3>({Meaning::Normal});
    const std::span<glm::vec2> uvs = mesh.edit<glm::vec2>({Meaning::Uv});
    std::vector<Index> triangles;
    for (Index vertex = 0; vertex < mesh.positions.size(); ++vertex) {
        const glm::dvec2 uv = glm::dvec2(vertex / row, vertex % row) / glm::dvec2(quads.width(), quads.height());
        const glm::dvec2 angle = uv * 2.0 * std::numbers::pi;
        const glm::dvec3 outward(std::cos(angle.x), std::sin(angle.x), 0);
        const glm::dvec3 normal = outward * std::cos(angle.y) + glm::dvec3(0, 0, std::sin(angle.y));
        mesh.positions[vertex] = outward + normal * thickness;
        normals[vertex] = normal;
        uvs[vertex] = uv;
        if (uv.x < 1 && uv.y < 1) {
            triangles.insert(triangles.end(),
                             {vertex, vertex + row, vertex + row + 1, vertex, vertex + row + 1, vertex + 1});
        }
    }
    FaceList faces;
    faces.addTriangles(std::move(triangles), material);
    faces.moveInto(mesh);
    return mesh;
}

/// Patches with grain, which compress about as well as a photograph.
ImagePtr grainyMap(int side, const char* format, unsigned seed) {
    std::minstd_rand random(seed + 1);
    QImage patches(48, 48, QImage::Format_RGB32);
    std::generate_n(reinterpret_cast<QRgb*>(patches.bits()), 48 * 48,
                    [&] { return 0xff202020U + (random() & 0xbfbfbfU); });
    QImage pixels = patches.scaled(side, side, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    for (QRgb& pixel : std::span(reinterpret_cast<QRgb*>(pixels.bits()), pixels.sizeInBytes() / 4)) {
        pixel += (random() >> 8U & 7U) * 0x010101U;
    }
    QBuffer file;
    pixels.save(&file, format, format == QByteArray("jpeg") ? 90 : -1);
    return openImage(QString("map%1.%2").arg(seed).arg(format), file.data());
}

Clip swayOf(const Scene& scene) {
    Clip clip{"Sway"};
    for (Index node = 0; node < scene.nodes.size(); ++node) {
        Curve curve;
        curve.values.format.width = 3;
        for (int key = 0; key < 60; ++key) {
            curve.times.values << static_cast<float>(key) / 30;
            curve.values.values << std::sin(static_cast<float>(key + node)) << 0 << 0;
        }
        clip.curves << curve;
        clip.channels << Channel{node, node, Animated::Translation};
    }
    return clip;
}

void writeAsset(const Asset& asset, const QString& path) {
    Project project;
    Scene& scene = project.scene;
    for (int at = 0; at < asset.materials; ++at) {
        Material material{QString("Material %1").arg(at),
                          rgb(asset.mapSide > 0 ? 0xffffffU : 0x808080U | at * 0x352b17U)};
        material.model = MaterialModel::MetalRoughness;
        material.roughness = 0.7F;
        material.doubleSided = false;
        material.map(MapKind::Diffuse).image = asset.mapSide > 0 ? grainyMap(asset.mapSide, "jpeg", at) : nullptr;
        material.map(MapKind::MetalRoughness).image =
            asset.roughnessMaps ? grainyMap(asset.mapSide, "png", at + 100) : nullptr;
        scene.materials.push_back(material);
    }
    const auto columns = static_cast<int>(std::ceil(std::sqrt(asset.meshes * 1.5)));
    for (int at = 0; at < asset.meshes; ++at) {
        const Index node = scene.add(QString("Part %1").arg(at),
                                     texturedTorus(asset.quads, 0.45 - 0.1 * at / asset.meshes, at % asset.materials));
        scene.nodes[node].transform = Trs{3.0 * glm::dvec3(at % columns, at / columns, 0)};
    }
    for (int clip = 0; clip < asset.clips; ++clip) {
        scene.clips.push_back(swayOf(scene));
    }
    Progress progress;
    exportModel(project, path, {}, progress);
}

} // namespace

QString assetFile(const QString& folder, const Asset& asset) {
    QString path = QString("%1/asset-%2x%3-%4x%5-%6.glb")
                       .arg(folder)
                       .arg(asset.meshes)
                       .arg(2 * asset.quads.width() * asset.quads.height())
                       .arg(asset.materials)
                       .arg(asset.mapSide)
                       .arg(asset.clips);
    if (!QFile::exists(path)) {
        writeAsset(asset, path);
    }
    return path;
}

QString propsFolder(const QString& folder) {
    const QDir props(folder + "/props");
    for (int prop = 1; prop <= 12 && props.mkpath("."); ++prop) {
        assetFile(props.path(), {1 + prop % 3, {20 + prop, 16}, 1, 1024});
    }
    return props.path();
}

QString knightFile() {
    const QString path = qEnvironmentVariable("FACETRY_MODELS") + "/kaykit/Knight.glb";
    return QFile::exists(path) ? path : QString();
}

} // namespace facetry::benchmark
