#include "benchmark.h"
#include "geometry/mesh/face_list.h"
#include "geometry/shapes/shapes.h"
#include "io/images/images.h"
#include "support/corner_colors.h"
#include "support/holed_plates.h"
#include "support/suite.h"
#include "support/zip_writer.h"

#include <QBuffer>
#include <QDir>

#include <random>

namespace facetry::benchmark {
namespace {

QString writtenOnce(const QString& path, const std::function<void(Scene&)>& fill) {
    if (!QFile::exists(path)) {
        Project project = test::whiteProject();
        fill(project.scene);
        test::write(project, path);
    }
    return path;
}

Mesh hills(int triangles) {
    const auto height = [](glm::vec2 place) { return 0.1F * std::sin(9 * place.x) * std::sin(7 * place.y); };
    return makeTerrain(static_cast<Index>(std::sqrt(triangles / 2)) + 1, height);
}

Mesh onHugeGround(Mesh mesh) {
    const Index first = mesh.vertexCount();
    mesh.positions.insert(mesh.positions.end(), {{-500, -1, -500}, {0, -1, 500}, {500, -1, -500}});
    mesh.attributes.resize(mesh.vertexCount());
    mesh.triangles.insert(mesh.triangles.end(), {first, first + 1, first + 2});
    mesh.parts.back().count += 3;
    return mesh;
}

Mesh lifted(Mesh mesh) {
    std::ranges::for_each(mesh.positions, [](glm::vec3& position) { position += glm::vec3(0.3, 1, 0); });
    return mesh;
}

void addCubes(Scene& scene, int count, const QString& name) {
    for (int at = 0; at < count; ++at) {
        scene.add(name + QString::number(at), makeCube(), translation(3.0 * glm::dvec3(at % 70, 0, at / 70)));
    }
}

using Fill = std::function<void(Scene&, int size, bool changed)>;

QStringList carrying(const QString& stem, int size, const Fill& fill) {
    const QString document = stem + ".facetry";
    if (!QFile::exists(document)) {
        const QString old = writtenOnce(stem + "-old.glb", [&](Scene& scene) { fill(scene, size, false); });
        convertSeconds({old, "--paint", "harden,amount=0.5", "-o", document});
    }
    return {"info", writtenOnce(stem + ".glb", [&](Scene& scene) { fill(scene, size, true); }), "--paint-from",
            document};
}

void addClipForEach(Scene& scene, int count) {
    addCubes(scene, count, "Cube");
    for (Index node = 0; node < scene.nodes.size(); ++node) {
        Curve curve;
        curve.values.format.width = 3;
        curve.times.values = {0, 1};
        curve.values.values = {0, 0, 0, 1, 2, 3};
        Clip& clip = scene.clips.emplace_back(Clip{QString("Move%1").arg(node)});
        clip.curves << curve;
        clip.channels << Channel{0, node, Animated::Translation};
    }
}

/// One mesh, with 100 triangles for each material.
void addPatchwork(Scene& scene, int materials, const std::function<ImagePtr(int)>& imageOf) {
    Mesh mesh = hills(100 * materials);
    FaceList faces;
    for (size_t at = 0; at < static_cast<size_t>(materials); ++at) {
        const auto from = [&](size_t patch) {
            return mesh.triangles.begin() + static_cast<ptrdiff_t>(patch * mesh.triangleCount() / materials * 3);
        };
        faces.addTriangles({from(at), from(at + 1)}, countOf(scene.materials));
        scene.materials.push_back({QString("Patch%1").arg(at)});
        scene.materials.back().map(MapKind::Diffuse).image = imageOf ? imageOf(static_cast<int>(at)) : nullptr;
    }
    faces.moveInto(mesh);
    scene.add("Patchwork", std::move(mesh));
}

ImagePtr plainPng(int side, int number) {
    QBuffer file;
    test::solidImage(0xff000000U + static_cast<QRgb>(number), side)
        .convertToFormat(QImage::Format_RGB32)
        .save(&file, "png", 85);
    return openImage("map.png", file.data());
}

void addSparseMorphs(Scene& scene) {
    constexpr Index Moved = 300;
    Mesh mesh = hills(200'000);
    std::ranges::fill(mesh.edit<glm::vec3>({Meaning::Normal}), glm::vec3(0, 1, 0));
    std::minstd_rand random(1); // NOLINT(cert-msc51-cpp): the same model on every run.
    for (mesh.morphTargets = 0; mesh.morphTargets < 300; ++mesh.morphTargets) {
        const auto positions = mesh.edit<glm::vec3>({Meaning::Position, 0, mesh.morphTargets});
        const auto normals = mesh.edit<glm::vec3>({Meaning::Normal, 0, mesh.morphTargets});
        for (Index moved = 0; moved < Moved; ++moved) {
            const size_t vertex = random() % positions.size();
            positions[vertex] = {0, 0.01, 0};
            normals[vertex] = {0.1, 0, 0};
        }
        mesh.attributes.compact();
    }
    scene.add("Face", std::move(mesh));
}

QStringList readingPlates(const QString& stem, int plates, int holesInEach) {
    if (!QFile::exists(stem + ".dae")) {
        QFile::copy(test::Scratch().write("plates.dae", test::holedPlates(plates, holesInEach)), stem + ".dae");
    }
    return {"info", stem + ".dae"};
}

QString crowdedZip(const QString& path) {
    if (!QFile::exists(path)) {
        const QByteArray triangle = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";
        QList<std::pair<QByteArray, QByteArray>> entries{{"triangle.obj", triangle}};
        while (entries.size() < 19'000) {
            entries.append({"notes/" + QByteArray::number(entries.size()) + ".png", triangle});
        }
        QFile::copy(test::writeZip(test::Scratch(), entries), path);
    }
    return path;
}

} // namespace

QList<GrowthCase> growthCases(const QString& folder) {
    QList<GrowthCase> cases;
    const auto add = [&](const QString& name, int size,
                         const std::function<QStringList(const QString& stem, int size)>& command) {
        const auto stem = [&](int own) { return QString("%1/growth-%2-%3").arg(folder).arg(cases.size()).arg(own); };
        cases << GrowthCase{name, command(stem(size), size), command(stem(10 * size), 10 * size)};
    };
    const auto addCarrying = [&](const QString& name, int size, const Fill& fill) {
        add("`--paint-from` onto " + name, size,
            [&](const QString& stem, int own) { return carrying(stem, own, fill); });
    };
    addCarrying("a re-meshed grid on one huge triangle, 50,000 and 500,000", 50'000,
                [](Scene& scene, int size, bool changed) {
                    scene.add("Hills", onHugeGround(hills(changed ? size * 9 / 10 : size)));
                });
    addCarrying("a moved mesh, 50,000 and 500,000", 50'000, [](Scene& scene, int size, bool changed) {
        scene.add("Hills", changed ? lifted(hills(size)) : hills(size));
    });
    addCarrying("500 and 5,000 renamed meshes", 500,
                [](Scene& scene, int size, bool changed) { addCubes(scene, size, changed ? "Crate" : "Cube"); });
    add("Reading an FBX with a clip for each of 1,000 and 10,000 objects", 1000, [](const QString& stem, int size) {
        return QStringList{"info", writtenOnce(stem + ".fbx", [size](Scene& scene) { addClipForEach(scene, size); })};
    });
    add("OBJ export of 500 and 5,000 images of one name", 500, [](const QString& stem, int size) {
        QDir().mkpath(stem);
        const QString model = writtenOnce(
            stem + ".glb", [size](Scene& scene) { addPatchwork(scene, size, std::bind_front(plainPng, 2)); });
        return QStringList{"convert", model, "-o", stem + "/patchwork.obj"};
    });
    const QStringList hardening{"--paint", "harden", "-o", folder + "/baked.glb"};
    add("Hardening a mesh of 500 and 5,000 materials", 500, [&](const QString& stem, int size) {
        return QStringList{"convert",
                           writtenOnce(stem + ".glb", [size](Scene& scene) { addPatchwork(scene, size, {}); })} +
               hardening;
    });
    add("Reading a Collada polygon with 4,000 and 40,000 holes", 4000,
        [](const QString& stem, int size) { return readingPlates(stem, 1, size); });
    add("Reading 8,000 and 80,000 Collada polygons with a hole each", 8000,
        [](const QString& stem, int size) { return readingPlates(stem, size, 1); });
    cases << GrowthCase{"One triangle in a zip of 19,000 files", {}, {"info", crowdedZip(folder + "/crowded.zip")}};
    cases << GrowthCase{"Hardening 100,000 vertices with 300 morph targets of 300 vertices",
                        {},
                        QStringList{"convert", writtenOnce(folder + "/morphs.glb", addSparseMorphs)} + hardening};
    const auto addLargeMaps = [](Scene& scene) { addPatchwork(scene, 12, std::bind_front(plainPng, 8192)); };
    cases << GrowthCase{
        "`info` on twelve 8192-pixel maps", {}, {"info", writtenOnce(folder + "/large-maps.glb", addLargeMaps)}};
    return cases;
}

} // namespace facetry::benchmark
