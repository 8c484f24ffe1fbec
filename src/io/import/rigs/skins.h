#pragma once

#include "scene/model/scene.h"

namespace facetry {

/// A node that a mesh is bound to.
struct Binding {
    Index joint;
    glm::mat4 inverseBind;
};

void addJoint(Skin& skin, const Binding& binding);
/// Gives the node a skin of those joints, in their order. Nodes that are bound alike share one.
void bindToJoints(Scene& scene, Index node, std::span<const Binding> bindings);

/// For a skeleton that came without a mesh: a skin that is bound where the joints stand. None if there are no joints.
void addBareSkin(Scene& scene, std::span<const Index> joints);

} // namespace facetry
