#include "io/export/read_back.h"

#include "io/import/load.h"
#include "io/support/temporary_folder.h"
#include "scene/model/place_scene.h"

namespace facetry {
namespace {

Look engineLook(Look look, const LookBaking& baked) {
    look.mode = Mode::Pbr;
    look.wire = {};
    look.shadows = false;
    look.ground = false;
    look.occlusion = 0;
    if (baked.light || baked.wire) {
        look.exposure = 1;
        look.toneMapping = ToneMapping::None;
    }
    return look;
}

} // namespace

ReadBack exportAndReadBack(const Project& project, const ExportOptions& options, Progress& progress) {
    const TemporaryFolder folder;
    const QString path = folder.pathOf(QString("preview.") + options.format->extension);
    const size_t vertices = exportModel(project, path, options, progress);
    Scene scene = load({.input = path, .reloadable = false}, progress).project.scene;
    if (options.standsUp(project.look)) {
        // The file's up axis must be the preview's, whose camera and lights are those of the view.
        turnScene(scene, glm::inverse(turnToYUp(project.look)));
    }
    if (const EnvironmentPtr& environment = project.look.environment.map) {
        environment->filtered();
    }
    return {{std::move(scene), engineLook(project.look, options.look)}, vertices};
}

} // namespace facetry
