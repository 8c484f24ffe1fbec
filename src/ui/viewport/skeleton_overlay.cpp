#include "ui/viewport/skeleton_overlay.h"

#include <QPainter>

namespace facetry {

void paintSkeleton(QPainter& painter, const Scene& scene, const Screen& screen) {
    const std::vector<glm::dmat4> world = scene.worldTransforms();
    std::map<Index, QPointF> joints;
    for (const Skin& skin : scene.skins) {
        for (const Index joint : skin.joints) {
            if (const auto place = screen.placeOf(world[joint][3])) {
                joints[joint] = *place;
            }
        }
    }
    painter.setPen(QPen(QColor(10, 10, 16, 190), 1));
    painter.setBrush(QColor(120, 225, 255, 170));
    for (const auto& [joint, tip] : joints) {
        const auto parent = joints.find(scene.nodes[joint].parent);
        if (const QLineF bone(parent != joints.end() ? parent->second : tip, tip); bone.length() > 1) {
            const QPointF across = QPointF(-bone.dy(), bone.dx()) * std::min(0.09, 5 / bone.length());
            painter.drawPolygon(QPolygonF{bone.p1(), bone.pointAt(0.18) + across, tip, bone.pointAt(0.18) - across});
        }
    }
    painter.setBrush(Qt::white);
    for (const auto& [joint, place] : joints) {
        painter.drawEllipse(place, 2.6, 2.6);
    }
}

} // namespace facetry
