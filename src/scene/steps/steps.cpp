#include "scene/steps.h"

#include "scene/mesh_edits.h"

#include <QSet>

namespace facetry {
namespace {

QStringList runStep(Project& project, Step step, const std::vector<bool>& nodes, Progress& progress) {
    Scene& scene = project.scene;
    std::vector<Index> meshes;
    step.nodes.clear();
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
    switch (step.kind) {
    case Step::Kind::Simplify: return simplifyMeshes(scene, meshes, step.triangles, progress, step.coloring);
    case Step::Kind::Facet: facetMeshes(scene, meshes, step.faces, progress); break;
    case Step::Kind::TakeWeights: return takeWeights(scene, meshes, step.weights, project.look.creaseAngle);
    }
    return {};
}

} // namespace

QStringList takeStep(Project& project, Step step, std::span<const Index> roots, Progress& progress) {
    step.takesNewNodes = roots.empty();
    return runStep(project, std::move(step), project.scene.subtrees(roots), progress);
}

QStringList repeatSteps(Project& project, const Source& old, Progress& progress) {
    const QSet<QString> known(old.nodes.begin(), old.nodes.end());
    QStringList warnings;
    for (const Step& step : old.steps) {
        const QSet<QString> taken(step.nodes.begin(), step.nodes.end());
        std::vector<bool> nodes;
        for (const Node& node : project.scene.nodes) {
            nodes.push_back(known.contains(node.lineage.id) ? taken.contains(node.lineage.id) : step.takesNewNodes);
        }
        warnings << runStep(project, step, nodes, progress);
    }
    return warnings;
}

} // namespace facetry
