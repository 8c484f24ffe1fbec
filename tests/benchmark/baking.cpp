#include "benchmark.h"
#include "io/support/files.h"
#include "scene/model/measure.h"
#include "support/corner_colors.h"

#include <QElapsedTimer>

namespace facetry::benchmark {
namespace {

struct Occlusion {
    std::vector<float> byVertex;
    double seconds;
};

/// Its time is that of the bake alone.
Occlusion bakeInCycles(const QString& model, double distance, int samples, int seed) {
    constexpr auto Script = R"(
import bpy, numpy, sys, time
model, distance, samples, seed = sys.argv[-4:]
bpy.ops.wm.read_factory_settings(use_empty=True)
bpy.ops.import_mesh.ply(filepath=model)
mesh = bpy.context.object.data
mesh.polygons.foreach_set("use_smooth", [True] * len(mesh.polygons))
colors = mesh.color_attributes.active_color = mesh.color_attributes.new("AO", "FLOAT_COLOR", "POINT")
scene = bpy.context.scene
scene.render.engine = "CYCLES"
scene.cycles.samples = int(samples)
scene.cycles.seed = int(seed)
scene.cycles.use_denoising = scene.cycles.use_adaptive_sampling = False
scene.world = bpy.data.worlds.new("World")
scene.world.light_settings.distance = float(distance)
start = time.perf_counter()
bpy.ops.object.bake(type="AO", target="VERTEX_COLORS")
seconds = time.perf_counter() - start
values = numpy.empty(4 * len(mesh.vertices), "f4")
mesh.color_attributes["AO"].data.foreach_get("color", values)
numpy.append(values[::4], seconds).astype("f4").tofile(model + ".ao"))";
    secondsOf("blender", {"--background", "--python-exit-code", "1", "--python-expr", Script, "--", model,
                          QString::number(distance), QString::number(samples), QString::number(seed)});
    const QByteArray bytes = readFile(model + ".ao");
    const std::span values(reinterpret_cast<const float*>(bytes.constData()), bytes.size() / sizeof(float));
    return {{values.begin(), values.end() - 1}, values.back()};
}

Occlusion bakeInFacetry(Project project) {
    QElapsedTimer timer;
    timer.start();
    test::applyPaint(project, "occlusion");
    Occlusion baked{{}, static_cast<double>(timer.elapsed()) / 1000};
    const SceneMesh& entry = project.scene.meshes[0];
    for (const Index point : entry.geometry->points().ofVertex) {
        baked.byVertex.push_back(entry.paint.colors().meanAt(*entry.geometry, point).tint().r);
    }
    return baked;
}

double meanError(const Occlusion& baked, const Occlusion& reference) {
    double sum = 0;
    for (size_t vertex = 0; vertex < baked.byVertex.size(); ++vertex) {
        sum += std::abs(baked.byVertex[vertex] - reference.byVertex.at(vertex));
    }
    return sum / static_cast<double>(baked.byVertex.size());
}

/// Cycles gets twice the samples until it is as near to its own converged result as Facetry is.
void compareOcclusion(const QString& folder, const QString& scan) {
    constexpr int ConvergedSamples = 1024;
    const QString model = folder + "/occluded.ply";
    convertSeconds({scan, "--set", "creaseAngle=180", "-o", model});
    const Project project = test::open({model}).project;
    const double distance = usualDistance(outlineBounds(project.scene.placements()));
    const Occlusion reference = bakeInCycles(model, distance, ConvergedSamples, 1);
    const Occlusion ours = bakeInFacetry(project);
    printHeader({"Occlusion on " + QFileInfo(scan).fileName(), "Mean error", "Time"});
    printRow({"Facetry", fixed(meanError(ours, reference), 4), fixed(ours.seconds, 2) + " s"});
    for (int samples = 8; samples < ConvergedSamples; samples *= 2) {
        const Occlusion theirs = bakeInCycles(model, distance, samples, 2);
        printRow({QString("Cycles, %1 samples").arg(samples), fixed(meanError(theirs, reference), 4),
                  fixed(theirs.seconds, 2) + " s"});
        if (meanError(theirs, reference) <= meanError(ours, reference)) {
            break;
        }
    }
}

} // namespace

void measureBaking(const QString& folder) {
    printHeader({"The island in daylight", "Time"});
    for (const QString options : {"--bake-light", "--bake-light --colors texture", "--outline 0.02"}) {
        const QStringList plain{"shape:island", "--look", "daylight", "-o", folder + "/baked.glb"};
        printRow({options, fixed(convertSeconds(plain + options.split(' ')), 2) + " s"});
    }
    if (const QString models = qEnvironmentVariable("FACETRY_MODELS"); !models.isEmpty()) {
        compareOcclusion(folder, models + "/classic/stanford-bunny.obj");
    }
}

} // namespace facetry::benchmark
