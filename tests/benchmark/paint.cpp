#include "benchmark.h"
#include "editor/tools/stroke.h"
#include "editor/tools/whole_mesh.h"
#include "io/import/load.h"
#include "render/cache/gpu_paint.h"
#include "render/gl/offscreen.h"

#include <QElapsedTimer>

namespace facetry::benchmark {
namespace {

/// Transfer reads the file.
BrushSettings brushOf(const char* tool, const QString& proxy) {
    BrushSettings brush{toolNamed(tool)};
    if (const ToolKey* const key = brush.tool->keyOf(KeyKind::Model)) {
        Progress progress;
        brush.values[key->id()] = loadModelSource(proxy, progress);
    }
    return brush;
}

/// Twelve strokes round the torus. The first is with `first`, so that there is paint to change.
QStringList timeDabs(const Project& project, double shrink, const char* first, BrushSettings brush) {
    Document document;
    document.reset(project, {}, 808.0 / 656);
    const Screen screen{document.camera(), {0, 0, 808 * shrink, 656 * shrink}};
    const double circle = 190 * shrink;
    const Index pointCount = project.scene.meshes[0].geometry->points().count();
    GpuPaint gpu(currentGl());
    brush.strength = 0.3F;
    // As the window does.
    brush.values["center"] = project.scene.meshes[0].geometry->bounds().centre();
    BrushSettings underpaint = brush;
    underpaint.tool = toolNamed(first);
    Progress progress;
    const PreparedFields prepared = brush.tool->readsModel ? prepareFields(project, {}, brush, progress) : nullptr;
    std::vector<double> times;
    std::vector<double> points;
    for (int turn = 0; turn < 12; ++turn) {
        QElapsedTimer timer;
        timer.start();
        Stroke stroke(document, screen, turn == 0 ? underpaint : brush, nullptr, prepared);
        // Each move is one spacing long, so it makes one dab.
        for (int dab = 0; dab < 40; ++dab, timer.start()) {
            const double angle = turn * 0.5 + dab * brush.radius / 5 / circle;
            stroke.moveTo(screen.area.center() + QPointF(std::cos(angle), std::sin(angle)) * circle);
            const Paint& paint = document.scene().meshes[0].paint;
            if (!paint.weights().empty()) {
                gpu.pointWeights.update(paint.weights().byPoint(), pointCount);
            }
            if (!paint.aims().empty()) {
                gpu.pointAims.update(paint.aims().byPoint(), pointCount);
            }
            if (!paint.colors().empty()) {
                gpu.pointColors.update(paint.colors().byPoint(), pointCount);
            }
            if (const auto& footprint = stroke.lastFootprint(); footprint && turn > 0) {
                times.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
                points.push_back(static_cast<double>(footprint->touches.size()));
            }
        }
        stroke.finish();
    }
    return {fixed(percentile(points, 0.5), 0), fixed(percentile(times, 0.5), 2) + " ms",
            fixed(percentile(times, 0.95), 2) + " ms"};
}

/// The median of three, each on a mesh that has just been read.
double secondsOnWholeMesh(const char* tool, const QString& path, const QString& proxy) {
    std::vector<double> times;
    for (int run = 0; run < 3; ++run) {
        Progress progress;
        Project project = load({path}, progress).project;
        const BrushSettings brush = brushOf(tool, proxy.isEmpty() ? path : proxy);
        QElapsedTimer timer;
        timer.start();
        paintShown(project, project, {}, brush, progress);
        times.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e9);
    }
    return percentile(times, 0.5);
}

} // namespace

void measureBrush(const QString& folder) {
    const OffscreenContext context;
    printHeader({"Triangles", "Tool", "Over", "Points in a dab", "Median", "95th percentile"});
    for (const int side : {TwoMillion, 316}) {
        Progress progress;
        const Project project = load({torusFile(folder, side, "ply")}, progress).project;
        project.scene.meshes[0].geometry->prepareForPainting();
        std::vector strokes{std::pair("soften", "harden"), std::pair("blur", "harden"), std::pair("blur", "radial")};
        for (const Tool* tool : allTools()) {
            if (tool->group != ToolGroup::Normals && side == TwoMillion) {
                strokes.emplace_back(tool->name, "harden");
            }
        }
        for (const auto& [tool, first] : strokes) {
            // The default brush. The smaller mesh is shown smaller, so that it reaches about as many points.
            printRow(QStringList{fixed(2e-6 * side * side, 1) + 'M', tool, first} +
                     timeDabs(project, static_cast<double>(side) / TwoMillion, first,
                              brushOf(tool, torusFile(folder, 316, "ply"))));
        }
    }
}

void measureAiming(const QString& folder) {
    printHeader({"Tool", "0.1M triangles", "1M", "Ratio"});
    const auto measure = [&](const QString& title, const char* tool, const QString& proxy) {
        const double few = secondsOnWholeMesh(tool, torusFile(folder, 224, "ply"), proxy);
        const double many = secondsOnWholeMesh(tool, torusFile(folder, 708, "ply"), proxy);
        printRow({title, fixed(few, 3) + " s", fixed(many, 3) + " s", fixed(many / few, 1)});
    };
    for (const Tool* tool : allTools()) {
        if (tool->group == ToolGroup::Aims) {
            measure(tool->name, tool->name, {});
        }
    }
    measure("transfer, from a ball of 40,000 triangles", "transfer", "shape:sphere,density=100");
}

} // namespace facetry::benchmark
