#include "io/import/unset_colors.h"

#include "base/name_list.h"
#include "io/support/files.h"

namespace facetry {
namespace {

bool hasRealColors(const SceneMesh& entry) {
    return std::ranges::any_of(entry.mesh().colors(),
                               [](const glm::vec4& color) { return glm::vec3(color) != glm::vec3(0); });
}

bool hasBlackLayer(const SceneMesh& entry) {
    return !entry.mesh().colors().empty() && !hasRealColors(entry);
}

/// There, black was painted. Every writer names the program near the start.
bool isOwnExport(const QString& path) {
    QFile file(path);
    openRegularFile(file);
    return file.read(4096).contains("Facetry");
}

void removeFirstColors(SceneMesh& entry) {
    Mesh mesh = entry.mesh();
    if (mesh.attributes.setCount(Meaning::Color) > 1) {
        std::ranges::fill(mesh.edit<glm::vec4>({Meaning::Color}), glm::vec4(1));
    } else {
        mesh.attributes.remove({Meaning::Color});
    }
    entry = entry.replacedBy(std::move(mesh));
}

} // namespace

void dropUnsetColors(Imported& imported, const QString& path) {
    Scene& scene = imported.scene;
    if (std::ranges::none_of(scene.meshes, hasBlackLayer) || isOwnExport(path)) {
        return;
    }
    // Among meshes that are coloured by their vertices, a black one is a tyre or an eye.
    const bool painted = std::ranges::any_of(scene.meshes, hasRealColors);
    const auto wouldBeHidden = [&](const Slot& slot) {
        const Material& material = scene.materials[slot.material];
        return material.map(MapKind::Diffuse).image || (!painted && material.color != glm::vec3(1));
    };
    QStringList names;
    for (SceneMesh& entry : scene.meshes) {
        if (hasBlackLayer(entry) && std::ranges::any_of(entry.materialSlots, wouldBeHidden)) {
            removeFirstColors(entry);
            names << entry.name;
        }
    }
    if (!names.isEmpty()) {
        imported.warnings
            << Text::tr("The vertex colours of these meshes are all black, and were skipped: %1").arg(someOf(names));
    }
}

} // namespace facetry
