#include "scene/lowpoly/recount.h"

#include "scene/lowpoly/simplify_meshes.h"
#include "scene/lowpoly/unsimplified.h"
#include "scene/model/mesh_edits.h"
#include "scene/paint/paint_transfer.h"
#include "scene/steps/steps.h"

#include <QSet>

namespace facetry {
namespace {

constexpr auto SimplifyKind = "simplify";

bool wasSimplified(const SceneMesh& entry) {
    return entry.original && entry.original->settings;
}

std::vector<const Node*> meshNodesUnder(const Scene& scene, std::span<const Index> roots) {
    const std::vector<bool> chosen = scene.subtrees(roots);
    std::vector<const Node*> nodes;
    for (Index index = 0; index < chosen.size(); ++index) {
        if (chosen[index] && scene.nodes[index].mesh != NoIndex) {
            nodes.push_back(&scene.nodes[index]);
        }
    }
    return nodes;
}

const Step* lastSimplifyOf(const Project& project, const Node& node) {
    const std::vector<Step>& steps = project.source.steps;
    const auto found = std::find_if(steps.rbegin(), steps.rend(), [&](const Step& step) {
        return step.kind == SimplifyKind && step.nodes.contains(node.lineage.id);
    });
    return found != steps.rend() ? &*found : nullptr;
}

/// Takes the nodes out of their last Simplify and all later steps. Returns those later steps, for just these nodes.
std::vector<Step> liftSteps(std::vector<Step>& steps, QSet<QString> ids) {
    std::vector<Step> later;
    for (size_t at = steps.size(); at-- > 0;) {
        Step& step = steps[at];
        Step lifted = step;
        lifted.nodes.removeIf([&](const QString& id) { return !ids.contains(id); });
        step.nodes.removeIf([&](const QString& id) { return ids.contains(id); });
        if (step.kind == SimplifyKind) {
            ids.subtract({lifted.nodes.begin(), lifted.nodes.end()});
        } else if (!lifted.nodes.isEmpty()) {
            later.insert(later.begin(), lifted);
        }
    }
    std::erase_if(steps, [](const Step& step) { return step.nodes.isEmpty(); });
    return later;
}

QStringList repeat(Project& project, Step step, Progress& progress) {
    const QStringList ids = std::exchange(step.nodes, {});
    std::vector<bool> nodes;
    for (const Node& node : project.scene.nodes) {
        nodes.push_back(ids.contains(node.lineage.id));
    }
    return takeStepOnNodes(project, std::move(step), nodes, progress);
}

/// `entry` comes with the paint of the original, and leaves with that of `old`.
void keepPaint(SceneMesh& entry, const SceneMesh& old, bool faceted) {
    TransferCounts counts;
    const Geometry& geometry = *entry.geometry;
    const Paint ofOriginal =
        std::exchange(entry.paint, paintByPosition(*old.geometry, old.paint, geometry, glm::dmat4(1), counts));
    if (faceted == old.original->settings.value_or(SimplifySettings()).faceted) {
        return;
    }
    if (faceted) {
        makeFaceted(entry);
        return;
    }
    entry.paint.changeAllCorners(geometry, [&](Index corner, CornerPaint kept) {
        kept.weights.hard = std::min(kept.weights.hard, ofOriginal.weights().at(geometry, corner).hard);
        return kept;
    });
}

} // namespace

std::optional<SimplifySettings> lastSimplifySettings(const Project& project, std::span<const Index> roots) {
    for (const Node* node : meshNodesUnder(project.scene, roots)) {
        if (const SceneMesh& entry = project.scene.meshes[node->mesh]; wasSimplified(entry)) {
            return entry.original->settings;
        }
        if (const Step* const step = lastSimplifyOf(project, *node)) {
            return SimplifySettings::of(step->settings);
        }
    }
    return std::nullopt;
}

bool lacksOriginals(const Project& project, std::span<const Index> roots) {
    return std::ranges::any_of(meshNodesUnder(project.scene, roots), [&](const Node* node) {
        return !wasSimplified(project.scene.meshes[node->mesh]) && lastSimplifyOf(project, *node) != nullptr;
    });
}

void adoptOriginals(Scene& scene, const Scene& reloaded) {
    for (Index index = 0; index < scene.nodes.size(); ++index) {
        const Index counterpart = reloaded.counterpartOf(scene, index);
        if (scene.nodes[index].mesh == NoIndex || counterpart == NoIndex ||
            reloaded.nodes[counterpart].mesh == NoIndex) {
            continue;
        }
        SceneMesh& entry = scene.meshes[scene.nodes[index].mesh];
        const SceneMesh& fresh = reloaded.meshes[reloaded.nodes[counterpart].mesh];
        // A file that has changed since may no longer fit the document's materials and rig.
        const bool isSame = fresh.materialSlots.size() == entry.materialSlots.size() &&
                            fresh.mesh().positions == entry.mesh().positions;
        if (!wasSimplified(entry) && isSame) {
            entry.original = fresh.original;
        }
    }
}

size_t prepareOriginals(Scene& scene, std::span<const Index> roots) {
    std::vector<Index> meshes = meshesUnder(scene, roots);
    std::vector<Index> fresh = meshes;
    std::erase_if(fresh, [&](Index mesh) { return wasSimplified(scene.meshes[mesh]); });
    rememberOriginals(scene, fresh, std::nullopt);
    size_t triangles = 0;
    for (const Node& node : scene.nodes) {
        if (std::ranges::binary_search(meshes, node.mesh)) {
            triangles += scene.meshes[node.mesh].original->entry.mesh().triangleCount();
        }
    }
    return triangles;
}

QStringList simplifyFromOriginals(Project& project, std::span<const Index> roots, const SimplifySettings& settings,
                                  Progress& progress) {
    Scene& scene = project.scene;
    std::vector<Index> again = meshesUnder(scene, roots);
    std::erase_if(again, [&](Index mesh) { return !wasSimplified(scene.meshes[mesh]); });
    const std::vector<SceneMesh> before = gather(scene.meshes, again);
    QSet<QString> ids;
    for (const Node& node : scene.nodes) {
        if (std::ranges::binary_search(again, node.mesh)) {
            ids << node.lineage.id;
        }
    }
    const std::vector<Step> later = liftSteps(project.source.steps, ids);
    restoreOriginals(scene, again);

    QStringList notes = takeStep(project, {SimplifyKind, settings.toJson()}, roots, progress);
    for (const Step& step : later) {
        notes << repeat(project, step, progress);
    }
    for (SceneMesh& entry : scene.meshes) {
        const auto old = std::ranges::find_if(before, [&](const SceneMesh& other) {
            return entry.original && other.original->surface == entry.original->surface;
        });
        if (old != before.end()) {
            keepPaint(entry, *old, settings.faceted);
        }
    }
    return notes;
}

} // namespace facetry
