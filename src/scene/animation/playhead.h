#pragma once

#include "scene/model/scene.h"

namespace facetry {

/// How the window shows a model that can move or change. None of it is an edit.
struct Playhead {
    Index clip = NoIndex;
    double seconds = 0;
    bool playing = false;
    std::map<std::pair<Index, Index>, double> morphs; ///< By mesh and target. They go over the clip's.
    Index variant = NoIndex;

    bool operator==(const Playhead&) const = default;
    bool atRest() const { return clip == NoIndex && morphs.empty() && variant == NoIndex; }
};

/// Whatever the playhead names that the scene lacks is ignored.
Scene posedAt(const Scene& scene, const Playhead& playhead);

/// The weight that the first node with the mesh gives one of its targets.
double morphWeightOf(const Scene& scene, Index mesh, Index target);
QString morphTitle(const SceneMesh& entry, Index target);

/// The nodes on the stage that hold a camera.
std::vector<Index> cameraNodes(const Scene& scene);
/// It looks at the depth of the model's middle, so that it orbits well.
Camera cameraAt(const Scene& scene, Index node);

} // namespace facetry
