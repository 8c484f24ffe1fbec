#include "ui/gallery.h"

#include "io/document/look_file.h"

namespace facetry {

Look plainLook() {
    Look look;
    // With nothing to reflect, metal would be black.
    look.environment.map = builtInEnvironment(BuiltInEnvironments[0]);
    look.environment.chosen = true;
    return look;
}

Look firstLookFor(const Project& project) {
    const auto isPbr = [](const Material& material) {
        return material.model != MaterialModel::Phong && !isGltfDefault(material);
    };
    if (std::ranges::any_of(project.scene.materials, isPbr)) {
        return Gallery[1].appliedTo(project.look);
    }
    // Dark and light models both stand out from it.
    Look look = project.look;
    look.background = {rgb(0x3a3e4c), 1};
    look.backgroundTop = rgb(0x707a90);
    return look;
}

Look GalleryLook::appliedTo(const Look& old) const {
    Project result{{}, plainLook()};
    applyLookFile(result, file());
    Look& look = result.look;
    look.blend = old.blend;
    look.blendFrom = old.blendFrom;
    look.faces = old.faces;
    look.creaseAngle = old.creaseAngle;
    look.antialiasing = old.antialiasing;
    look.up = old.up;
    look.camera = old.camera;
    look.wire = old.wire;
    look.normalMaps = old.normalMaps;
    look.paint = old.paint;
    // Each of these names is also in one of the rigs, which has it translated.
    for (Light& light : look.lighting.lights) {
        light.name = QCoreApplication::translate("facetry::Text", light.name.toUtf8());
    }
    return look;
}

} // namespace facetry
