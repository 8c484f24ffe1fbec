#include "benchmark.h"
#include "scene/lowpoly/recount.h"
#include "support/shape_errors.h"
#include "support/suite.h"

#include <QElapsedTimer>

namespace facetry::benchmark {
namespace {

double decimateSeconds(const QString& source, int triangles, const QString& result) {
    constexpr auto Script = R"(
import bpy, sys
source, triangles, result = sys.argv[-3:]
bpy.ops.wm.read_factory_settings(use_empty=True)
bpy.ops.import_mesh.stl(filepath=source)
model = bpy.context.selected_objects[0]
model.modifiers.new("Decimate", "DECIMATE").ratio = int(triangles) / len(model.data.polygons)
bpy.ops.export_mesh.stl(filepath=result))";
    return secondsOf("blender", {"--background", "--python-exit-code", "1", "--python-expr", Script, "--", source,
                                 QString::number(triangles), result});
}

void compareShapes(const QString& folder, const QString& model) {
    const QStringList files{folder + "/source.stl", folder + "/simplified.stl", folder + "/decimated.stl"};
    convertSeconds({model, "-o", files[0]});
    convertSeconds({files[0], "--simplify", "500", "-o", files[1]});
    decimateSeconds(files[0], 500, files[2]);
    const auto meshAt = [&](int at) { return test::flattened(test::openScene(files[at])); };
    const test::ShapeErrors ours = test::shapeErrors(meshAt(0), meshAt(1));
    const test::ShapeErrors theirs = test::shapeErrors(meshAt(0), meshAt(2));
    const auto both = [&](double (*share)(const Mesh&)) {
        return fixed(100 * share(meshAt(1)), 1) + "%, " + fixed(100 * share(meshAt(2)), 1) + "%";
    };
    printRow({QFileInfo(model).fileName(), fixed(ours.distance / theirs.distance, 2),
              fixed(ours.angle / theirs.angle, 2), both(test::sliverShare), both(test::mirroredShare)});
}

/// The median of a drag's drafts, after the first.
double draftMilliseconds(const QString& model) {
    Project start = test::open({model}).project;
    prepareOriginals(start.scene, {});
    std::vector<double> times;
    for (Index triangles = 2000; triangles > 400; triangles -= 200) {
        QElapsedTimer timer;
        timer.start();
        Project project = start;
        Progress progress;
        simplifyFromOriginals(project, {}, {.triangles = triangles, .faceted = true, .draft = true}, progress);
        times.push_back(static_cast<double>(timer.elapsed()));
    }
    return percentile({times.begin() + 1, times.end()}, 0.5);
}

} // namespace

void measureSimplify(const QString& folder) {
    if (const QString models = qEnvironmentVariable("FACETRY_MODELS"); !models.isEmpty()) {
        printHeader(
            {"At 500 triangles", "Distance", "Angle", "Slivers: Facetry, Blender", "Mirrored: Facetry, Blender"});
        for (const char* model : {"spot/spot_triangulated.obj", "classic/stanford-bunny.obj", "classic/igea.ply",
                                  "classic/suzanne.obj", "classic/teapot.obj", "classic/fandisk.obj"}) {
            compareShapes(folder, models + '/' + model);
        }
    }
    printHeader({"Simplify", "Time"});
    const QString million = torusFile(folder, 707, "stl");
    const double ours = convertSeconds({million, "--simplify", "2000", "-o", folder + "/simplified.stl"});
    const double theirs = decimateSeconds(million, 2000, folder + "/decimated.stl");
    printRow({"1M triangles to 2,000", fixed(ours, 2) + " s, " + fixed(ours / theirs, 3) + " of Blender's"});
    printRow({"A draft of 270,000 triangles", fixed(draftMilliseconds(torusFile(folder, 367, "ply")), 0) + " ms"});
}

} // namespace facetry::benchmark
