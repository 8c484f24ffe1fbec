#include "ui/tools/select_tool.h"

#include "editor/tools/picker.h"
#include "scene/paint/mode_to_paint.h"

namespace facetry {

bool SelectTool::click(const Pointer& pointer) {
    if (document().locked()) {
        return false;
    }
    const Picker picker(document().shown().scene);
    const Index node = picker.nodeAt(pointer.screen, pointer.place);
    if (!pointer.modifiers.testFlag(Qt::ControlModifier)) {
        document().select(node != NoIndex ? Selection{Selection::Kind::Node, node} : Selection());
    } else if (node != NoIndex) {
        document().toggleSelected(node);
    }
    if (const auto hit = picker.cast(pointer.screen.rayAt(pointer.place)); hit && hit->target->placement.node == node) {
        const SceneMesh& entry = document().shown().scene.meshes[hit->target->placement.mesh];
        emit viewport().materialPicked(entry.materialOf(entry.mesh().partOfTriangle(hit->triangle)));
    }
    return true;
}

QString SelectTool::hint() const {
    if (canBecomePaint(document().look().mode)) {
        return Text::tr("This mode is only a way of looking. Facet, or Turn into Paint, keeps it in the export.");
    }
    return Text::tr("Drag to orbit, right-drag to pan, scroll to zoom. Keys 1 to 0 switch the mode.");
}

} // namespace facetry
