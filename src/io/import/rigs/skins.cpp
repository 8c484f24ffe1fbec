#include "io/import/rigs/skins.h"

#include <glm/gtc/type_ptr.hpp>

namespace facetry {

void addJoint(Skin& skin, const Binding& binding) {
    skin.joints.push_back(binding.joint);
    std::copy_n(glm::value_ptr(binding.inverseBind), 16, std::back_inserter(skin.inverseBinds.values));
}

void bindToJoints(Scene& scene, Index node, std::span<const Binding> bindings) {
    Skin skin;
    skin.inverseBinds.format.width = 16;
    for (Binding binding : bindings) {
        // A skin names each node once, though parts may be bound to it differently.
        if (std::ranges::count(skin.joints, binding.joint) > 0) {
            binding.joint = scene.add({scene.nodes[binding.joint].name, binding.joint});
        }
        addJoint(skin, binding);
    }
    scene.nodes[node].skin = static_cast<Index>(std::ranges::find(scene.skins, skin) - scene.skins.begin());
    if (scene.nodes[node].skin == scene.skins.size()) {
        scene.skins.push_back(skin);
    }
}

void addBareSkin(Scene& scene, std::span<const Index> joints) {
    const std::vector<glm::dmat4> world = scene.worldTransforms();
    Skin skin;
    skin.inverseBinds.format.width = 16;
    for (const Index joint : joints) {
        const glm::mat4 inverse = glm::inverse(world[joint]);
        addJoint(skin, {joint, isFinite(inverse) ? inverse : glm::mat4(1)});
    }
    if (!joints.empty()) {
        scene.skins.push_back(skin);
    }
}

} // namespace facetry
