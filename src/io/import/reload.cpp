#include "io/import/reload.h"

#include "io/document/stored_paths.h"
#include "io/images/images.h"
#include "scene/animation/adopt_clips.h"
#include "scene/model/measure.h"
#include "scene/reload/carry_paint.h"
#include "scene/reload/node_identity.h"
#include "scene/reload/user_edits.h"
#include "scene/steps/steps.h"

#include <QDir>

namespace facetry {
namespace {

void refuseBrokenTextures(const Scene& scene, const Scene& old) {
    const std::vector<ImagePtr> before = imagesOf(old);
    for (const ImagePtr& image : imagesOf(scene)) {
        const auto wasGood = [&](const ImagePtr& other) {
            return storedImageName(other->path) == storedImageName(image->path) && other->found();
        };
        if (!image->found() && std::ranges::any_of(before, wasGood)) {
            throw Error(image->warning());
        }
    }
}

/// Moves what was imported or added into scenes of its own.
std::vector<Scene> takeAdditions(Scene& scene) {
    std::vector<Scene> additions;
    std::vector<bool> added;
    for (const Node& node : scene.nodes) {
        added.push_back(node.parent == NoIndex && node.lineage.id.isEmpty());
    }
    for (Index root = 0; root < added.size(); ++root) {
        if (added[root]) {
            Scene& addition = additions.emplace_back(scene);
            std::vector<bool> others = scene.subtree(root);
            others.flip();
            addition.stages.clear();
            addition.removeNodes(others);
            addition.fileLights.clear();
            addition.kept.root = {};
            addition.leftOut = {};
        }
    }
    if (!additions.empty()) {
        scene.removeNodes(added);
    }
    return additions;
}

QStringList adoptClipsAgain(Project& project, const Project& old) {
    Scene donor = old.scene;
    std::erase_if(donor.clips, [&](const Clip& clip) { return !old.source.adoptedClips.contains(clip.name); });
    const AdoptedClips adopted = adoptClips(project.scene, donor, {});
    project.source.adoptedClips = adopted.names;
    if (adopted.names.isEmpty() && !donor.clips.empty()) {
        return {Text::tr("These imported clips no longer fit the model, and are left out: %1")
                    .arg(old.source.adoptedClips.join(", "))};
    }
    return adopted.warnings;
}

/// A document of format 1 does not say what was edited, but a file never has these two.
void markWithoutRecord(Project& project, const QString& path) {
    const std::vector<Material> edited = project.scene.materials;
    for (Material& material : project.scene.materials) {
        material.mode.reset();
        material.blend.reset();
    }
    markAsRead(project, QFileInfo(path).fileName());
    for (size_t index = 0; index < edited.size(); ++index) {
        project.scene.materials[index].mode = edited[index].mode;
        project.scene.materials[index].blend = edited[index].blend;
    }
}

} // namespace

Loaded reload(Project old, const QString& path, Progress& progress) {
    Loaded loaded = load({.input = path, .member = old.source.member}, progress);
    if (loaded.isDocument) {
        throw Error(Text::tr("%1 is a document, not a model.").arg(QDir::toNativeSeparators(path)));
    }
    Project& project = loaded.project;
    refuseBrokenTextures(project.scene, old.scene);
    if (old.source.nodes.isEmpty()) {
        markWithoutRecord(old, path);
    }
    std::vector<Scene> additions = takeAdditions(old.scene);
    completeSignatures(old, QFileInfo(path).fileName());
    identifyNodes(project, old.source);
    project.look = old.look;
    project.exporting = old.exporting;
    project.scene.stage = old.scene.stage < project.scene.stages.size() ? old.scene.stage : project.scene.stage;
    loaded.warnings << repeatSteps(project, old.source, progress);
    repeatEdits(project.scene, old);
    loaded.warnings << carryPaint(project, old, progress).warnings();
    if (!old.source.adoptedClips.isEmpty()) {
        loaded.warnings << adoptClipsAgain(project, old);
    }
    for (Scene& addition : additions) {
        project.scene.append(std::move(addition), {});
    }
    return loaded;
}

QStringList sourceFiles(const Project& project, const QString& path) {
    if (path.isEmpty()) {
        return {};
    }
    QStringList files{path};
    for (const QString& side : project.source.sideFiles) {
        files << resolvedPath(side, QFileInfo(path).dir());
    }
    return files;
}

} // namespace facetry
