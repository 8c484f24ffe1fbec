#include "scene/steps/steps.h"

#include <QSet>

namespace facetry {

QStringList takeStepOnNodes(Project& project, Step step, const std::vector<bool>& nodes, Progress& progress) {
    Scene& scene = project.scene;
    std::vector<Index> meshes;

    for (Index index = 0; index < nodes.size(); ++index) {
        if (const Node& node = scene.nodes[index]; nodes[index] && node.mesh != NoIndex) {
            meshes.push_back(node.mesh);
            step.nodes << node.lineage.id;
        }
    }
    sortUnique(meshes);
    step.nodes.removeAll({});
    if (!step.nodes.isEmpty()) {
        project.source.steps.push_back(step);
    }
    JsonReader settings(step.settings);
    return stepKindNamed(step.kind).run(project, meshes, settings, progress);
}

QStringList takeStep(Project& project, Step step, std::span<const Index> roots, Progress& progress) {
    step.takesNewNodes = roots.empty();
    return takeStepOnNodes(project, std::move(step), project.scene.subtrees(roots), progress);
}

std::vector<Step> stepsFromFlags(const FlagValues& flags) {
    std::vector<Step> steps;
    for (const StepKind* kind : allStepKinds()) {
        if (const auto settings = kind->fromFlags(flags)) {
            steps.push_back({kind->name, *settings});
        }
    }
    return steps;
}

QStringList repeatSteps(Project& project, const Source& old, Progress& progress) {
    const QSet<QString> known(old.nodes.begin(), old.nodes.end());
    QStringList warnings;
    const QSet<QString> present(project.source.nodes.begin(), project.source.nodes.end());
    for (Step step : old.steps) {
        const QSet<QString> taken(step.nodes.begin(), step.nodes.end());
        std::vector<bool> nodes;
        for (const Node& node : project.scene.nodes) {
            nodes.push_back(taken.contains(node.lineage.id) ||
                            (step.takesNewNodes && !known.contains(node.lineage.id)));
        }
        // A node that is missing for one save has the step again when it returns.
        step.nodes.removeIf([&](const QString& id) { return present.contains(id); });
        warnings << takeStepOnNodes(project, step, nodes, progress);
    }
    return warnings;
}

} // namespace facetry
