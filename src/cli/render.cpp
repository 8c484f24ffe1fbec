#include "base/limits.h"
#include "cli/allocator.h"
#include "cli/animating.h"
#include "cli/arguments.h"
#include "cli/commands.h"
#include "cli/display.h"
#include "cli/many_files.h"
#include "cli/posing.h"
#include "io/document/look_file.h"
#include "io/images/images.h"
#include "io/import/shape_spec.h"
#include "io/support/files.h"
#include "io/video/animation_writer.h"
#include "render/gl/offscreen.h"
#include "render/mode_sheet.h"
#include "scene/model/measure.h"
#include "scene/paint/back_faces.h"

#include <QGuiApplication>
#include <QScopeGuard>

#include <future>

namespace facetry {
namespace {

QSize parseSize(const QString& text) {
    const QStringList sides = text.toLower().split('x');
    const QSize size(sides.value(0).toInt(), sides.value(1).toInt());
    if (sides.size() != 2 || size.isEmpty() || size.width() > limits::ImageSide || size.height() > limits::ImageSide) {
        throw UsageError(
            Text::tr("--size must be WIDTHxHEIGHT, each from 1 to the limit of %1.").arg(limits::ImageSide));
    }
    return size;
}

struct Subject {
    Loaded loaded;
    std::optional<Box> standing; ///< Where the ground is, under a pose.
};

/// Starts on the normals that the picture will need, while OpenGL may still be starting.
Subject loadForDrawing(const LoadRequest& request, const std::optional<PoseRequest>& posing, Progress& progress) {
    Loaded loaded = load(request, progress, Decoding::IfQuick);
    std::optional<Box> standing;
    if (Scene& scene = loaded.project.scene; posing && posing->wanted()) {
        const Box rest = outlineBounds(scene.placements());
        posing->applyTo(scene);
        standing = standingBounds(outlineBounds(scene.placements()), rest, loaded.project.look);
    }
    for (const Placement& placement : loaded.project.scene.placements()) {
        const Mesh& mesh = placement.geometry->mesh();
        const SmoothNormals smooth = streamSpecFor(mesh, {}, loaded.project.look.mode, loaded.project.look).smooth;
        if (smooth == SmoothNormals::Soft || (smooth == SmoothNormals::Shading && mesh.normals().empty())) {
            placement.geometry->softNormals();
        }
    }
    return {std::move(loaded), standing};
}

/// While a slow file is read, draws a plain square in the same look. That compiles the likeliest program.
void warmUp(Renderer& renderer, const LoadRequest& request, const std::future<Subject>& loading) {
    if (request.lookFile.isEmpty() && loading.wait_for(std::chrono::seconds(0)) != std::future_status::ready) {
        Project plain{makeShape({ShapeKind::Quad}), {}};
        for (const auto& [key, value] : request.settings) {
            if (key == "mode" || key == "antialiasing") {
                applySetting(plain, key, value);
            }
        }
        renderer.picture(plain, {{}, {8, 8}});
    }
}

} // namespace

void runRender(const Invocation& invocation) {
    const Arguments arguments(
        invocation.words, "render", Text::tr("Draws a model into an image file, or an animation."),
        poseOptions() + animationOptions() +
            QList<QCommandLineOption>{
                {{"o", "output"}, Text::tr("The image to write."), "OUT.png"},
                {"size", Text::tr("Its size in pixels. The default is 1280x720."), "WxH", "1280x720"},
                {"all-modes", Text::tr("Draw one labelled sheet of every mode.")},
                backFacesOption()});
    LoadRequest request = arguments.request();
    request.reloadable = !request.paintFrom.isEmpty();
    const AnimationRequest animating(arguments);
    const std::optional<PoseRequest> posing = animating.wanted() ? std::nullopt : std::optional(PoseRequest(arguments));
    const QString output = arguments.output();
    const std::optional<BackFaces> backFaces = arguments.backFaces();
    View view;
    view.size = parseSize(arguments.value("size"));
    if (!animating.wanted() && !canSavePicture(output)) {
        throw UsageError(Text::tr("%1 does not have the extension of an image format, such as .png.").arg(output));
    }

    if (isBatch(arguments, output)) {
        const QCoreApplication application(invocation.argc, invocation.argv);
        OutputPattern pattern = OutputPattern::of(output);
        pattern.numbered = animating.wanted() && animationFormatOf(output) == AnimationFormat::Frames;
        runOnEach("render", arguments, pattern);
        return;
    }
    const AnyDisplay display;
    QGuiApplication::setDesktopSettingsAware(false);
    int justTheName = 1;
    const QGuiApplication application(justTheName, invocation.argv);
    Progress progress;

    auto loading = std::async(std::launch::async, loadForDrawing, request, posing, std::ref(progress));
    const auto stopLoading = qScopeGuard([&] { progress.cancel(); });
    const OffscreenContext context;
    auto& renderer = neverFreed<Renderer>();
    warmUp(renderer, request, loading);

    auto& subject = neverFreed<Subject>();
    subject = loading.get();
    const auto& [loaded, standing] = subject;
    refuseToReplace({output}, loaded.inputs);
    view.restBounds = standing;
    const BackFaces saved = loaded.project.exporting.value_or(ExportSettings()).backFaces;
    view.twoFaced = backFaceMaterials(loaded.project.scene, backFaces.value_or(saved));
    printWarnings(loaded.warnings);
    if (animating.wanted()) {
        animating.write(renderer, loaded, view, output);
    } else if (arguments.has("all-modes")) {
        savePicture(renderModeSheet(renderer, loaded.project, view.size), output);
    } else {
        view.camera = resolveCamera(loaded.project, view.aspect());
        savePicture(renderer.picture(loaded.project, view), output);
    }
    printWarnings(renderer.takeWarnings());
}

} // namespace facetry
